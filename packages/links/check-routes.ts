import type { CompiledLocale } from '../compiler/assemble.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { closest, createSuggester } from '../diagnostics/nearest.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { count } from '../diagnostics/wording.ts';
import { hasParameters, routeExpression } from '../runtime/route.ts';
import { decodePart, encodePath } from '../runtime/url-paths.ts';
import { destinationOf, matcherOf, ORIGIN, readable, VARIABLE } from './targets.ts';

/** What is known of a site without building it. */
export interface RouteCheck {
  locales: CompiledLocale[];
  /** Pages, endpoints, redirects and public files, as translators write them. */
  routes: string[];
  severity: Diagnostic['severity'];
  isIgnored(path: string): boolean;
}

/** Checks the messages' internal links against the routes, and says how many only a build can settle. */
export function checkRoutes({ locales, routes, severity, isIgnored }: RouteCheck): Diagnostic[] {
  const fixed = new Set(routes.filter((route) => !hasParameters(route)).map(encodePath));
  const dynamic = routes.filter((route) => hasParameters(route)).map((route) => new RegExp(routeExpression(route)));
  const suggest = createSuggester(() => routes, closest);
  const diagnostics: Diagnostic[] = [];
  let unsettled = 0;

  for (const link of new Set(locales.flatMap(({ links }) => links))) {
    const to = destinationOf(link);
    const url = new URL(ORIGIN + (to.startsWith('#') ? '/' : '') + to);
    const written = decodePart(url.pathname);
    const path = encodePath(written);
    if (isIgnored(written)) continue;
    const matcher = path.includes(VARIABLE) ? matcherOf(path) : undefined;
    if (to.startsWith('#') || fixed.has(path)) {
      if (url.hash) unsettled++;
    } else if (
      dynamic.some((route) => route.test(path)) ||
      (matcher && [...fixed].some((route) => matcher.test(route)))
    ) {
      unsettled++;
    } else {
      const shown = readable(url.pathname);
      diagnostics.push({
        ...diagnose('broken-link', locate(link.source, link.span), shown, shown, suggest(written), [], true),
        severity,
      });
    }
  }
  if (unsettled > 0) {
    const what = `${count(unsettled, 'link')} to an id or to a page with [parameters]`;
    diagnostics.push(diagnose('links-deferred', undefined, what, 'Only "astro build" can settle those.'));
  }
  return diagnostics;
}
