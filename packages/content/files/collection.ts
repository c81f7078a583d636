// Reads one collection from disk: finds its files, pairs them into texts, and checks each translation against its source.
import { existsSync } from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { compareText, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { isStaleText, recordIdOf } from './fingerprint.ts';
import { findHeadings, pinsIds } from './markdown.ts';
import { folderOf, type Pairing, pairFiles, readName, type Text, type Version } from './pairing.ts';
import { bodyOf, isTextFile, readTextFile, type TextFile } from './text-file.ts';

/** The files of a collection, as a glob loader is told them. */
export interface Glob {
  /** An absolute path. */
  base: string;
  patterns: string[];
}

/** What the texts of a site are judged by. */
export interface ContentSettings {
  root: string;
  prefixes: Prefixes;
  record: AcceptedRecord;
  stale: 'warn' | 'error' | 'fallback';
  /** The locales whose hand-written pages pick their entries by folder, as `[lang]/[slug].astro` does. */
  pickingLocales: string[];
}

/** A collection's files as they are on disk, paired and checked. */
export interface Collection extends Pairing, Glob {
  /** The translations whose source has changed since they were accepted. */
  stale: Set<Version>;
  /** Whether the site's code picks entries by folder, so that each id has to start with one. */
  keepsFolders: boolean;
  /** The translations that it picks so, each with the path at which it looks: `ja/tea.md` for `en/tea.ja.md`. */
  picked: Map<Version, string>;
}

/** Finds a collection's files. `tea/index.es.md` belongs to it if `tea/index.md` would. */
export function readCollection(glob: Glob, settings: ContentSettings): Collection {
  const { root, prefixes, pickingLocales } = settings;
  const found = findEntries(glob, prefixes);
  const isExcluded = createMatcher({ ...glob, patterns: glob.patterns.filter(isNegation).map((it) => it.slice(1)) });
  // With the pattern `!secret.md`, Astro would still take `secret.es.md`.
  const translatesExcluded = (entry: string): boolean => {
    const { tag, plainEntry } = readName(entry, prefixes);
    return tag !== undefined && isExcluded(plainEntry) && existsSync(path.join(glob.base, plainEntry));
  };
  const entries = found.filter((it) => !translatesExcluded(it));
  const keepsFolders = pickingLocales.length > 0 && entries.some((entry) => isInLocaleFolder(entry, prefixes));
  const pairing = pairFiles(projectPath(root, glob.base), entries, prefixes, keepsFolders);
  pairing.unused.push(...found.filter(translatesExcluded));
  const picked = new Map(keepsFolders ? findPicked(pairing, glob, settings) : []);
  const collection: Collection = { ...glob, ...pairing, stale: new Set(), keepsFolders, picked };
  for (const text of pairing.texts) checkText(text, collection, settings);
  return collection;
}

/** The content of one of a text's files. */
export function readVersion(root: string, { file }: Pick<Version, 'file'>): TextFile {
  return readTextFile(root, path.resolve(root, file));
}

function isInLocaleFolder(entry: string, prefixes: Prefixes): boolean {
  const { tag, plainEntry } = readName(entry, prefixes);
  return tag !== undefined && folderOf({ entry, plainEntry }) !== '';
}

function findPicked(
  { texts }: Pairing,
  glob: Glob,
  { prefixes, pickingLocales }: ContentSettings,
): [Version, string][] {
  const [defaultLocale] = Object.keys(prefixes);
  const matches = createMatcher(glob);
  const translations = texts.flatMap((text) => [...text.values()]).filter(({ tag }) => tag !== defaultLocale);
  return translations.flatMap((version): [Version, string][] => {
    const { entry, plainEntry, tag } = version;
    const isInOwnFolder = entry === folderOf(version) + plainEntry;
    const expected = isInOwnFolder ? entry : `${prefixes[tag]}/${plainEntry}`;
    return pickingLocales.includes(tag) && matches(expected) ? [[version, expected]] : [];
  });
}

function isNegation(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(');
}

function createMatcher({ patterns }: Glob): (entry: string) => boolean {
  const ignore = patterns.filter(isNegation).flatMap((it) => [it.slice(1), `${it.slice(1)}/**`]);
  return picomatch(
    patterns.filter((it) => !isNegation(it)),
    ignore.length > 0 ? { ignore } : {},
  );
}

function findEntries({ base, patterns }: Glob, prefixes: Prefixes): string[] {
  const wanted = patterns.filter((it) => !isNegation(it));
  const matches = createMatcher({ base, patterns });

  // Only the folders that a pattern can reach are searched, and their like in each locale's folder.
  const folders = new Set(
    wanted.map((pattern) => picomatch.scan(pattern)).map((it) => (it.isGlob ? it.base : path.posix.dirname(it.base))),
  );
  const search = [...folders].flatMap((folder) => [
    path.posix.join(folder, '**'),
    ...(folder ? [path.posix.join('*', folder, '**')] : []),
  ]);
  const found = globSync([...wanted, ...search], {
    cwd: base,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  });
  return found
    .filter((entry) => isTextFile(entry) && (matches(entry) || translatesMatch(entry, base, prefixes, matches)))
    .sort(compareText);
}

function translatesMatch(
  entry: string,
  base: string,
  prefixes: Prefixes,
  matches: (entry: string) => boolean,
): boolean {
  const { tag, stranger, plainEntry } = readName(entry, prefixes);
  // `index.fr.md` is taken in so that it can be reported, but not a folder that is merely named like a language.
  const isStray =
    stranger !== undefined && !entry.startsWith(`${stranger}/`) && existsSync(path.join(base, plainEntry));
  return (tag !== undefined || isStray) && matches(plainEntry);
}

/** Checks each translation of a text against its source, and notes in the collection what it finds. */
export function checkText(
  text: Text,
  collection: Collection,
  { root, prefixes, record, stale }: ContentSettings,
): void {
  const original = text.get(Object.keys(prefixes)[0] as string);
  const source = original && text.size > 1 ? readVersion(root, original) : undefined;
  for (const version of text.values()) {
    if (version === original || version.isImported) continue;
    const translation = readVersion(root, version);
    if (translation.problem) collection.diagnostics.push(translation.problem);
    if (translation.problem || !original || !source) continue;

    // Until a translation is ready, its locale gets the source, as if there were none.
    if (translation.data.draft === true && source.data.draft !== true && !collection.picked.has(version)) {
      text.delete(version.tag);
      collection.unused.push(version.entry);
      continue;
    }
    const accepted = record.get(version.tag)?.get(recordIdOf(original.file));
    if (accepted && isStaleText(accepted, source, translation, version.isNamed)) {
      collection.stale.add(version);
      const severity = stale === 'error' ? 'error' : 'warning';
      collection.diagnostics.push(
        diagnose('stale-file', { file: version.file }, original.file, version.tag, version.file, severity),
      );
    } else {
      collection.diagnostics.push(...compareBodies(source, translation));
    }
  }
}

/** A source's heading ids lead into a translation only if the two have the same outline. */
function compareBodies(source: TextFile, translation: TextFile): Diagnostic[] {
  const { file } = translation.source;
  if (bodyOf(translation).trim() === '')
    return bodyOf(source).trim() === '' ? [] : [diagnose('empty-translation', { file }, source.source.file)];

  const [ours, theirs] = [findHeadings(translation), findHeadings(source)];
  const parting = [...ours, undefined].findIndex((heading, index) => heading?.depth !== theirs[index]?.depth);
  if (parting < 0 || theirs.length === 0 || pinsIds(translation)) return [];
  const [own, original] = [ours[parting], theirs[parting]];
  const last = translation.source.text.trimEnd().length;
  const place = locate(translation.source, own ?? { start: last - 1, end: last });
  return [
    diagnose('different-outline', place, own?.depth, original?.depth, original && locate(source.source, original)),
  ];
}
