import { hasParameters } from '../../runtime/route.ts';

/** A page's file, or a configured redirect, and where it is served. It is plain JSON, which the server reads too. */
export type Page = Placement & {
  /** From the project's root. For a redirect, a description. */
  file: string;
  /** As the file spells it: `/blog/[slug]`, or `/es/about`. */
  route: string;
  /** What links to it write. `about.astro` and its hand-written translation `es/about.astro` both have `/about`. */
  writtenRoute: string;
  /** The locales that it serves, each with its whole route: `{ en: '/blog/[slug]', es: '/es/diario/[slug]' }`. */
  routes: Record<string, string>;
  source: PageSource;
  isIndex: boolean;
  prerender: boolean;
  /** What follows its path in a URL. */
  ending: string;
};

/** How a page comes by its locales. */
export type Placement =
  /** `about.astro`: we serve it in each locale that has no page of its own. */
  | { kind: 'generated' }
  /** It is built once, as the option `exclude` asks, or as a page that picks a language is. */
  | { kind: 'excluded' }
  /** `es/about.astro`. If its whole locale was made by hand, its code finds the language in the URL. */
  | { kind: 'in-folder'; readsOwnUrl: boolean }
  /** `[lang]/about.astro`, which serves the locales of the `i18n` block by itself. */
  | { kind: 'by-parameter'; parameter: string }
  /** `about.es.md`. Astro has the route `/about.es` for it, which is not served. One that is not used serves no locale. */
  | { kind: 'beside-source' };

/** What a page is made from. */
export type PageSource =
  | { type: 'component' }
  /** Only under `auto`. `original` is the default locale's file, which may be this one. */
  | { type: 'markdown'; tag: string; original: string | undefined; title: string | undefined }
  /** One that the option `endpoints` names. Others are no pages of ours. */
  | { type: 'endpoint' }
  | Redirect;

/** An entry of Astro's `redirects`. `page` is the file whose paths it shares, if it has parameters. */
export interface Redirect {
  type: 'redirect';
  from: string;
  to: string;
  status: number;
  page: string | undefined;
}

/** Whether the site itself has written a page for the locales that it serves. */
export function isWrittenForLocale({ kind }: Page): boolean {
  return kind !== 'generated' && kind !== 'excluded';
}

/** Whether a page's code finds its language in the URL, so that `auto` must not hide that. */
export function readsOwnUrl(page: Page): boolean {
  return page.kind === 'by-parameter' || (page.kind === 'in-folder' && page.readsOwnUrl);
}

/** Whether a page that reads its URL was made for this very locale, and is not only lent to it. */
export function isMadeFor(page: Page, tag: string): boolean {
  return readsOwnUrl(page) && (page.kind === 'by-parameter' || page.routes[tag] === page.route);
}

/** Whether a page is a configured redirect. */
export function isRedirect(page: Page): page is Page & { source: Redirect } {
  return page.source.type === 'redirect';
}

/** Whether a page is an endpoint. */
export function isEndpoint(page: Page | undefined): boolean {
  return page?.source.type === 'endpoint';
}

/** Hosts look for these pages under fixed names, and search engines must not. */
export function isStatusPage({ writtenRoute }: Pick<Page, 'writtenRoute'>): boolean {
  return writtenRoute === '/404' || writtenRoute === '/500';
}

/** Whether `getStaticPaths` decides which paths a page has. */
export function listsPaths(page: Pick<Page, 'prerender' | 'route'>): boolean {
  return page.prerender && hasParameters(page.route);
}
