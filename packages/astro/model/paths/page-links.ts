// The two directions between the URLs that a site's code writes and those that its readers get: `/blog/gift/` and
// `/es/diario/regalo/`. Each keeps the base, and the ending that it was given.
import { hasExtension, hasParameters, routeExpression, routeReplacement } from '../../../runtime/route.ts';
import { composePath, type Detours, findRule, localizeUrl, prefixOf, type Routing } from '../../../runtime/url.ts';
import { encodePath, splitLocale } from '../../../runtime/url-paths.ts';
import { isEndpoint, isRedirect, listsPaths, type Page } from '../page.ts';
import { compareRoutes } from '../priority.ts';
import type { ServedPath, SiteOutline, WrittenPath } from './pages.ts';

/** What links need to know that is known only once every `getStaticPaths` has run. A deployed server gets it as JSON. */
export interface PathIndex {
  detours: Detours;
  /** Under `auto`: each path that some `getStaticPaths` lists. */
  listed: Record<WrittenPath, 1>;
  /** Under `auto`: for a path with a translated slug, the one that the site's code is shown. */
  writtenPaths: Record<ServedPath, WrittenPath>;
}

/** A server's links may come from its readers, so there is a limit to how many are kept. */
const MOST_KEPT = 10_000;

export class PageLinks {
  readonly index: PathIndex;
  /** The site's, with the detours. */
  readonly routing: Routing;
  readonly #site: SiteOutline;
  readonly #localized: Page[];
  readonly #fixed: Set<string>;
  /** The routes whose paths nothing lists. */
  readonly #openEnded: { expression: RegExp; takesAnyPath: boolean }[];
  /** The routes of the endpoints that are built for each locale. */
  readonly #endpoints: RegExp[];
  /** Most links are on many pages. */
  readonly #served = new Map<string, string | undefined>();

  constructor(site: SiteOutline, index: PathIndex) {
    this.index = index;
    this.routing = { ...site.routing, detours: index.detours };
    this.#site = site;
    this.#localized = site.pages.filter(({ kind }) => kind !== 'excluded');
    this.#fixed = new Set(
      this.#localized.flatMap(({ writtenRoute }) => (hasParameters(writtenRoute) ? [] : encodePath(writtenRoute))),
    );
    this.#endpoints = this.#localized.filter(isEndpoint).map((it) => new RegExp(routeExpression(it.writtenRoute)));
    this.#openEnded = this.#localized
      .filter((it) => hasParameters(it.writtenRoute) && (isRedirect(it) || !listsPaths(it)))
      .map(({ writtenRoute }) => ({
        expression: new RegExp(routeExpression(writtenRoute)),
        takesAnyPath: writtenRoute.startsWith('/['),
      }));
  }

  /** Where a written URL's path is served in a locale. Nothing, if it is no page that we localize. */
  toServed(pathname: string, tag: string): string | undefined {
    const key = `${tag} ${pathname}`;
    if (this.#served.size > MOST_KEPT) this.#served.clear();
    if (!this.#served.has(key)) this.#served.set(key, this.#findServed(pathname, tag));
    return this.#served.get(key);
  }

  /** The same for the URL of an image or another file, which is localized only if one of our endpoints makes it. */
  toServedFile(pathname: string, tag: string): string | undefined {
    const path = this.#endpoints.length > 0 ? this.#split(pathname)?.path : undefined;
    const isOurs = path !== undefined && this.#endpoints.some((route) => route.test(composePath(path)));
    return isOurs ? this.toServed(pathname, tag) : undefined;
  }

  /** The path that a served URL has in the site's code. An edge function knows no `page`, and so has to try each. */
  toWritten(pathname: string, tag: string, page: Page | undefined): string {
    const { routing, prefixes } = this.#site;
    const parts = this.#split<ServedPath>(pathname);
    if (!parts) return pathname;
    const { tag: named, rest } = splitLocale(parts.path, prefixes);
    // Its prefix has been taken off already, or a rewrite led here.
    if (named !== tag && prefixOf(routing, tag) !== '') return pathname;

    const path = this.index.writtenPaths[parts.path] ?? this.#untranslate(parts.path, tag, page) ?? rest;
    if (path === parts.path) return pathname;
    if (path === '') return parts.ending.endsWith('.html') ? `${routing.base}/index.html` : routing.home;
    return routing.base + path + parts.ending;
  }

  #findServed(pathname: string, tag: string): string | undefined {
    const parts = this.#split<WrittenPath>(pathname);
    if (!parts || splitLocale(parts.path, this.#site.prefixes).tag !== undefined) return undefined;
    const path = composePath(parts.path) as WrittenPath;
    if (!this.#isPage(path)) return undefined;

    const url = localizeUrl(this.routing, path || '/', tag);
    const served: string | undefined = this.#split<ServedPath>(url)?.path;
    if (served === path) return pathname;
    // A home page has an ending of its own.
    return served && path ? this.routing.base + served + parts.ending : url;
  }

  /** Undoes the option `paths`. */
  #untranslate(path: ServedPath, tag: string, page: Page | undefined): string | undefined {
    const pages = page
      ? [page]
      : this.#localized.toSorted((a, b) => compareRoutes(a.routes[tag] ?? '', b.routes[tag] ?? ''));
    for (const { kind, routes, route } of pages) {
      const served = routes[tag];
      if (served === undefined) continue;
      const isTranslated =
        kind === 'generated' && splitLocale(served, this.#site.prefixes).rest !== route.replace(/^\/$/, '');
      if (page && !isTranslated) break;
      const expression = new RegExp(routeExpression(served));
      if (expression.test(path))
        return isTranslated ? path.replace(expression, routeReplacement(served, route)) : undefined;
    }
    return undefined;
  }

  #isPage(path: WrittenPath): boolean {
    if (this.#fixed.has(path) || Object.hasOwn(this.index.listed, path)) return true;
    // A page that takes any path is not asked for Astro's own routes, or for what looks like a file.
    const looksLikePage = !path.startsWith('/_') && !hasExtension(path);
    const matches = this.#openEnded.some(
      ({ expression, takesAnyPath }) => expression.test(path) && (looksLikePage || !takesAnyPath),
    );
    return matches && !findRule(this.routing, path)?.shared;
  }

  /** A URL's path under the base, and the ending that follows it. */
  #split<Path extends WrittenPath | ServedPath>(pathname: string): { path: Path; ending: string } | undefined {
    const { base } = this.routing;
    if (!`${pathname}/`.startsWith(`${base}/`)) return undefined;
    const rest = pathname.slice(base.length);
    // A route may itself end in `.html`.
    const { rest: unprefixed } = splitLocale(rest, this.#site.prefixes);
    if (unprefixed.endsWith('.html') && this.#fixed.has(unprefixed)) return { path: rest as Path, ending: '' };
    const [, path = '', ending = ''] = /^(.*?)(\/index\.html|\.html|\/|)$/s.exec(rest) ?? [];
    return { path: path as Path, ending };
  }
}
