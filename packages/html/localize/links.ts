import { type Element, type HtmlDocument, textOf } from '../document.ts';
import { type Edit, setValue } from '../edits.ts';
import { type Attribute, getAttribute, hasAttribute } from '../tags.ts';
import { findUrls } from '../urls.ts';
import { localizeShared, localizeShownUrl } from './own-url.ts';
import { forHead, type LinkContext, localizeLink, resolveLink } from './url.ts';

/** A language switch may hold a flag or an icon, but is no longer than this. */
const LONGEST_SWITCH = 3000;

/** A URL that is shown in one of these is a link's text, or is code. */
const OWNS_TEXT = new Set(['a', 'astro-island', 'code', 'pre', 'script', 'style', 'textarea']);

/** Keeps the links of a document in a locale, and its relative URLs pointing at what their author meant. */
export function localizeLinks(document: HtmlDocument, given: LinkContext): Edit[] {
  const context = withBase(document, given);
  // Any other URL changes only if the locale's prefix would break it, as it does a relative one.
  const asWritten = { ...context, toLocale: () => undefined };
  const forFiles = { ...context, toLocale: context.toFile };
  const inHead = forHead(context, given.writtenFor);
  const forOwnUrl = forHead(given);
  const edits: Edit[] = [];

  let ownedUntil = 0;
  for (const element of document.elements) {
    if (OWNS_TEXT.has(element.name)) ownedUntil = Math.max(ownedUntil, element.closedAt ?? element.end);
    else if (element.start >= ownedUntil && !element.isInIsland && document.html.startsWith('http', element.end))
      edits.push(...localizeShownUrl(document, element, given.servedAt.href, forOwnUrl));

    const places = element.isInIsland || element.attributes.length === 0 ? [] : findUrls(element);
    if (places.length === 0) continue;
    const leavesLocale = hasAttribute(element, 'hreflang') || isLanguageSwitch(document, element, context);
    const forPages = leavesLocale ? asWritten : element.name === 'link' || element.name === 'meta' ? inHead : context;
    const values = new Map<Attribute, string>();
    for (const { url, role, attribute, offset } of places.reverse()) {
      let localized = localizeLink(url, role === 'file' ? forFiles : forPages);
      if (element.name === 'a' && role === 'link' && !leavesLocale) {
        localized = localizeShared(localized, forOwnUrl);
        edits.push(...localizeShownUrl(document, element, localized, forOwnUrl));
        // A script may go by a copy of the destination.
        for (const copy of localized === url ? [] : element.attributes)
          if (copy.value === url && /^data-(?:href|url|link)$/.test(copy.name)) values.set(copy, localized);
      }
      const value = values.get(attribute) ?? attribute.value;
      if (localized !== url)
        values.set(attribute, value.slice(0, offset) + localized + value.slice(offset + url.length));
    }
    for (const [attribute, value] of values) edits.push(setValue(document.html, attribute, value));
  }
  return edits;
}

/** `<a href="/"><span>English</span></a>` is meant to leave the locale, although its author left out `hreflang`. */
function isLanguageSwitch(document: HtmlDocument, element: Element, context: LinkContext): boolean {
  const { name, end, closedAt = end } = element;
  const href = name === 'a' && closedAt - end < LONGEST_SWITCH ? getAttribute(element, 'href') : undefined;
  if (href === undefined) return false;
  const path = resolveLink(href, context.writtenFor)?.pathname.replace(/\/$/, '');
  if (!context.switchPaths.some((it) => it.replace(/\/$/, '') === path)) return false;
  const text = textOf(document, element).replace(/\p{Regional_Indicator}/gu, '');
  return context.defaultNames.includes(text.trim().toLowerCase());
}

/** A `<base>` stays as it is, and the links that go by it are resolved as a browser will. */
function withBase({ elements }: HtmlDocument, context: LinkContext): LinkContext {
  const base = elements.find((it) => it.name === 'base' && !it.isNested && hasAttribute(it, 'href'));
  const href = base && getAttribute(base, 'href');
  if (!href) return context;
  const resolve = (from: URL): URL => URL.parse(href, from) ?? from;
  return { ...context, writtenFor: resolve(context.writtenFor), servedAt: resolve(context.servedAt), hasBase: true };
}
