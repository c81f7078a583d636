/** Cardinal numbers count things, and ordinal ones rank them. */
export type PluralType = 'cardinal' | 'ordinal';

/** Every rule repeats within these, but for those about millions. */
const NUMBERS = [...Array.from({ length: 201 }, (_, number) => number), 1000, 1_000_000];

const samples = new Map<string, Map<string, number[]>>();

/** A language's plural categories that whole numbers have, in CLDR's order, each with some of those numbers. */
export function pluralSamples(tag: string, type: PluralType = 'cardinal'): Map<string, number[]> {
  const key = `${tag} ${type}`;
  let found = samples.get(key);
  if (!found) {
    const rules = new Intl.PluralRules(tag, { type });
    const byCategory = new Map(['zero', 'one', 'two', 'few', 'many', 'other'].map((it) => [it, [] as number[]]));
    for (const number of NUMBERS) byCategory.get(rules.select(number))?.push(number);
    found = new Map([...byCategory].filter(([, numbers]) => numbers.length > 0));
    samples.set(key, found);
  }
  return found;
}

/** Whether a site is likely to count to a number. Spanish has a form for exact millions, which few need. */
export function isEveryday(number: number): boolean {
  return number <= 1000;
}
