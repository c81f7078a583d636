import { readDocument, textOf } from '../html/document.ts';
import { findFeedUrls, isFeed } from '../html/feed.ts';
import { forEachTag, getAttribute, hasAttribute, hasRel, readAttributes, type Tag } from '../html/tags.ts';
import { findUrls, isRefresh, REFRESH, type UrlPlace } from '../html/urls.ts';
import { groupBy } from '../runtime/group.ts';

/**
 * How sure it is that a URL has to land, which decides whether a dead one is an error.
 * - `plain`: the `href` of an `<a>`, an `<area>` or a `<link>` in the document itself
 * - `other`: an image, a form, a link in a feed or in a shadow root, one with the site's origin
 * - `lenient`: a place that releases have not checked
 */
export type Strictness = 'plain' | 'other' | 'lenient';

/** A URL that a page leads to or loads. Pages that have the same tag share one. */
export interface PageLink {
  readonly href: string;
  readonly strictness: Strictness;
  /** An `hreflang` alternate. These are written in full, yet lead to the site's own pages. */
  readonly isAlternate?: boolean;
  /** A reader follows it, and it does not say that it leads to another language. */
  readonly isNavigation?: boolean;
  readonly isInIsland?: boolean;
}

/** What the link check needs of a page. */
export interface ScannedPage {
  /** What a fragment can point at. */
  ids: Set<string>;
  links: PageLink[];
  /** The `href` of the page's `<base>`. */
  base?: string | undefined;
  /** Where the page sends its reader at once, if it only redirects. */
  redirect?: string;
  /** Where a refresh leads that comes late, or only without scripts. The page is an ordinary one all the same. */
  refresh?: string;
  noindex: boolean;
  /** The `lang` of its `<html>`, which is empty if that has none. Absent if there is no such tag. */
  lang?: string;
  /** How many canonical links it has. */
  canonicals: number;
  /** The first of them. */
  canonical?: string | undefined;
}

/** The start tags that have been read, by their text. Most of a site's tags are on many of its pages. */
export type KnownTags = Map<string, Tag & { links: PageLink[] }>;

/** A tag that has none of these says nothing to the check. */
const TELLING = /(?:id|name|href|src|srcset|action|poster|data|lang|content|shadowrootmode|rel)\s*=/i;
const NOTHING = { name: '', attributes: [], links: [] };

/** Astro's own pages for a temporary redirect wait for two seconds. */
const LONGEST_REDIRECT_DELAY = 5;

/** Reads the ids and the links of an HTML document. */
export function scanHtml(html: string, known: KnownTags): ScannedPage {
  const page: ScannedPage = { ids: new Set(), links: [], noindex: false, canonicals: 0 };
  let isInNoscript = false;
  let islands = 0;
  /** For each open `<template>`, whether it is a shadow root, which a browser shows without any script. */
  const templates: boolean[] = [];

  const onStart = (name: string, start: number, end: number): void => {
    const tag = end - start > name.length + 2 ? recall(html.slice(start, end), name, known) : NOTHING;
    const [id, anchor] = [getAttribute(tag, 'id'), name === 'a' && getAttribute(tag, 'name')];
    // A fragment reaches neither into a shadow root nor into what a script has yet to put in the document.
    if (id && templates.length === 0) page.ids.add(id);
    if (anchor) page.ids.add(anchor);
    if (name === 'template') templates.push(hasAttribute(tag, 'shadowrootmode'));
    if (name === 'noscript') isInNoscript = true;
    if (name === 'astro-island') islands++;
    if (templates.includes(false)) return;

    if (name === 'html') page.lang ??= getAttribute(tag, 'lang') ?? '';
    if (hasRel(tag, 'canonical')) {
      page.canonicals++;
      page.canonical ??= getAttribute(tag, 'href');
    }
    if (name === 'base') page.base ??= getAttribute(tag, 'href') || undefined;
    if (name === 'meta') readMeta(page, tag, isInNoscript);
    for (const link of tag.links) {
      const strictness = templates.length > 0 && link.strictness === 'plain' ? 'other' : link.strictness;
      page.links.push(islands + templates.length > 0 ? { ...link, isInIsland: islands > 0, strictness } : link);
    }
  };
  forEachTag(html, onStart, (name) => {
    if (name === 'template') templates.pop();
    if (name === 'noscript') isInNoscript = false;
    if (name === 'astro-island') islands--;
  });
  return page;
}

/** The links of an RSS or Atom feed. Any other file has none. */
export function scanFeed(xml: string): PageLink[] {
  const urls = isFeed(xml) ? findFeedUrls(readDocument(xml, 'xml')) : [];
  return urls.map(({ url }) => ({ href: url, strictness: 'other' }));
}

/** By destination, the texts of a document's links. They tell apart two messages that link to the same place. */
export function readLinkTexts(html: string): Map<string | undefined, string[]> {
  const document = readDocument(html);
  const links = groupBy(
    document.elements.filter(({ name }) => name === 'a'),
    (it) => getAttribute(it, 'href'),
  );
  return new Map(Array.from(links, ([href, same]) => [href, same.map((it) => textOf(document, it))]));
}

function recall(text: string, name: string, known: KnownTags): Tag & { links: PageLink[] } {
  const found = known.get(text);
  if (found || !TELLING.test(text)) return found ?? NOTHING;
  // A slice of a string keeps the whole of it alive, and a copy does not.
  const copy = Buffer.from(text).toString();
  const tag = { name, attributes: readAttributes(copy, name, 0, copy.length) };
  // These name a host to connect to, and no page.
  const places = hasRel(tag, 'preconnect') || hasRel(tag, 'dns-prefetch') ? [] : findUrls(tag);
  const read = { ...tag, links: places.flatMap((it) => (it.url || it.role === 'link' ? toLink(it, tag) : [])) };
  known.set(copy, read);
  return read;
}

function toLink({ url, role, isLenient }: UrlPlace, tag: Tag): PageLink {
  const namesLanguage = role === 'link' && hasAttribute(tag, 'hreflang');
  return {
    href: url,
    strictness: isLenient ? 'lenient' : role === 'link' ? 'plain' : 'other',
    isAlternate: tag.name === 'link' && namesLanguage,
    isNavigation: tag.name === 'form' || (role === 'link' && tag.name !== 'link' && !namesLanguage),
  };
}

function readMeta(page: ScannedPage, tag: Tag, isInNoscript: boolean): void {
  const content = getAttribute(tag, 'content') ?? '';
  if (getAttribute(tag, 'name')?.trim().toLowerCase() === 'robots')
    // `max-image-preview: none` is a directive with a value, and says nothing of indexing.
    page.noindex ||= /(?:^|[\s,;])(?:noindex|none)(?:$|[\s,;])/i.test(content.replace(/:\s*[^\s,;]+/g, ''));

  const [, , delay, target] = (isRefresh(tag) && REFRESH.exec(content)) || [];
  // The page at an unprefixed URL redirects by script, and has this for readers without one.
  const isForAll = !isInNoscript || hasAttribute(tag, 'data-language-redirect');
  if (target) page[isForAll && Number(delay) <= LONGEST_REDIRECT_DELAY ? 'redirect' : 'refresh'] = target;
}
