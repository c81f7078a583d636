import { Parser } from 'htmlparser2';
import { otherLink, type PageLink, readTag, type Tag } from './read-tag.ts';
import { forEachTag } from './tags.ts';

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

/** The tags that have been read, by their text. Most of a site's tags are on many of its pages. */
export type KnownTags = Map<string, Tag>;

/** A tag that has none of these says nothing to the check. */
const TELLING = /(?:id|name|href|src|srcset|action|poster|data|lang|http-equiv|shadowrootmode|rel)\s*=/i;
const NOTHING: Tag = { attributes: {}, links: [] };

/** Astro's own pages for a temporary redirect wait for two seconds. */
const LONGEST_REDIRECT_DELAY = 5;

/** Reads the ids and the links of an HTML document. */
export function scanHtml(html: string, known: KnownTags): ScannedPage {
  const page: ScannedPage = { ids: new Set(), links: [], noindex: false, canonicals: 0 };
  let isInNoscript = false;
  let islands = 0;
  /** For each open `<template>`, whether it is a shadow root, which a browser shows without any script. */
  const templates: boolean[] = [];

  const onStart = (tag: string, written: string, start: number, end: number): void => {
    const { attributes, links } = written === '' ? NOTHING : recall(html.slice(start, end), tag, known);
    const { id, name, href } = attributes;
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
    const isNested = islands > 0 || templates.length > 0;
    for (const link of links)
      page.links.push(
        isNested ? { ...link, isInIsland: islands > 0, isPlain: link.isPlain && templates.length === 0 } : link,
      );
  };
  forEachTag(html, onStart, (tag) => {
    if (tag === 'template') templates.pop();
    if (tag === 'noscript') isInNoscript = false;
    if (tag === 'astro-island') islands--;
  });
  return page;
}

/** By destination, the texts of a document's links. They tell apart two messages that link to the same place. */
export function readLinkTexts(html: string): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  let open: { href: string; text: string } | undefined;
  new Parser({
    onopentag(tag, { href }) {
      if (tag === 'a' && href !== undefined) open = { href, text: '' };
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag(tag) {
      if (tag !== 'a' || !open) return;
      texts.set(open.href, [...(texts.get(open.href) ?? []), open.text]);
      open = undefined;
    },
  }).end(html);
  return texts;
}

function recall(text: string, name: string, known: KnownTags): Tag {
  const found = known.get(text);
  if (found || !TELLING.test(text)) return found ?? NOTHING;
  // A slice of a string keeps the whole of it alive, and a copy does not.
  const copy = Buffer.from(text).toString();
  const tag = readTag(name, copy.slice(name.length + 1, -1));
  known.set(copy, tag);
  return tag;
}

function readMeta(page: ScannedPage, attributes: Tag['attributes'], isInNoscript: boolean): void {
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
