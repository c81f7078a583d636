import { hasParameters } from '../../runtime/route.ts';
import { splitLocale } from '../../runtime/url-paths.ts';
import { joinRoute } from './plan.ts';
import { LOCALE_PARAMETER, type Mount, type Page } from './site.ts';

/**
 * The routes that Astro needs for the pages. Its routing is quadratic in their number, so the locales of a prerendered
 * page share one, under a parameter. A server matches by pattern alone, so there each locale has a route of its own.
 */
export function planMounts(pages: Page[], isDev: boolean): Mount[] {
  // `/es/[...slug]` outranks `/[locale]/about`, and the dev server has no built files to try first.
  const canShare = !isDev || pages.every((page) => page.prerender || !hasParameters(page.route));

  return pages.flatMap((page) => {
    const mounts = new Map<string, string[]>([[page.route, []]]);
    for (const [tag, route] of Object.entries(page.routes)) {
      const { tag: prefix, rest } = splitLocale(route, [tag]);
      const isShared = canShare && page.prerender && page.kind === 'localized' && prefix !== undefined;
      const pattern = isShared ? joinRoute(`/[${LOCALE_PARAMETER}]`, rest || '/') : route;
      const tags = mounts.get(pattern) ?? [];
      mounts.set(pattern, tags);
      tags.push(tag);
    }
    return Array.from(mounts, ([pattern, tags]) => ({
      pattern,
      file: page.file,
      tags,
      isOriginal: pattern === page.route,
    }));
  });
}
