// Finds the files of a collection on disk, and pairs them into texts.
import { existsSync } from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { compareText } from '../../diagnostics/diagnostic.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { isTextFile } from '../text/text-file.ts';
import { findMisnamed } from './misnamed.ts';
import type { OddKey } from './odd-data.ts';
import { findOrphans, type OrphanSettings } from './orphans.ts';
import { folderOf, type Pairing, pairFiles, readName, type Version } from './pairing.ts';

/** The files of a collection, as a glob loader is told them. */
export interface Glob {
  /** An absolute path. */
  base: string;
  patterns: string[];
}

/** A collection's files, paired. */
export interface FoundTexts extends Pairing {
  /** Whether the site's code picks entries by folder, so that each id has to start with one. */
  keepsFolders: boolean;
  /** The translations that it picks so, each with the path at which it looks: `ja/tea.md` for `en/tea.ja.md`. */
  picked: Map<Version, string>;
  /** They are Starlight's docs. It picks by folder too, but shows the source where a translation is absent. */
  isDocs?: boolean;
  /** Those of the diagnostics that are wrong if the collection's schema has a key. */
  oddKeys: OddKey[];
}

interface Settings extends OrphanSettings {
  pickingLocales: string[];
  isDocs?: boolean;
}

/** The texts of a collection, by the names of its files alone. */
export function findTexts(glob: Glob, settings: Settings): FoundTexts {
  const { root, prefixes, pickingLocales, isDocs = false } = settings;
  const { all, found } = findEntries(glob, prefixes);
  const isExcluded = createMatcher({ ...glob, patterns: glob.patterns.filter(isNegation).map((it) => it.slice(1)) });
  // With the pattern `!secret.md`, Astro would still take `secret.es.md`.
  const translatesExcluded = (entry: string): boolean => {
    const { tag, plainEntry } = readName(entry, prefixes);
    return tag !== undefined && isExcluded(plainEntry) && existsSync(path.join(glob.base, plainEntry));
  };
  const entries = found.filter((it) => !translatesExcluded(it));
  const keepsFolders = isDocs || (pickingLocales.length > 0 && entries.some((it) => isInLocaleFolder(it, prefixes)));
  const folder = projectPath(root, glob.base);
  let pairing = pairFiles(folder, entries, prefixes, keepsFolders);
  const misnamed = findMisnamed(folder, all, pairing.texts, prefixes, new Set(pairing.unused));
  const wellNamed = entries.filter((it) => !misnamed.has(it));
  if (wellNamed.length < entries.length) pairing = pairFiles(folder, wellNamed, prefixes, keepsFolders);
  pairing.unused.push(...found.filter((it) => misnamed.has(it) || translatesExcluded(it)));
  pairing.diagnostics.push(...misnamed.values(), ...findOrphans(pairing.texts, settings));
  const picked = new Map(keepsFolders ? findPicked(pairing, glob, settings) : []);
  return { ...pairing, keepsFolders, picked, isDocs, oddKeys: [] };
}

function isInLocaleFolder(entry: string, prefixes: Prefixes): boolean {
  const { tag, plainEntry } = readName(entry, prefixes);
  return tag !== undefined && folderOf({ entry, plainEntry }) !== '';
}

function findPicked({ texts }: Pairing, glob: Glob, { prefixes, pickingLocales }: Settings): [Version, string][] {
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

/** Gives the collection's files, and all those in its folders. */
function findEntries({ base, patterns }: Glob, prefixes: Prefixes): { found: string[]; all: string[] } {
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
  const all = globSync([...wanted, ...search], {
    cwd: base,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  });
  const found = all
    .filter((entry) => isTextFile(entry) && (matches(entry) || translatesMatch(entry, base, prefixes, matches)))
    .sort(compareText);
  return { found, all };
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
