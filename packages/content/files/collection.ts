// Reads one collection from disk: finds its files, pairs them into texts, and checks each translation against its source.
import path from 'node:path';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { admit } from './admit.ts';
import { type FoundTexts, findTexts, type Glob } from './find-texts.ts';
import { isStaleText, recordIdOf } from './fingerprint.ts';
import { findHeadings, pinsIds } from './markdown.ts';
import type { Text, Version } from './pairing.ts';
import { bodyOf, readTextFile, type TextFile } from './text-file.ts';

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
export interface Collection extends FoundTexts, Glob {
  /** The translations whose source has changed since they were accepted. */
  stale: Set<Version>;
}

/** Finds a collection's files. `tea/index.es.md` belongs to it if `tea/index.md` would. */
export function readCollection(glob: Glob, settings: ContentSettings): Collection {
  const collection: Collection = { ...glob, ...findTexts(glob, settings), stale: new Set() };
  for (const text of collection.texts) checkText(text, collection, settings);
  return collection;
}

/** The content of one of a text's files. */
export function readVersion(root: string, { file }: Pick<Version, 'file'>): TextFile {
  return readTextFile(root, path.resolve(root, file));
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
    if (!admit({ text, version, translation, source }, collection) || !original || !source) continue;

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
