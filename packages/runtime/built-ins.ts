// The built-in functions. A browser gets each only with a message that calls it, just as it gets the user's.
import type { FunctionOptions } from './pattern.ts';

export { localizeUrl as link } from './url.ts';

/** The name of the first inclusive range, such as `2..4` or `5..`, that holds the value; else the empty string. */
export function RANGE(value: number, ranges: FunctionOptions): string {
  const holds = (name: string): boolean => {
    const [from, to = from] = `${ranges[name]}`.split('..');
    return (!from || value >= Number(from)) && (!to || value <= Number(to));
  };
  return Object.keys(ranges).find(holds) ?? '';
}

/** Lets a timestamp stand for a date. The formatting is that of any date. */
export function DATETIME(value: unknown): unknown {
  return typeof value === 'number' ? new Date(value) : value;
}

/** A value as a part of a URL. What is no value is passed on, to be reported as missing. */
export function encode(value: unknown): unknown {
  if (value instanceof Date) return encodeURIComponent(value.toISOString());
  return typeof value === 'string' || typeof value === 'number' ? encodeURIComponent(`${value}`.toWellFormed()) : value;
}

/** The `offset` of `NUMBER`, for "Ana and 2 others". What is no number is passed on. */
export function subtract(value: unknown, { offset }: FunctionOptions): unknown {
  return typeof value === 'number' ? value - Number(offset) : value;
}
