import type { Pattern, Selection, Value } from '../../runtime/pattern.ts';

/** Parts in sequence, in their shortest form. */
export function concat(parts: Pattern[]): Pattern {
  const joined: Pattern[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  }
  return joined.length > 1 ? joined : (joined[0] ?? '');
}

/** A pattern with its text and its values changed. Links' destinations and slots' names stay as they are. */
export function mapLeaves(pattern: Pattern, change: (leaf: string | Value) => Pattern): Pattern {
  const map = (part: Pattern): Pattern => mapLeaves(part, change);
  if (typeof pattern === 'string') return change(pattern);
  if (Array.isArray(pattern)) return pattern.map(map);
  if ('variants' in pattern) return mapVariants(pattern, map);
  if (isLoneSlot(pattern)) return pattern;
  return 'children' in pattern ? { ...pattern, children: map(pattern.children) } : change(pattern);
}

/** A markdown pattern with the content of each line changed. */
export function mapLines(pattern: Pattern, change: (children: Pattern) => Pattern): Pattern {
  const map = (part: Pattern): Pattern => mapLines(part, change);
  if (typeof pattern === 'string') return pattern;
  if (Array.isArray(pattern)) return pattern.map(map);
  if ('variants' in pattern) return mapVariants(pattern, map);
  return 'line' in pattern ? { ...pattern, children: change(pattern.children) } : pattern;
}

/** The content of a markdown pattern, if it is one paragraph whichever variants are chosen. */
export function paragraphOf(pattern: Pattern): Pattern | undefined {
  if (typeof pattern === 'string' || Array.isArray(pattern)) return undefined;
  if ('line' in pattern) return pattern.line === 'p' ? pattern.children : undefined;
  if ('language' in pattern) {
    const children = paragraphOf(pattern.children);
    return children === undefined ? undefined : { ...pattern, children };
  }
  if (!('variants' in pattern)) return undefined;
  let isParagraph = true;
  const selection = mapVariants(pattern, (variant) => {
    const content = paragraphOf(variant);
    isParagraph &&= content !== undefined;
    return content ?? '';
  });
  return isParagraph ? selection : undefined;
}

/** A pattern's text, with `unknown` in the place of each part that is settled only when it is rendered. */
export function sketch(pattern: Pattern, unknown: string): string {
  if (typeof pattern === 'string') return pattern;
  if (Array.isArray(pattern)) return pattern.map((part) => sketch(part, unknown)).join('');
  return 'children' in pattern && !isLoneSlot(pattern) ? sketch(pattern.children, unknown) : unknown;
}

/** The names of the functions that a pattern calls when it is rendered. */
export function callsIn(pattern: Pattern): string[] {
  if (typeof pattern === 'string') return [];
  if (Array.isArray(pattern)) return pattern.flatMap(callsIn);
  if ('to' in pattern) return [...(pattern.isRoute ? ['link'] : []), ...callsIn([pattern.to, pattern.children])];
  if ('children' in pattern) return callsIn(pattern.children);
  const inVariants = 'variants' in pattern ? callsIn([pattern.else, ...Object.values(pattern.variants)]) : [];
  return pattern.call ? [pattern.call, ...callsIn(pattern.operand), ...inVariants] : inVariants;
}

/** A pattern in which the named slots wrap nothing, and stand before their text. */
export function unwrapSlots(pattern: Pattern, names: Set<string>): Pattern {
  const map = (part: Pattern): Pattern => unwrapSlots(part, names);
  if (typeof pattern === 'string') return pattern;
  if (Array.isArray(pattern)) return pattern.map(map);
  if ('variants' in pattern) return mapVariants(pattern, map);
  if ('slot' in pattern && pattern.wraps && names.has(pattern.slot))
    return [{ slot: pattern.slot, children: `<${pattern.slot}>` }, map(pattern.children)];
  return 'children' in pattern ? { ...pattern, children: map(pattern.children) } : pattern;
}

function isLoneSlot(pattern: object): boolean {
  return 'slot' in pattern && !('wraps' in pattern);
}

function mapVariants(selection: Selection, change: (variant: Pattern) => Pattern): Selection {
  const variants = Object.entries(selection.variants).map(([key, variant]) => [key, change(variant)]);
  return { ...selection, variants: Object.fromEntries(variants), else: change(selection.else) };
}
