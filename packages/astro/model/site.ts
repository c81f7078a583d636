import type { AstroConfig, AstroUserConfig } from 'astro';
import type { ContentFacts } from '../../content/entries/language.ts';
import type { Locale } from '../../runtime/catalog.ts';
import type { Routing } from '../../runtime/url.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import type { MatchTable } from './language-choice/matches.ts';
import type { Page } from './page.ts';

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
  hasAdapter: boolean;
  /** Each configured redirect is built as a page. Otherwise an adapter, or the user, makes rules for the host. */
  buildsRedirects: boolean;
  /** `3xx.astro` is the template of redirects, and no page. */
  hasRedirectTemplate: boolean;
  /** What the paths of server islands start with. */
  serverIslandPrefix: string;
  routeRules: RouteRules;
  /** The site's own `i18n` block. */
  i18n?: AstroUserConfig['i18n'];
  hasStarlight: boolean;
  /** How Starlight has Astro route its locales, which only a build knows. */
  starlight?: { prefixes: string[]; defaultPrefix: string; prefixDefaultLocale: boolean } | undefined;
}

/** Astro's cache rules, by route. */
export type RouteRules = NonNullable<AstroConfig['routeRules']>;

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
  /** `gaps` is for the dev toolbar: by locale, the source files whose translation is missing or stale. */
  content: ContentFacts & { gaps: Record<string, string[]> };
  /** The translated values of imported files, by locale and id. */
  imported: Record<string, Record<string, unknown>>;
  /** By locale, the ids and the source files whose text is an unreviewed draft for its readers, if there are any. */
  unreviewed: Record<string, string[]>;
  routing: Routing;
  pages: Page[];
  /** The locales that this build is limited to, if it is. */
  only: string[] | undefined;
  /** Present if a page has to choose a locale in the browser. */
  matches: MatchTable | undefined;
  astroVersion: string;
}
