// What Astro gets when it calls a page's `getStaticPaths`. internals/page-exports.ts sends the call here.
import { dev, isDev, site } from 'virtual:vi18n/site';
import type { GetStaticPaths, GetStaticPathsItem, GetStaticPathsOptions } from 'astro';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { fillRoute, hasParameters } from '../../../runtime/route.ts';
import { splitLocale } from '../../../runtime/url-paths.ts';
import { LOCALE_PARAMETER } from '../../routes/astro-routes.ts';
import { listsPaths, type Page } from '../../routes/site.ts';
import { startRendering } from '../catalogs.ts';
import { renderings } from '../current.ts';
import { throwDevErrors } from '../dev-errors.ts';
import { findAlternates } from './alternates.ts';
import { defaultLocale, isLeftOut, localesServedAt, pagesByFile, pathOf } from './pages.ts';
import { digestDetours } from './path-index.ts';
import { forgetPaths, listPaths } from './path-lists.ts';

/** The page that writes each path. Astro lists the paths of hand-written pages before those of shared routes. */
const owners = new Map<string, Page>(
  site.pages.flatMap((page) =>
    hasParameters(page.route) ? [] : Object.keys(page.routes).map((tag) => [pathOf(page, tag, {}), page] as const),
  ),
);

/** The paths of one of a file's routes. `own` is the `getStaticPaths` that the file itself exports. */
export async function listStaticPaths(
  file: string,
  own: GetStaticPaths | undefined,
  options: GetStaticPathsOptions,
): Promise<GetStaticPathsItem[]> {
  throwDevErrors(dev);
  const page = pagesByFile.get(file);
  if (isDev) forgetPaths(own);
  if (page && !page.localeParameter) return listLocalizedPaths(page, options.routePattern);
  // An endpoint, another integration's page, or a page under `[lang]` has one list of paths for all locales.
  if (!own) throw new DiagnosticsError([diagnose('missing-static-paths', undefined, file)]);
  return renderings.run(startRendering(defaultLocale), () => own(options));
}

/** A page's own paths, in each locale that a route pattern serves. */
export async function listLocalizedPaths(page: Page, pattern: string): Promise<GetStaticPathsItem[]> {
  const served = localesServedAt(page, pattern);
  // A route that serves no locale is the unprefixed one, which leads to the default locale's paths.
  if (served.length === 0) {
    const { items } = await listPaths(page, defaultLocale);
    return Promise.all(items.map((item) => keyByAlternates(page, defaultLocale, item)));
  }

  const paths: GetStaticPathsItem[] = [];
  // A page's own route keeps its paths in every build, since a rewrite may lead to them.
  for (const tag of served.filter((it) => pattern === page.route || !isLeftOut(it))) {
    const locale = pattern.includes(LOCALE_PARAMETER) && { [LOCALE_PARAMETER]: site.prefixes[tag] };
    const items = listsPaths(page)
      ? (await listPaths(page, tag)).items.filter((it) => claim(page, tag, it))
      : [{ params: {} }];
    for (const item of items)
      paths.push({ ...(await keyByAlternates(page, tag, item)), params: { ...item.params, ...locale } });
  }
  return paths;
}

/** An incremental build keeps a page whose key is unchanged, yet its links depend on which translations there are. */
async function keyByAlternates(page: Page, tag: string, item: GetStaticPathsItem): Promise<GetStaticPathsItem> {
  if (item.cacheKey === undefined || isDev) return item;
  const urls = (await findAlternates(page, tag, item.params)).map(({ url, fallback }) => `${url}:${fallback}`);
  return { ...item, cacheKey: [item.cacheKey, await digestDetours(), ...urls].join(' ') };
}

/** Whether this page is the one to write a path. A hand-written page wins; any other rival is an error. */
function claim(page: Page, tag: string, { params }: GetStaticPathsItem): boolean {
  const path = pathOf(page, tag, params);
  // A slug may be a translator's text, and must not lead out of its folder.
  if (/\\|\/\/|\/\.\.?(?:\/|$)/.test(path))
    throw new DiagnosticsError([diagnose('bad-path', undefined, page.file, path, tag)]);
  const owner = owners.get(path) ?? page;
  if (owner !== page) {
    if (owner.kind === 'hand-written' && page.kind === 'localized') return false;
    throw new DiagnosticsError([diagnose('route-collision', undefined, path || '/', owner.file, page.file)]);
  }
  if (page.kind === 'localized' && tag === defaultLocale) refuseOwnPrefix(page, fillRoute(page.route, params));
  // Under `astro dev` paths come and go, and a claim would outlast its path.
  if (!isDev) owners.set(path, page);
  return true;
}

/** A page that makes its own locale prefixes would get a second one from us. */
function refuseOwnPrefix(page: Page, path: string): void {
  const { tag = defaultLocale } = splitLocale(path, site.prefixes);
  if (tag !== defaultLocale)
    throw new DiagnosticsError([diagnose('locale-in-params', undefined, page.file, path, page.route)]);
}
