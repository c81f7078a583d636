import type { AstroConfig, AstroUserConfig } from 'astro';
import type { Locale } from '../../runtime/catalog.ts';
import { hasParameters } from '../../runtime/route.ts';
import type { Routing } from '../../runtime/url.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import type { ContentFacts } from '../content/describe.ts';
import type { MatchTable } from '../language-choice/matches.ts';

/** The part of Astro's config that decides routes and URLs. Folders are absolute paths. */
export interface SiteConfig extends Pick<AstroConfig, 'base' | 'trailingSlash' | 'output' | 'redirects'> {
  root: string;
  srcDir: string;
  publicDir: string;
  outDir: string;
  cacheDir: string;
  site: string | undefined;
  format: AstroConfig['build']['format'];
  hasMdx: boolean;
  hasReact: boolean;
  compressHtml: boolean | 'jsx';
  hasCsp?: boolean;
  /** Each configured redirect is built as a page. Otherwise an adapter, or the user, makes rules for the host. */
  buildsRedirects: boolean;
  /** `3xx.astro` is the template of redirects, and no page. */
  hasRedirectTemplate: boolean;
  /** What the paths of server islands start with. */
  serverIslandPrefix: string;
  routeRules: RouteRules;
  /** The site's own `i18n` block. */
  i18n?: AstroUserConfig['i18n'];
  /** How Starlight has Astro route its locales, if the site uses it. */
  starlight?: { prefixes: string[]; defaultPrefix: string; prefixDefaultLocale: boolean } | undefined;
}

/** Astro's cache rules, by route. */
export type RouteRules = NonNullable<AstroConfig['routeRules']>;

/** A page's file, or a configured redirect, and where it is served. It is plain JSON, which the server reads too. */
export interface Page {
  /** From the project's root. For a redirect, a description. */
  file: string;
  /** As the file spells it. */
  route: string;
  /** What links to it write. `about.astro` and its hand-written translation `es/about.astro` both have `/about`. */
  commonRoute: string;
  /** `shared`: excluded from localization. `hand-written`: in a locale's folder, or under `[lang]`. */
  kind: 'localized' | 'hand-written' | 'shared';
  /** The locales that it serves, each with its whole route: `/es/diario/[slug]`. */
  routes: Record<string, string>;
  /** For a page under `[lang]`, the name of that parameter. */
  localeParameter?: string | undefined;
  /** It belongs to a locale that was made by hand, whose code finds its language in the URL. */
  readsOwnUrl?: boolean;
  /** Under `auto`, for a Markdown page: its language, its title, and the file that it translates or is. */
  markdown?: { tag: string; source: string | undefined; title?: string };
  /** It is a file such as `about.es.md`, for which Astro has a route that is not to be served. */
  hidesOwnRoute?: boolean;
  /** It is an endpoint that the option `endpoints` names. */
  isEndpoint?: boolean;
  isIndex: boolean;
  prerender: boolean;
  /** What follows its path in a URL. */
  ending: string;
  /** `page` is the file whose paths a redirect with parameters shares. */
  redirect?: { from: string; to: string; status: number; page: string | undefined };
}

/** What the server knows of the site. */
export interface Site extends Pick<SiteConfig, 'serverIslandPrefix' | 'routeRules'> {
  /** The default locale first. */
  locales: Locale[];
  prefixes: Prefixes;
  /** What `Astro.currentLocale` is in each locale: its tag, or the spelling in the site's `i18n` block. */
  codes: Record<string, string>;
  auto: boolean;
  /** Astro's `site`. */
  origin: string | undefined;
  hasStarlight: boolean;
  hasCsp: boolean;
  content: ContentFacts;
  /** For each locale, its own tag and then those that it falls back to. */
  chains: Record<string, string[]>;
  routing: Routing;
  pages: Page[];
  /** The locales that this build is limited to, if it is. */
  only: string[] | undefined;
  /** Present if a page has to choose a locale in the browser. */
  matches: MatchTable | undefined;
  astroVersion: string;
}

/** Hosts look for these pages under fixed names, and search engines must not. */
export function isStatusPage({ commonRoute }: Pick<Page, 'commonRoute'>): boolean {
  return commonRoute === '/404' || commonRoute === '/500';
}

/** Whether `getStaticPaths` decides which paths a page has. */
export function listsPaths(page: Pick<Page, 'prerender' | 'route'>): boolean {
  return page.prerender && hasParameters(page.route);
}
