// A file without a source is a text of its locale alone. This finds those that seem to have had one, or to be meant for one.
import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { createSuggester } from '../../diagnostics/nearest.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { groupBy } from '../../runtime/group.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { recordIdOf } from '../text/fingerprint.ts';
import { compareData } from '../text/merge.ts';
import { bodyOf, dataOf, MARKDOWN, readTextFile, type TextFile } from '../text/text-file.ts';
import { folderOf, keyOf, type Text, type Version } from './pairing.ts';

/** What tells an orphan from a text of one locale. */
export interface OrphanSettings {
  root: string;
  prefixes: Prefixes;
  record: AcceptedRecord;
}

/**
 * Warns of each file whose source is in the record but not on disk, or that is like an untranslated source in its name
 * or its shape.
 * @param areNamed Whether the sources are imported or given to a `file` loader, so that no other file is published.
 */
export function findOrphans(texts: Text[], { root, prefixes, record }: OrphanSettings, areNamed = false): Diagnostic[] {
  const defaultLocale = Object.keys(prefixes)[0] as string;
  const alone = texts.flatMap((text) => (text.has(defaultLocale) ? [] : [...text.values()]));
  if (alone.length === 0) return [];

  const sourceOf = (text: Text): Version => text.get(defaultLocale) as Version;
  const read = ({ file }: Version): TextFile => readTextFile(root, path.resolve(root, file));
  const sourced = texts.filter((text) => text.has(defaultLocale));
  const byKey = new Map(sourced.map((text) => [keyOf(sourceOf(text).plainEntry), text]));
  const suggest = createSuggester(
    () => [...byKey.keys()],
    (key, keys) => [...keys].filter((it) => isNearly(it, key)),
  );
  let byShape: Map<string | undefined, Text[]> | undefined;
  const findAlike = (version: Version): Text[] => {
    if (!MARKDOWN.test(version.file))
      return areNamed ? sourced.filter((it) => fitsInto(read(version), read(sourceOf(it)))) : [];
    const shape = shapeOf(read(version));
    if (shape === undefined) return [];
    byShape ??= groupBy(sourced, (it) => shapeOf(read(sourceOf(it))));
    return byShape.get(shape) ?? [];
  };
  const sourceFolder = sourced[0] ? folderOf(sourceOf(sourced[0])) : '';

  return alone.flatMap((version) => {
    const { file, entry, plainEntry, tag } = version;
    const base = file.slice(0, -entry.length);
    const gone = [base + plainEntry, base + sourceFolder + plainEntry].find((it) =>
      record.get(tag)?.has(recordIdOf(it)),
    );
    const isOpen = (text: Text | undefined): text is Text => text !== undefined && !text.has(tag);
    const near = byKey.get(suggest(keyOf(plainEntry)) ?? '');
    // A site that was localized by hand may name each file of a locale's folder in that language.
    const mayBeRenamed = gone !== undefined || entry !== folderOf(version) + plainEntry;
    const alike = isOpen(near) ? [near] : mayBeRenamed ? findAlike(version).filter(isOpen) : [];
    const meant = alike.length === 1 ? sourceOf(alike[0] as Text).file : undefined;
    if (!gone && !meant) return [];
    return diagnose('no-source', { file }, tag, { meant, gone, isUnused: areNamed });
  });
}

/** One or two letters off, in other capitals, or in another folder. Names that differ in a number are two names. */
function isNearly(a: string, b: string): boolean {
  const digitsOf = (key: string): string => key.replace(/\D/g, '');
  const nameOf = (key: string): string => key.slice(key.lastIndexOf('/') + 1);
  if (nameOf(a) === nameOf(b)) return true;
  return digitsOf(a) === digitsOf(b) && distance(a.toLowerCase(), b.toLowerCase()) <= (nameOf(a).length > 5 ? 2 : 1);
}

/** What translating leaves of Markdown: how each block starts, and where links lead. Nothing if many texts would share it. */
function shapeOf(file: TextFile): string | undefined {
  const body = bodyOf(file).trim();
  const blocks = body.split(/\n\s*\n/).map((it) => /^(?:#+|[-*>|<]|```|\d+\.)/.exec(it)?.[0] ?? '');
  const links = body.match(/\]\([^)\s]+/g) ?? [];
  const weight = blocks.length + 3 * (blocks.filter(Boolean).length + links.length);
  return weight >= 10 ? [...blocks, ...links.sort()].join(' ') : undefined;
}

function fitsInto(translation: TextFile, source: TextFile): boolean {
  const { changes, misfits } = compareData(dataOf(source), dataOf(translation));
  return !MARKDOWN.test(source.source.file) && changes.length > misfits.length;
}
