// Where URLs stand in HTML. The rewriting under `auto` and the link check both go by this one table.
import { type Attribute, findAttribute, getAttribute, type Tag } from './tags.ts';

/**
 * What a URL is for.
 * - `link`: a reader follows it to a page, or the head names a page with it
 * - `page`: it leads to a page in some other way, as a form's `action` does
 * - `file`: it loads an image, a script or the like
 */
export type UrlRole = 'link' | 'page' | 'file';

/** A URL in an attribute. */
export interface UrlPlace {
  url: string;
  role: UrlRole;
  attribute: Attribute;
  /** Where it starts in the attribute's value, which may hold several. */
  offset: number;
  /** Releases have let a dead URL here pass, so it is only ever a warning. */
  isLenient: boolean;
}

type Row = [attribute: string, elements: string, role: UrlRole, isLenient?: true];

/** The first row that has an attribute and its element applies. `*` is any element but a custom one. */
const ROWS: Row[] = [
  ['href', 'a area link', 'link'],
  ['action', 'form', 'page'],
  ['formaction', 'button input', 'page'],
  ['src', 'iframe', 'page'],
  ['src', 'audio embed img input script source track video', 'file'],
  ['poster', 'video', 'file'],
  ['data', 'object', 'file'],
  ['srcset', '*', 'file'],
  ['xlink:href', 'a', 'page', true],
  ...['href', 'xlink:href', 'src', 'poster', 'imagesrcset'].map((name): Row => [name, '*', 'file', true]),
];

const TABLE = new Map(
  ROWS.toReversed().flatMap(([attribute, elements, role, isLenient = false]) =>
    elements.split(' ').map((element) => [`${element} ${attribute}`, { role, isLenient }] as const),
  ),
);
const ATTRIBUTES = new Set(ROWS.map(([attribute]) => attribute));

/** The properties of Open Graph and of Twitter's cards that name the page itself, another page, or a file. */
const OWN_PROPERTY = /^(?:og|twitter):url$/;
const PAGE_PROPERTY = /^(?:og:see_also|article:author)$/;
const FILE_PROPERTY = /^(?:og:(?:image|video|audio)(?::url|:secure_url)?|twitter:image(?::src)?)$/;

/** One image of a `srcset`: a URL, which may hold commas but not end in one, and then its size up to the next comma. */
const CANDIDATE = /([\s,]*)(\S*[^\s,])(?:,|[^,]*)/g;

/** The `content` of a refresh, such as `0; url=/about`: all before the URL, the delay within that, and the URL. */
export const REFRESH = /^(\s*([\d.]*)\s*[;,\s]\s*(?:url\s*=\s*)?['"]?)([^'"]*[^'"\s][^'"]*)/i;

/** The URLs in a start tag. A `<base>` has none, since it only says what the others are relative to. */
export function findUrls(tag: Tag): UrlPlace[] {
  if (tag.name === 'meta') return findInMeta(tag);
  const places: UrlPlace[] = [];
  for (const attribute of tag.attributes) {
    const { name, value } = attribute;
    if (!ATTRIBUTES.has(name) || tag.name === 'base' || findAttribute(tag, name) !== attribute) continue;
    // What a custom element does with its attributes is its own affair.
    const row = TABLE.get(`${tag.name} ${name}`) ?? (tag.name.includes('-') ? undefined : TABLE.get(`* ${name}`));
    // `<use href="#icon">` names a part of the page itself.
    if (!row || (row.role === 'file' && value.startsWith('#'))) continue;
    const { role, isLenient } = row;
    if (!name.endsWith('srcset')) places.push({ url: value, attribute, offset: 0, role, isLenient });
    else
      for (const { 1: space = '', 2: url = '', index } of value.matchAll(CANDIDATE))
        places.push({ url, attribute, offset: index + space.length, role, isLenient });
  }
  return places;
}

/** Whether a tag is a `<meta>` that sends the reader on. */
export function isRefresh(tag: Tag): boolean {
  return tag.name === 'meta' && getAttribute(tag, 'http-equiv')?.toLowerCase() === 'refresh';
}

/** Whether a tag is a `<meta>` that gives the page's own URL to those who share it. */
export function namesOwnUrl(tag: Tag): boolean {
  return hasProperty(tag, OWN_PROPERTY);
}

/** Whether a tag is a `<meta>` of some kind. Sites write that as `property` or as `name`. */
export function hasProperty(tag: Tag, kind: RegExp): boolean {
  return tag.name === 'meta' && tag.attributes.some((it) => /^(?:property|name)$/.test(it.name) && kind.test(it.value));
}

function findInMeta(tag: Tag): UrlPlace[] {
  const attribute = findAttribute(tag, 'content');
  if (!attribute) return [];
  // An author may be given by name.
  const isPage = namesOwnUrl(tag) || (hasProperty(tag, PAGE_PROPERTY) && /^(?:https?:)?\//.test(attribute.value));
  if (isPage || hasProperty(tag, FILE_PROPERTY))
    return [{ url: attribute.value, role: isPage ? 'page' : 'file', attribute, offset: 0, isLenient: true }];
  const [, before = '', , url] = (isRefresh(tag) && REFRESH.exec(attribute.value)) || [];
  return url ? [{ url, role: 'page', attribute, offset: before.length, isLenient: false }] : [];
}
