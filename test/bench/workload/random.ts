/** A repeatable source of choices. */
export interface Random {
  /** A whole number, with both ends included. */
  between(low: number, high: number): number;
  pick<Item>(items: ArrayLike<Item>): Item;
  /** A list of a random length. */
  several<Item>(low: number, high: number, make: () => Item): Item[];
}

const SEED = 18;

/** The same key gives the same choices, so any part of a workload can be made without the rest. */
export function createRandom(key: string): Random {
  let state = SEED;
  for (const character of key) state = Math.imul(state ^ character.charCodeAt(0), 0x01000193);

  // A linear congruential generator, of which only the high bits are fit for use.
  const between = (low: number, high: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
  return {
    between,
    pick: <Item>(items: ArrayLike<Item>) => items[between(0, items.length - 1)] as Item,
    several: (low, high, make) => Array.from({ length: between(low, high) }, make),
  };
}
