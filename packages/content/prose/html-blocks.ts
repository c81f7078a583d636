// Reads the passages in a block of raw HTML: each run of text with the inline tags in it, and the readable attributes.
import { decodeHTML } from 'entities/decode';
import type { Source, Span } from '../../diagnostics/source.ts';
import { type Held, type Passage, type Piece, toPassage } from './passage.ts';
import { holdTag, pairTags, readTagPassages } from './plain-text.ts';

/** The start tag of an element whose content is not for translating. */
export const KEPT_ELEMENT = /^<(?:(?:script|style|pre|code|samp|svg|math|textarea)[\s>]|[^>]*\stranslate=["']?no\b)/i;

const INLINE =
  /^(?:a|abbr|b|bdi|br|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|u|var)$/i;
const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<[!/a-z](?:"[^"]*"|'[^']*'|[^>])*(?:>|$)/gis;

/** The passages of some HTML, in order. */
export function readHtmlPassages(source: Source, { start, end }: Span): Passage[] {
  const html = source.text.slice(0, end);
  // In a quotation, each further line starts with a sign that is no part of the HTML.
  const isQuoted = html.slice(html.lastIndexOf('\n', start) + 1, start).includes('>');
  const passages: Passage[] = [];
  let run: (Span & { piece: Piece })[] = [];
  const addText = (from: number, to: number): void => {
    const written = html.slice(from, to).replace(/\n[ \t>]*/g, (it) => (isQuoted ? ' '.repeat(it.length) : it));
    const [before, after] = [written.length - written.trimStart().length, written.length - written.trimEnd().length];
    const piece = decodeHTML(written.replace(/\s+/g, ' '));
    if (written.trim() !== '') run.push({ start: from + before, end: to - after, piece });
    else if (written !== '' && run.length > 0) run.push({ start: from, end: from, piece });
  };
  const endRun = (): void => {
    const pieces = run.map(({ piece }) => piece);
    if (typeof pieces[0] === 'string') pieces[0] = pieces[0].trimStart();
    if (typeof pieces.at(-1) === 'string') pieces.push((pieces.pop() as string).trimEnd());
    const span = { start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 };
    if (run.length > 0)
      passages.push(toPassage({ role: 'text in HTML', syntax: 'html', pieces: pairTags(pieces), source, span }));
    run = [];
  };

  const markup = new RegExp(MARKUP);
  let done = start;
  for (markup.lastIndex = start; ; markup.lastIndex = done) {
    const match = markup.exec(html);
    addText(done, match?.index ?? end);
    if (!match) break;
    const held = holdElement(source, { start: match.index, end: markup.lastIndex }, end);
    done = match.index + held.text.length;
    // A tag on the first line by itself is what makes this a block of HTML, so it has to stay there.
    const opensBlock = html.slice(start, match.index).trim() === '' && /^[ \t]*\n/.test(html.slice(done, done + 80));
    if (INLINE.test(held.name) && held.text.endsWith('>') && !opensBlock)
      run.push({ start: match.index, end: done, piece: held });
    else {
      endRun();
      passages.push(...(held.passages ?? []));
    }
  }
  endRun();
  return passages;
}

/** Holds a tag, or its whole element if that is not for translating. That ends at `limit` at the latest. */
export function holdElement(source: Source, { start, end }: Span, limit: number): Held {
  const { text } = source;
  const tag = holdTag(text.slice(start, end));
  if (tag.type === 'open' && KEPT_ELEMENT.test(tag.text)) {
    const closing = text.slice(end, limit).toLowerCase().indexOf(`</${tag.name.toLowerCase()}>`);
    return {
      ...tag,
      type: 'lone',
      text: text.slice(start, closing < 0 ? limit : end + closing + `</${tag.name}>`.length),
    };
  }
  const isStartTag = /^<[a-z].*>$/is.test(tag.text);
  return isStartTag ? { ...tag, start, passages: readTagPassages(source, start, end) } : tag;
}
