import { hasParameters } from '../../runtime/route.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import type { Page } from './page.ts';

/** The parameter that carries the locale in a route that several locales share. */
export const LOCALE_PARAMETER = 'vi18n_locale';

/** A route that is added to Astro's, so that a page is also served there. */
export interface InjectedRoute {
  pattern: string;
  page: Page;
}

/**
 * The routes that Astro needs besides the pages' own. Its routing is quadratic in their number, so the locales of a
 * prerendered page share one. A server matches by pattern alone, so there each locale has a route of its own.
 */
export function planInjectedRoutes(pages: Page[], prefixes: Prefixes, isDev: boolean): InjectedRoute[] {
  // `/es/[...slug]` outranks `/[locale]/about`, and the dev server has no built files to try first.
  const canShare = !isDev || pages.every((page) => page.prerender || !hasParameters(page.route));

  return pages.flatMap((page) => {
    if (page.kind === 'by-parameter') return [];
    const isShared = canShare && page.prerender && page.kind === 'generated';
    const patterns = Object.entries(page.routes).map(([tag, route]) =>
      isShared ? withLocaleParameter(route, prefixes[tag]) : route,
    );
    return [...new Set(patterns)].filter((pattern) => pattern !== page.route).map((pattern) => ({ pattern, page }));
  });
}

/** The route that one of Astro's patterns stands for in the locale with this prefix. */
export function routeOfPattern(pattern: string, prefix: string | undefined): string {
  return pattern.replace(`[${LOCALE_PARAMETER}]`, prefix ?? '');
}

/** Whether one of Astro's patterns is a route. Astro 6 gives its patterns in lower case. */
export function isPatternOf(pattern: string, route: string | undefined): boolean {
  return pattern === route || pattern === route?.toLowerCase();
}

function withLocaleParameter(route: string, prefix: string | undefined): string {
  const isPrefixed = `${route}/`.startsWith(`/${prefix}/`);
  return isPrefixed ? `/[${LOCALE_PARAMETER}]${route.slice(`/${prefix}`.length)}` : route;
}
