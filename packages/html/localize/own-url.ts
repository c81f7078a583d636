// A page's own URL where it is not a link's destination: in the query of a share link, and as an element's text.
import { decodeHTML } from 'entities/decode';
import { escapeHtml } from '../../runtime/html.ts';
import { decodePart } from '../../runtime/url-paths.ts';
import { type Element, type HtmlDocument, innerHtml } from '../document.ts';
import type { Edit } from '../edits.ts';
import { type LinkContext, localizeLink } from './url.ts';

/** A URL in a query, encoded or not, with whatever follows it in that parameter up to the next URL. */
const URL_IN_QUERY = /https?(:|%3A)(?:(?!https?(?::|%3A))[^&#\s])+/gi;

/** What ends a URL within a sentence, with the punctuation before it. */
const URL_END = /(?:[.,;!)]|%2C|%3B){0,3}(?:\+|%(?:20|0A|0D|22|27|3E)|'|$)/i;

/** Some HTML whose only text starts as a URL does. */
const ONLY_URL = /^((?:\s|<[^>]*>)*)(https?:\/\/[^<]*)(?:<[^>]*>\s*)*$/;

/**
 * Localizes what a link such as `https://share.example/?u=https%3A%2F%2Fexample.com%2Ftea` says of this page: its URL,
 * and an image from a localized endpoint. The URL of any other page stays.
 */
export function localizeShared(href: string, context: LinkContext): string {
  const query = href.indexOf('?');
  if (query < 0) return href;
  const localized = href.slice(query).replace(URL_IN_QUERY, (text, colon: string) => {
    // A path may itself have a space or a full stop, so the text is tried whole as well.
    for (const written of new Set([text.slice(0, text.search(URL_END)), text])) {
      const url = colon === ':' ? written : decodePart(written);
      const own = localizeOwnUrl(url, context);
      if (own !== url) return (colon === ':' ? own : encodeURIComponent(own)) + text.slice(written.length);
    }
    return text;
  });
  return href.slice(0, query) + localized;
}

/** Localizes the page's URL where it is an element's whole text. That of a link stays unless `href` is this very page. */
export function localizeShownUrl(document: HtmlDocument, element: Element, href: string, context: LinkContext): Edit[] {
  const [, before = '', written] = ONLY_URL.exec(innerHtml(document, element)) ?? [];
  if (written === undefined || before.includes('<astro-island')) return [];
  if (!isThisPage(URL.parse(href, context.servedAt)?.pathname, context)) return [];
  const url = decodeHTML(written).trim();
  const own = localizeOwnUrl(url, context);
  if (own === url) return [];
  // A site that shows a URL with no escapes in it would not want those of a translated slug.
  const text = escapeHtml(url.includes('%') ? own : decodePart(own));
  const start = element.end + before.length;
  return [{ start, end: start + written.trimEnd().length, text }];
}

/** Whether a served path is that of the page itself, with whichever ending. */
export function isThisPage(pathname: string | undefined, { servedAt }: LinkContext): boolean {
  return pathname !== undefined && withoutEnding(pathname) === withoutEnding(servedAt.pathname);
}

/** A path without the slash or the `.html` that ends it. */
export function withoutEnding(pathname: string): string {
  return pathname.replace(/(?:\/index\.html|\.html|\/)$/, '');
}

function localizeOwnUrl(url: string, context: LinkContext): string {
  const toLocale = (pathname: string): string | undefined => {
    const served = context.toLocale(pathname);
    return isThisPage(served, context) ? served : context.toFile(pathname);
  };
  return URL.canParse(url) ? localizeLink(url, { ...context, toLocale }) : url;
}
