import { site } from 'virtual:vi18n/site';
import { fillRoute, type Params } from '../../runtime/route.ts';
import { toUrl } from '../../runtime/url.ts';
import { encodePath } from '../../runtime/url-paths.ts';
import type { Page } from '../routes/site.ts';

/** The tags of the site's locales, the default one first. */
export const tags = site.locales.map(({ tag }) => tag);

/** The tag of the default locale. */
export const defaultLocale = tags[0] as string;

/** The pages by file. */
export const pagesByFile = new Map(site.pages.map((page) => [page.file, page]));

/** For each family, the page that serves each locale. */
export const families = new Map<string, Map<string, Page>>();
for (const page of site.pages) {
  const family = families.get(page.family) ?? new Map<string, Page>();
  for (const tag of Object.keys(page.routes)) family.set(tag, page);
  families.set(page.family, family);
}

/** A page's path in a locale that it serves, not encoded. The root is the empty path. */
export function pathOf(page: Page, tag: string, params: Params): string {
  return fillRoute(page.routes[tag] ?? page.route, params);
}

/** A page's URL in a locale that it serves. */
export function urlOf(page: Page, tag: string, params: Params): string {
  return toUrl(site.routing, encodePath(pathOf(page, tag, params)), page.ending);
}

/** Whether this build leaves a locale to another. */
export function isLeftOut(tag: string): boolean {
  return site.only !== undefined && !site.only.includes(tag);
}
