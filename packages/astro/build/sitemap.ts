import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { SitemapItem } from '@astrojs/sitemap';
import type { AstroConfig, HookParameters } from 'astro';
import type { BuiltSite } from '../../links/built-site.ts';
import type { Settings } from '../options.ts';
import type { PageUrls } from '../server/page-list.ts';

/** The route of server/page-list.ts. */
export const PAGE_LIST_ROUTE = '/vi18n-[list].json';

/** Takes the list of pages out of the output, where the server's code left it. */
export function takePageList(output: string): PageUrls[] {
  const file = path.join(output, PAGE_LIST_ROUTE.replace('[list]', 'pages'));
  const pages: PageUrls[] = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  return pages;
}

/** What the sitemap is made from. */
export interface SitemapInput {
  pages: PageUrls[];
  site: BuiltSite;
  config: AstroConfig;
  options: Exclude<Settings['sitemap'], false>;
  /** The locales that were built, if not all were. */
  only: string[] | undefined;
}

/**
 * Writes the sitemap with @astrojs/sitemap. Left to itself it pairs pages by their paths, which fails for translated
 * ones, so it is given no pages of Astro's and all of ours, each with its alternates.
 */
export async function writeSitemap(input: SitemapInput, build: HookParameters<'astro:build:done'>): Promise<void> {
  const { config } = input;
  const options = input.options === true ? {} : input.options;
  const linksByUrl = new Map<string, NonNullable<SitemapItem['links']>>();
  for (const page of input.pages) {
    const links = indexable(page, input).map(([lang, url]) => ({ lang, url: new URL(url, config.site).href }));
    const kept = links.filter(({ url }) => options.filter?.(url) ?? true);
    const alternates = kept[0] && kept.length > 1 ? [...kept, { lang: 'x-default', url: kept[0].url }] : [];
    for (const { url } of kept) linksByUrl.set(url, alternates);
  }

  const { default: sitemap } = await import('@astrojs/sitemap');
  const { hooks } = sitemap({
    ...options,
    customPages: [...linksByUrl.keys(), ...(options.customPages ?? [])],
    serialize: (item) => (options.serialize ?? ((it) => it))({ ...item, links: linksByUrl.get(item.url) ?? [] }),
  });
  await hooks['astro:routes:resolved']?.({ routes: [], logger: build.logger });
  await hooks['astro:config:done']?.({ config } as HookParameters<'astro:config:done'>);
  await hooks['astro:build:done']?.({ ...build, pages: [] });
}

/** Leaves out what only redirects or asks not to be indexed. A locale built elsewhere goes by those built here. */
function indexable(page: PageUrls, { site, only }: SitemapInput): [tag: string, url: string][] {
  const isHidden = (url: string): boolean => {
    const built = site.find(url)?.page;
    return built !== undefined && (built.noindex || built.redirect !== undefined);
  };
  const all = Object.entries(page);
  const hiddenHere = all.some(([tag, url]) => only?.includes(tag) && isHidden(url));
  return all.filter(([tag, url]) => !(only && !only.includes(tag) ? hiddenHere : isHidden(url)));
}
