// Reads the files that a site names one by one, in an import or in a `file` loader, with the translations beside them.
// A site may have built with any such file lying unused, so all that is wrong with one is a warning.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../compiler/read/catalog-files.ts';
import { compareText, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { groupBy } from '../../runtime/group.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { hasProse } from '../text/data-prose.ts';
import { compareData, type Misfit } from '../text/merge.ts';
import { dataOf, isTextFile, locateValue, MARKDOWN } from '../text/text-file.ts';
import { type Collection, type ContentSettings, checkText, readVersion } from './collection.ts';
import type { Imports } from './imports.ts';
import { findMisnamed } from './misnamed.ts';
import { findOrphans } from './orphans.ts';
import { findTag, pairFiles, readName, type Text, type Version } from './pairing.ts';
import { findUnreadable } from './unreadable.ts';

/** Such files, as a collection. */
export interface NamedFiles extends Collection {
  /** The sources that have a translation, be it one that cannot be read. */
  translated: Set<string>;
}

/**
 * Pairs files with their translations. One that has none is a text only if it lies in `srcDir`, has prose, and is not
 * one of several that the site picks from by locale.
 * @param sources Paths from the project's root.
 */
export function readNamedFiles(
  sources: string[],
  imports: Imports,
  settings: ContentSettings & { srcDir: string },
): NamedFiles {
  const { root, srcDir, prefixes } = settings;
  const defaultLocale = Object.keys(prefixes)[0] as string;
  const files: NamedFiles = {
    base: root,
    patterns: [],
    texts: [],
    unused: [],
    diagnostics: [],
    progress: new Map(),
    keepsFolders: false,
    picked: new Map(),
    oddKeys: [],
    translated: new Set(),
  };
  const tagsIn = (file: string): string[] => {
    const names = path.relative(srcDir, path.resolve(root, file)).split(path.sep);
    const stem = names.pop()?.replace(/\.\w+$/, '') ?? '';
    return [...names, stem, stem.split('.').pop(), stem.split(/[-_]/).pop()].flatMap(
      (name = '') => findTag(name, prefixes) ?? [],
    );
  };
  const isForAllLocales = (file: string): boolean =>
    tagsIn(file).length === 0 &&
    (imports.byFile.get(file)?.some((importer) => tagsIn(importer).every((it) => it === defaultLocale)) ?? true);

  for (const [folder, inFolder] of groupBy(sources.filter(isTextFile), path.posix.dirname)) {
    const absolute = path.resolve(root, folder);
    const entries = existsSync(absolute) ? readdirSync(absolute).sort(compareText) : [];
    const neighbours = groupBy(listVersions(folder, entries, prefixes), ({ plainEntry }) => keyOf(plainEntry));
    const texts: Text[] = [];
    for (const file of inFolder) {
      const entry = path.posix.basename(file);
      const source: Version = { file, entry, plainEntry: entry, tag: defaultLocale, isNamed: true };
      const beside = neighbours.get(keyOf(entry)) ?? [];
      const text: Text = new Map([[defaultLocale, source]]);
      texts.push(text);
      for (const version of beside)
        files.diagnostics.push(
          ...addVersion(text, { ...version, isImported: imports.reaches(version.file) }, settings),
        );

      if (beside.some((it) => it.tag in prefixes && !imports.reaches(it.file))) files.translated.add(file);
      else if (text.size > 1 || !isInside(srcDir, path.resolve(root, file))) continue;
      else if (!isForAllLocales(file) || !hasProse(readVersion(root, source))) continue;
      checkText(text, files, settings);
      files.texts.push(text);
      files.diagnostics.push(...checkData(text, source, root));
    }
    const lost = findLost(folder, entries, texts, settings);
    files.diagnostics.push(...lost.filter(({ file = '' }) => !imports.reaches(file)));
  }
  return files;
}

/** The files of a folder whose names end in a language other than the default one. */
function listVersions(folder: string, entries: string[], prefixes: Prefixes): Version[] {
  return entries.filter(isTextFile).flatMap((entry): Version[] => {
    const { stranger, tag = stranger, plainEntry } = readName(entry, prefixes);
    if (tag === undefined || tag === Object.keys(prefixes)[0]) return [];
    return [{ file: path.posix.join(folder, entry), entry, plainEntry, tag, isNamed: true }];
  });
}

/** The files of a folder that seem meant for one of its named files, but whose names do not say so. */
function findLost(folder: string, entries: string[], named: Text[], settings: ContentSettings): Diagnostic[] {
  const { prefixes } = settings;
  const misnamed = findMisnamed(folder, entries, named, prefixes);
  const rest = entries.filter((it) => isTextFile(it) && !misnamed.has(it));
  const sourceless = pairFiles(folder, rest, prefixes).texts.filter(
    (it) => !it.has(Object.keys(prefixes)[0] as string),
  );
  return [...misnamed.values(), ...findOrphans([...named, ...sourceless], settings, true)];
}

function keyOf(plainEntry: string): string {
  return plainEntry.replace(/\.\w+$/, MARKDOWN.test(plainEntry) ? '.md' : '.data').normalize();
}

/** Adds a translation to its text, or says why it is not used. */
function addVersion(text: Text, version: Version, { root, prefixes }: ContentSettings): Diagnostic[] {
  const { file, tag, isImported } = version;
  const rival = text.get(tag);
  const source = readVersion(root, text.values().next().value as Version);
  const problem = !(tag in prefixes)
    ? diagnose('stray-translation', { file }, tag, Object.keys(prefixes))
    : rival
      ? diagnose('two-translations', { file }, tag, rival.file)
      : (findUnreadable(readVersion(root, version), source) ?? source.problem);
  if (!problem) text.set(tag, version);
  return problem && !isImported ? [{ ...problem, severity: 'warning' }] : [];
}

/** Finds the parts of each translation that would not reach a page. */
function checkData(text: Text, source: Version, root: string): Diagnostic[] {
  const original = dataOf(readVersion(root, source));
  return [...text.values()].flatMap((version) => {
    if (version === source || version.isImported) return [];
    const content = readVersion(root, version);
    const { misfits } = compareData(original, dataOf(content, original));
    // The file may be a page or an entry as well, whose translation can add these.
    const isSetting = ({ path }: Misfit): boolean => MARKDOWN.test(source.file) && /^(?:slug|draft)$/.test(path.join());
    return misfits
      .filter((it) => !isSetting(it))
      .map((it) => diagnose('unused-value', locateValue(content, it.path), source.file, it));
  });
}
