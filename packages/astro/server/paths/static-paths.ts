// What Astro gets when it calls a page's `getStaticPaths`. integration/internals/page-exports.ts sends the call here.
import { dev, isDev, site } from 'virtual:vi18n/site';
import type { GetStaticPaths, GetStaticPathsItem, GetStaticPathsOptions } from 'astro';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { fillRoute, hasParameters } from '../../../runtime/route.ts';
import { splitLocale } from '../../../runtime/url-paths.ts';
import { LOCALE_PARAMETER } from '../../model/astro-routes.ts';
import { isWrittenForLocale, listsPaths, type Page } from '../../model/page.ts';
import { type ServedPath, servedPathOf } from '../../model/paths/pages.ts';
import { startRendering } from '../state/catalogs.ts';
import { renderings } from '../state/current.ts';
import { throwDevErrors } from '../state/dev-errors.ts';
import { isLeftOut, pages } from '../state/pages.ts';
import { forgetPaths, listPaths } from './list-paths.ts';
import { loadMap } from './load-map.ts';

/** The page that writes each path. Astro lists the paths of hand-written pages before those of shared routes. */
const owners = new Map<ServedPath, Page>(
  site.pages.flatMap((page) =>
    hasParameters(page.route)
      ? []
      : Object.keys(page.routes).map((tag) => [servedPathOf(page, tag, {}), page] as const),
  ),
);

let detoursDigest: Promise<string> | undefined;

/** The paths of one of a file's routes. `own` is the `getStaticPaths` that the file itself exports. */
export async function listStaticPaths(
  file: string,
  own: GetStaticPaths | undefined,
  options: GetStaticPathsOptions,
): Promise<GetStaticPathsItem[]> {
  throwDevErrors(dev);
  const page = pages.byFile.get(file);
  if (isDev) forgetPaths(own);
  if (page && page.kind !== 'by-parameter') return listLocalizedPaths(page, options.routePattern);
  // An endpoint, another integration's page, or a page under `[lang]` has one list of paths for all locales.
  if (!own) throw new DiagnosticsError([diagnose('missing-static-paths', undefined, file)]);
  return renderings.run(startRendering(pages.defaultLocale), () => own(options));
}

/** A page's own paths, in each locale that a route pattern serves. */
export async function listLocalizedPaths(page: Page, pattern: string): Promise<GetStaticPathsItem[]> {
  const served = pages.localesServedAt(page, pattern);
  // A route that serves no locale is the unprefixed one, which leads to the default locale's paths.
  if (served.length === 0) {
    const { list } = await listPaths(page, pages.defaultLocale);
    return Promise.all(list.paths.map(({ item }) => keyByAlternates(page, pages.defaultLocale, item)));
  }

  const paths: GetStaticPathsItem[] = [];
  // A page's own route keeps its paths in every build, since a rewrite may lead to them.
  for (const tag of served.filter((it) => pattern === page.route || !isLeftOut(it))) {
    const locale = pattern.includes(LOCALE_PARAMETER) && { [LOCALE_PARAMETER]: site.prefixes[tag] };
    const items = listsPaths(page)
      ? (await listPaths(page, tag)).list.paths.map(({ item }) => item).filter((it) => claim(page, tag, it))
      : [{ params: {} }];
    for (const item of items)
      paths.push({ ...(await keyByAlternates(page, tag, item)), params: { ...item.params, ...locale } });
  }
  return paths;
}

/** An incremental build keeps a page whose key is unchanged, yet its links depend on which translations there are. */
async function keyByAlternates(page: Page, tag: string, item: GetStaticPathsItem): Promise<GetStaticPathsItem> {
  if (item.cacheKey === undefined || isDev) return item;
  const { map, links } = await loadMap();
  const urls = map.alternatesOf(page, tag, item.params).map(({ url, fallback }) => `${url}:${fallback}`);
  detoursDigest ??= crypto.subtle
    .digest('SHA-256', new TextEncoder().encode(JSON.stringify(links.index.detours)))
    .then((hash) => btoa(String.fromCharCode(...new Uint8Array(hash))));
  return { ...item, cacheKey: [item.cacheKey, await detoursDigest, ...urls].join(' ') };
}

/** Whether this page is the one to write a path. A hand-written page wins; any other rival is an error. */
function claim(page: Page, tag: string, { params }: GetStaticPathsItem): boolean {
  const path = fillRoute(page.routes[tag] ?? page.route, params);
  // A slug may be a translator's text, and must not lead out of its folder.
  if (/\\|\/\/|\/\.\.?(?:\/|$)/.test(path))
    throw new DiagnosticsError([diagnose('bad-path', undefined, page.file, path, tag)]);
  const owner = owners.get(servedPathOf(page, tag, params)) ?? page;
  if (owner !== page) {
    if (isWrittenForLocale(owner) && page.kind === 'generated') return false;
    throw new DiagnosticsError([diagnose('route-collision', undefined, path || '/', owner.file, page.file)]);
  }
  if (page.kind === 'generated' && tag === pages.defaultLocale) refuseOwnPrefix(page, fillRoute(page.route, params));
  // Under `astro dev` paths come and go, and a claim would outlast its path.
  if (!isDev) owners.set(servedPathOf(page, tag, params), page);
  return true;
}

/** A page that makes its own locale prefixes would get a second one from us. */
function refuseOwnPrefix(page: Page, path: string): void {
  const { tag = pages.defaultLocale } = splitLocale(path, site.prefixes);
  if (tag !== pages.defaultLocale)
    throw new DiagnosticsError([diagnose('locale-in-params', undefined, page.file, path, page.route)]);
}
