// Sorts files into texts by their paths. `tea.md`, `tea.es.md` and `fr/tea.md` are three versions of one text.
import { canonicalTag, isLanguage } from '../../compiler/locales/tag.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { MARKDOWN } from '../text/text-file.ts';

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
  /** Of a source: by locale, why the translation that is on disk cannot be shown, and so is not in its text. */
  withheld?: Map<string, Diagnostic>;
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
    const file = pathIn(folder, entry);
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
  for (const text of byKey.values()) spellAsSource(text, defaultLocale);
  pairing.texts = [...byKey.values(), ...pairing.texts];
  pairing.diagnostics.push(...findUndotted(byKey, prefixes));
  return pairing;
}

/** The path of an entry from the project's root, given that of its folder. */
export function pathIn(folder: string, entry: string): string {
  return folder === '' || folder === '.' ? entry : `${folder}/${entry}`;
}

/** Finds names such as `tea-es.md`. Those stay texts of the default locale, since `do-it.md` may well be one. */
function findUndotted(byKey: Map<string, Text>, prefixes: Prefixes): Diagnostic[] {
  const defaultLocale = Object.keys(prefixes)[0] as string;
  return [...byKey].flatMap(([key, text]) => {
    const source = text.get(defaultLocale);
    const [, stem = '', suffix = ''] = /^(.+?)[-_ ]([a-z]{2,3}(?:[-_][a-z\d]{2,4})?)$/i.exec(key) ?? [];
    const tag = findTag(suffix, prefixes);
    const meant = byKey.get(stem);
    const original = tag && !meant?.has(tag) ? meant?.get(defaultLocale) : undefined;
    return source && original && tag ? diagnose('no-source', { file: source.file }, tag, { meant: original.file }) : [];
  });
}

/** macOS may store `é` as two characters. An id or a route that is made from either spelling has to be the source's. */
function spellAsSource(text: Text, defaultLocale: string): void {
  const { plainEntry } = text.get(defaultLocale) ?? {};
  const stem = plainEntry?.replace(/\.\w+$/, '');
  if (stem === undefined || !/\P{ASCII}/u.test(stem)) return;
  for (const version of text.values()) {
    const own = version.plainEntry.replace(/\.\w+$/, '');
    if (own.normalize() === stem.normalize()) version.plainEntry = stem + version.plainEntry.slice(own.length);
  }
}

/** `tea.md`, `tea.mdx` and `tea/index.md` are one text, and `tea.json` is another. */
export function keyOf(plainEntry: string): string {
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
