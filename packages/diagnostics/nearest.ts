import { distance } from 'fastest-levenshtein';

/** Comparisons that one suggester may spend, so that thousands of wrong ids cannot make a check quadratic. */
const BUDGET = 1_000_000;
const LONGEST = 200;

/** The candidates closest to a word, best first, leaving out those too far off to be a likely slip. */
export function nearest(word: string, candidates: Iterable<string>, count = 1): string[] {
  return rank(word, candidates)
    .filter(({ cost }) => cost <= Math.max(2, word.length * 0.6))
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The closest candidates, however far off. */
export function closest(word: string, candidates: Iterable<string>, count = 1): string[] {
  return rank(word, candidates)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** Makes a function that gives the nearest candidate, for many words against one list, until its budget is spent. */
export function createSuggester(candidates: () => string[], find = nearest): (word: string) => string | undefined {
  let list: string[] | undefined;
  let spent = 0;
  return (word) => {
    list ??= candidates();
    if (spent > BUDGET) return undefined;
    spent += list.length;
    return find(word, list)[0];
  };
}

function rank(word: string, candidates: Iterable<string>): { candidate: string; cost: number }[] {
  const comparable = (text: string): string => text.slice(0, LONGEST).toLowerCase();
  const wanted = comparable(word);
  return Array.from(candidates, (candidate) => ({ candidate, cost: distance(wanted, comparable(candidate)) })).sort(
    (a, b) => a.cost - b.cost,
  );
}
