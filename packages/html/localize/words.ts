// Replaces whole texts of a finished page: those between its tags, and those in attributes that readers meet.
import { decodeHTML } from 'entities/decode';
import { escapeHtml } from '../../runtime/html.ts';
import { type Element, type HtmlDocument, VOID_ELEMENTS } from '../document.ts';
import { addAttributes, type Edit, setValue } from '../edits.ts';
import { getAttribute, hasAttribute } from '../tags.ts';

/** What to put in the place of a page's texts. */
export interface Words {
  /** Gets a text that is trimmed, with its white space collapsed. It gives nothing if that is to stay. */
  translate(text: string): string | undefined;
  /** Whether an attribute holds text for readers. `read` gives the element's others. */
  isReadable(tag: string, name: string, read: (name: string) => string | undefined): boolean;
}

/** What holds for all that is inside an element, up to the offset `end`. */
interface Region {
  end: number;
  isInIsland: boolean;
  isCode: boolean;
  /** It is under `translate="no"`. */
  isKept: boolean;
}

/** What these hold is not HTML. */
const RAW = new Set(['script', 'style', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes']);
const CONTROLS = new Set(['a', 'button', 'input', 'label', 'select', 'summary']);

/** Between two start tags: a comment, an end tag or a declaration, or else a text. */
const NODE = /<!--.*?(?:-->|$)|<[!?/][^>]*>?|((?:[^<]+|<(?![!?/]))+)/gs;

/** Translates a page's texts, except in islands, in code and under `translate="no"`. */
export function translateWords({ html, elements }: HtmlDocument, words: Words): Edit[] {
  const edits: Edit[] = [];
  const regions: Region[] = [{ end: Infinity, isInIsland: false, isCode: false, isKept: false }];
  const regionAt = (offset: number): Region => {
    while ((regions.at(-1) as Region).end <= offset) regions.pop();
    return regions.at(-1) as Region;
  };
  const translateTexts = (from: number, to: number, after: Element | undefined): void => {
    for (const { 1: written, index } of html.slice(from, to).matchAll(NODE)) {
      const start = from + index;
      const { isInIsland, isCode, isKept } = regionAt(start);
      if (written === undefined || isInIsland || isCode || isKept) continue;
      const text = written.includes('&') ? decodeHTML(written) : written;
      const translated = translateSpaced(text, words);
      if (translated === undefined) continue;
      edits.push({ start, end: start + written.length, text: escapeHtml(translated) });
      // Without a value, a form would send the translation.
      if (after?.name === 'option' && start === after.end && !hasAttribute(after, 'value'))
        edits.push(addAttributes(after, ` value="${escapeHtml(collapseSpace(text))}"`));
    }
  };

  translateTexts(0, elements[0]?.start ?? html.length, undefined);
  for (const [index, element] of elements.entries()) {
    const around = regionAt(element.start);
    const inside = enter(element, around);
    if (!VOID_ELEMENTS.has(element.name)) regions.push(inside);
    const isControl = CONTROLS.has(element.name) || getAttribute(element, 'role') === 'button';
    const isShown = (!around.isCode || isControl) && element.name !== 'script' && element.name !== 'style';
    if (isShown && !inside.isKept && !element.isInIsland)
      for (const attribute of element.attributes) {
        const translated = words.isReadable(element.name, attribute.name, (name) => getAttribute(element, name))
          ? translateSpaced(attribute.value, words)
          : undefined;
        if (translated !== undefined) edits.push(setValue(html, attribute, translated));
      }
    const from = RAW.has(element.name) ? (element.closedAt ?? html.length) : element.end;
    const to = elements[index + 1]?.start ?? html.length;
    if (from < to) translateTexts(from, to, element);
  }
  return edits;
}

/** A text as it is compared: trimmed, and with one space for each run of white space. */
export function collapseSpace(text: string): string {
  return text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
}

/** An element that is never closed counts as holding the rest of its parent. */
function enter(element: Element, around: Region): Region {
  const { name, closedAt = around.end } = element;
  const translate = getAttribute(element, 'translate')?.toLowerCase();
  const isFromPage = name === 'astro-slot' || (name === 'template' && hasAttribute(element, 'data-astro-template'));
  return {
    end: closedAt,
    isInIsland: name === 'astro-island' || (element.isInIsland && !isFromPage),
    isCode: around.isCode || name === 'pre' || name === 'code',
    isKept: translate === undefined ? around.isKept : translate === 'no',
  };
}

/** The space around a text stays, since it parts the text from its neighbours. */
function translateSpaced(text: string, { translate }: Words): string | undefined {
  const collapsed = collapseSpace(text);
  const translated = collapsed === '' ? undefined : translate(collapsed);
  if (translated === undefined || translated === collapsed) return undefined;
  return text.slice(0, text.length - text.trimStart().length) + translated + text.slice(text.trimEnd().length);
}
