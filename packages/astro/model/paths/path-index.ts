import { type Detours, localizeUrl, prefixOf, toUrl } from '../../../runtime/url.ts';
import { encodePath } from '../../../runtime/url-paths.ts';
import { listsPaths } from '../page.ts';
import type { PathIndex } from './page-links.ts';
import type { Alternate, PageMap } from './page-map.ts';
import type { Pages, WrittenPath } from './pages.ts';

/** Sums up the map of a site for its links. */
export function indexPaths(map: PageMap): PathIndex {
  const all = map.listAll();
  const byUrl = new Map(all.flat().map((it) => [it.url, it]));
  const index: PathIndex = { detours: {}, listed: {}, writtenPaths: {} };
  /** Where a link leads by the rules alone, and whether a page of that locale is there which is linked to in just that way. */
  const follow = (path: Alternate['writtenPath'], tag: string): { usual: string; isOwn: boolean } => {
    const usual = localizeUrl(map.pages.site.routing, path || '/', tag);
    return { usual, isOwn: byUrl.get(usual)?.tag === tag && byUrl.get(usual)?.writtenPath === path };
  };

  for (const alternates of all) {
    addDetours(index.detours, alternates, map.pages, follow);
    const original = alternates[0]?.writtenPath;
    if (!map.pages.site.auto || original === undefined) continue;
    for (const { page, tag, servedPath, writtenPath } of alternates) {
      if (listsPaths(page) && page.kind !== 'excluded') index.listed[writtenPath] = 1;
      // The site's code sees the original's path, unless that would lead to another page here.
      const isTranslated = writtenPath !== original && !follow(original, tag).isOwn;
      if (isTranslated) index.writtenPaths[servedPath] = original;
      else if (page.kind === 'beside-source' || index.detours[tag]?.[writtenPath])
        index.writtenPaths[servedPath] = writtenPath;
    }
  }
  addDocs(index, map.pages, all);
  return index;
}

/** Starlight has each of its pages in each of its locales. By the rules, they would be pages that all locales share. */
function addDocs({ detours, listed }: PathIndex, { site: { content, routing } }: Pages, all: Alternate[][]): void {
  const { docs } = content;
  if (!docs) return;
  const ours = new Set<string>(all.flat().map(({ writtenPath }) => writtenPath));
  for (const path of docs.paths.map(encodePath).filter((it) => !ours.has(it))) {
    listed[path as WrittenPath] = 1;
    for (const tag of docs.tags.filter((it) => it !== routing.unprefixed)) {
      detours[tag] ??= {};
      detours[tag][path] = toUrl(routing, prefixOf(routing, tag) + path);
    }
  }
}

/** A link writes the path that the page has in the link's own language, or in one that the reader falls back to. */
function addDetours(
  detours: Detours,
  alternates: Alternate[],
  { site, tags }: Pages,
  follow: (path: Alternate['writtenPath'], tag: string) => { usual: string; isOwn: boolean },
): void {
  for (const tag of tags) {
    const onChain = (site.content.chains[tag] ?? []).flatMap((it) => alternates.find((page) => page.tag === it) ?? []);
    const candidates = onChain.length > 0 ? onChain : alternates;
    const nearest = candidates[0]?.url;
    for (const path of new Set(candidates.map(({ writtenPath }) => writtenPath))) {
      const { usual, isOwn } = follow(path, tag);
      if (nearest === undefined || usual === nearest || isOwn) continue;
      detours[tag] ??= {};
      detours[tag][path] ??= nearest;
    }
  }
}
