// What a compiled message shows.
import type { Link, Pattern, Selection } from '../../runtime/pattern.ts';

/** The variables, as `$name`, and the slots, as `<name>`, that a pattern shows in some of its variants or in all. */
export function shownIn(pattern: Pattern, variants: 'some' | 'all'): Set<string> {
  const names = new Set<string>();
  const visit = (part: Pattern): void => {
    if (typeof part === 'string') return;
    if (Array.isArray(part)) for (const item of part) visit(item);
    else if ('variants' in part) {
      const each = variantsOf(part).map((it) => shownIn(it, variants));
      for (const name of each.flatMap((it) => [...it]))
        if (variants === 'some' || each.every((it) => it.has(name))) names.add(name);
    } else if ('children' in part) {
      if ('slot' in part) names.add(`<${part.slot}>`);
      visit('to' in part ? [part.to, part.children] : part.children);
    } else if (part.variable) names.add(`$${part.variable}`);
  };
  visit(pattern);
  return names;
}

/** Every part of a pattern, in every variant, but for the destinations of links. */
export function partsIn(pattern: Pattern, parts: Exclude<Pattern, Pattern[]>[] = []): Exclude<Pattern, Pattern[]>[] {
  if (Array.isArray(pattern)) {
    for (const part of pattern) partsIn(part, parts);
    return parts;
  }
  parts.push(pattern);
  if (typeof pattern === 'string') return parts;
  if ('variants' in pattern) return partsIn(variantsOf(pattern), parts);
  return 'children' in pattern ? partsIn(pattern.children, parts) : parts;
}

/** The links of a pattern. */
export function linksIn(pattern: Pattern): Link[] {
  return partsIn(pattern).filter((it) => typeof it === 'object' && 'to' in it);
}

/** Whether a pattern shows nothing but white space, whichever variants are chosen. */
export function isBlank(pattern: Pattern): boolean {
  if (typeof pattern === 'string') return !/\S/.test(pattern);
  if (Array.isArray(pattern)) return pattern.every(isBlank);
  if ('variants' in pattern) return isBlank(pattern.else) && variantsOf(pattern).every(isBlank);
  return 'children' in pattern && isBlank(pattern.children);
}

function variantsOf(selection: Selection): Pattern[] {
  return [selection.else, ...Object.values(selection.variants)];
}
