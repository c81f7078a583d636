import { compareText } from '../../diagnostics/diagnostic.ts';
import { escapeRegExp, hasExtension, hasParameters, routeExpression, routeReplacement } from '../../runtime/route.ts';
import { findRule, type Routing, type UrlRule } from '../../runtime/url.ts';
import { encodePath } from '../../runtime/url-paths.ts';
import { endpointEnding, pageEnding } from './endings.ts';
import { globExpression } from './globs.ts';
import type { PlanInput } from './plan.ts';
import type { RouteFile } from './scan.ts';
import type { Page } from './site.ts';

/** What has one copy for all locales, besides the excluded pages. */
export interface Unlocalized {
  /** Endpoints, and the routes that other integrations add. */
  others: RouteFile[];
  publicFiles: string[];
}

interface RouteRule extends UrlRule {
  route: string;
  match: string;
}

/** The shape of the site's URLs. Pages with islands carry it, so it lists only what the defaults would get wrong. */
export function planRouting(input: PlanInput, pages: Page[], { others, publicFiles }: Unlocalized): Routing {
  const { config, settings, tags, isDev } = input;
  const base = encodePath(`/${config.base}`.replace(/\/+/g, '/'));
  const ending = pageEnding({ family: '', isIndex: false, prerender: true }, config, isDev);
  const routing: Routing = {
    base,
    home: base && config.trailingSlash === 'never' ? base : `${base}/`,
    unprefixed: settings.prefixDefaultLocale ? undefined : tags[0],
    ending,
    rules: [],
  };

  const routeRules = [
    ...pages.map((page) => pageRule(page, input)),
    ...others.map((file): RouteRule => {
      const own = file.isPage
        ? pageEnding({ ...file, family: file.route }, config, isDev)
        : endpointEnding(file, config, isDev);
      return { route: file.route, match: routeExpression(file.route), shared: true, ending: own };
    }),
  ].sort((a, b) => compareText(priorityOf(a.route), priorityOf(b.route)));

  const fixedRules = routeRules.filter(({ route }) => !hasParameters(route));
  const dynamicRules = routeRules.filter(({ route }) => hasParameters(route));
  const ignored = settings.links.ignore.map((glob) => ({
    route: glob,
    match: globExpression(glob).source,
    shared: true,
    ending: '',
  }));
  // What something else serves gives way to a page that starts with fixed text, but not to one that takes any path.
  const catchesAll = ({ route }: RouteRule): boolean => route.startsWith('/[');
  const rules = [...dynamicRules.filter((it) => !catchesAll(it)), ...ignored, ...dynamicRules.filter(catchesAll)];

  const effectOf = (rule: UrlRule = {}): UrlRule => ({
    shared: rule.shared,
    ending: rule.ending === ending ? undefined : rule.ending,
    paths: rule.paths,
  });
  const differsFrom =
    (others: RouteRule[]) =>
    (rule: RouteRule): boolean =>
      JSON.stringify(effectOf(rule)) !==
      JSON.stringify(effectOf(findRule({ ...routing, rules: others }, encodePath(rule.route))));
  const files = publicFiles.map(fileRule).filter(differsFrom(rules));
  const byMatch = new Map([...files, ...rules].map((rule) => [rule.match, rule]));
  return {
    ...routing,
    fixed: Object.fromEntries(
      fixedRules.filter(differsFrom([...byMatch.values()])).map((rule) => [encodePath(rule.route), effectOf(rule)]),
    ),
    rules: Array.from(byMatch.values(), (rule) => ({ match: rule.match, ...effectOf(rule) })),
  };
}

function pageRule({ family: route, kind, ending, redirect }: Page, { settings }: PlanInput): RouteRule {
  const match = routeExpression(route);
  if (kind === 'shared') return { route, match, shared: true, ending: redirect && hasExtension(route) ? '' : ending };
  const paths = Object.entries(settings.paths).flatMap(([tag, routes]) => {
    const translated = routes[route];
    return translated === undefined ? [] : [[tag, routeReplacement(route, translated)]];
  });
  return { route, match, ending, paths: paths.length > 0 ? Object.fromEntries(paths) : undefined };
}

/** Files in a folder share a rule for their extension, or a catch-all page would make each of them an exception. */
function fileRule(route: string): RouteRule {
  const path = encodePath(route);
  const [, folder, extension] = /^(\/[^/]+\/).*(\.\w+)$/.exec(path) ?? [];
  const match = folder && extension ? `^${escapeRegExp(folder)}.*\\${extension}$` : `^${escapeRegExp(path)}$`;
  return { route, match, shared: true, ending: '' };
}

/** Sorts as Astro ranks routes: segment by segment, fixed text first, then a parameter, then a rest parameter. */
function priorityOf(route: string): string {
  const rank = (segment: string): number =>
    segment.startsWith('[...') ? 4 : /^\[[^\]]+\]$/.test(segment) ? 2 : Number(segment.includes('['));
  // Where one route ends and another goes on, the end ranks above only a rest parameter.
  return `${route.split('/').map(rank).join('')}3`;
}
