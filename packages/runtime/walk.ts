import type { Scope } from './catalog.ts';
import type { Markup, Pattern } from './pattern.ts';
import { choose, display } from './value.ts';

/** Adds text, or markup whose children are still to be walked, to what a target has made so far. */
type Add<Output> = (output: Output, part: string | Markup, scope: Scope) => Output;

/**
 * The one walk over a message, for every target. It settles selectors and values, and folds what is left, text and
 * markup, into `output`.
 */
export const walk = <Output>(pattern: Pattern, scope: Scope, output: Output, add: Add<Output>): Output => {
  if (typeof pattern === 'string') return add(output, pattern, scope);
  if (Array.isArray(pattern)) return pattern.reduce<Output>((sum, part) => walk(part, scope, sum, add), output);
  if ('variants' in pattern) return walk(choose(pattern, scope), scope, output, add);
  if ('language' in pattern) return walk(pattern.children, { ...scope, language: pattern.language }, output, add);
  return add(output, 'children' in pattern ? pattern : display(pattern, scope), scope);
};

/** Folds a pattern into plain text: markup is dropped, and lines are joined by line breaks. */
export const addText: Add<string> = (text, part, scope) =>
  typeof part === 'string'
    ? text + part
    : walk(part.children, scope, text && 'line' in part ? `${text}\n` : text, addText);
