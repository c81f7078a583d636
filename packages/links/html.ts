import { Parser } from 'htmlparser2';
import { findSourceSetUrls } from './source-set.ts';

/** What the link check needs of a page. */
export interface ScannedPage {
  /** What a fragment can point at. */
  ids: Set<string>;
  links: PageLink[];
  /** The `href` of the page's `<base>`. */
  base?: string;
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

/** A URL that a page leads to or loads. */
export interface PageLink {
  href: string;
  /** Its text, which tells apart two messages that link to the same place. */
  text: string;
  /** An `hreflang` alternate. These are written in full, yet lead to the site's own pages. */
  isAlternate: boolean;
  /** It is the `href` of an `<a>`, an `<area>` or a `<link>` in the document itself. */
  isPlain: boolean;
  /** A reader follows it, and it does not say that it leads to another language. */
  isNavigation: boolean;
  isInIsland: boolean;
}

type Attributes = Record<string, string | undefined>;

const LINKING = new Set(['a', 'area', 'link']);

/** The other attributes that hold one URL, by element. */
const URL_ATTRIBUTES: Record<string, string[] | undefined> = {
  audio: ['src'],
  button: ['formaction'],
  embed: ['src'],
  form: ['action'],
  iframe: ['src'],
  img: ['src'],
  input: ['src', 'formaction'],
  object: ['data'],
  script: ['src'],
  source: ['src'],
  track: ['src'],
  video: ['src', 'poster'],
};

/** Astro's own pages for a temporary redirect wait for two seconds. */
const LONGEST_REDIRECT_DELAY = 5;

/** Reads the ids and the links of an HTML document. */
export function scanHtml(html: string): ScannedPage {
  const page: ScannedPage = { ids: new Set(), links: [], noindex: false, canonicals: 0 };
  let openLink: PageLink | undefined;
  let isInNoscript = false;
  let islands = 0;
  /** For each open `<template>`, whether it is a shadow root, which a browser shows without any script. */
  const templates: boolean[] = [];

  const parser = new Parser({
    onopentag(tag, attributes: Attributes) {
      const { id, name, href, hreflang } = attributes;
      // A fragment reaches neither into a shadow root nor into what a script has yet to put in the document.
      if (id && templates.length === 0) page.ids.add(id);
      if (tag === 'a' && name) page.ids.add(name);
      if (tag === 'template') templates.push(attributes.shadowrootmode !== undefined);
      if (tag === 'noscript') isInNoscript = true;
      if (tag === 'astro-island') islands++;
      if (templates.includes(false)) return;

      if (tag === 'html') page.lang ??= attributes.lang ?? '';
      if (tag === 'link' && attributes.rel?.toLowerCase() === 'canonical') {
        page.canonicals++;
        page.canonical ??= href;
      }
      if (tag === 'base' && href) page.base ??= href;
      if (tag === 'meta') readMeta(page, attributes, isInNoscript);
      for (const url of loadedUrls(tag, attributes))
        page.links.push({ ...otherLink(url), isNavigation: tag === 'form', isInIsland: islands > 0 });
      if (href === undefined || !LINKING.has(tag)) return;
      const link = {
        href,
        text: '',
        isAlternate: tag === 'link' && hreflang !== undefined,
        isPlain: templates.length === 0,
        isNavigation: tag !== 'link' && hreflang === undefined,
        isInIsland: islands > 0,
      };
      // These name a host to connect to, and no page.
      if (!/preconnect|dns-prefetch/i.test(attributes.rel ?? '')) page.links.push(link);
      if (tag === 'a') openLink = link;
    },
    ontext(text) {
      if (openLink) openLink.text += text;
    },
    onclosetag(tag) {
      if (tag === 'a') openLink = undefined;
      if (tag === 'template') templates.pop();
      if (tag === 'noscript') isInNoscript = false;
      if (tag === 'astro-island') islands--;
    },
  });
  parser.end(html);
  return page;
}

function readMeta(page: ScannedPage, attributes: Attributes, isInNoscript: boolean): void {
  const { name, content = '', 'http-equiv': header } = attributes;
  if (name?.trim().toLowerCase() === 'robots')
    // `max-image-preview: none` is a directive with a value, and says nothing of indexing.
    page.noindex ||= /(?:^|[\s,;])(?:noindex|none)(?:$|[\s,;])/i.test(content.replace(/:\s*[^\s,;]+/g, ''));

  if (header?.toLowerCase() !== 'refresh') return;
  const [, delay, target] = /^\s*([\d.]*)\s*[;,\s]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(content) ?? [];
  if (!target?.trim()) return;
  // The page at an unprefixed URL redirects by script, and has this for readers without one.
  const isForAll = !isInNoscript || 'data-language-redirect' in attributes;
  page[isForAll && Number(delay) <= LONGEST_REDIRECT_DELAY ? 'redirect' : 'refresh'] = target;
  page.links.push(otherLink(target));
}

function loadedUrls(tag: string, attributes: Attributes): string[] {
  const single = Object.hasOwn(URL_ATTRIBUTES, tag) ? URL_ATTRIBUTES[tag]?.map((name) => attributes[name]) : [];
  const sets = attributes.srcset === undefined ? [] : findSourceSetUrls(attributes.srcset).map(({ url }) => url);
  return [...(single ?? []), ...sets].filter((url) => url !== undefined && url !== '') as string[];
}

/** A URL that is no plain link. */
export function otherLink(href: string): PageLink {
  return { href, text: '', isAlternate: false, isPlain: false, isNavigation: false, isInIsland: false };
}
