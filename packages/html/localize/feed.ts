import { escapeHtml } from '../../runtime/html.ts';
import { contentOf, type HtmlDocument } from '../document.ts';
import { type Edit, setValue } from '../edits.ts';
import { findFeedUrls, isFeed } from '../feed.ts';
import { hasAttribute } from '../tags.ts';
import { type LinkContext, localizeLink } from './url.ts';

/**
 * Keeps the links of an RSS or Atom feed in a locale. An id that is a page's URL changes too, or a reader of two locales'
 * feeds would take two items for one. `language` is what an RSS feed is to say of itself, if it says.
 */
export function localizeFeed(feed: HtmlDocument, context: LinkContext, language: string | undefined): Edit[] {
  if (!isFeed(feed.html)) return [];
  const links = findFeedUrls(feed).flatMap(({ url, element, attribute }) => {
    const localized = hasAttribute(element, 'hreflang') ? url : localizeLink(url, context);
    if (localized === url) return [];
    return attribute
      ? setValue(feed.html, attribute, localized)
      : { ...contentOf(element), text: escapeHtml(localized) };
  });
  const languages = language ? feed.elements.filter(({ name }) => name === 'language') : [];
  return [...links, ...languages.map((element) => ({ ...contentOf(element), text: language as string }))];
}
