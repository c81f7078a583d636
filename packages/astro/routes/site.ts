import type { AstroConfig } from 'astro';
import type { Locale } from '../../runtime/catalog.ts';
import { hasParameters } from '../../runtime/route.ts';
import type { Routing } from '../../runtime/url.ts';

/** The part of Astro's config that decides routes and URLs. Folders are absolute paths. */
export interface SiteConfig extends Pick<AstroConfig, 'base' | 'trailingSlash' | 'output' | 'redirects'> {
  root: string;
  srcDir: string;
  publicDir: string;
  site: string | undefined;
  format: AstroConfig['build']['format'];
  hasMdx: boolean;
  /** Each configured redirect is built as a page. Otherwise an adapter, or the user, makes rules for the host. */
  buildsRedirects: boolean;
}

/** A page's file, or a configured redirect, and where it is served. It is plain JSON, which the server reads too. */
export interface Page {
  /** From the project's root. For a redirect, a description. */
  file: string;
  /** As the file spells it. */
  route: string;
  /** What links to it write. It is the same for a page and for the hand-written translations of that page. */
  family: string;
  /** `shared`: excluded from localization. `hand-written`: in a locale's folder. */
  kind: 'localized' | 'hand-written' | 'shared';
  /** The locales that it serves, each with its whole route: `/es/diario/[slug]`. */
  routes: Record<string, string>;
  isIndex: boolean;
  prerender: boolean;
  /** What follows its path in a URL. */
  ending: string;
  /** `page` is the file whose paths a redirect with parameters shares. */
  redirect?: { from: string; to: string; status: number; page: string | undefined };
}

/** A route that Astro knows, and the locales that a page serves through it. */
export interface Mount {
  pattern: string;
  file: string;
  tags: string[];
  /** The page's own route, which Astro finds by itself. */
  isOriginal: boolean;
}

/** What the server knows of the site. */
export interface Site {
  /** The default locale first. */
  locales: Locale[];
  routing: Routing;
  pages: Page[];
  mounts: Mount[];
  /** The locales that this build is limited to, if it is. */
  only: string[] | undefined;
  /** The best locale for a browser's `language-Script-REGION` or `language-Script`, if any page has to ask. */
  matches: Record<string, string>;
}

/** The parameter that carries the locale in a generated route. */
export const LOCALE_PARAMETER = 'vi18nLocale';

/** Hosts look for these pages under fixed names, and search engines must not. */
export function isStatusPage({ family }: Pick<Page, 'family'>): boolean {
  return family === '/404' || family === '/500';
}

/** Whether `getStaticPaths` decides which paths a page has. */
export function listsPaths(page: Page): boolean {
  return page.prerender && hasParameters(page.route);
}
