// The one reader of HTML and of feeds. It finds tags with a regular expression, which is several times faster than a
// tokenizer's loop, and reads a tag's attributes only on request. It builds no tree, and gives offsets for editing.
import { decodeHTMLAttribute } from 'entities/decode';
import type { Span } from '../diagnostics/source.ts';

/** An attribute. Its span is that of its value, without the quotes. */
export interface Attribute extends Span {
  /** In lower case. */
  name: string;
  /** With character references decoded. */
  value: string;
  /** Where its name ends, and where the whole attribute does. */
  nameEnd: number;
  outerEnd: number;
}

/** A start tag, read. */
export interface Tag {
  /** In lower case. */
  name: string;
  attributes: Attribute[];
}

/** Hears of a tag. `name` is in lower case, and the offsets take in `<` and `>`. */
type OnTag = (name: string, start: number, end: number) => void;

/** A comment, a declaration, or a tag. No branch can fail once it has started, so nothing is ever tried twice. */
const MARKUP =
  /<!--(?:-?>|.*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?)([a-z][^\s/>]*)[^>=]*(?:=\s*(?:"[^"]*"?|'[^']*'?)?[^>=]*)*>?/gis;
const CDATA = /<!\[CDATA\[.*?(?:\]\]>|$)/s;
const ATTRIBUTE = /([^\s/][^\s/=]*)(?:(\s*=\s*)(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;

/** Outside SVG and MathML, all up to the end tag of one of these is text. */
const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'textarea', 'title', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [
    name,
    new RegExp(`</${name}[\\s/>]`, 'gi'),
  ]),
);

/** Goes through the start tags and the end tags of a document, in order. `<path />` in SVG or XML is one of each. */
export function forEachTag(html: string, onStart: OnTag, onEnd: OnTag, syntax: 'html' | 'xml' = 'html'): void {
  const markup = new RegExp(syntax === 'xml' ? `${CDATA.source}|${MARKUP.source}` : MARKUP, MARKUP.flags);
  let foreign = syntax === 'xml' ? Infinity : 0;
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const [name, start, end] = [match[2]?.toLowerCase(), match.index, markup.lastIndex];
    // A tag that the document's end cuts off is no tag.
    if (name === undefined || html[end - 1] !== '>') continue;
    const isForeign = name === 'svg' || name === 'math';
    if (match[1]) {
      if (isForeign && foreign > 0) foreign--;
      onEnd(name, start, end);
      continue;
    }
    onStart(name, start, end);
    if ((isForeign || foreign > 0) && html[end - 2] === '/') {
      onEnd(name, end, end);
      continue;
    }
    if (isForeign) foreign++;

    const rawTextEnd = foreign > 0 && name !== 'script' ? undefined : RAW_TEXT_ENDS.get(name);
    if (!rawTextEnd) continue;
    rawTextEnd.lastIndex = end;
    markup.lastIndex = rawTextEnd.exec(html)?.index ?? html.length;
  }
}

/** The attributes of the start tag that `forEachTag` found at these offsets. */
export function readAttributes(html: string, name: string, start: number, end: number): Attribute[] {
  const offset = start + `<${name}`.length;
  const written = html.slice(offset, end - '>'.length);
  const attributes: Attribute[] = [];
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(written); match; match = ATTRIBUTE.exec(written)) {
    const [whole, key = '', equals = '', double, single, bare] = match;
    const value = double ?? single ?? bare ?? '';
    const nameEnd = offset + match.index + key.length;
    const valueStart = nameEnd + equals.length + ((double ?? single) === undefined ? 0 : 1);
    attributes.push({
      name: key.toLowerCase(),
      value: value.includes('&') ? decodeHTMLAttribute(value) : value,
      start: valueStart,
      end: valueStart + value.length,
      nameEnd,
      outerEnd: offset + match.index + whole.length,
    });
  }
  return attributes;
}

/** A tag's attribute. As in a browser, the first of a name counts. */
export function findAttribute({ attributes }: Tag, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

/** The value of a tag's attribute. */
export function getAttribute(tag: Tag, name: string): string | undefined {
  return findAttribute(tag, name)?.value;
}

/** Whether a tag has an attribute, with or without a value. */
export function hasAttribute(tag: Tag, name: string): boolean {
  return findAttribute(tag, name) !== undefined;
}

/** Whether a tag is a `<link>` of a kind. */
export function hasRel(tag: Tag, kind: string): boolean {
  return tag.name === 'link' && (getAttribute(tag, 'rel') ?? '').toLowerCase().split(/\s+/).includes(kind);
}
