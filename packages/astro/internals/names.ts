import type { SiteConfig } from '../routes/site.ts';

// The routes that Astro adds by itself, and what we add to requests for them. route-objects.ts checks their names.

/** The route of actions. */
export const ACTIONS_ROUTE = '/_actions/[...path]';

/** The route of images that are made on demand. */
export const IMAGE_ROUTE = '/_image';

/** The route of server islands. */
export function serverIslandRoute({ serverIslandPrefix }: Pick<SiteConfig, 'serverIslandPrefix'>): string {
  return `${serverIslandPrefix}[name]`;
}

/** The query parameter that tells a server island its page's locale. Being in the URL, it keeps caches apart too. */
export const LOCALE_QUERY = 'vi18n-locale';

/** The header that tells an action the path of the page that called it. */
export const PAGE_HEADER = 'x-vi18n-page';

/** The route of server/entries/site-report.ts. */
export const SITE_REPORT_ROUTE = '/vi18n-report.json';
