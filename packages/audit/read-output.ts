// Reads a built page, feed or JSON file for the audit: what a reader meets in it, and where a URL may stand.
import { Parser } from 'htmlparser2';
import { PROBE_MARK } from '../compiler/pseudo.ts';
import { listDataProse } from '../content/text/data-prose.ts';
import { isFeed } from '../html/feed.ts';
import { REPLACED_IN_FEEDS } from '../html/localize/feed.ts';
import { OWNER_TYPE } from '../html/localize/json-ld.ts';
import type { Output } from '../proof/build.ts';
import { collapseSpace } from '../proof/tokens.ts';
import { isReadableOnPage } from '../source/prose.ts';

/** Some text or some value in an output. */
export interface Piece {
  /**
   * - `text`: a reader sees or hears it
   * - `link`: a URL that `auto` knows the meaning of, and has localized unless it is meant
   * - `value`: any other attribute, or a string in JSON
   * - `script`: the code of an inline script
   */
  kind: 'text' | 'link' | 'value' | 'script';
  value: string;
  /** In words for a report: `<h1>`, `the alt of <img>`. */
  where: string;
  /** The attribute or the key that it stands under. */
  name?: string;
  /** The name of the island that renders it or is given it. */
  island?: string | undefined;
  /** It is all of a feed's title or description, with no HTML around it. */
  isPlainInFeed?: boolean;
}

type Attributes = Record<string, string>;

/** What an element passes on to those inside it. */
interface Scope {
  tag: string;
  attributes: Attributes;
  /** Its text is code, which no one translates. */
  isCode: boolean;
  /** It is marked to stay as it is, or is in another language on purpose. */
  isKept: boolean;
  island: string | undefined;
}

const CODE_ELEMENTS = /^(?:code|kbd|samp|var|pre|math|style|textarea)$/;
const KEPT_CLASSES = /\b(?:notranslate|katex|material-(?:icons|symbols))/;
const FEED_TEXT = /^(?:\w+:)?(?:title|subtitle|description|summary|content|encoded|category|copyright|rights)$/;
const ROOT: Scope = { tag: '', attributes: {}, isCode: false, isKept: false, island: undefined };

/** The pieces of an output. `languages` are the source's and the page's own: text that is marked as neither is left out. */
export function readOutput(output: Output, languages: string[]): Piece[] {
  if (output.format === 'json') return readJson(output.body, 'the JSON');
  if (output.format === 'html') return readHtml(output.body, languages);
  if (output.format !== 'xml') return [];
  return isFeed(output.body) ? readFeed(output.body, languages) : readHtml(output.body, languages);
}

/** What an endpoint's output is, in words for a report, if it has text for readers. */
export function describeOutput(output: Output): string | undefined {
  if (output.format === 'xml' && isFeed(output.body)) return 'feed';
  const hasProse = output.format === 'json' && readOutput(output, []).some(({ kind }) => kind === 'text');
  return hasProse ? 'JSON, which holds text for readers,' : undefined;
}

/** The language of a tag, however it is spelled: `en` for `en_US`. */
export function languageOf(tag: string): string {
  return tag.toLowerCase().replace(/[-_].*/, '');
}

function readHtml(html: string, languages: string[]): Piece[] {
  const pieces: Piece[] = [];
  const open = [ROOT];
  // A label that names a block's language is code too.
  const codeLanguages = new Set(html.match(/(?<= data-language=")[^"]+/g));
  let text = '';
  const endText = (): void => {
    const { tag, attributes, isCode, isKept, island } = open.at(-1) ?? ROOT;
    const value = collapseSpace(text).trim();
    if (tag === 'script') pieces.push(...readScript(text, attributes));
    else if (value !== '' && !isCode && !isKept && !codeLanguages.has(value))
      pieces.push({ kind: 'text', value, where: `<${tag}>`, island });
    text = '';
  };
  new Parser({
    onopentag(tag, attributes) {
      endText();
      open.push(enter(open.at(-1) ?? ROOT, tag, attributes, languages));
      for (const piece of readAttributes(open.at(-1) ?? ROOT)) pieces.push(piece);
    },
    ontext(data) {
      text += data;
    },
    onclosetag() {
      endText();
      open.pop();
    },
    onend: endText,
  }).end(html);
  return pieces;
}

function enter(outer: Scope, tag: string, attributes: Attributes, languages: string[]): Scope {
  const { translate, lang, class: classes = '' } = attributes;
  const isForeign = lang !== undefined && tag !== 'html' && !languages.includes(languageOf(lang));
  const isMarked = translate === 'no' || KEPT_CLASSES.test(classes) || isForeign;
  const island = tag === 'astro-island' ? /([^/.]+)[^/]*$/.exec(attributes['component-url'] ?? '')?.[1] : outer.island;
  return {
    tag,
    attributes,
    // A block of code may have a button that copies it.
    isCode: (outer.isCode && tag !== 'button') || CODE_ELEMENTS.test(tag),
    isKept: translate !== 'yes' && (outer.isKept || isMarked),
    island: tag === 'astro-slot' ? undefined : island,
  };
}

function readAttributes({ tag, attributes, isKept, island }: Scope): Piece[] {
  // A link that names its language is meant to leave the page's.
  const leaves = 'hreflang' in attributes;
  return Object.entries(attributes).flatMap(([attribute, value]): Piece[] => {
    const meta = tag === 'meta' && attribute === 'content' ? (attributes.property ?? attributes.name) : undefined;
    const name = meta ?? attribute;
    const where = meta ? `<meta> ${meta}` : `the ${attribute} of <${tag}>`;
    const isProps = tag === 'astro-island' && attribute === 'props';
    if (isProps || (attribute.startsWith('data-') && /^[[{]["{]/.test(value)))
      return readJson(value, isProps ? `the props of ${island}` : where)
        .filter(({ kind }) => kind !== 'text' || !isKept)
        .map((piece) => ({ ...piece, island }));

    const isText = isReadableOnPage(tag, attribute, (other) => attributes[other]);
    // Our picker's label is the languages' own names, or else a prop, which `extract` sees.
    if (isText)
      return isKept || 'data-locale-picker' in attributes || /^(?:true|false)$/.test(value)
        ? []
        : [{ kind: 'text', value: collapseSpace(value).trim(), where, name, island }];
    if (leaves || tag === 'base' || name === 'data-code' || name === 'og:locale:alternate') return [];
    const isLink = !island && /^(?:a href|area href|link href|form action|meta og:url)$/.test(`${tag} ${name}`);
    return [{ kind: isLink ? 'link' : 'value', value, where, name, island }];
  });
}

function readScript(code: string, { type = '', class: classes }: Attributes): Piece[] {
  // Our own data names the other locales' URLs.
  if (classes === 'vi18n' || code === '') return [];
  if (type.includes('json')) return readJson(code, type.includes('ld+') ? 'JSON-LD' : 'a <script> of JSON');
  return [{ kind: 'script', value: code, where: 'an inline <script>' }];
}

function readJson(json: string, where: string): Piece[] {
  const read = (value: unknown, name: string): Piece[] => {
    if (Array.isArray(value)) return value.flatMap((it) => read(it, name));
    if (typeof value === 'string') {
      const isLink = where === 'JSON-LD' && /^(?:url|@id|sameAs)$/.test(name);
      const kind = isLink ? 'link' : listDataProse(value, [name])[0]?.isSure ? 'text' : 'value';
      return [{ kind, value, where: name === '' ? where : `"${name}" in ${where}`, name }];
    }
    if (typeof value !== 'object' || !value) return [];
    // The site and its makers have one name, and `auto` leaves them their language.
    const isOwner = '@type' in value && OWNER_TYPE.test(String(value['@type']));
    return Object.entries(value).flatMap(([key, it]) =>
      isOwner && /name$|^inLanguage$/i.test(key) ? [] : read(it, key),
    );
  };
  try {
    return read(JSON.parse(json), '');
  } catch {
    return [{ kind: 'script', value: json, where }];
  }
}

function readFeed(xml: string, languages: string[]): Piece[] {
  const pieces: Piece[] = [];
  let text = '';
  // Such an id only has to stay the same, and no reader follows it.
  let isOpaque = false;
  new Parser(
    {
      onopentag(_, attributes) {
        isOpaque = attributes.isPermaLink === 'false';
        text = '';
      },
      ontext(data) {
        text += data;
      },
      onclosetag(tag) {
        const where = `<${tag}>`;
        // A feed often renders a post by itself, and shows a plugin's syntax as text. The post's page has its words.
        const isTranslatedPost = /content|encoded/.test(tag) && text.includes(PROBE_MARK);
        if (!FEED_TEXT.test(tag)) pieces.push({ kind: 'value', value: isOpaque ? '' : text.trim(), where, name: tag });
        else
          for (const piece of readHtml(text, languages))
            if (piece.kind !== 'text' || !isTranslatedPost)
              pieces.push({ ...piece, where, isPlainInFeed: REPLACED_IN_FEEDS.test(tag) && !text.includes('<') });
        text = '';
      },
    },
    { xmlMode: true },
  ).end(xml);
  return pieces;
}
