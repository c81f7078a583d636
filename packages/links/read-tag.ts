import { Parser } from 'htmlparser2';
import { findSourceSetUrls } from './source-set.ts';

/** A URL that a page leads to or loads. Pages that have the same tag share one. */
export interface PageLink {
  readonly href: string;
  /** An `hreflang` alternate. These are written in full, yet lead to the site's own pages. */
  readonly isAlternate: boolean;
  /** It is the `href` of an `<a>`, an `<area>` or a `<link>` in the document itself. */
  readonly isPlain: boolean;
  /** A reader follows it, and it does not say that it leads to another language. */
  readonly isNavigation: boolean;
  readonly isInIsland: boolean;
}

/** A start tag, read. */
export interface Tag {
  attributes: Record<string, string | undefined>;
  links: PageLink[];
}

const LINKING = new Set(['a', 'area', 'link']);

/** The other attributes that hold one URL, by element. */
const URL_ATTRIBUTES = new Map([
  ['audio', ['src']],
  ['button', ['formaction']],
  ['embed', ['src']],
  ['form', ['action']],
  ['iframe', ['src']],
  ['img', ['src']],
  ['input', ['src', 'formaction']],
  ['object', ['data']],
  ['script', ['src']],
  ['source', ['src']],
  ['track', ['src']],
  ['video', ['src', 'poster']],
]);

/** Reads a start tag's attributes, as they are written after its name. */
export function readTag(name: string, written: string): Tag {
  let attributes: Tag['attributes'] = {};
  new Parser({
    onopentag(_, found) {
      attributes = found;
    },
  }).end(`<x ${written}>`);

  const { href, hreflang, rel = '', srcset } = attributes;
  const loaded = [
    ...(URL_ATTRIBUTES.get(name) ?? []).map((it) => attributes[it]),
    ...(srcset === undefined ? [] : findSourceSetUrls(srcset).map(({ url }) => url)),
  ];
  const links = loaded.flatMap((url) => (url ? { ...otherLink(url), isNavigation: name === 'form' } : []));
  // These name a host to connect to, and no page.
  if (href !== undefined && LINKING.has(name) && !/preconnect|dns-prefetch/i.test(rel))
    links.push({
      href,
      isAlternate: name === 'link' && hreflang !== undefined,
      isPlain: true,
      isNavigation: name !== 'link' && hreflang === undefined,
      isInIsland: false,
    });
  return { attributes, links };
}

/** A URL that is no plain link. */
export function otherLink(href: string): PageLink {
  return { href, isAlternate: false, isPlain: false, isNavigation: false, isInIsland: false };
}
