import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import type { SiteConfig } from '../model/site.ts';

/** What the project needs of Astro's config. */
export function toSiteConfig(config: AstroConfig): SiteConfig {
  const { i18n, base, trailingSlash, output, redirects, site } = config;
  // Starlight sets `i18n` itself, for its own pages.
  const hasStarlight = hasIntegration(config, '@astrojs/starlight');
  // Astro 6 lacks the first of these, and has the second among its experiments.
  const newer: Partial<Pick<AstroConfig, 'serverIslands' | 'routeRules'>> = config;
  return {
    root: fileURLToPath(config.root),
    srcDir: fileURLToPath(config.srcDir),
    publicDir: fileURLToPath(config.publicDir),
    outDir: fileURLToPath(config.outDir),
    cacheDir: fileURLToPath(config.cacheDir),
    format: config.build.format,
    compressHtml: config.compressHTML,
    hasReact: hasIntegration(config, '@astrojs/react'),
    hasMdx: hasIntegration(config, '@astrojs/mdx'),
    hasAdapter: Boolean(config.adapter),
    buildsRedirects: !config.adapter && config.build.redirects,
    hasRedirectTemplate: Boolean(config.experimental.redirectPage),
    serverIslandPrefix: newer.serverIslands?.routePrefix ?? '/_server-islands/',
    routeRules: config.routeRules ?? (config.experimental as typeof newer).routeRules ?? {},
    i18n: hasStarlight ? undefined : (i18n as SiteConfig['i18n']),
    hasStarlight,
    starlight: hasStarlight ? describeRouting(i18n) : undefined,
    hasCsp: Boolean(config.security.csp),
    base,
    trailingSlash,
    output,
    redirects,
    site,
  };
}

/** Whether the site uses an integration. */
export function hasIntegration({ integrations }: Pick<AstroConfig, 'integrations'>, name: string): boolean {
  return integrations.some((integration) => integration.name === name);
}

function describeRouting(i18n: AstroConfig['i18n']): SiteConfig['starlight'] {
  if (!i18n || i18n.routing === 'manual') return undefined;
  return {
    prefixes: i18n.locales.map((locale) => (typeof locale === 'string' ? locale : locale.path).toLowerCase()),
    defaultPrefix: i18n.defaultLocale.toLowerCase(),
    prefixDefaultLocale: i18n.routing.prefixDefaultLocale,
  };
}
