/**
 * Starts a URL whose locale its author chose, as with `href(route, { locale })`. In the unprefixed locale nothing else
 * could tell it from a link that is to be localized. It is taken out of the finished page, and anywhere else a browser
 * drops it, since it leads into a folder and out again.
 */
export const CHOSEN_MARK = '/vi18n-chosen/..';

/** The mark, also where a page has encoded the URL for a query, for JSON or for HTML. */
const ENCODED_MARK = /(\\?\/|%(?:25)*2F|&#(?:x2F|47);|\\u002F)vi18n-chosen\1(?:\.|%(?:25)*2E){2}/gi;

/** Some text with the mark taken out of each URL. */
export function withoutChosenMarks(text: string): string {
  return text.includes('vi18n-chosen') ? text.replace(ENCODED_MARK, '') : text;
}

/** What it takes to localize the URLs of one response. */
export interface LinkContext {
  /** The URL that the site's code saw, and the one that the reader's browser has. */
  writtenFor: URL;
  servedAt: URL;
  /** The origins that are the site's own. */
  origins: string[];
  /** It is a part of some other page, whose URL its relative links go by. */
  isPartial: boolean;
  hasBase?: boolean;
  /** The path of a page in the reader's locale, given its path as it is written. Nothing for any other path. */
  toLocale(pathname: string): string | undefined;
  /** The same, but only for an endpoint that is built for each locale, such as one that draws a post's card. */
  toFile(pathname: string): string | undefined;
  /** URLs with an origin that stay as they are, because their locale was chosen. */
  isChosen(pathname: string): boolean;
  /** What a link to the default locale is called in a language switcher, in lower case, and where it may lead. */
  defaultNames: string[];
  switchPaths: string[];
}

/** The head names the page itself, in full. That is never a link to another locale, even if the page has one too. */
export function forHead(context: LinkContext, { pathname: own } = context.writtenFor): LinkContext {
  return { ...context, isChosen: (pathname) => pathname !== own && context.isChosen(pathname) };
}

/** A URL as it is written: its origin if it has one, its path, and then its query and fragment. */
const PARTS = /^\s*((?:[a-z][a-z\d+.-]*:)?[/\\]{2}[^/\\?#]*|[a-z][a-z\d+.-]*:)?([^?#]*)(.*)$/is;

/** A path from the root in which a browser would change nothing. Most links are such, and parsing a URL is slow. */
const PLAIN_PATH = /^(?:\/[\w-]+)*\/?(?<!^)(?=[?#]|$)/;

/** Where a link leads from a page. */
export function resolveLink(href: string, from: URL): Pick<URL, 'origin' | 'pathname'> | null {
  const pathname = PLAIN_PATH.exec(href)?.[0];
  return pathname === undefined ? URL.parse(href, from) : { origin: from.origin, pathname };
}

/** A URL that leads, from where the page is served, to what it was written for, in the reader's locale. */
export function localizeLink(href: string, context: LinkContext): string {
  const [, origin = '', path = '', suffix = ''] = PARTS.exec(href) ?? [];
  const isRelative = origin === '' && !/^[/\\]/.test(path);
  const isOwnPage = isRelative && path.trim() === '' && (!context.hasBase || suffix === '');
  if (isOwnPage || (isRelative && context.isPartial) || path.includes(CHOSEN_MARK)) return href;

  const meant = resolveLink(href, context.writtenFor);
  if (!meant || !context.origins.includes(meant.origin) || origin.endsWith(':')) return href;
  if (origin !== '' && context.isChosen(meant.pathname)) return href;

  const wanted = context.toLocale(meant.pathname) ?? meant.pathname;
  const reached = isRelative ? URL.parse(href, context.servedAt)?.pathname : meant.pathname;
  // A path that starts with two slashes would name a host.
  return wanted === reached || wanted.startsWith('//') ? href : origin + wanted + suffix;
}
