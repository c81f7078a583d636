import { decodeXML } from 'entities/decode';
import { escapeHtml } from '../../runtime/html.ts';
import { contentOf, type Element, type HtmlDocument, innerHtml, readDocument } from '../document.ts';
import { applyEdits, type Edit, setValue } from '../edits.ts';
import { findFeedUrls, isFeed, readTextUrl } from '../feed.ts';
import { findAttribute, getAttribute, hasAttribute } from '../tags.ts';
import { localizeLinks } from './links.ts';
import { type LinkContext, localizeLink } from './url.ts';
import { collapseSpace, type Words } from './words.ts';

/** The language that a feed is to say that it is in, and the one that the site's code was written for. */
export interface FeedLanguage {
  tag: string;
  defaultTag: string;
}

/** The elements whose text a `vi18n-text-` message can replace. */
export const REPLACED_IN_FEEDS = /^(?:title|subtitle|description|summary|copyright|rights)$/;

/** A CDATA section, or a run of escaped text. */
const TEXT = /<!\[CDATA\[(.*?)(?:\]\]>|$)|[^<]+/gs;

/**
 * Keeps the links of an RSS or Atom feed in a locale, those in its items' HTML too. An id that is a page's URL changes as
 * well, or a reader of two locales' feeds would take two items for one.
 */
export function localizeFeed(feed: HtmlDocument, context: LinkContext, language: FeedLanguage): Edit[] {
  if (!isFeed(feed.html)) return [];
  const ids = feed.elements.flatMap((it) => (it.name === 'id' ? readTextUrl(feed, it) : []));
  const links = [...findFeedUrls(feed), ...ids].flatMap(({ url, element, attribute }) => {
    const localized = hasAttribute(element, 'hreflang') ? url : localizeLink(url, context);
    if (localized === url) return [];
    return attribute
      ? setValue(feed.html, attribute, localized)
      : { ...contentOf(element), text: escapeHtml(localized) };
  });
  // A reader shows an item's HTML apart from the feed, so a relative link in it does not go by the feed's URL.
  const inItem = { ...context, isPartial: true };
  return [
    ...links,
    ...feed.elements.flatMap((element) => localizeContent(feed, element, inItem)),
    ...(language.tag === language.defaultTag ? [] : feed.elements.flatMap((it) => setLanguage(feed, it, language))),
  ];
}

/** Replaces the titles and descriptions that are plain text, and that `translate` knows. */
export function translateFeed(feed: HtmlDocument, translate: Words['translate']): Edit[] {
  const elements = isFeed(feed.html) ? feed.elements.filter(({ name }) => REPLACED_IN_FEEDS.test(name)) : [];
  return elements.flatMap((element) => {
    const written = innerHtml(feed, element).trim();
    const section = /^<!\[CDATA\[([^<&]*)\]\]>$/.exec(written)?.[1];
    const text = section ?? decodeXML(written);
    const translated = text.includes('<') ? undefined : translate(collapseSpace(text));
    if (translated === undefined) return [];
    // Readers take these for HTML, once they have read the XML.
    const isHtml = element.name === 'description' || getAttribute(element, 'type') === 'html';
    return { ...contentOf(element), text: escapeHtml(isHtml ? translated.replaceAll('<', '&lt;') : translated) };
  });
}

function localizeContent(feed: HtmlDocument, element: Element, context: LinkContext): Edit[] {
  const type = /^(?:content|summary)$/.test(element.name) ? getAttribute(element, 'type') : undefined;
  if (!/^(?:description|content:encoded)$/.test(element.name) && !type?.endsWith('html')) return [];
  const localize = (html: string): string => applyEdits(html, localizeLinks(readDocument(html), context));
  const localizeText = (written: string, section: string | undefined): string => {
    if (section !== undefined) return `<![CDATA[${localize(section)}]]>`;
    const html = decodeXML(written);
    const localized = localize(html);
    return localized === html ? written : escapeHtml(localized);
  };
  const content = innerHtml(feed, element);
  const text = type === 'xhtml' ? localize(content) : content.replace(TEXT, localizeText);
  return text === content ? [] : [{ ...contentOf(element), text }];
}

/** A part of a feed that names some third language is in that language. */
function setLanguage({ html }: HtmlDocument, element: Element, { tag, defaultTag }: FeedLanguage): Edit[] {
  if (/^(?:dc:)?language$/.test(element.name)) return [{ ...contentOf(element), text: tag }];
  const attribute = findAttribute(element, 'xml:lang');
  const isDefault = attribute?.value.toLowerCase().split('-')[0] === defaultTag.split('-')[0];
  return attribute && (isDefault || element.name === 'feed') ? [setValue(html, attribute, tag)] : [];
}
