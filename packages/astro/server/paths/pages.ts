import { site } from 'virtual:vi18n/site';
import { groupBy } from '../../../runtime/group.ts';
import { fillRoute, type Params, parametersOf } from '../../../runtime/route.ts';
import { toUrl } from '../../../runtime/url.ts';
import { encodePath, encodeRequestedPath } from '../../../runtime/url-paths.ts';
import { isPatternOf, routeOfPattern } from '../../routes/astro-routes.ts';
import type { Page } from '../../routes/site.ts';

/** The tags of the site's locales, the default one first. */
export const tags = site.locales.map(({ tag }) => tag);

/** The tag of the default locale. */
export const defaultLocale = tags[0] as string;

/** The pages by file. */
export const pagesByFile = new Map(site.pages.map((page) => [page.file, page]));

/** For each common route, the page that serves each locale. */
export const translations = new Map(
  Array.from(
    groupBy(site.pages, ({ commonRoute }) => commonRoute),
    ([route, pages]) => [
      route,
      new Map(
        pages.toSorted(sharedFirst).flatMap((page) => Object.keys(page.routes).map((tag) => [tag, page] as const)),
      ),
    ],
  ),
);

const routes = [
  ...site.pages.map((page) => [page.route, page] as const),
  ...site.pages.flatMap((page) => Object.values(page.routes).map((route) => [route, page] as const)),
];
// Astro 6 gives its patterns in lower case.
const pagesByRoute = new Map([...routes.map(([route, page]) => [route.toLowerCase(), page] as const), ...routes]);

/** The page behind one of Astro's route patterns, in a locale. */
export function findPage(pattern: string, tag: string): Page | undefined {
  return pagesByRoute.get(routeOfPattern(pattern, site.prefixes[tag]));
}

/** The locales in which a page is served through one of Astro's route patterns. */
export function localesServedAt(page: Page, pattern: string): string[] {
  return tags.filter((tag) => isPatternOf(routeOfPattern(pattern, site.prefixes[tag]), page.routes[tag]));
}

/** A page's path in a locale that it serves, not encoded. The root is the empty path. */
export function pathOf(page: Page, tag: string, params: Params): string {
  return fillRoute(page.routes[tag] ?? page.route, params);
}

/** A page's URL in a locale that it serves. */
export function urlOf(page: Page, tag: string, params: Params): string {
  return toUrl(site.routing, encodeFor(page, pathOf(page, tag, params)), page.ending);
}

/** The path that a link to a page writes, percent-encoded: with no prefix, and not translated. */
export function commonPathOf(page: Page, params: Params): string {
  return encodeFor(page, fillRoute(page.commonRoute, renameParams(params, localRouteOf(page), page.commonRoute)));
}

/** A page's route without a parameter for the locale, which is no part of what identifies a path. */
export function localRouteOf({ route, localeParameter }: Page): string {
  return localeParameter ? route.replace(/^\/[^/]+/, '') || '/' : route;
}

/** The same values, under the names that another route gives them. A hand-written page may choose its own. */
export function renameParams(params: Params, from: string, to: string): Params {
  const [oldNames, newNames] = [parametersOf(from), parametersOf(to)];
  if (newNames.every((name) => oldNames.includes(name))) return params;
  return Object.fromEntries(newNames.map((name, index) => [name, params[oldNames[index] ?? '']]));
}

/** Whether this build leaves a locale to another. */
export function isLeftOut(tag: string): boolean {
  return site.only !== undefined && !site.only.includes(tag);
}

/** A page that stands beside its translations gives way to them. */
function sharedFirst(a: Page, b: Page): number {
  return Number(b.kind === 'shared') - Number(a.kind === 'shared');
}

function encodeFor({ prerender }: Page, path: string): string {
  return prerender ? encodePath(path) : encodeRequestedPath(path);
}
