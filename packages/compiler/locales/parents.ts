import { createRequire } from 'node:module';
import { parentTags, scriptOf } from './tag.ts';

const PARENTS: Record<string, string | undefined> = createRequire(import.meta.url)(
  'cldr-core/supplemental/parentLocales.json',
).supplemental.parentLocales.parentLocale;

/** The locales that CLDR lets a locale inherit from, the nearest first: `es-MX` has `es-419`, and `zh-TW` has `zh-Hant`. */
export function ancestorsOf(tag: string): string[] {
  const { language, script = scriptOf(tag), region } = new Intl.Locale(tag);
  const withScript = region && script ? `${language}-${script}-${region}` : tag;
  const ancestors = [...lineOf(tag), withScript, ...lineOf(withScript)].flatMap((it) => [it, withoutScript(it)]);
  // The bare language is the last resort, whichever way leads there.
  return [...new Set([...ancestors.filter((it) => it.includes('-')), language, ...ancestors])].filter(
    (it) => it !== tag,
  );
}

function lineOf(tag: string): string[] {
  const parent = PARENTS[tag] ?? parentTags(tag)[0];
  return parent === undefined || parent === 'und' ? [] : [parent, ...lineOf(parent)];
}

function withoutScript(tag: string): string {
  return tag.replace(/-[A-Z][a-z]{3}(?=-)/, '');
}
