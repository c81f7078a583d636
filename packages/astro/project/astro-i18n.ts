import { existsSync, readdirSync } from 'node:fs';
import type { AstroUserConfig } from 'astro';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Settings } from './options.ts';
import { LOCALE_FOLDER } from './routes/own-locales.ts';

/** The `i18n` block of an Astro config. */
export type AstroI18n = NonNullable<AstroUserConfig['i18n']>;

/** One of the block's locales. */
interface Declared {
  tag: string;
  /** What the block's `defaultLocale` and `fallback` call it. */
  name: string;
  /** What `Astro.currentLocale` gives for it. */
  code: string;
  prefix: string;
}

/**
 * The options with what an `i18n` block says added: its locales, its default, its prefixes and its fallbacks.
 * @throws {DiagnosticsError} Where the two disagree, or the block asks for what we cannot do.
 */
export function adoptI18n(settings: Settings, i18n: AstroI18n, pagesFolder: string): Settings {
  const conflicts: Diagnostic[] = [];
  const agree = <Value>(option: string, ours: Value | undefined, theirs: Value): Value => {
    if (ours !== undefined && String(ours) !== String(theirs))
      conflicts.push(diagnose('i18n-conflict', undefined, option, JSON.stringify(ours), JSON.stringify(theirs)));
    return theirs;
  };
  if (Object.keys(i18n.domains ?? {}).length > 0) conflicts.push(diagnose('i18n-domains', undefined));

  const declared = readLocales(i18n, pagesFolder, conflicts);
  const tagOf = (name: string): string => declared.find((it) => it.name === name || it.code === name)?.tag ?? name;
  const locales = { ...settings.locales };
  for (const { tag, prefix } of declared)
    locales[tag] = { ...locales[tag], prefix: agree(`locales.${tag}.prefix`, locales[tag]?.prefix, prefix) };

  const fallback = { ...settings.fallback };
  for (const [from, to] of Object.entries(i18n.fallback ?? {}).map(
    (pair) => pair.map((it) => tagOf(String(it))) as [string, string],
  )) {
    agree(`fallback.${from}[0]`, fallback[from]?.[0], to);
    // Every chain ends with the default locale. To name it would count its text as the locale's own.
    if (to !== tagOf(i18n.defaultLocale)) fallback[from] ??= [to];
  }

  // Under manual routing, the block does not say.
  const routing = i18n.routing === 'manual' ? undefined : (i18n.routing ?? {});
  const adopted: Settings = {
    ...settings,
    defaultLocale: agree('defaultLocale', settings.defaultLocale, tagOf(i18n.defaultLocale)),
    prefixDefaultLocale: routing
      ? agree('prefixDefaultLocale', settings.prefixDefaultLocale, routing.prefixDefaultLocale ?? false)
      : settings.prefixDefaultLocale,
    locales,
    fallback,
    adopted: {
      codes: Object.fromEntries(declared.map(({ tag, code }) => [tag, code])),
      redirectsHome: routing?.redirectToDefaultLocale === true,
    },
  };
  if (conflicts.length > 0) throw new DiagnosticsError(conflicts);
  return adopted;
}

function readLocales({ locales }: AstroI18n, pagesFolder: string, conflicts: Diagnostic[]): Declared[] {
  const folders = existsSync(pagesFolder) ? readdirSync(pagesFolder) : [];
  // Astro's helpers write `pt-br` for `pt_BR`, but a folder or a parameter gives the URL the site's own spelling.
  const keepsSpelling = (code: string): boolean => folders.some((it) => it === code || LOCALE_FOLDER.test(it));

  return locales.flatMap((locale) => {
    const codes = typeof locale === 'string' ? [locale] : locale.codes;
    const name = typeof locale === 'string' ? locale : locale.path;
    const tag = codes.map(canonicalTag).find(Boolean);
    if (tag === undefined) conflicts.push(diagnose('i18n-locale-name', undefined, name));
    const isNormalized = typeof locale === 'string' && !keepsSpelling(name);
    const prefix = isNormalized ? name.toLowerCase().replaceAll('_', '-') : name;
    return tag === undefined ? [] : { tag, name, code: codes[0] ?? name, prefix };
  });
}
