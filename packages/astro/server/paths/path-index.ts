import { isDev, site } from 'virtual:vi18n/site';
import { diagnose } from '../../../diagnostics/table.ts';
import { hasParameters } from '../../../runtime/route.ts';
import { type Detours, localizeUrl } from '../../../runtime/url.ts';
import type { PathIndex, SiteReport } from '../../internals/built-data.ts';
import { isStatusPage, listsPaths, type Page } from '../../routes/site.ts';
import { readBuiltData } from '../built-data.ts';
import { type Alternate, findAlternates } from './alternates.ts';
import { defaultLocale, tags, urlOf } from './pages.ts';
import { listPaths, type PathList } from './path-lists.ts';

/** One page in each locale that has it. */
type Versions = Alternate[];

let last: { lists: (PathList | undefined)[]; index: Promise<PathIndex> } | undefined;

/** What is known only once every `getStaticPaths` has run. A deployed server has it from the build. */
export async function loadPathIndex(): Promise<PathIndex> {
  const built = readBuiltData().pathIndex;
  if (built) return built;
  if (last && !isDev) return last.index;

  const lists = isDev ? await loadAllLists() : [];
  if (!last || lists.some((list, index) => list !== last?.lists[index])) last = { lists, index: createIndex() };
  return last.index;
}

/** What the build needs to know of the pages. */
export async function reportSite(): Promise<SiteReport> {
  const pages = (await listVersions()).filter(([first]) => !first?.page.isEndpoint);
  const lists = await Promise.all(
    listingPages().map(async (page) => ({ page, list: await listPaths(page, defaultLocale) })),
  );
  return {
    pages: pages.map((versions) =>
      Object.fromEntries(versions.flatMap(({ tag, url, fallback }) => (fallback ? [] : [[tag, url]]))),
    ),
    untranslated: pages.flat().flatMap(({ url, fallback }) => (fallback ? url : [])),
    files: Object.fromEntries(pages.flat().flatMap(({ url, file }) => (file ? [[url, file]] : []))),
    pathIndex: await loadPathIndex(),
    diagnostics: lists.flatMap(({ page, list }) =>
      list.emptiedBy ? diagnose('locale-in-ids', { file: page.file }, list.emptiedBy) : [],
    ),
  };
}

let digest: Promise<string> | undefined;

/** A short text that changes whenever a link somewhere has to take another detour. */
export function digestDetours(): Promise<string> {
  digest ??= loadPathIndex().then(async ({ detours }) => {
    const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(detours)));
    return btoa(String.fromCharCode(...new Uint8Array(hash)));
  });
  return digest;
}

async function createIndex(): Promise<PathIndex> {
  const pages = await listVersions();
  const index: PathIndex = { detours: findDetours(pages), listed: {}, writtenPaths: {} };
  for (const versions of site.auto ? pages : []) {
    const written = versions[0]?.commonPath ?? '';
    for (const { page, path, commonPath } of versions) {
      if (listsPaths(page) && page.kind !== 'shared') index.listed[commonPath] = 1;
      if (commonPath !== written || page.hidesOwnRoute) index.writtenPaths[path] = written;
    }
  }
  return index;
}

/** A link writes the path that the page has in the link's own language, or in one that the reader falls back to. */
function findDetours(pages: Versions[]): Detours {
  const localeOfPage = new Map(pages.flat().map(({ url, tag }) => [url, tag]));
  const detours: Detours = {};
  for (const versions of pages) {
    for (const tag of tags) {
      const onChain = (site.chains[tag] ?? []).flatMap((it) => versions.find((version) => version.tag === it) ?? []);
      const candidates = onChain.length > 0 ? onChain : versions;
      const nearest = candidates[0]?.url;
      for (const path of new Set(candidates.map(({ commonPath }) => commonPath))) {
        const usual = localizeUrl(site.routing, path || '/', tag);
        if (nearest === undefined || usual === nearest || localeOfPage.get(usual) === tag) continue;
        detours[tag] ??= {};
        detours[tag][path] ??= nearest;
      }
    }
  }
  return detours;
}

/** Every page whose paths are known, once. */
async function listVersions(): Promise<Versions[]> {
  const seen = new Set<string>();
  const pages: Versions[] = [];
  for (const page of site.pages) {
    const isOpenEnded = !page.prerender && hasParameters(page.route);
    if (page.redirect || isStatusPage(page) || isOpenEnded) continue;
    for (const tag of Object.keys(page.routes)) {
      const items = listsPaths(page) ? (await listIfSound(page, tag))?.items : [{ params: {} }];
      for (const { params } of items ?? []) {
        if (seen.has(urlOf(page, tag, params))) continue;
        const versions = await findAlternates(page, tag, params).catch(ignoreInDev);
        for (const { url } of versions ?? []) seen.add(url);
        if (versions) pages.push(versions);
      }
    }
  }
  return pages;
}

function loadAllLists(): Promise<(PathList | undefined)[]> {
  return Promise.all(listingPages().flatMap((page) => Object.keys(page.routes).map((tag) => listIfSound(page, tag))));
}

function listingPages(): Page[] {
  return site.pages.filter((page) => listsPaths(page) && !page.redirect);
}

function listIfSound(page: Page, tag: string): Promise<PathList | undefined> {
  return listPaths(page, tag).catch(ignoreInDev);
}

/** Under `astro dev`, a page that is broken shows its error at its own URL, and the others go on working. */
function ignoreInDev(error: unknown): undefined {
  if (!isDev) throw error;
}
