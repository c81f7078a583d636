import type { SitemapOptions } from '@astrojs/sitemap';
import { z } from 'zod';
import { compileSettings, localeFacts, localeTag, validate } from '../../compiler/settings.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { trimRoute } from '../../runtime/route.ts';

const route = z
  .string()
  .regex(/^\/$|^(?:\/(?!\.\.?(?:\/|$))[^/\\?#%\p{Cc}]+)+\/?$/u, 'a route such as "/about" or "/blog/[slug]"')
  .transform((text) => trimRoute(text).normalize());
const glob = z.string().startsWith('/', 'a route or a glob that starts with a slash, such as "/app/**"');
const prefix = z
  .string()
  .regex(/^[a-z\d][\w-]*$/i, 'one segment of a path, in ASCII and without slashes, such as "ch"');

const schema = compileSettings.extend({
  /** The site is written for one language, and we localize it: URLs on the way in, and HTML on the way out. */
  auto: z.boolean().default(false),
  /** The folder of the catalogs, from the project's root. The locales are found here. */
  messages: z.string().min(1).default('./messages'),
  /** Gives the default locale a prefix too. An unprefixed URL then sends readers to their best locale. */
  prefixDefaultLocale: z.boolean().optional(),
  /** By locale: facts that `Intl` lacks or gets wrong, and a URL prefix other than the tag. */
  locales: z.record(localeTag, localeFacts.extend({ prefix: prefix.optional() })).optional(),
  /** Translated paths, by locale and route: `{ es: { '/blog/[slug]': '/diario/[slug]' } }`. */
  paths: z.record(localeTag, z.record(route, route)).default({}),
  /** Routes, or globs of routes, that are built once and not for each locale. */
  exclude: z.array(glob).default([]),
  /** Routes, or globs of routes, of endpoints that are built for each locale: `['/rss.xml']`. */
  endpoints: z.array(glob).default([]),
  /** A module whose exports in capitals are functions that messages can call. */
  functions: z.string().min(1).optional(),
  links: z
    .strictObject({
      /** Whether a broken link fails the build. */
      onBroken: z.enum(['error', 'warn']).default('error'),
      /** Routes, or globs of routes, that something else serves. Links to them are not checked. */
      ignore: z.array(glob).default([]),
    })
    .prefault({}),
  /** The options of @astrojs/sitemap, or `false` for no sitemap. There is one whenever Astro's `site` is set. */
  sitemap: z
    .custom<boolean | Omit<NonNullable<SitemapOptions>, 'i18n'>>(
      (value) => typeof value === 'boolean' || (typeof value === 'object' && value !== null && !('i18n' in value)),
      'true, false, or the options of @astrojs/sitemap without i18n',
    )
    .default(true),
  /** Adds the pseudo-locales `en-XA` and `ar-XB`: under `astro dev`, or in builds as well. */
  pseudoLocales: z.enum(['never', 'dev', 'always']).default('never'),
});

/** The options of the integration. Every one is optional. */
export type Options = z.input<typeof schema>;

/** The options, validated and with their defaults. */
export type Settings = z.output<typeof schema> & {
  /** Only a trial build has it. See `CompileSettings`. */
  probe?: string | undefined;
  /** Present if the site has an `i18n` block, which the other settings have taken in. */
  adopted?: {
    /** The block's locales by tag, each as it spells it. */
    codes: Record<string, string>;
    /** Its `redirectToDefaultLocale`. */
    redirectsHome: boolean;
  };
};

/** The key under which the integration keeps its options, so that the command can read them from the Astro config. */
export const OPTIONS = Symbol.for('astro-vi18n.options');

/** @throws {DiagnosticsError} Naming each wrong option. */
export function parseOptions(options: unknown): Settings {
  const settings = validate(schema, options);
  if (Array.isArray(settings)) throw new DiagnosticsError(settings);
  return settings;
}
