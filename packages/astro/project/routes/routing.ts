// Makes the rules by which `href` turns a written path into a URL. Most paths follow one pattern: base, locale prefix,
// path, ending. A rule is an exception to it, such as "`/logo.svg` gets no prefix", or "`/about` is `/acerca` in Spanish".
import {
  escapeRegExp,
  hasExtension,
  hasParameters,
  routeExpression,
  routeReplacement,
} from '../../../runtime/route.ts';
import { findRule, type Routing, type UrlRule } from '../../../runtime/url.ts';
import { encodePath } from '../../../runtime/url-paths.ts';
import type { Page } from '../../model/page.ts';
import { compareRoutes } from '../../model/priority.ts';
import { endpointEnding, pageEnding } from './endings.ts';
import { globExpression } from './globs.ts';
import type { PlanInput } from './plan-input.ts';
import type { RouteFile } from './scan.ts';

/** What has one copy for all locales, besides the excluded pages. */
export interface Unlocalized {
  /** Endpoints, and the routes that other integrations add. */
  others: RouteFile[];
  publicFiles: string[];
}

/** How links to one route are made. */
interface Candidate {
  route: string;
  /** A regular expression for its paths. */
  match: string;
  rule: UrlRule;
}

/**
 * The shape of the site's URLs. Pages with islands carry it, so it has to be small: every pattern is kept, but a file
 * or a fixed route is listed only if a link to it would otherwise come out wrong.
 */
export function planRouting(input: PlanInput, pages: Page[], { others, publicFiles }: Unlocalized): Routing {
  const routing = plainRouting(input);
  // If the locales have pages of their own at an excluded page's route, as beside one that picks a language, links mean those.
  const translated = new Set(pages.flatMap(({ kind, writtenRoute }) => (kind === 'excluded' ? [] : writtenRoute)));
  const linked = pages.filter(({ kind, writtenRoute }) => kind !== 'excluded' || !translated.has(writtenRoute));
  const routes = [...linked.map((page) => forPage(page, input)), ...others.map((file) => forOther(file, input))];
  routes.sort((a, b) => compareRoutes(a.route, b.route));

  // Each step adds rules that take precedence over those before, and is judged against what those give.
  const patterns = orderPatterns(routes, input.settings.links.ignore.map(forIgnored));
  routing.rules = toRules(patterns, routing);

  const files = publicFiles.map(forFile).filter((file) => isException(file, routing));
  routing.rules = toRules([...files, ...patterns], routing);

  const fixed = routes.filter((it) => !hasParameters(it.route) && isException(it, routing));
  routing.fixed = Object.fromEntries(fixed.map(({ route, rule }) => [encodePath(route), shorten(rule, routing)]));
  return routing;
}

/** "Base, locale prefix, path, ending", with no exception yet. */
function plainRouting({ config, settings, tags, prefixes, isDev }: PlanInput): Routing {
  const ownPrefixes = Object.entries(prefixes).filter(([tag, prefix]) => prefix !== tag.toLowerCase());
  const base = encodePath(`/${config.base}`.replace(/\/+/g, '/'));
  return {
    base,
    home: base && config.trailingSlash === 'never' ? base : `${base}/`,
    unprefixed: settings.prefixDefaultLocale ? undefined : tags[0],
    ...(ownPrefixes.length > 0 && { prefixes: Object.fromEntries(ownPrefixes) }),
    ending: pageEnding({ writtenRoute: '', isIndex: false, prerender: true }, config, isDev),
    rules: [],
  };
}

/** What something else serves gives way to a route that starts with fixed text, but not to one that takes any path. */
function orderPatterns(routes: Candidate[], ignored: Candidate[]): Candidate[] {
  const patterns = routes.filter(({ route }) => hasParameters(route));
  const takesAnyPath = ({ route }: Candidate): boolean => route.startsWith('/[');
  return [...patterns.filter((it) => !takesAnyPath(it)), ...ignored, ...patterns.filter(takesAnyPath)];
}

/** One rule for each expression. */
function toRules(candidates: Candidate[], routing: Routing): Routing['rules'] {
  const byMatch = new Map(candidates.map(({ match, rule }) => [match, rule]));
  return Array.from(byMatch, ([match, rule]) => ({ match, ...shorten(rule, routing) }));
}

/** Whether the rules so far would treat a route otherwise than it needs. */
function isException({ route, rule }: Candidate, routing: Routing): boolean {
  const given = findRule(routing, encodePath(route)) ?? {};
  return JSON.stringify(shorten(rule, routing)) !== JSON.stringify(shorten(given, routing));
}

/** A rule without what goes without saying. */
function shorten({ shared, ending, paths }: UrlRule, routing: Routing): UrlRule {
  return { shared, ending: ending === routing.ending ? undefined : ending, paths };
}

function forPage({ writtenRoute: route, kind, ending, source }: Page, { settings }: PlanInput): Candidate {
  const match = routeExpression(route);
  if (kind === 'excluded') {
    const namesFile = source.type === 'redirect' && hasExtension(route);
    return { route, match, rule: { shared: true, ending: namesFile ? '' : ending } };
  }
  const paths = Object.entries(settings.paths).flatMap(([tag, routes]) => {
    const translated = routes[route];
    return translated === undefined ? [] : [[tag, routeReplacement(route, translated)]];
  });
  return { route, match, rule: { ending, paths: paths.length > 0 ? Object.fromEntries(paths) : undefined } };
}

function forOther(file: RouteFile, { config, isDev }: PlanInput): Candidate {
  const { route, isPage } = file;
  const ending = isPage
    ? pageEnding({ ...file, writtenRoute: route }, config, isDev)
    : endpointEnding(file, config, isDev);
  return { route, match: routeExpression(route), rule: { shared: true, ending } };
}

function forIgnored(glob: string): Candidate {
  return { route: glob, match: globExpression(glob).source, rule: { shared: true, ending: '' } };
}

/** Files in a folder share a rule for their extension, or a catch-all page would make each of them an exception. */
function forFile(route: string): Candidate {
  const path = encodePath(route);
  const [, folder, extension] = /^(\/[^/]+\/).*(\.\w+)$/.exec(path) ?? [];
  const match = folder && extension ? `^${escapeRegExp(folder)}.*\\${extension}$` : `^${escapeRegExp(path)}$`;
  return { route, match, rule: { shared: true, ending: '' } };
}
