import type { FunctionOptions } from './pattern.ts';

/** The name of the first inclusive range, such as `2..4` or `5..`, that holds the value; else the empty string. */
export function RANGE(value: number, ranges: FunctionOptions): string {
  const holds = (name: string): boolean => {
    const [from, to = from] = `${ranges[name]}`.split('..');
    return (!from || value >= Number(from)) && (!to || value <= Number(to));
  };
  return Object.keys(ranges).find(holds) ?? '';
}
