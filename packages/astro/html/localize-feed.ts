import { decodeXML } from 'entities/decode';
import { escapeHtml } from '../../runtime/html.ts';
import { type Element, findAttribute, getAttribute, type HtmlDocument, hasAttribute, textOf } from './document.ts';
import { type Edit, setValue } from './edits.ts';
import { type LinkContext, localizeLink } from './localize-url.ts';

const ROOTS = new Set(['rss', 'feed', 'rdf:rdf']);

/** Keeps the links of an RSS or Atom feed in a locale. `language` is what an RSS feed is to say of itself, if it says. */
export function localizeFeed(document: HtmlDocument, context: LinkContext, language: string | undefined): Edit[] {
  if (!ROOTS.has(document.elements[0]?.name ?? '')) return [];

  return document.elements.flatMap((element) => {
    const href = /^(?:\w+:)?link$/.test(element.name) ? findAttribute(element, 'href') : undefined;
    if (href) {
      const localized = hasAttribute(element, 'hreflang') ? href.value : localizeLink(href.value, context);
      return localized === href.value ? [] : setValue(document.html, href, localized);
    }
    if (element.name === 'language' && language) return { ...element.text, text: language };
    if (!holdsUrl(element)) return [];
    const url = decodeXML(textOf(document, element));
    const localized = localizeLink(url, context);
    return localized === url ? [] : { ...element.text, text: escapeHtml(localized) };
  });
}

/** An id that is a page's URL changes with it, or a reader of two locales' feeds would take two items for one. */
function holdsUrl(element: Element): boolean {
  return element.name === 'link' || (element.name === 'guid' && getAttribute(element, 'ispermalink') !== 'false');
}
