import type { Locale } from '../../runtime/catalog.ts';
import { escapeHtml } from '../../runtime/html.ts';
import type { Element, HtmlDocument } from '../document.ts';
import { addAttributes, type Edit, insert, setValue } from '../edits.ts';
import { type Attribute, findAttribute, getAttribute, hasAttribute, hasRel } from '../tags.ts';
import { hasProperty, namesOwnUrl } from '../urls.ts';

/** What a whole page says of itself. */
export interface HeadFacts extends Pick<Locale, 'tag' | 'dir'> {
  /** The page was written in this language, so its own `lang` and `dir` stay. */
  isOriginal: boolean;
  /** The canonical link that `<LocaleHead>` writes. */
  canonical: string | undefined;
  /** The page is untranslated, so search engines are sent to `canonical` whatever the site says. */
  isFallback: boolean;
  alternates: { hreflang: string; href: string }[];
}

/** A locale as Open Graph names it. */
export interface OpenGraphLocale {
  /** Such as `es_ES`. */
  name: string;
  /** Whether a name that the site wrote means this locale, as `es_MX` may. */
  isMeantBy(name: string): boolean;
}

const HEAD_CONTENT = new Set(['html', 'head', 'base', 'link', 'meta', 'script', 'style', 'title']);

/** Gives a whole page its language, and its alternates if it has none. */
export function localizeHead(document: HtmlDocument, facts: HeadFacts): Edit[] {
  return [...setLanguage(document, facts), ...addAlternates(document, facts), ...nameOriginal(document, facts)];
}

/** Corrects `og:locale`. If the page lists its locale among the others, the one that it named takes that place. */
export function setOpenGraphLocale({ html, elements }: HtmlDocument, locale: OpenGraphLocale): Edit[] {
  const metas = elements.filter(({ name, isInIsland }) => name === 'meta' && !isInIsland);
  const find = (property: RegExp): { element: Element; content: Attribute }[] =>
    metas.flatMap((element) => {
      const content = hasProperty(element, property) && findAttribute(element, 'content');
      return content ? { element, content } : [];
    });
  const wrong = find(/^og:locale$/).filter(({ content }) => !locale.isMeantBy(content.value));
  const former = wrong[0]?.content.value;
  if (former === undefined) return [];
  const others = find(/^og:locale:alternate$/);
  const isFormerListed = others.some(({ content }) => content.value === former);
  const swapped = others
    .filter(({ content }) => locale.isMeantBy(content.value))
    .map(({ element: { start, end }, content }) =>
      isFormerListed ? { start, end, text: '' } : setValue(html, content, former),
    );
  return [...wrong.map(({ content }) => setValue(html, content, locale.name)), ...swapped];
}

/** The canonical links that are one too many. The site's own stays, since it may name another site on purpose. */
export function findExtraCanonicals({ elements }: HtmlDocument, { canonical }: HeadFacts): Element[] {
  const links = elements.filter((it) => !it.isNested && !it.isInIsland && hasRel(it, 'canonical'));
  const kept = links.find((link) => getAttribute(link, 'href') !== canonical) ?? links[0];
  return links.filter((link) => link !== kept);
}

/** The attributes in which a page names its own URL, and that have to name the original if it is untranslated. */
export function findOwnUrls(document: HtmlDocument, facts: HeadFacts): Attribute[] {
  if (!facts.isFallback || facts.canonical === undefined) return [];
  const extra = findExtraCanonicals(document, facts);
  const base = URL.parse(facts.canonical) ?? undefined;
  return document.elements
    .filter((it) => !extra.includes(it) && (hasRel(it, 'canonical') || namesOwnUrl(it)))
    .flatMap((element) => findAttribute(element, element.name === 'link' ? 'href' : 'content') ?? [])
    .filter(({ value }) => !base || URL.parse(value, base)?.origin === base.origin);
}

/** The links to a page's versions in other languages. */
export function writeAlternates(alternates: HeadFacts['alternates']): string {
  return alternates
    .map(({ hreflang, href }) => `<link rel="alternate" hreflang="${hreflang}" href="${escapeHtml(href)}">`)
    .join('');
}

function nameOriginal(document: HtmlDocument, facts: HeadFacts): Edit[] {
  const { canonical, isFallback } = facts;
  if (!isFallback || canonical === undefined) return [];
  const edits = findOwnUrls(document, facts).map((attribute) => setValue(document.html, attribute, canonical));
  if (document.elements.some((it) => hasRel(it, 'canonical'))) return edits;
  return [
    ...edits,
    insert(document.headEnd ?? impliedHeadEnd(document), `<link rel="canonical" href="${escapeHtml(canonical)}">`),
  ];
}

function setLanguage({ html, elements, doctypeEnd = 0 }: HtmlDocument, { tag, dir, isOriginal }: HeadFacts): Edit[] {
  const root = elements.find(({ name }) => name === 'html');
  if (!root) return [insert(doctypeEnd, `<html lang="${tag}" dir="${dir}">`)];

  return Object.entries({ lang: tag, dir }).flatMap(([name, value]) => {
    const attribute = findAttribute(root, name);
    if (!attribute) return addAttributes(root, ` ${name}="${value}"`);
    const isRight = attribute.value === value || (isOriginal && attribute.value !== '');
    return isRight ? [] : setValue(html, attribute, value);
  });
}

function addAlternates(document: HtmlDocument, { alternates }: HeadFacts): Edit[] {
  if (
    document.elements.some((it) => hasRel(it, 'alternate') && hasAttribute(it, 'hreflang') && !hasAttribute(it, 'type'))
  )
    return [];
  return alternates.length > 0
    ? [insert(document.headEnd ?? impliedHeadEnd(document), writeAlternates(alternates))]
    : [];
}

/** Without `</head>`, the head ends where the body's content starts. Its `<meta charset>` has to stay near the top. */
function impliedHeadEnd({ elements, doctypeEnd = 0 }: HtmlDocument): number {
  const firstOfBody = elements.findIndex(({ name }) => !HEAD_CONTENT.has(name));
  const head = firstOfBody < 0 ? elements : elements.slice(0, firstOfBody);
  return head.findLast(({ name }) => ['html', 'head', 'meta'].includes(name))?.end ?? doctypeEnd;
}
