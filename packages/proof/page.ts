// Reads an output as tokens. It leaves out what any edit to a site's code changes, and no reader can tell: comments, the
// names and the code of bundled scripts, and the data that we add for islands.
import { Parser } from 'htmlparser2';
import { VOID_ELEMENTS } from '../html/document.ts';
import { decodePart } from '../runtime/url-paths.ts';
import { hasOwnLine } from '../source/jsx.ts';
import { isReadableOnPage, kindOfName } from '../source/prose.ts';
import type { Assets, Output } from './build.ts';
import { collapseSpace, isUrl, readJson, type Token } from './tokens.ts';

/** An output, ready to be compared. */
export interface Page {
  tokens: Token[];
  /** The text of its style sheets, inline or linked, in order. */
  styles: string[];
}

type Attributes = Record<string, string>;

const KEEPS_SPACE = new Set(['pre', 'textarea']);
const BARE_AMPERSAND = /<!\[CDATA\[.*?\]\]>|<!--.*?-->|(&(?!#?\w+;))/gs;

/** Reads an output that is not a crash. */
export function readPage({ format, body, redirect }: Exclude<Output, { format: 'crash' }>, assets: Assets): Page {
  const page: Page = { tokens: [], styles: [] };
  if (redirect !== undefined) page.tokens.push({ name: 'the redirect', value: redirect, kind: 'code' });
  if (format === 'html' || format === 'xml') readMarkup(body, format === 'xml', assets, page);
  else if (format === 'json') page.tokens = page.tokens.concat(readJson(body, 'the JSON'));
  else page.tokens.push({ name: format === 'text' ? 'the text' : 'the bytes', value: body, kind: 'text' });

  // A feed reader refuses a whole feed for one of these, where this parser would go on.
  if (format === 'xml' && [...body.matchAll(BARE_AMPERSAND)].some(([, bare]) => bare))
    page.tokens.push({ name: 'an unescaped &', value: '', kind: 'code' });
  return page;
}

function readMarkup(markup: string, xmlMode: boolean, assets: Assets, { tokens, styles }: Page): void {
  const open: { tag: string; attributes: Attributes }[] = [];
  let text = '';
  let isFirst = false;
  const endText = (isLast = false): void => {
    const { tag = 'html', attributes = {} } = open.at(-1) ?? {};
    const name = `the text in <${tag}>`;
    if (xmlMode || !/^(?:script|style)$/.test(tag)) {
      let shown = collapseSpace(text);
      if (!xmlMode && hasOwnLine(tag, attributes.class, attributes.style))
        shown = shown.replace(isFirst ? /^ / : '', '').replace(isLast ? / $/ : '', '');
      const value = open.some((it) => KEEPS_SPACE.has(it.tag)) ? text : shown;
      if (value !== '') tokens.push({ name, value, kind: xmlMode && isUrl(value) ? 'code' : 'text' });
    } else if (tag === 'style') styles.push(text);
    else for (const token of readScript(text, attributes, assets)) tokens.push(token);
    text = '';
  };
  const hasTokens = (tag: string, attributes: Attributes): boolean =>
    xmlMode || !(/^(?:script|style)$/.test(tag) || isBookkeeping(tag, attributes, assets));

  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        endText();
        isFirst = true;
        open.push({ tag, attributes });
        if (tag === 'link' && attributes.rel === 'stylesheet')
          styles.push(assets.styles.get(fileNameOf(attributes.href)) ?? `@import ${JSON.stringify(attributes.href)};`);
        if (!hasTokens(tag, attributes)) return;
        tokens.push({ name: `<${tag}>`, value: '', kind: 'code' });
        for (const name of Object.keys(attributes).sort())
          for (const token of readAttribute(tag, name, attributes, assets)) tokens.push(token);
      },
      ontext(data) {
        text += data;
      },
      onclosetag(tag) {
        endText(true);
        isFirst = false;
        const { attributes = {} } = open.pop() ?? {};
        if (hasTokens(tag, attributes) && (xmlMode || !VOID_ELEMENTS.has(tag)))
          tokens.push({ name: `</${tag}>`, value: '', kind: 'code' });
      },
      onend: endText,
    },
    { xmlMode },
  );
  parser.end(markup);
}

/** Links to bundled files, the hashes of those, and the links to a page's translations, which grow with the catalogs. */
function isBookkeeping(tag: string, attributes: Attributes, assets: Assets): boolean {
  if (tag === 'link') return isBundled(attributes.href, assets) || 'hreflang' in attributes;
  const name = attributes.property ?? attributes['http-equiv'] ?? '';
  return tag === 'meta' && /^(?:og:locale:alternate|content-security-policy)$/i.test(name);
}

function readScript(code: string, { type = '', src, class: classes }: Attributes, assets: Assets): Token[] {
  if (classes === 'vi18n') return [];
  // Astro puts a small one into the page, and links to it once it has grown.
  const isInlined = type === 'module' && [...assets.scripts.values()].includes(code.trim());
  if (isInlined || isBundled(src, assets)) return [{ name: 'a bundled script', value: '', kind: 'code' }];
  if (src !== undefined) return [{ name: 'the src of <script>', value: src, kind: 'code' }];
  return /json|importmap/.test(type) ? readJson(code, '<script>') : [{ name: '<script>', value: code, kind: 'script' }];
}

function readAttribute(tag: string, attribute: string, attributes: Attributes, assets: Assets): Token[] {
  const value = attributes[attribute] ?? '';
  if (tag === 'astro-island' && attribute === 'props') return readJson(value, "an island's props");
  // An island's id is a hash of its props and of its file's name. Astro 6 also says how long it took to render.
  if ((tag === 'astro-island' && /^(?:uid|server-render-time)$/.test(attribute)) || isBundled(value, assets)) return [];
  const name = `the ${attribute} of <${tag}>`;
  if (attribute.startsWith('data-') && /^[[{]["{]/.test(value)) return readJson(value, name);

  const isText =
    isReadableOnPage(tag, attribute, (other) => attributes[other]) ||
    attribute === 'download' ||
    (tag === 'meta' && attribute === 'content') ||
    (tag.includes('-') && kindOfName(attribute) === 'readable');
  return [{ name, value: collapseSpace(value), kind: isText && !isUrl(value) ? 'text' : 'code' }];
}

function isBundled(url: string | undefined, { scripts, styles }: Assets): boolean {
  return /\.(?:js|css)\b/.test(url ?? '') && (scripts.has(fileNameOf(url)) || styles.has(fileNameOf(url)));
}

function fileNameOf(url = ''): string {
  return decodePart(
    url
      .replace(/[?#].*/, '')
      .split('/')
      .at(-1) ?? '',
  );
}
