import type { Span } from '../diagnostics/source.ts';
import { escapeHtml } from '../runtime/html.ts';
import type { Element } from './document.ts';
import type { Attribute } from './tags.ts';

/** Text that takes the place of a stretch of a document. */
export interface Edit extends Span {
  text: string;
}

/** Adds text at an offset. */
export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Adds attributes, each with a space before it, after those that an element has. */
export function addAttributes({ attributes, start, name }: Element, text: string): Edit {
  return insert(attributes.at(-1)?.outerEnd ?? start + `<${name}`.length, text);
}

/** Gives an attribute another value, within the quotes that it has. */
export function setValue(html: string, attribute: Attribute, value: string): Edit {
  const { start, end, nameEnd, outerEnd } = attribute;
  const quote = end > start && html[start - 1];
  if (quote === '"') return { start, end, text: escapeHtml(value) };
  if (quote === "'") return { start, end, text: escapeHtml(value).replaceAll("'", '&#39;') };
  return { start: nameEnd, end: outerEnd, text: `="${escapeHtml(value)}"` };
}

/** Applies edits. Those at one offset keep their order, and one that starts inside another is dropped. */
export function applyEdits(html: string, edits: Edit[]): string {
  let edited = '';
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) continue;
    edited += html.slice(done, start) + text;
    done = end;
  }
  return edited + html.slice(done);
}
