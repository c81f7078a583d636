import type { Scope } from './catalog.ts';
import type { Markup, Pattern } from './pattern.ts';
import { choose, display } from './value.ts';

/**
 * The one walk over a message, for every target. It settles selectors and values, and folds what is left, text and
 * markup, into `output`.
 */
export function walk<Output>(
  pattern: Pattern,
  scope: Scope,
  output: Output,
  add: (output: Output, part: string | Markup, scope: Scope) => Output,
): Output {
  if (typeof pattern === 'string') return add(output, pattern, scope);
  if (Array.isArray(pattern)) return pattern.reduce<Output>((sum, part) => walk(part, scope, sum, add), output);
  if ('select' in pattern) return walk(choose(pattern, scope), scope, output, add);
  if ('language' in pattern) return walk(pattern.children, { ...scope, language: pattern.language }, output, add);
  return add(output, 'children' in pattern ? pattern : display(pattern, scope), scope);
}

/** A pattern as plain text: markup is dropped, and lines are joined by line breaks. */
export function toText(pattern: Pattern, scope: Scope): string {
  return walk(pattern, scope, '', addText);
}

function addText(text: string, part: string | Markup, scope: Scope): string {
  if (typeof part === 'string') return text + part;
  return (text && 'line' in part ? `${text}\n` : text) + toText(part.children, scope);
}
