import { site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { fillRoute, routeExpression, trimRoute } from '../../../runtime/route.ts';
import { encodePath, splitLocale } from '../../../runtime/url-paths.ts';
import type { PageLinks } from '../../model/paths/page-links.ts';
import { compareRoutes } from '../../model/priority.ts';
import { pages } from '../state/pages.ts';
import type { Destination } from './locate.ts';

const RULES = Object.entries(site.routeRules)
  .sort(([a], [b]) => compareRoutes(a, b))
  .map(([route, options]) => ({
    expression: new RegExp(routeExpression(trimRoute(route))),
    namesLocale: splitLocale(route, site.prefixes).tag !== undefined,
    options,
  }));

/** Gives a page, in every locale, the rule of `routeRules` that its own path has. Astro goes by the localized path. */
export function applyCacheRule({ cache, isPrerendered }: APIContext, { page, tag, params }: Destination): void {
  const route = page?.routes[tag];
  if (RULES.length === 0 || isPrerendered || !page || !route || route === page.route) return;
  const ruleFor = (it: string): (typeof RULES)[number] | undefined =>
    RULES.find(({ expression }) => expression.test(encodePath(fillRoute(it, params))));

  const [applied, wanted] = [ruleFor(route), ruleFor(page.route)];
  if (applied === wanted || applied?.namesLocale) return;
  // What Astro has applied, as `/[a]/[b]` to `/es/account`, was meant for other pages.
  cache.set(false);
  cache.set(wanted?.options ?? {});
}

/** Makes `cache.invalidate({ path: '/news' })` drop `/es/news` too. */
export function invalidateEveryLocale({ cache }: APIContext, links: PageLinks): void {
  if (!cache?.enabled) return;
  const invalidate: typeof cache.invalidate = Object.getPrototypeOf(cache).invalidate.bind(cache);
  cache.invalidate = async (input) => {
    const path = 'path' in input && !('data' in input) ? input.path : undefined;
    const others = new Set(path ? pages.tags.map((tag) => links.toServed(path, tag) ?? path) : []);
    await Promise.all([input, ...[...others].filter((it) => it !== path).map((it) => ({ path: it }))].map(invalidate));
  };
}
