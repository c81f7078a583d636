// Decides which file serves each route in each locale. Each file is first placed by its route alone. Translated Markdown
// and hand-written pages then take locales from the generated pages, which keep the rest.
import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { hasExtension, hasParameters, trimRoute } from '../../../runtime/route.ts';
import { splitLocale } from '../../../runtime/url-paths.ts';
import { isEndpoint, type Page } from '../../model/page.ts';
import type { Settings } from '../options.ts';
import { endpointEnding, pageEnding } from './endings.ts';
import { matchGlobs } from './globs.ts';
import { placeMarkdownPages } from './markdown-pages.ts';
import { planParameterPage, settleHandWritten } from './own-locales.ts';
import { type Placed, type PlanInput, routeIn } from './plan-input.ts';

/** A page before it has any locales. */
type Source = Pick<Page, 'file' | 'route' | 'isIndex' | 'prerender' | 'source'>;

/** The site's pages, each with the locales that it serves. */
export function planPages(input: PlanInput, diagnostics: Diagnostic[]): Page[] {
  const { config, settings, tags, isDev } = input;
  if (tags.length === 0) return [];
  const isExcluded = matchGlobs(settings.exclude);
  const sources = [...listSources(input), ...listEndpoints(input, diagnostics)];
  const pages = sources.map(
    (source): Page => ({ ...source, ending: '', ...place(source, input, isExcluded, diagnostics) }),
  );

  checkTranslatedPaths(settings.paths, pages, tags, diagnostics);
  placeMarkdownPages(pages, input);
  settleHandWritten(pages, input);
  findCollisions(pages, diagnostics);
  return pages.map((page) => ({
    ...page,
    ending: (isEndpoint(page) ? endpointEnding : pageEnding)(page, config, isDev),
  }));
}

/** The locales that a file serves, going by its route alone. */
function place(
  { file, route, source }: Source,
  input: PlanInput,
  isExcluded: (route: string) => boolean,
  diagnostics: Diagnostic[],
): Placed {
  const { settings, tags, prefixes } = input;
  const [defaultLocale, isRedirect] = [tags[0] as string, source.type === 'redirect'];
  const { tag, rest } = splitLocale(route, prefixes);
  if (tag !== undefined && (tag !== defaultLocale || settings.prefixDefaultLocale))
    return { kind: 'in-folder', readsOwnUrl: false, writtenRoute: rest || '/', routes: { [tag]: route } };

  const namesFile = isRedirect && hasExtension(route);
  if (tag !== undefined || namesFile || isExcluded(route))
    return { kind: 'excluded', writtenRoute: route, routes: { [defaultLocale]: route } };

  const byParameter = isRedirect ? undefined : planParameterPage(route, input);
  if (byParameter) return byParameter;

  const misspelled = splitLocale(route.toLowerCase().replaceAll('_', '-'), prefixes).tag;
  if (misspelled && !isRedirect)
    diagnostics.push(diagnose('locale-folder', undefined, file, misspelled, prefixes[misspelled] as string));
  const routes = tags.map((it) => [it, routeIn(input, it, settings.paths[it]?.[route] ?? route)]);
  return { kind: 'generated', writtenRoute: route, routes: Object.fromEntries(routes) };
}

/** The endpoints that are built for each locale, and their hand-written translations. */
function listEndpoints({ settings, files, prefixes }: PlanInput, diagnostics: Diagnostic[]): Source[] {
  const endpoints = files.filter(({ isPage }) => !isPage);
  const routes = endpoints.map(({ route }) => route);
  for (const glob of settings.endpoints.filter((it) => !routes.some(matchGlobs([it]))))
    diagnostics.push(diagnose('unknown-endpoint', undefined, glob, nearest(glob, routes)[0]));

  const isNamed = matchGlobs(settings.endpoints);
  return endpoints
    .filter(({ route }) => isNamed(splitLocale(route, prefixes).rest))
    .map(({ isPage, ...endpoint }) => ({ ...endpoint, source: { type: 'endpoint' } }));
}

/** The pages and the configured redirects. As in Astro, a redirect replaces a page of the same route. */
function listSources({ config, files }: PlanInput): Source[] {
  const pages = files
    .filter(({ isPage }) => isPage)
    .map(({ isPage, ...page }): Source => ({ ...page, source: { type: 'component' } }));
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
      source: { type: 'redirect', from, to, status, page: page?.file },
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
  const routes = new Set(pages.filter(({ kind }) => kind === 'generated').map(({ route }) => route));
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
