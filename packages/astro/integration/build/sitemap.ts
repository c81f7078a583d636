import type { SitemapItem } from '@astrojs/sitemap';
import type { AstroConfig, HookParameters } from 'astro';
import type { BuiltSite } from '../../../links/built-site.ts';
import { ORIGIN } from '../../../links/targets.ts';
import type { Routing } from '../../../runtime/url.ts';
import { localeOfUrl, type Prefixes } from '../../../runtime/url-paths.ts';
import type { SiteReport } from '../../model/built-data.ts';
import type { Settings } from '../../project/options.ts';

/** What the sitemap is made from. */
export interface SitemapInput extends SiteReport {
  auto: boolean;
  /** The routes that Astro has for files such as `about.es.md`, at which nothing is built. */
  hiddenRoutes: string[];
  routing: Routing;
  prefixes: Prefixes;
  site: BuiltSite;
  config: AstroConfig;
  /** The locales that were built, if not all were. */
  only: string[] | undefined;
}

/**
 * Writes the sitemap with @astrojs/sitemap. Left to itself it pairs pages by their paths, which fails for translated
 * ones, so it is given no pages of Astro's and all of ours, each with its alternates.
 */
export async function writeSitemap(
  input: SitemapInput,
  given: Settings['sitemap'],
  build: Pick<HookParameters<'astro:build:done'>, 'dir' | 'logger'>,
): Promise<void> {
  const { config } = input;
  const options = typeof given === 'boolean' ? {} : given;
  const linksByUrl = alternatesByUrl(input, options.filter ?? (() => true));
  const { default: sitemap } = await import('@astrojs/sitemap');
  const { hooks } = sitemap({
    ...options,
    customPages: [...linksByUrl.keys(), ...(options.customPages ?? [])],
    serialize: (item) => (options.serialize ?? ((it) => it))({ ...item, links: linksByUrl.get(item.url) ?? [] }),
  });
  await hooks['astro:routes:resolved']?.({ routes: [], logger: build.logger });
  await hooks['astro:config:done']?.({ config } as HookParameters<'astro:config:done'>);
  await hooks['astro:build:done']?.({ ...build, pages: [], assets: new Map(), collections: {} });
}

/** The full URL of each page that search engines should know and that `keeps` lets through, with its alternates. */
export function alternatesByUrl(
  input: SitemapInput,
  keeps: (url: string) => boolean,
): Map<string, NonNullable<SitemapItem['links']>> {
  return new Map(
    input.pages.flatMap((page) => {
      const links = indexable(page, input)
        .map(([lang, url]) => ({ lang, url: new URL(url, input.config.site).href }))
        .filter(({ url }) => keeps(url));
      const alternates = links[0] && links.length > 1 ? [...links, { lang: 'x-default', url: links[0].url }] : [];
      return links.map(({ url }) => [url, alternates] as const);
    }),
  );
}

/** Whether a built page only redirects, asks not to be indexed, or has turned out to be untranslated. */
export function isHidden({ site, auto, routing, prefixes }: SitemapInput, pathname: string): boolean {
  const file = site.find(pathname);
  if (!file?.page) return false;
  // A page that looks its entry up is known to be untranslated only by the canonical link that it was given.
  const canonical = auto ? URL.parse(file.page.canonical ?? '', ORIGIN + file.url)?.pathname : undefined;
  const localeOf = (path: string): string | undefined => localeOfUrl(routing, prefixes, path);
  const isFallback =
    canonical !== undefined &&
    site.find(canonical) !== undefined &&
    localeOf(canonical) !== localeOf(file.url) &&
    !site.find(canonical)?.page?.redirect;
  return file.page.noindex || file.page.redirect !== undefined || isFallback;
}

/** A locale that is built elsewhere goes by those built here. */
function indexable(page: Record<string, string>, input: SitemapInput): [tag: string, url: string][] {
  const { only } = input;
  const all = Object.entries(page);
  const hiddenHere = all.some(([tag, url]) => only?.includes(tag) && isHidden(input, url));
  return all.filter(([tag, url]) => !(only && !only.includes(tag) ? hiddenHere : isHidden(input, url)));
}
