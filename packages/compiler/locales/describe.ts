import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Catalog } from '../../runtime/catalog.ts';
import type { Language } from '../../runtime/pattern.ts';
import type { CompileSettings } from '../settings.ts';
import { ancestorsOf } from './parents.ts';
import { isPseudoTag, scriptOf } from './tag.ts';

/** A locale, without its messages. */
export interface LocaleInfo extends Pick<Catalog, 'tag' | 'dir' | 'label' | 'formatAs' | 'pluralsAs' | 'chain'> {
  /** The locales whose text counts as this one's own: its chain, less a default locale that is only the last resort. */
  inherits: string[];
}

const RIGHT_TO_LEFT_SCRIPTS = new Set([
  'Adlm',
  'Arab',
  'Aran',
  'Hebr',
  'Mand',
  'Mend',
  'Nkoo',
  'Rohg',
  'Samr',
  'Syrc',
  'Thaa',
  'Yezi',
]);

/** Describes the locales that were found, the default one first. Without a default locale there are none. */
export function describeLocales(tags: string[], settings: CompileSettings, diagnostics: Diagnostic[]): LocaleInfo[] {
  if (tags.length === 0) return [];
  const named = {
    fallback: Object.entries(settings.fallback ?? {}).flat(2),
    locales: Object.keys(settings.locales ?? {}).filter((tag) => !(settings.pseudo && isPseudoTag(tag))),
  };
  for (const [option, used] of Object.entries(named)) {
    for (const tag of used)
      if (!tags.includes(tag))
        diagnostics.push(diagnose('unknown-locale', undefined, `The option ${option}`, tag, tags));
  }

  const defaultLocale = settings.defaultLocale ?? guessDefault(tags);
  if (defaultLocale === undefined || !tags.includes(defaultLocale)) {
    diagnostics.push(diagnose('no-default-locale', undefined, defaultLocale, tags));
    return [];
  }

  return [defaultLocale, ...tags.filter((tag) => tag !== defaultLocale).sort()].map((tag) => {
    const inherits = tag === defaultLocale ? [tag] : inheritance(tag, tags, settings);
    const chain = [...new Set([...inherits, defaultLocale])];
    const given = settings.locales?.[tag];
    const formatAs = given?.formatAs ?? chain.find(hasFormats) ?? 'en';
    const pluralsAs = given?.formatAs ?? chain.find(hasPluralRules) ?? 'en';
    if ((formatAs !== tag || pluralsAs !== tag) && !given?.formatAs)
      diagnostics.push(diagnose('locale-without-rules', undefined, tag, formatAs, pluralsAs));
    const dir = given?.dir ?? (RIGHT_TO_LEFT_SCRIPTS.has(scriptOf(tag) ?? '') ? 'rtl' : 'ltr');
    return {
      tag,
      dir,
      label: given?.label ?? ownName(tag),
      formatAs,
      ...(pluralsAs !== formatAs && { pluralsAs }),
      chain,
      inherits,
    };
  });
}

/** Whether `Intl` has data for a tag. For any other it would quietly use the machine's locale. */
export function isKnownToIntl(tag: string): boolean {
  return hasFormats(tag) && hasPluralRules(tag);
}

/** The tag whose plural rules a language has. */
export function pluralRulesOf({ formatAs, pluralsAs }: Language): string {
  return pluralsAs ?? formatAs;
}

function hasFormats(tag: string): boolean {
  return Intl.NumberFormat.supportedLocalesOf(tag).length > 0 && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
}

function hasPluralRules(tag: string): boolean {
  return Intl.PluralRules.supportedLocalesOf(tag).length > 0;
}

function guessDefault(tags: string[]): string | undefined {
  if (tags.length === 1) return tags[0];
  const english = tags.filter((tag) => tag.startsWith('en-'));
  return tags.includes('en') ? 'en' : english.length === 1 ? english[0] : undefined;
}

/** Configured fallbacks come before parent tags, and each brings its own. A parent in another script is no help. */
function inheritance(tag: string, tags: string[], settings: CompileSettings): string[] {
  const chain = new Set<string>();
  const visit = (next: string): void => {
    if (chain.has(next) || !tags.includes(next)) return;
    chain.add(next);
    const parents = ancestorsOf(next).filter((parent) => tags.includes(parent) && scriptOf(parent) === scriptOf(next));
    for (const fallback of [...(settings.fallback?.[next] ?? []), ...parents]) visit(fallback);
  };
  visit(tag);
  return [...chain];
}

function ownName(tag: string): string {
  if (Intl.DisplayNames.supportedLocalesOf(tag).length === 0) return tag;
  const { baseName } = new Intl.Locale(tag);
  const name = new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(baseName) ?? tag;
  // Georgian has capitals in Unicode, but does not start words with them.
  return name.replace(/^(?!\p{sc=Georgian})./u, (first) => first.toLocaleUpperCase(tag));
}
