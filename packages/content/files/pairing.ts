// Sorts files into texts by their paths. `tea.md`, `tea.es.md` and `fr/tea.md` are three versions of one text.
import { distance } from 'fastest-levenshtein';
import { canonicalTag, isLanguage } from '../../compiler/locales/tag.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { createSuggester } from '../../diagnostics/nearest.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { MARKDOWN } from './text-file.ts';

/** A text in one locale: a file, and what its path says of it. */
export interface Version {
  /** From the project's root. */
  file: string;
  /** From the collection's folder. */
  entry: string;
  /** `entry` without its locale: `tea.es.md` and `es/tea.md` both give `tea.md`. */
  plainEntry: string;
  tag: string;
  /** The site names its source in an import or a `file` loader, where a glob finds any other. */
  isNamed?: boolean;
  /** The site imports this translation by its own name, so it is not put in the place of its source. */
  isImported?: boolean;
}

/** One text: a source and its translations, by locale. Any of them may be absent. */
export type Text = Map<string, Version>;

/** The files of a folder, sorted into texts. */
export interface Pairing {
  texts: Text[];
  /** The entries that are in none, and so are not published. */
  unused: string[];
  diagnostics: Diagnostic[];
}

/** What a path says. `tag` is absent if it names no locale of the site, and `stranger` is a language that it names instead. */
interface Name extends Pick<Version, 'plainEntry'> {
  tag?: string;
  stranger?: string;
}

const SUFFIX = /^(.*[^/])\.([^./]+)(\.\w+)$/;

/** The path of an entry without its locale, and that locale, if it is one of the site's. */
export function readName(entry: string, prefixes: Prefixes): Name {
  const [, stem, suffix = '', extension] = SUFFIX.exec(entry) ?? [];
  const [folder = '', ...rest] = entry.split('/');
  const bySuffix = findTag(suffix, prefixes);
  const byFolder = rest.length > 0 ? findTag(folder, prefixes) : undefined;

  if (bySuffix) return { tag: bySuffix, plainEntry: `${stem}${extension}`.slice(byFolder ? folder.length + 1 : 0) };
  if (byFolder) return { tag: byFolder, plainEntry: rest.join('/') };
  if (isLanguage(suffix)) return { stranger: suffix, plainEntry: `${stem}${extension}` };
  return rest.length > 0 && isLanguage(folder)
    ? { stranger: folder, plainEntry: rest.join('/') }
    : { plainEntry: entry };
}

/** The locale's folder that a file lies in, with its slash, or else nothing. */
export function folderOf({ entry, plainEntry }: Pick<Version, 'entry' | 'plainEntry'>): string {
  const isInFolder = entry.split('/').length > plainEntry.split('/').length;
  return isInFolder ? entry.slice(0, entry.indexOf('/') + 1) : '';
}

/**
 * Sorts the entries of a folder into texts, by their paths alone.
 * @param folder Its path from the project's root.
 * @param keepsFolders Whether a folder for a language that the site lacks is in use, as it is where pages pick by folder.
 */
export function pairFiles(folder: string, entries: string[], prefixes: Prefixes, keepsFolders = false): Pairing {
  const defaultLocale = Object.keys(prefixes)[0] as string;
  const fileOf = (entry: string): string => (folder ? `${folder}/${entry}` : entry);
  const named = entries.map((entry) => ({ entry, ...readName(entry, prefixes) }));
  const sources = new Set(
    named.flatMap((it) =>
      (it.tag ?? defaultLocale) === defaultLocale ? keyOf(it.stranger ? it.entry : it.plainEntry) : [],
    ),
  );
  const pairing: Pairing = { texts: [], unused: [], diagnostics: [] };
  const byKey = new Map<string, Text>();
  const leaveOut = (entry: string, diagnostic: Diagnostic): void => {
    pairing.unused.push(entry);
    pairing.diagnostics.push(diagnostic);
  };

  for (const { entry, tag = defaultLocale, stranger, plainEntry: withoutLocale } of named) {
    const file = fileOf(entry);
    if (stranger && keepsFolders && entry.startsWith(`${stranger}/`)) {
      pairing.texts.push(new Map([[stranger, { file, entry, plainEntry: entry, tag: stranger }]]));
      continue;
    }
    // `it/faq.md` is in an ordinary folder. `main.cs.md` is an ordinary name too, unless there is a `main.md`.
    if (stranger && !folderOf({ entry, plainEntry: withoutLocale }) && sources.has(keyOf(withoutLocale))) {
      leaveOut(entry, diagnose('stray-translation', { file }, stranger, Object.keys(prefixes)));
      continue;
    }
    const version = { file, entry, plainEntry: stranger ? entry : withoutLocale, tag };
    const text = byKey.get(keyOf(version.plainEntry)) ?? new Map<string, Version>();
    const rival = text.get(tag);
    // `tea.md` beside `tea.mdx` is no matter of locales, and Astro has its own word on it.
    if (rival && rival.entry === rival.plainEntry && entry === version.plainEntry)
      byKey.set(entry, new Map([[tag, version]]));
    else if (rival) leaveOut(entry, diagnose('two-translations', { file }, tag, rival.file));
    else byKey.set(keyOf(version.plainEntry), text.set(tag, version));
  }
  pairing.texts = [...byKey.values(), ...pairing.texts];
  pairing.diagnostics.push(...findSlips(byKey, prefixes));
  return pairing;
}

/** A file without a source is a text of its locale alone, unless its name is nearly that of a translation. */
function findSlips(byKey: Map<string, Text>, prefixes: Prefixes): Diagnostic[] {
  const defaultLocale = Object.keys(prefixes)[0] as string;
  const sourceKeys = (): string[] => [...byKey].flatMap(([key, text]) => (text.has(defaultLocale) ? key : []));
  const suggest = createSuggester(sourceKeys, (key, keys) => [...keys].filter((it) => isNearly(it, key)));

  return [...byKey].flatMap(([key, text]) => {
    const source = text.get(defaultLocale);
    if (!source) {
      const meant = byKey.get(suggest(key) ?? '');
      const strays = [...text.values()].filter(({ tag }) => meant && !meant.has(tag));
      return strays.map((it) =>
        diagnose('no-source', { file: it.file }, it.tag, meant?.get(defaultLocale)?.file ?? ''),
      );
    }
    const [, stem = '', suffix = ''] = /^(.+?)[-_ ]([a-z]{2,3}(?:[-_][a-z\d]{2,4})?)$/i.exec(key) ?? [];
    const tag = findTag(suffix, prefixes);
    const meant = byKey.get(stem);
    const original = tag && !meant?.has(tag) ? meant?.get(defaultLocale) : undefined;
    return original && tag ? diagnose('no-source', { file: source.file }, tag, original.file) : [];
  });
}

/** One or two letters off, in other capitals, or in another folder. Names that differ in a number are two names. */
function isNearly(a: string, b: string): boolean {
  const digitsOf = (key: string): string => key.replace(/\D/g, '');
  const nameOf = (key: string): string => key.slice(key.lastIndexOf('/') + 1);
  if (nameOf(a) === nameOf(b)) return true;
  return digitsOf(a) === digitsOf(b) && distance(a.toLowerCase(), b.toLowerCase()) <= (nameOf(a).length > 5 ? 2 : 1);
}

/** `tea.md`, `tea.mdx` and `tea/index.md` are one text, and `tea.json` is another. */
function keyOf(plainEntry: string): string {
  const stem = plainEntry
    .replace(/\.\w+$/, '')
    .replace(/(?<=.)\/index$/, '')
    .normalize();
  return MARKDOWN.test(plainEntry) ? stem : `${stem}.data`;
}

/** The site's locale that a name stands for, as its tag or its prefix. */
export function findTag(name: string, prefixes: Prefixes): string | undefined {
  const tag = canonicalTag(name);
  return tag !== undefined && tag in prefixes ? tag : Object.keys(prefixes).find((it) => prefixes[it] === name);
}
