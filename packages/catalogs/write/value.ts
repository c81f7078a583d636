import type { Value } from '../model/parts.ts';

/** A value as a Fluent expression, without its braces. */
export function writeValue(value: Value): string {
  if (value.type === 'variable') return `$${value.name}`;
  if (value.type === 'verbatim') return value.fluent;
  const options = Object.entries(value.options).map(([name, option]) => `${name}: ${writeLiteralValue(option)}`);
  return `${value.name}(${[writeValue(value.operand), ...options].join(', ')})`;
}

/** A Fluent string or number. */
export function writeLiteralValue(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const escaped = value
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
  return `"${escaped}"`;
}
