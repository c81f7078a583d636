import type { Scope } from './catalog.ts';
import type { Borrowed, Line, Markup, Pattern, Selection, Value } from './pattern.ts';
import { choose, display } from './value.ts';

/** Adds text, or markup whose children are still to be walked, to what a target has made so far. */
type Add<Output> = (output: Output, part: string | Markup, scope: Scope) => Output;

/** A pattern whose kind is told by reading a property. On objects of many shapes, `in` is several times slower. */
type Probed = string | Pattern[] | (Value & Partial<Selection & Borrowed>);

/**
 * The one walk over a message, for every target. It settles selectors and values, and folds what is left, text and
 * markup, into `output`.
 */
export const walk = (<Output>(pattern: Probed, scope: Scope, output: Output, add: Add<Output>): Output => {
  if (typeof pattern === 'string') return add(output, pattern, scope);
  if (Array.isArray(pattern)) return pattern.reduce<Output>((sum, part) => walk(part, scope, sum, add), output);
  if (pattern.variants) return walk(choose(pattern as Selection, scope), scope, output, add);
  if (pattern.language) return walk(pattern.children as Pattern, { ...scope, language: pattern.language }, output, add);
  return add(output, pattern.children ? (pattern as Markup) : display(pattern, scope), scope);
}) as <Output>(pattern: Pattern, scope: Scope, output: Output, add: Add<Output>) => Output;

/** Folds a pattern into plain text: markup is dropped, and lines are joined by line breaks. */
export const addText: Add<string> = (text, part, scope) =>
  typeof part === 'string'
    ? text + part
    : walk(part.children, scope, text && (part as Line).line ? `${text}\n` : text, addText);
