// What a page says of itself and of its translations, in `<LocaleHead>` and under `auto`.
import { site } from 'virtual:vi18n/site';
import { type HeadFacts, type OpenGraphLocale, writeAlternates } from '../../../html/localize/head.ts';
import { escapeHtml } from '../../../runtime/html.ts';
import { isStatusPage, listsPaths } from '../../model/page.ts';
import type { Alternate } from '../../model/paths/page-map.ts';
import type { Rendering } from '../state/current.ts';

/** The alternates of the page that is being rendered. An error page has none. */
export function alternatesOf({ map, page, params = {}, catalog, subject }: Rendering): Alternate[] {
  if (!map || !page || isStatusPage(page)) return [];
  const isFoundByEntry = subject && !listsPaths(page) && page.kind === 'generated';
  return isFoundByEntry ? map.alternatesByEntry(page, params, subject) : map.alternatesOf(page, catalog.tag, params);
}

/** The links in the head of the page that is being rendered. Without an origin, they start at the root. */
export function describeHead(
  rendering: Rendering,
  origin = '',
): Pick<HeadFacts, 'canonical' | 'isFallback' | 'alternates'> & { tags: string[] } {
  const { tag } = rendering.catalog;
  const all = alternatesOf(rendering);
  // An untranslated page names its original as canonical, and has no alternates.
  const original = all.find((page) => page.tag === tag)?.fallback;
  const own = all.find((page) => page.tag === (original ?? tag));
  const translated = original ? [] : all.filter(({ fallback }) => !fallback);
  const links = translated.map((it) => ({ hreflang: it.tag, href: origin + it.url }));
  const usual = links.find(({ hreflang }) => hreflang === site.locales[0]?.tag) ?? links[0];
  return {
    canonical: own && origin + own.url,
    isFallback: original !== undefined,
    alternates: usual && links.length > 1 ? [...links, { ...usual, hreflang: 'x-default' }] : [],
    tags: links.map(({ hreflang }) => hreflang),
  };
}

/** What `<LocaleHead>` writes. Astro renders a template's list many times more slowly than this joins one. */
export function writeHead(rendering: Rendering, origin: string | undefined): string {
  const { canonical, alternates, tags } = describeHead(rendering, origin);
  const [own, ...others] = new Set([rendering.catalog.tag, ...tags].map(toOpenGraph));
  return [
    canonical ? `<link rel="canonical" href="${escapeHtml(canonical)}">` : '',
    writeAlternates(alternates),
    `<meta property="og:locale" content="${own}">`,
    ...others.map((locale) => `<meta property="og:locale:alternate" content="${locale}">`),
  ].join('');
}

/** A locale for the Open Graph tags that the site itself writes. */
export function describeOpenGraph(tag: string): OpenGraphLocale {
  const name = toOpenGraph(tag);
  const languageOf = (it: string): string | undefined => it.toLowerCase().split(/[-_]/)[0];
  const isMeantBy = (written: string): boolean => {
    if (written === name || written === tag.replaceAll('-', '_')) return true;
    const sameLanguage = site.locales.filter((it) => languageOf(it.tag) === languageOf(written));
    return sameLanguage.length === 1 && sameLanguage[0]?.tag === tag;
  };
  return { name, isMeantBy };
}

const openGraphLocales = new Map<string, string>();

/** Open Graph wants `language_TERRITORY`, so a tag without a country gets its likeliest one. */
function toOpenGraph(tag: string): string {
  let name = openGraphLocales.get(tag);
  if (name === undefined) {
    const { language, region } = new Intl.Locale(tag).maximize();
    const country = /^[A-Z]{2}$/.test(region ?? '') ? region : new Intl.Locale(language).maximize().region;
    name = /^[A-Z]{2}$/.test(country ?? '') ? `${language}_${country}` : language;
    openGraphLocales.set(tag, name);
  }
  return name;
}
