import { expect, test } from 'vitest';
import { searchBuilds } from './search.ts';

const groups = (from, to) => Array.from({ length: to - from }, (_, index) => [from + index]);

test.each([
  ['the likeliest', [0], [0], 1],
  ['a likely one', [5], [5], 6],
  ['one that nothing pointed to', [700], [700], 15],
  ['one of two that each cause it', [2, 300], [300], 15],
  ['nothing, if the fault is not from a move', [-1], undefined, 5],
])('a search by building finds %s', async (_, causes, found, mostBuilds) => {
  let builds = 0;
  const isGoneWithout = async (moves) => {
    builds++;
    return causes.every((it) => moves.includes(it));
  };
  expect(await searchBuilds({ likely: groups(0, 8), others: groups(8, 1000) }, isGoneWithout)).toEqual(found);
  expect(builds).toBeLessThanOrEqual(mostBuilds);
});
