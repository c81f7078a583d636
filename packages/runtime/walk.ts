import type { Scope } from './catalog.ts';
import type { Borrowed, Markup, Pattern, Selection, Value } from './pattern.ts';
import { choose, display } from './value.ts';

/** Adds text, or markup whose children are still to be walked, to what a target has made so far. */
type Add<Output> = (output: Output, part: string | Markup, scope: Scope) => Output;

/** A node whose kind is told by reading a property. On objects of many shapes, `in` is several times slower. */
type AnyNode = Value & Partial<Selection & Borrowed>;

/**
 * The one walk over a message, for every target. It settles selectors and values, and folds what is left, text and
 * markup, into `output`.
 */
export function walk<Output>(pattern: Pattern, scope: Scope, output: Output, add: Add<Output>): Output {
  if (typeof pattern === 'string') return add(output, pattern, scope);
  if (Array.isArray(pattern)) return pattern.reduce<Output>((sum, part) => walk(part, scope, sum, add), output);

  const node = pattern as AnyNode;
  if (node.variants) return walk(choose(node as Selection, scope), scope, output, add);
  if (node.language) return walk(node.children as Pattern, { ...scope, language: node.language }, output, add);
  const isMarkup = node.children !== undefined;
  return add(output, isMarkup ? (node as Markup) : display(node, scope), scope);
}

/** A pattern as plain text: markup is dropped, and lines are joined by line breaks. */
export function toText(pattern: Pattern, scope: Scope): string {
  return walk(pattern, scope, '', addText);
}

function addText(text: string, part: string | Markup, scope: Scope): string {
  if (typeof part === 'string') return text + part;
  const startsLine = text !== '' && 'line' in part;
  return walk(part.children, scope, startsLine ? `${text}\n` : text, addText);
}
