import { groupBy } from '../../../runtime/group.ts';
import { fillRoute, type Params, parametersOf } from '../../../runtime/route.ts';
import { toUrl } from '../../../runtime/url.ts';
import { encodePath, encodeRequestedPath } from '../../../runtime/url-paths.ts';
import { isPatternOf, routeOfPattern } from '../astro-routes.ts';
import type { Page } from '../page.ts';
import type { Site } from '../site.ts';

// A page has two paths, and the compiler keeps them apart. Both are percent-encoded, and have neither the base nor an
// ending. The root is the empty path.

/** What an author writes in a link, and what the site's code sees under `auto`: `/blog/gift`. */
export type WrittenPath = string & { readonly is: 'written' };

/** Where a reader finds that page: `/es/diario/regalo`. */
export type ServedPath = string & { readonly is: 'served' };

/** What it takes to know a site's pages. */
export type SiteOutline = Pick<Site, 'locales' | 'prefixes' | 'routing' | 'pages' | 'auto' | 'content'>;

/** A site's pages as the plan has them, before any `getStaticPaths` has run. */
export class Pages {
  readonly site: SiteOutline;
  /** The default locale first. */
  readonly tags: string[];
  readonly defaultLocale: string;
  readonly byFile: Map<string, Page>;
  /** For each written route, the page that serves each locale. */
  readonly byWrittenRoute: Map<string, Map<string, Page>>;
  readonly #byRoute: Map<string, Page>;

  constructor(site: SiteOutline) {
    const { pages } = site;
    this.site = site;
    this.tags = site.locales.map(({ tag }) => tag);
    this.defaultLocale = this.tags[0] as string;
    this.byFile = new Map(pages.map((page) => [page.file, page]));

    // An excluded page, such as one that picks a language, gives way to the locales' own pages of its route.
    const excludedFirst = pages.toSorted((a, b) => Number(b.kind === 'excluded') - Number(a.kind === 'excluded'));
    const byLocale = (same: Page[]): Map<string, Page> =>
      new Map(same.flatMap((page) => Object.keys(page.routes).map((tag) => [tag, page] as const)));
    const groups = groupBy(excludedFirst, ({ writtenRoute }) => writtenRoute);
    this.byWrittenRoute = new Map(Array.from(groups, ([route, same]) => [route, byLocale(same)]));

    const routes = [
      ...pages.map((page) => [page.route, page] as const),
      ...pages.flatMap((page) => Object.values(page.routes).map((route) => [route, page] as const)),
    ];
    // Astro 6 gives its patterns in lower case.
    this.#byRoute = new Map([...routes.map(([route, page]) => [route.toLowerCase(), page] as const), ...routes]);
  }

  /** The page behind one of Astro's route patterns, in a locale. */
  find(pattern: string, tag: string): Page | undefined {
    return this.#byRoute.get(routeOfPattern(pattern, this.site.prefixes[tag]));
  }

  /** The page that serves a locale at the same written route as this one. It may be this one. */
  counterpartOf({ writtenRoute }: Page, tag: string): Page | undefined {
    return this.byWrittenRoute.get(writtenRoute)?.get(tag);
  }

  /** The locales in which a page is served through one of Astro's route patterns. */
  localesServedAt(page: Page, pattern: string): string[] {
    return this.tags.filter((tag) => isPatternOf(routeOfPattern(pattern, this.site.prefixes[tag]), page.routes[tag]));
  }

  /** A page's URL in a locale that it serves. */
  urlOf(page: Page, tag: string, params: Params): string {
    return toUrl(this.site.routing, servedPathOf(page, tag, params), page.ending);
  }
}

/** Where a page is served in a locale. */
export function servedPathOf(page: Page, tag: string, params: Params): ServedPath {
  return encodeFor(page, fillRoute(page.routes[tag] ?? page.route, params)) as ServedPath;
}

/** What a link to a page writes. */
export function writtenPathOf(page: Page, params: Params): WrittenPath {
  const renamed = renameParams(params, localRouteOf(page), page.writtenRoute);
  return encodeFor(page, fillRoute(page.writtenRoute, renamed)) as WrittenPath;
}

/** A page's route without a parameter for the locale: `/[slug]` for `/[lang]/[slug]`. */
export function localRouteOf({ route, kind }: Page): string {
  return kind === 'by-parameter' ? route.replace(/^\/[^/]+/, '') || '/' : route;
}

/** The same values, under the names that another route gives them. `es/blog/[nombre].astro` may choose its own. */
export function renameParams(params: Params, from: string, to: string): Params {
  const [oldNames, newNames] = [parametersOf(from), parametersOf(to)];
  if (newNames.every((name) => oldNames.includes(name))) return params;
  return Object.fromEntries(newNames.map((name, index) => [name, params[oldNames[index] ?? '']]));
}

function encodeFor({ prerender }: Page, path: string): string {
  return prerender ? encodePath(path) : encodeRequestedPath(path);
}
