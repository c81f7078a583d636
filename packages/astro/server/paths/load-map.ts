import { isDev, site } from 'virtual:vi18n/site';
import { diagnose } from '../../../diagnostics/table.ts';
import type { SiteReport } from '../../model/built-data.ts';
import { isEndpoint, isRedirect, listsPaths, type Page } from '../../model/page.ts';
import { PageLinks } from '../../model/paths/page-links.ts';
import { PageMap, type PathLists } from '../../model/paths/page-map.ts';
import { indexPaths } from '../../model/paths/path-index.ts';
import { readBuiltData } from '../state/built-data.ts';
import { pages } from '../state/pages.ts';
import { type Listing, listPaths } from './list-paths.ts';

/** The map of the site, what links need of it, and what it was made from. */
export interface LoadedMap {
  map: PageMap;
  links: PageLinks;
  listings: { page: Page; tag: string; listing: Listing | undefined }[];
}

let last: Promise<LoadedMap> | undefined;

/** A build makes it once. Under `astro dev`, it is made again whenever a `getStaticPaths` has had to run again. */
export function loadMap(): Promise<LoadedMap> {
  if (!last || isDev) last = load(last);
  return last;
}

/** What the build needs to know of the pages. */
export async function reportSite(): Promise<SiteReport> {
  const { map, links, listings } = await loadMap();
  const all = map.listAll().filter(([first]) => first && !isEndpoint(first.page) && !isRedirect(first.page));
  return {
    pages: all.map((alternates) =>
      Object.fromEntries(alternates.flatMap(({ tag, url, fallback }) => (fallback ? [] : [[tag, url]]))),
    ),
    untranslated: all.flat().flatMap(({ url, fallback }) => (fallback ? url : [])),
    files: Object.fromEntries(all.flat().flatMap(({ url, file }) => (file ? [[url, file]] : []))),
    pathIndex: links.index,
    diagnostics: listings.flatMap(({ page, tag, listing }) =>
      tag === pages.defaultLocale && listing?.emptiedBy && !isRedirect(page)
        ? diagnose('locale-in-ids', { file: page.file }, listing.emptiedBy)
        : [],
    ),
  };
}

async function load(earlier: Promise<LoadedMap> | undefined): Promise<LoadedMap> {
  // A deployed server has none of the code of prerendered pages, and is told by the build what its links need.
  const { pathIndex } = readBuiltData();
  const listers = site.pages.filter(
    (page) => !pathIndex && listsPaths(page) && !(isRedirect(page) && !page.source.page),
  );
  const listings: LoadedMap['listings'] = [];
  // One after the other, as Astro runs them, since a site's code may keep state between them.
  for (const page of listers)
    for (const tag of Object.keys(page.routes))
      listings.push({ page, tag, listing: await listPaths(page, tag).catch(ignoreInDev) });

  const before = await earlier;
  if (before?.listings.every((it, index) => it.listing === listings[index]?.listing)) return before;
  const lists: PathLists = new Map(listers.map((page) => [page, new Map()]));
  for (const { page, tag, listing } of listings) if (listing) lists.get(page)?.set(tag, listing.list);
  const map = new PageMap(pages, lists);
  return { map, links: new PageLinks(site, pathIndex ?? indexPaths(map)), listings };
}

/** Under `astro dev`, a page that is broken shows its error at its own URL, and the others go on working. */
function ignoreInDev(error: unknown): undefined {
  if (!isDev) throw error;
}
