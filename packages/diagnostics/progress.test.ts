import { expect, onTestFinished, test, vi } from 'vitest';
import { withProgress } from './progress.ts';

test.each([
  [true, 400, ['\rWork: 2 of 3\x1b[K', '\r\x1b[K']],
  [true, 10, []],
  [false, 400, []],
])('in a terminal: %s, at %i ms an item', (isTTY, each, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  for (const _ of withProgress('Work', [1, 2, 3], { isTTY, write: (text) => written.push(text) }))
    vi.advanceTimersByTime(each);
  expect(written).toEqual(expected);
});
