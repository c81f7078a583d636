import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { hasExtension, hasParameters, shapeOf, trimRoute } from '../../runtime/route.ts';
import { prefixOf } from '../../runtime/url.ts';
import { type Prefixes, splitLocale } from '../../runtime/url-paths.ts';
import type { Settings } from '../project/options.ts';
import { pageEnding } from './endings.ts';
import { matchGlobs } from './globs.ts';
import type { RouteFile } from './scan.ts';
import type { Page, SiteConfig } from './site.ts';

/** What the routes are planned from. */
export interface PlanInput {
  config: SiteConfig;
  settings: Settings;
  /** The default locale first. */
  tags: string[];
  prefixes: Prefixes;
  files: RouteFile[];
  isDev: boolean;
}

type Source = Pick<Page, 'file' | 'route' | 'isIndex' | 'prerender' | 'redirect'>;

/** Decides which file serves each route in each locale. */
export function planPages(input: PlanInput, diagnostics: Diagnostic[]): Page[] {
  const { config, settings, tags, prefixes, isDev } = input;
  const [defaultLocale] = tags;
  if (defaultLocale === undefined) return [];
  const unprefixed = settings.prefixDefaultLocale ? undefined : defaultLocale;
  const isExcluded = matchGlobs(settings.exclude);

  const pages = listSources(input).map((source): Page => {
    const { route, redirect } = source;
    const { tag, rest } = splitLocale(route, prefixes);
    const page = { ...source, commonRoute: route, ending: '' };
    const namesFile = redirect !== undefined && hasExtension(route);
    if (tag !== undefined && tag !== unprefixed)
      return { ...page, kind: 'hand-written', commonRoute: rest || '/', routes: { [tag]: route } };
    if (tag !== undefined || namesFile || isExcluded(route))
      return { ...page, kind: 'shared', routes: { [defaultLocale]: route } };
    const misspelled = splitLocale(route.toLowerCase().replaceAll('_', '-'), prefixes).tag;
    if (misspelled && !redirect) diagnostics.push(diagnose('locale-folder', undefined, source.file, misspelled));
    const routeIn = (it: string): string =>
      joinRoute(prefixOf({ unprefixed }, it), settings.paths[it]?.[route] ?? route);
    return { ...page, kind: 'localized', routes: Object.fromEntries(tags.map((it) => [it, routeIn(it)])) };
  });

  checkTranslatedPaths(settings.paths, pages, tags, diagnostics);
  yieldToHandWritten(pages);
  findCollisions(pages, diagnostics);
  return pages.map((page) => ({ ...page, ending: pageEnding(page, config, isDev) }));
}

/** A route under a prefix. */
function joinRoute(prefix: string, route: string): string {
  return route === '/' ? prefix || route : prefix + route;
}

/** The pages and the configured redirects. As in Astro, a redirect replaces a page of the same route. */
function listSources({ config, files }: PlanInput): Source[] {
  const pages = files.filter(({ isPage }) => isPage).map(({ isPage, ...page }) => page);
  const redirects = Object.entries(config.redirects).map(([from, target]): Source => {
    const { destination: to, status } = typeof target === 'string' ? { destination: target, status: 301 } : target;
    const route = trimRoute(from);
    const page = hasParameters(route) ? pages.find((it) => it.route === to) : undefined;
    const prerender = page?.prerender ?? config.output !== 'server';
    return {
      file: `redirects["${from}"]`,
      route,
      isIndex: false,
      prerender,
      redirect: { from, to, status, page: page?.file },
    };
  });
  const redirected = new Set(redirects.map(({ route }) => route));
  return [...pages.filter(({ route }) => !redirected.has(route)), ...redirects];
}

function checkTranslatedPaths(
  paths: Settings['paths'],
  pages: Page[],
  tags: string[],
  diagnostics: Diagnostic[],
): void {
  const routes = new Set(pages.filter(({ kind }) => kind === 'localized').map(({ route }) => route));
  const parameters = (route: string): string => String(route.match(/\[[^\]]*\]/g)?.sort());
  for (const [tag, translations] of Object.entries(paths)) {
    if (!tags.includes(tag)) diagnostics.push(diagnose('unknown-locale', undefined, 'The option paths', tag, tags));
    for (const [route, translated] of Object.entries(translations)) {
      if (!routes.has(route))
        diagnostics.push(diagnose('unknown-route', undefined, `paths.${tag}`, route, nearest(route, routes)[0]));
      else if (parameters(route) !== parameters(translated))
        diagnostics.push(diagnose('path-parameters', undefined, route, translated));
    }
  }
}

/** A hand-written page takes the place of the generated one, for links and in the shape of its URL. */
function yieldToHandWritten(pages: Page[]): void {
  const handWritten = new Map(
    pages.filter(({ kind }) => kind === 'hand-written').map((page) => [shapeOf(page.route), page]),
  );
  if (handWritten.size === 0) return;
  for (const page of pages.filter(({ kind }) => kind === 'localized')) {
    for (const [tag, route] of Object.entries(page.routes)) {
      const winner = handWritten.get(shapeOf(route));
      if (!winner) continue;
      delete page.routes[tag];
      Object.assign(winner, { commonRoute: page.commonRoute, isIndex: page.isIndex });
    }
  }
}

/** The paths of routes with parameters are known only once their `getStaticPaths` has run, and are checked then. */
function findCollisions(pages: Page[], diagnostics: Diagnostic[]): void {
  const owners = new Map<string, Page>();
  for (const page of pages) {
    const isDynamic = hasParameters(page.route);
    for (const route of new Set(Object.values(page.routes))) {
      const owner = owners.get(route);
      owners.set(route, page);
      // One pair of files is one fault, however many locales repeat it.
      if (!owner || (isDynamic && owner.route !== page.route)) continue;
      diagnostics.push(diagnose('route-collision', undefined, route, owner.file, page.file));
      break;
    }
  }
}
