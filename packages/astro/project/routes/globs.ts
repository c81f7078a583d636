import picomatch from 'picomatch';
import { trimRoute } from '../../../runtime/route.ts';

/** A regular expression for a glob of routes. Square brackets are a route's parameters, not a set of characters. */
export function globExpression(glob: string): RegExp {
  return picomatch.makeRe(trimRoute(glob).replace(/[[\]]/g, '\\$&'), { dot: true, windows: false });
}

/** Tests routes against globs. A trailing slash makes no difference. */
export function matchGlobs(globs: string[]): (route: string) => boolean {
  const expressions = globs.map(globExpression);
  return (route) => expressions.some((expression) => expression.test(trimRoute(route) || '/'));
}
