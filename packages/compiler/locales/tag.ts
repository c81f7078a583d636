/** The canonical BCP 47 form of a name such as `en_us`, if it is a language tag. */
export function canonicalTag(name: string): string | undefined {
  // BCP 47 reserves longer language subtags but registers none, and they would make `common.ftl` a locale.
  if (!/^[a-z]{2,3}(?:[-_]|$)/i.test(name)) return undefined;
  try {
    return Intl.getCanonicalLocales(name.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** A tag's ever shorter forms: `zh-Hant-TW` gives `zh-Hant`, then `zh`. */
export function parentTags(tag: string): string[] {
  const subtags = tag.split('-');
  return subtags.slice(1).map((_, index) => subtags.slice(0, -index - 1).join('-'));
}

/** The script that a locale is written in, if `Intl` can tell. */
export function scriptOf(tag: string): string | undefined {
  return new Intl.Locale(tag).maximize().script;
}

const languages = new Map<string, boolean>();

/** Whether a name is the tag of a language that is in use, and not merely a well-formed one. */
export function isLanguage(name: string): boolean {
  if (!languages.has(name))
    languages.set(name, Intl.PluralRules.supportedLocalesOf(canonicalTag(name) ?? []).length > 0);
  return languages.get(name) === true;
}

/** The tags of the pseudo-locales: the accented one, and the mirrored one. */
export const PSEUDO_TAGS = ['en-XA', 'ar-XB'] as const;

/** Whether a tag is one of those. */
export function isPseudoTag(tag: string): boolean {
  return PSEUDO_TAGS.some((it) => it === tag);
}
