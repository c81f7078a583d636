// A page may put the result of `t` into HTML without escaping it, as `set:html={title}` does. A comment above such a
// message says so, and its translations then cannot hold anything that would take effect there.
import type { Pattern, Value } from '../../runtime/pattern.ts';
import type { Entry } from '../parse/draft.ts';
import { partsIn } from './shown.ts';

/** The word in a comment that marks a message. */
export const NO_TAGS = 'vi18n-no-tags';

/** The start of a tag; a quote that ends an attribute, and then another attribute; the middle of a Markdown link. */
const TAKES_EFFECT = /<(?![\s\d=]).{0,20}|["'][^"']*[a-z]\s*=|\]\(/is;

/** Whether the comment above a message has the mark. */
export function takesNoTags({ source, comment }: Entry): boolean {
  return comment !== undefined && source.text.slice(comment.start, comment.end).includes(NO_TAGS);
}

/** The first part of a text that would be markup in unescaped HTML. */
export function findMarkup(text: string): string | undefined {
  return TAKES_EFFECT.exec(text)?.[0];
}

/** The same for a message. Its pieces are read alone and then together, since any of them may end up side by side. */
export function findMarkupIn(pattern: Pattern): string | undefined {
  const literalOf = ({ literal, ...value }: Value): string =>
    value.call ? [literalOf(value.operand), ...Object.values(value.options ?? {})].join('') : String(literal ?? '');
  const pieces = partsIn(pattern).map((it) => (typeof it === 'string' ? it : 'children' in it ? '' : literalOf(it)));
  return [...pieces, pieces.join('')].map(findMarkup).find(Boolean);
}
