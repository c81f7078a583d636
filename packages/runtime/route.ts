import { encodePath } from './url-paths.ts';

// A route is a path as a page's file spells it: `/blog/[slug]`, `/docs/[...path]`. The root is `/`.

/** The values of a route's parameters, by name. A rest parameter may have none. */
export type Params = Record<string, string | number | undefined>;

/** A rest parameter that is a whole segment takes its slash with it, since both may be absent. */
const PARAMETER = /\/\[\.\.\.([\w$]+)\](?=\/|$)|\[(\.\.\.)?([\w$]+)\]/g;

const parameters = new Map<string, readonly string[]>();

/** The names of a route's parameters. A build asks this many times for each page, so they are kept. */
export function parametersOf(route: string): readonly string[] {
  const names =
    parameters.get(route) ??
    Array.from(route.matchAll(PARAMETER), ([, segment, , name]) => (segment ?? name) as string);
  parameters.set(route, names);
  return names;
}

/** A route as it is compared: without a trailing slash, unless it is the root. */
export function trimRoute(route: string): string {
  return route.replace(/(?<=.)\/$/, '');
}

/** Whether a route has any parameter. */
export function hasParameters(route: string): boolean {
  return route.includes('[') && route.search(PARAMETER) >= 0;
}

/** Whether a route ends as the name of a file does. */
export function hasExtension(route: string): boolean {
  return /\.\w+$/.test(route);
}

/** A route with its parameters unnamed. Two routes of one shape match the same paths. */
export function shapeOf(route: string): string {
  return route.replace(/\[(\.\.\.)?[\w$]+\]/g, '[$1]');
}

/** The path that a route makes from these parameters, not encoded. The root is the empty path. */
export function fillRoute(route: string, params: Params): string {
  const path = route.replace(PARAMETER, (_, segment: string | undefined, _dots, name: string) => {
    const value = String(params[segment ?? name] ?? '').replace(/^\/|\/$/g, '');
    return segment && value ? `/${value}` : value;
  });
  return path.replace(/\/$/, '').normalize();
}

/** A regular expression for the percent-encoded paths of a route, with a group for each parameter. */
export function routeExpression(route: string): string {
  const group = (segment: boolean, rest: boolean): string => (segment ? '((?:/.*)?)' : rest ? '(.*)' : '([^/]+)');
  return `^${mapRoute(route, escapeRegExp, (_, segment, rest) => group(segment, rest))}$`;
}

/** What to replace a match of `routeExpression(from)` with, to get the same page's path under the route `to`. */
export function routeReplacement(from: string, to: string): string {
  const names = parametersOf(from);
  // Two digits, so that a digit after the parameter cannot become part of the group's number.
  const group = (name: string): string => `$${String(names.indexOf(name) + 1).padStart(2, '0')}`;
  return mapRoute(to, (text) => text.replaceAll('$', '$$$$'), group);
}

/** Text that stands for itself in a regular expression. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

function mapRoute(
  route: string,
  text: (encoded: string) => string,
  parameter: (name: string, isSegment: boolean, isRest: boolean) => string,
): string {
  const written: string[] = [];
  const marked = route.replace(PARAMETER, (_, segment: string | undefined, dots: string | undefined, name: string) => {
    written.push(parameter(segment ?? name, segment !== undefined, dots !== undefined));
    // The route is encoded whole, with a control character, which no file name has, for each parameter.
    return segment ? '/\x7f\x7f' : '\x7f';
  });
  return encodePath(marked)
    .split(/\/%7F%7F|%7F/)
    .map((part, index) => text(part) + (written[index] ?? ''))
    .join('');
}
