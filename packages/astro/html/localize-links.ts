import { findSourceSetUrls } from '../../links/source-set.ts';
import {
  type Attribute,
  type Element,
  findAttribute,
  getAttribute,
  type HtmlDocument,
  hasAttribute,
  textOf,
} from './document.ts';
import { type Edit, setValue } from './edits.ts';
import { type LinkContext, localizeLink } from './localize-url.ts';

/** The attributes that lead to a page, by element. */
const LEADS_TO_PAGE = new Map([
  ['a', ['href', 'xlink:href']],
  ['area', ['href']],
  ['button', ['formaction']],
  ['form', ['action']],
  ['iframe', ['src']],
  ['input', ['formaction']],
  ['link', ['href']],
]);

/** The attributes that load a file, on any element. They change only if a prefix would break a relative URL. */
const LOADS_FILE = new Set(['src', 'poster', 'href', 'xlink:href']);
const LOADS_IMAGES = new Set(['srcset', 'imagesrcset']);

const REFRESH_URL = /^(\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?['"]?)([^'"]+)/i;

/** Keeps the links of a document in a locale, and its relative URLs pointing at what their author meant. */
export function localizeLinks(document: HtmlDocument, given: LinkContext): Edit[] {
  const context = withBase(document, given);
  const filesOnly = { ...context, toLocale: () => undefined };
  const edits: Edit[] = [];

  for (const element of document.elements) {
    if (element.isInIsland || element.name === 'base' || hasAttribute(element, 'hreflang')) continue;
    const forPages = isLanguageSwitch(document, element, context) ? filesOnly : context;
    for (const attribute of element.attributes) {
      const value = localizeAttribute(element, attribute, forPages, filesOnly);
      if (value !== attribute.value) edits.push(setValue(document.html, attribute, value));
    }
  }
  return edits;
}

function localizeAttribute(
  element: Element,
  { name, value }: Attribute,
  forPages: LinkContext,
  forFiles: LinkContext,
): string {
  if (LEADS_TO_PAGE.get(element.name)?.includes(name)) return localizeLink(value, forPages);
  if (element.name === 'meta' && name === 'content') return localizeMeta(element, value, forPages);
  // What a custom element does with its attributes is its own affair.
  if (element.name.includes('-')) return value;
  if (LOADS_FILE.has(name) || (element.name === 'object' && name === 'data'))
    return value.startsWith('#') ? value : localizeLink(value, forFiles);
  return LOADS_IMAGES.has(name) ? localizeSourceSet(value, forFiles) : value;
}

function localizeMeta(element: Element, content: string, context: LinkContext): string {
  if ((getAttribute(element, 'property') ?? getAttribute(element, 'name')) === 'og:url')
    return localizeLink(content, context);
  if (getAttribute(element, 'http-equiv')?.toLowerCase() !== 'refresh') return content;
  return content.replace(REFRESH_URL, (_, delay: string, url: string) => delay + localizeLink(url, context));
}

function localizeSourceSet(srcset: string, context: LinkContext): string {
  return findSourceSetUrls(srcset).reduceRight(
    (text, { url, start }) => text.slice(0, start) + localizeLink(url, context) + text.slice(start + url.length),
    srcset,
  );
}

/** `<a href="/">English</a>` is meant to leave the locale, although its author left out `hreflang`. */
function isLanguageSwitch(document: HtmlDocument, element: Element, context: LinkContext): boolean {
  const href = element.name === 'a' ? getAttribute(element, 'href') : undefined;
  if (href === undefined || !context.defaultNames.includes(textOf(document, element).trim().toLowerCase()))
    return false;
  const path = URL.parse(href, context.writtenFor)?.pathname.replace(/\/$/, '');
  return context.switchPaths.some((it) => it.replace(/\/$/, '') === path);
}

/** A `<base>` stays as it is, and the links that go by it are resolved as a browser will. */
function withBase({ elements }: HtmlDocument, context: LinkContext): LinkContext {
  const base = elements.find((it) => it.name === 'base' && !it.isNested && hasAttribute(it, 'href'));
  const href = base && findAttribute(base, 'href')?.value;
  if (!href) return context;
  const resolve = (from: URL): URL => URL.parse(href, from) ?? from;
  return { ...context, writtenFor: resolve(context.writtenFor), servedAt: resolve(context.servedAt), hasBase: true };
}
