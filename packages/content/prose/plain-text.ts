// Reads the passages that are no Markdown to the parser: strings in data, and the values of attributes. A page may still
// show those as HTML or as Markdown, so their tags and their links' destinations are held too.
import { decodeHTMLAttribute } from 'entities/decode';
import type { Source } from '../../diagnostics/source.ts';
import { VOID_ELEMENTS } from '../../html/document.ts';
import { readAttributes } from '../../html/tags.ts';
import { isLinkKey, isOfPerson, isReadableOnPage, kindOfName } from '../../source/prose.ts';
import { type DataPath, listDataProse } from '../text/data-prose.ts';
import { valueAt } from '../text/merge.ts';
import { mapStrings } from '../text/schemas.ts';
import { isPlainObject } from '../text/text-file.ts';
import { type Held, isHeld, type Passage, type Piece, toPassage } from './passage.ts';

const HELD = /(<\/?[a-z][^<>]*>|\]\([^()\s]*(?:\s[^()]*)?\)|\{\{?[\w.$ -]+\}\}?)/i;

/** These group entries and make URLs, so the manual gives them messages of their own. */
const KEYS = /^(?:tags|categor(?:y|ies)|authors?)$/i;

/** Every string of some data, as a passage. */
export function readDataPassages(data: unknown, source: Source): Passage[] {
  const passages: Passage[] = [];
  mapStrings(data, (text, path) => {
    const passage = readValue(text, path, source);
    passages.push(passage.isDoubtful && isLinkText(data, path) ? { ...passage, isDoubtful: false } : passage);
    return text;
  });
  return passages;
}

/** One string of a file's data. */
export function readValue(text: string, path: DataPath, source: Source): Passage {
  const [prose] = listDataProse(text, path);
  const key = String(path.findLast((it) => typeof it === 'string') ?? 'value');
  const facts = { isProse: prose !== undefined && !KEYS.test(key), isDoubtful: !prose?.isSure };
  const span = { start: 0, end: 0 };
  return toPassage({
    ...facts,
    role: `the ${key}`,
    syntax: 'data',
    pieces: readPlain(text.trim()),
    source,
    span,
    path,
  });
}

/** The passages in the attributes of the start tag at some offsets. */
export function readTagPassages(source: Source, start: number, end: number): Passage[] {
  const { text } = source;
  const tag = /^<([^\s/>]*)/.exec(text.slice(start, end))?.[1] ?? '';
  // An expression in JSX may hold anything, quotes too, so it is blanked out first.
  const written = source.file.endsWith('.mdx') ? blankExpressions(text.slice(start, end)) : text.slice(start, end);
  const attributes = readAttributes(written, tag, 0, written.length);
  const read = (name: string): string | undefined => attributes.find((it) => it.name === name)?.value;
  const isComponent = /^[A-Z]|[.-]/.test(tag);
  return attributes.flatMap((attribute) => {
    const name = written.slice(attribute.nameEnd - attribute.name.length, attribute.nameEnd);
    const isText = isComponent ? kindOfName(name) !== 'code' : isReadableOnPage(tag, attribute.name, read);
    if (!isText || !/["']/.test(written.charAt(attribute.start - 1)) || attribute.value === '') return [];
    const value = decodeHTMLAttribute(written.slice(attribute.start, attribute.end)).replace(/\s*\n[\s>]*/g, ' ');
    const [prose] = listDataProse(value, [name]);
    return toPassage({
      role: `the ${name} of <${tag}>`,
      syntax: 'attribute',
      pieces: readPlain(value),
      source,
      span: { start: start + attribute.start, end: start + attribute.end },
      ...(isComponent && { isProse: prose !== undefined, isDoubtful: !prose?.isSure }),
    });
  });
}

/** A tag of HTML, held. Whether it has a partner is settled by `pairTags`. */
export function holdTag(text: string): Held {
  const [, slash, name = 'comment'] = /^<(\/?)([a-z][^\s/>]*)/i.exec(text) ?? [];
  const isLone = slash === undefined || text.endsWith('/>') || VOID_ELEMENTS.has(name.toLowerCase());
  return { type: slash ? 'close' : isLone ? 'lone' : 'open', name, text };
}

/** Makes each tag whose partner is not among some pieces one that stands alone. */
export function pairTags(pieces: Piece[]): Piece[] {
  const open: Held[] = [];
  for (const held of pieces.filter(isHeld)) {
    if (held.type === 'open') open.push(held);
    if (held.type !== 'close') continue;
    const index = open.findLastIndex(({ name }) => name.toLowerCase() === held.name.toLowerCase());
    if (index < 0) Object.assign(held, { type: 'lone', name: `end-${held.name}` });
    else for (const unclosed of open.splice(index).slice(1)) unclosed.type = 'lone';
  }
  for (const unclosed of open) unclosed.type = 'lone';
  return pieces;
}

/** Whether a value is the `name` of an item that has an address, as those of a menu do. */
function isLinkText(data: unknown, path: DataPath): boolean {
  const item = path.at(-1) === 'name' && typeof path.at(-2) === 'number' ? valueAt(data, path.slice(0, -1)) : undefined;
  return isPlainObject(item) && Object.keys(item).some(isLinkKey) && !Object.keys(item).some(isOfPerson);
}

function readPlain(text: string): Piece[] {
  const pieces = text.split(HELD).map((part, index): Piece => {
    if (index % 2 === 0) return part;
    if (part.startsWith('<')) return holdTag(part);
    if (part.startsWith(']'))
      return { type: 'link', name: '', text: part, url: /[^\s)]*/.exec(part.slice(2))?.[0] ?? '' };
    return { type: 'value', name: /\w+(?=\W*$)/.exec(part)?.[0] ?? 'value', text: part };
  });
  return pairTags(pieces);
}

function blankExpressions(tag: string): string {
  let depth = 0;
  return tag.replace(/"[^"]*"|'[^']*'|`[^`]*`|[^"'`]/g, (token) => {
    const wasInside = depth > 0;
    depth += token === '{' ? 1 : token === '}' ? -1 : 0;
    return wasInside || depth > 0 ? '0'.repeat(token.length) : token;
  });
}
