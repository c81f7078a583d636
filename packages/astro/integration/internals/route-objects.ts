// `injectRoute` cannot say that a route is an index, or that a Markdown file is a page, and nothing can change how a
// configured redirect is built. The hook `astro:route:setup` is typed to offer only `prerender`, but is given the
// route itself. Later hooks show whether the changes held, and whether Astro found the pages that we did.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { AstroConfig, HookParameters, IntegrationResolvedRoute, RouteData } from 'astro';
import { projectPath } from '../../../compiler/read/catalog-files.ts';
import { hasParameters } from '../../../runtime/route.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import { type InjectedRoute, isPatternOf } from '../../model/astro-routes.ts';
import { ACTIONS_ROUTE, serverIslandRoute } from '../../model/names.ts';
import { isEndpoint, isRedirect, type Page } from '../../model/page.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { packageFile } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';

const REDIRECT_MODULE = packageFile('./server/entries/redirect.js');
const SLASH_PATTERNS: Record<AstroConfig['trailingSlash'], string> = { always: '\\/$', ignore: '\\/?$', never: '$' };

/** The routes through which Astro serves our pages. */
export class RouteObjects {
  readonly #project: Project;
  /** The routes as they were injected, which under `astro dev` the plan can move on from. */
  readonly #injected: InjectedRoute[];
  readonly #pages: Page[];
  /** By route pattern and by the component that Astro starts out with. */
  readonly #pagesByRoute = new Map<string, Page>();

  /** Adds the planned routes to Astro's. */
  constructor(project: Project, { injectRoute }: HookParameters<'astro:config:setup'>) {
    this.#project = project;
    this.#injected = project.plan.injected;
    this.#pages = project.plan.pages;

    for (const { pattern, page } of this.#injected) {
      const entrypoint = realpathSync(path.resolve(project.config.root, this.#componentOf(page)));
      const key = keyOf(pattern, projectPath(project.config.root, entrypoint));
      // Two redirects may share a pattern, each in other locales.
      if (!this.#pagesByRoute.has(key)) injectRoute({ pattern, entrypoint, prerender: page.prerender });
      this.#pagesByRoute.set(key, page);
    }
    for (const page of this.#pages) {
      if (!isRedirect(page)) this.#pagesByRoute.set(keyOf(page.route, page.file), page);
      // Astro's own redirect pages know nothing of `base` or of `.html`.
      else if (project.config.buildsRedirects) this.#pagesByRoute.set(keyOf(page.route, page.source.from), page);
    }
  }

  /** For `astro:route:setup`. */
  amend(given: HookParameters<'astro:route:setup'>['route']): void {
    const route = given as RouteData;
    const page = this.#pagesByRoute.get(keyOf(route.route, route.component));
    if (!page) return;
    if (isEndpoint(page)) {
      Object.assign(route, { component: page.file, isIndex: page.isIndex });
      return;
    }
    // Astro takes any injected file but `.astro` for an endpoint, and one with a dot in its path for a file.
    if (route.type === 'endpoint' && !/\\\/\??\$$/.test(route.pattern.source))
      route.pattern = new RegExp(
        route.pattern.source.replace(/\$$/, () => SLASH_PATTERNS[this.#project.config.trailingSlash]),
      );
    Object.assign(route, { type: 'page', component: this.#componentOf(page), isIndex: page.isIndex });
    if (isRedirect(page)) Object.assign(route, { redirect: undefined, redirectRoute: undefined });
  }

  /** Whether a route is one of those that serve our pages. */
  isOurs({ pattern, entrypoint }: IntegrationResolvedRoute): boolean {
    return this.#injected.some((it) => isPatternOf(pattern, it.pattern) && this.#componentOf(it.page) === entrypoint);
  }

  /** For `astro:routes:resolved`, in a build. Under `astro dev`, files come and go between our look and Astro's. */
  checkResolved(routes: IntegrationResolvedRoute[], hasAdapter: boolean): void {
    const byKey = new Map(routes.map((route) => [keyOf(route.pattern, route.entrypoint), route]));
    const own = this.#pages.flatMap((page) => (isRedirect(page) ? [] : { pattern: page.route, page }));
    for (const { pattern, page } of [...own, ...this.#injected]) {
      const route = byKey.get(keyOf(pattern, this.#componentOf(page)));
      const matchesItself =
        route &&
        (isEndpoint(page) ||
          hasParameters(pattern) ||
          route.patternRegex.test(decodeURI(route.generate({}))) ||
          pattern === '/');
      if (route?.type !== (isEndpoint(page) ? 'endpoint' : 'page') || !matchesItself)
        refuse(`serve ${page.file} at ${pattern}`);
    }

    const internal = routes.filter(({ origin }) => origin === 'internal');
    const islands = serverIslandRoute(this.#project.config);
    if (hasAdapter && !internal.some(({ pattern }) => pattern === islands))
      refuse(`serve server islands at ${islands}`);
    if (internal.some(({ entrypoint, pattern }) => /actions\/runtime/.test(entrypoint) && pattern !== ACTIONS_ROUTE))
      refuse(`serve actions at ${ACTIONS_ROUTE}`);
  }

  /** For `astro:build:setup`, the first hook to show `isIndex`. */
  checkIndexes(pages: HookParameters<'astro:build:setup'>['pages']): void {
    const indexes = new Set([...pages.values()].flatMap(({ route }) => (route.isIndex ? route.route : [])));
    const lost = this.#injected.find(
      ({ pattern, page }) => page.isIndex && !indexes.has(pattern) && !indexes.has(pattern.toLowerCase()),
    );
    if (lost) refuse(`build ${lost.pattern} as an index page`);
  }

  #componentOf(page: Page): string {
    return isRedirect(page) ? projectPath(this.#project.config.root, REDIRECT_MODULE) : page.file;
  }
}

/** In lower case, as Astro 6 has its patterns. */
function keyOf(pattern: string, component: string): string {
  return `${pattern.toLowerCase()}\0${component}`;
}

function refuse(expectation: string): never {
  throw astroChanged(expectation, ASTRO_VERSION);
}
