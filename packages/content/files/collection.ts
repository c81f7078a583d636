// Reads one collection from disk: finds its files, pairs them into texts, and checks each translation against its source.
import path from 'node:path';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { findAccepted } from '../prose/accepted.ts';
import { measureFile, type Progress } from '../prose/gaps.ts';
import { readTextFile, type TextFile } from '../text/text-file.ts';
import { admit } from './admit.ts';
import { compareBodies } from './compare-bodies.ts';
import { type FoundTexts, findTexts, type Glob } from './find-texts.ts';
import type { Text, Version } from './pairing.ts';

/** What the texts of a site are judged by. */
export interface ContentSettings {
  root: string;
  prefixes: Prefixes;
  record: AcceptedRecord;
  stale: 'warn' | 'error' | 'fallback';
  /** The locales whose hand-written pages pick their entries by folder, as `[lang]/[slug].astro` does. */
  pickingLocales: string[];
  /** It is Starlight that picks them. */
  isDocs?: boolean;
}

/** A collection's files as they are on disk, paired and checked. */
export interface Collection extends FoundTexts, Glob {
  /** How each translation stands, passage by passage. */
  progress: Map<Version, Progress>;
}

/** Finds a collection's files. `tea/index.es.md` belongs to it if `tea/index.md` would. */
export function readCollection(glob: Glob, settings: ContentSettings): Collection {
  const collection: Collection = { ...glob, ...findTexts(glob, settings), progress: new Map() };
  for (const text of collection.texts) checkText(text, collection, settings);
  return collection;
}

/** The content of one of a text's files. */
export function readVersion(root: string, { file }: Pick<Version, 'file'>): TextFile {
  return readTextFile(root, path.resolve(root, file));
}

/** Checks each translation of a text against its source, and notes in the collection what it finds. */
export function checkText(text: Text, collection: Collection, settings: ContentSettings): void {
  const { root, prefixes, record, stale } = settings;
  const original = text.get(Object.keys(prefixes)[0] as string);
  const source = original && text.size > 1 ? readVersion(root, original) : undefined;
  for (const version of text.values()) {
    if (version === original || version.isImported) continue;
    const translation = readVersion(root, version);
    if (!admit({ text, version, translation, source }, collection) || !original || !source) continue;

    const isNamed = version.isNamed === true;
    const accepted = findAccepted(settings, record.get(version.tag), { source, translation, isNamed });
    const progress = measureFile({ source, translation, isNamed, accepted });
    collection.progress.set(version, progress);
    if (!progress.isStale) collection.diagnostics.push(...compareBodies(source, translation));
    else {
      const severity = stale === 'error' ? 'error' : 'warning';
      collection.diagnostics.push(
        diagnose('stale-file', { file: version.file }, original.file, version.tag, version.file, severity),
      );
    }
    collection.diagnostics.push(...describeGaps(progress));
  }
}

/** Each passage that has changed is named, and those that are still to do are counted. */
function describeGaps({ gaps }: Progress): Diagnostic[] {
  const missing = gaps.filter(({ status }) => status === 'missing');
  return [
    ...gaps.flatMap((it) =>
      it.status === 'missing' ? [] : diagnose('stale-passage', it.place, it.status, it.text, it.source),
    ),
    ...missing.slice(0, 1).map(({ place, text }) => diagnose('unfinished-file', place, text, missing.length)),
  ];
}
