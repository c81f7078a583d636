import type { SiteConfig } from './site.ts';

// The routes that Astro adds by itself, and what we add to requests for them. The integration checks their names.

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

/** In a trial build, the header that says which messages to read in the place of which. */
export const REPLACEMENTS_HEADER = 'x-vi18n-replacements';

/** What `t` says in code that Astro runs outside its pages' bundle. */
export const NO_LOCALE_IN_CONFIG =
  'astro-vi18n: there is no current locale in code that the Astro config runs, such as a Markdown plugin, since it runs ' +
  'once for all locales. Take t(), href() and getLocale() out of that code, and write its text as it is.';

/** Starts the name of the slot through which `<Message>` gives a child its text. See integration/vite/wrapping-slots.ts. */
export const WRAPPER_SLOT = 'vi18n-wrap:';
