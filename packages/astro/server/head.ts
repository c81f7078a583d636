import { site } from 'virtual:vi18n/site';
import type { Rendering } from './current.ts';
import { alternatesOf } from './paths/alternates.ts';

/** What `<LocaleHead>` writes. */
export interface Head {
  canonical: string | undefined;
  /** The page is untranslated, so its canonical link names the original, and it has no alternates. */
  isFallback: boolean;
  alternates: { hreflang: string; href: string }[];
  ogLocale: string;
  ogAlternates: string[];
}

/** The head of the page that is being rendered. Without an origin, the links start at the root. */
export async function describeHead(rendering: Rendering, origin: URL | undefined): Promise<Head> {
  const { tag } = rendering.catalog;
  const all = await alternatesOf(rendering);
  const { fallback: original } = all.find((page) => page.tag === tag) ?? {};
  const pages = original ? [] : all.filter((page) => !page.fallback);
  const absolute = (url: string): string => (origin?.origin ?? '') + url;
  const own = all.find((page) => page.tag === (original ?? tag));
  const links = pages.map((page) => ({ hreflang: page.tag, href: absolute(page.url) }));
  const fallback = links.find(({ hreflang }) => hreflang === site.locales[0]?.tag) ?? links[0];
  const ogLocale = toOpenGraph(tag);
  return {
    canonical: own && absolute(own.url),
    isFallback: original !== undefined,
    alternates: fallback && links.length > 1 ? [...links, { ...fallback, hreflang: 'x-default' }] : [],
    ogLocale,
    ogAlternates: [...new Set(pages.map((page) => toOpenGraph(page.tag)))].filter((it) => it !== ogLocale),
  };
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
