import { canonicalTag } from '../../compiler/locales/tag.ts';

/** What a file's path says of it. */
export interface Naming {
  /** The locale as it is spelled, or the name that stands where a locale should. */
  locale: string;
  tag: string | undefined;
  /** The rest of the path: `common` for `en/common.json` and for `common.en.json`. */
  namespace: string;
}

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const UNHYPHENATED = /^([a-z]{2,3}|[A-Z]{2})([A-Z][a-z]{3})?([A-Z]{2}|\d{3})?$/;

/** The tag of a locale that is a property's name, which may lack its hyphens: `frCA` is `fr-CA`. */
export function tagOfKey(key: string): string | undefined {
  const subtags = UNHYPHENATED.exec(key)?.slice(1).filter(Boolean);
  return canonicalTag(subtags?.join('-') ?? key);
}

/** Whether a name is the tag of a language that is known, and not just a short word such as `app` or `nav`. */
export function isKnownLanguage(name: string): boolean {
  const language = tagOfKey(name)?.split('-', 1)[0];
  if (language === undefined || LANGUAGES.of(language) === undefined) return false;
  // Three letters that `Intl` shortens to two are a word far more often than a tag.
  return language.length === 3 || !/^[a-z]{3}/.test(name);
}

/** Finds the locale in a path without its extension: `en`, `en/common`, `common/en`, `common.en` or `texts-en`. */
export function nameByPath(path: string): Naming {
  const segments = [...path.matchAll(/([^/.]+)/g)];
  // `en_old_norse_no` is a broken tag, and not Norwegian.
  const endings = /(?:^|\/)[a-z]{2}[-_][^/]*$/.test(path) ? [] : path.matchAll(/(?<=[-_])(?=([a-z][^/.]*)$)/g);
  // Failing a known language, the first segment stands where the locale should, unless a later one has a region.
  const found =
    [...segments, ...endings].find(([, name = '']) => isKnownLanguage(name)) ??
    segments.find(([, name = '']) => /^[a-z]{2}[-_]/.test(name) && tagOfKey(name)) ??
    segments[0];
  const [locale, index] = [found?.[1] ?? path, found?.index ?? 0];
  const around = [path.slice(0, Math.max(0, index - 1)), path.slice(index + locale.length + 1)];
  return { locale, tag: tagOfKey(locale), namespace: around.filter(Boolean).join('/') };
}
