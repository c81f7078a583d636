// Under `auto`, the two directions between the paths that a site's code writes and those that its readers get.
import { site } from 'virtual:vi18n/site';
import { hasExtension, hasParameters, routeExpression, routeReplacement } from '../../../runtime/route.ts';
import { composePath, findRule, localizeUrl, prefixOf } from '../../../runtime/url.ts';
import { encodePath, splitLocale } from '../../../runtime/url-paths.ts';
import type { PathIndex } from '../../internals/built-data.ts';
import { compareRoutes } from '../../routes/priority.ts';
import { listsPaths, type Page } from '../../routes/site.ts';

const LOCALIZED = site.pages.filter(({ kind }) => kind !== 'shared');
const FIXED = new Set(LOCALIZED.filter((it) => !hasParameters(it.commonRoute)).map((it) => encodePath(it.commonRoute)));

/** The routes whose paths nothing lists. */
const OPEN_ENDED = LOCALIZED.filter((it) => hasParameters(it.commonRoute) && (it.redirect || !listsPaths(it))).map(
  ({ commonRoute }) => ({
    expression: new RegExp(routeExpression(commonRoute)),
    takesAnyPath: commonRoute.startsWith('/['),
  }),
);

/** The path of a page in a locale, spelled with the ending that its author gave it. Nothing, if it is no such page. */
export function toLocalPath(pathname: string, tag: string, index: PathIndex): string | undefined {
  const parts = split(pathname);
  if (!parts || splitLocale(parts.path, site.prefixes).tag !== undefined) return undefined;
  const path = composePath(parts.path);
  if (!isPage(path, index)) return undefined;

  const url = localizeUrl({ ...site.routing, detours: index.detours }, path || '/', tag);
  const local = split(url)?.path;
  if (local === path) return pathname;
  // A home page has an ending of its own.
  return local && path ? site.routing.base + local + parts.ending : url;
}

/** The path that a URL has in the site's code: without its prefix, and not translated. */
export function toWrittenPath(pathname: string, tag: string, page: Page | undefined, index: PathIndex): string {
  const parts = split(pathname);
  if (!parts) return pathname;
  const { tag: named, rest } = splitLocale(parts.path, site.prefixes);
  // It has been taken off already, or a rewrite led here.
  if (named !== tag && prefixOf(site.routing, tag) !== '') return pathname;

  const path = index.writtenPaths[parts.path] ?? untranslate(parts.path, tag, page) ?? rest;
  if (path === parts.path) return pathname;
  if (path === '') return parts.ending.endsWith('.html') ? `${site.routing.base}/index.html` : site.routing.home;
  return site.routing.base + path + parts.ending;
}

/** An edge function knows only the URL, and so has to try every page. */
function untranslate(path: string, tag: string, page: Page | undefined): string | undefined {
  const pages = page ? [page] : LOCALIZED.toSorted((a, b) => compareRoutes(a.routes[tag] ?? '', b.routes[tag] ?? ''));
  for (const { kind, routes, route } of pages) {
    const local = routes[tag];
    if (local === undefined) continue;
    const isTranslated = kind === 'localized' && splitLocale(local, site.prefixes).rest !== route.replace(/^\/$/, '');
    if (page && !isTranslated) break;
    const expression = new RegExp(routeExpression(local));
    if (!expression.test(path)) continue;
    return isTranslated ? path.replace(expression, routeReplacement(local, route)) : undefined;
  }
  return undefined;
}

function isPage(path: string, { listed }: PathIndex): boolean {
  if (FIXED.has(path) || Object.hasOwn(listed, path)) return true;
  // A page that takes any path is not asked for Astro's own routes, or for what looks like a file.
  const looksLikePage = !path.startsWith('/_') && !hasExtension(path);
  const matches = OPEN_ENDED.some(
    ({ expression, takesAnyPath }) => expression.test(path) && (looksLikePage || !takesAnyPath),
  );
  return matches && !findRule(site.routing, path)?.shared;
}

/** A URL's path under the base, and the ending that follows it. */
function split(pathname: string): { path: string; ending: string } | undefined {
  const { base } = site.routing;
  if (!`${pathname}/`.startsWith(`${base}/`)) return undefined;
  const rest = pathname.slice(base.length);
  // A route may itself end in `.html`.
  const { rest: unprefixed } = splitLocale(rest, site.prefixes);
  if (unprefixed.endsWith('.html') && FIXED.has(unprefixed)) return { path: rest, ending: '' };
  const [, path = '', ending = ''] = /^(.*?)(\/index\.html|\.html|\/|)$/s.exec(rest) ?? [];
  return { path, ending };
}
