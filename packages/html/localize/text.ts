import type { Locale } from '../../runtime/catalog.ts';
import { escapeHtml } from '../../runtime/html.ts';
import { type Element, type HtmlDocument, textOf } from '../document.ts';
import { addAttributes, type Edit, insert } from '../edits.ts';
import { getAttribute, hasAttribute } from '../tags.ts';

/** The comments that stand around the text of a Markdown file until the page is finished. */
export const TEXT_MARKS = { start: (tag: string): string => `<!--vi18n-text ${tag}-->`, end: '<!--/vi18n-text-->' };

/** Matches either of them. */
export const TEXT_MARK = /<!--(?:vi18n-text ([\w-]+)|\/vi18n-text)-->/g;

/** The attribute of the element that gives a translated heading its source's id too. The language picker reads it. */
const SOURCE_ID_ATTRIBUTE = 'data-source-id';

/** Which parts of a page are not in its language. */
export interface ForeignText {
  dir: Locale['dir'];
  /** The locale of a marked text, if it is in another language than the page. */
  localeOf(tag: string): Locale | undefined;
  /** For an untranslated page, the locale of its text. */
  fallback: Locale | undefined;
  /** The whole page is in that language, menus and all. */
  isWhole: boolean;
  /** The untranslated title, which a layout shows apart from the text. */
  title: string | undefined;
}

const HEADINGS = new Set(['h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
const NO_TEXT = new Set(['script', 'style', 'link', 'meta', 'template', 'br', 'hr']);

/**
 * Gives text in another language its own `lang` and `dir`. They go on its outermost elements, since an element around
 * them would break a selector such as `.prose > p`.
 */
export function markForeignText(
  document: HtmlDocument,
  { dir, localeOf, fallback, isWhole, title }: ForeignText,
): Edit[] {
  if (!fallback && !document.html.includes(TEXT_MARKS.end)) return [];
  const marked = new Map<Element, Locale>();
  const body = isWhole ? document.elements.find(({ name }) => name === 'body') : undefined;
  if (body && fallback) marked.set(body, fallback);
  for (const { start, end, tag } of body ? [] : findMarkedTexts(document.html)) {
    const locale = localeOf(tag);
    if (locale) for (const element of outermost(document, start, end)) marked.set(element, locale);
  }
  if (fallback && title !== undefined && !body)
    for (const element of document.elements.filter(
      (it) => it.name === 'h1' && !it.isInIsland && textOf(document, it).trim() === title.trim(),
    ))
      marked.set(element, fallback);

  return [...marked].flatMap(([element, locale]) => {
    if (hasAttribute(element, 'lang')) return [];
    const needsDir = locale.dir !== dir && !hasAttribute(element, 'dir');
    return addAttributes(element, ` lang="${locale.tag}"${needsDir ? ` dir="${locale.dir}"` : ''}`);
  });
}

/**
 * Lets the id of a source's heading lead to its translation. An element has one id, so this is an empty one inside it.
 * @param sourceIds By the id of each translated heading.
 */
export function addSourceIds({ elements }: HtmlDocument, sourceIds: Map<string, string>, allowsStyle: boolean): Edit[] {
  if (sourceIds.size === 0) return [];
  const taken = new Set(elements.map((element) => getAttribute(element, 'id')));
  // It takes no room in a flex or a grid, and stops as far below a sticky header as its heading does.
  const style = allowsStyle ? ' style="position:absolute;scroll-margin:inherit"' : '';
  const headings = elements.filter(({ name, isInIsland }) => HEADINGS.has(name) && !isInIsland);
  return headings.flatMap((element) => {
    const id = sourceIds.get(getAttribute(element, 'id') ?? '');
    if (id === undefined || id === '' || taken.has(id)) return [];
    taken.add(id);
    return insert(element.end, `<span id="${escapeHtml(id)}" ${SOURCE_ID_ATTRIBUTE}${style}></span>`);
  });
}

/** The outer texts come first, so that one inside another has the last word. */
function findMarkedTexts(html: string): { start: number; end: number; tag: string }[] {
  const texts: { start: number; end: number; tag: string }[] = [];
  const open: typeof texts = [];
  for (const { 1: tag, index } of html.matchAll(TEXT_MARK)) {
    if (tag === undefined) Object.assign(open.pop() ?? {}, { end: index });
    else {
      const text = { start: index, end: index, tag };
      texts.push(text);
      open.push(text);
    }
  }
  return texts;
}

/** An element that is never closed does not count as holding those after it, so they are marked as well. */
function outermost({ elements }: HtmlDocument, start: number, end: number): Element[] {
  // A page may have thousands of texts, so the first element is found by halving.
  let [first, past] = [0, elements.length];
  while (first < past) {
    const middle = (first + past) >> 1;
    if ((elements[middle] as Element).start < start) first = middle + 1;
    else past = middle;
  }
  const found: Element[] = [];
  let covered = start;
  for (let element = elements[first]; element && element.start < end; element = elements[++first]) {
    if (element.start < covered || element.isInIsland) continue;
    covered = element.closedAt ?? element.end;
    if (!NO_TEXT.has(element.name)) found.push(element);
  }
  return found;
}
