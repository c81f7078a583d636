// Finds a source's translation on the disk, and compares the two passage by passage.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import { findAccepted } from '../prose/accepted.ts';
import { Comparison } from '../prose/comparison.ts';
import { readVersion } from './collection.ts';
import { readName, type Version } from './pairing.ts';
import type { SiteContent } from './site-content.ts';

/** Compares a source with its translation, and gives the path of that. It need not exist, or be published. */
export function compareFile(
  content: SiteContent,
  source: Version,
  tag: string,
  record: AcceptedRecord,
): { file: string; comparison: Comparison } {
  const { config } = content.site;
  const file = findPath(content, source, tag);
  const translation = existsSync(path.join(config.root, file)) ? readVersion(config.root, { file }) : undefined;
  const files = { source: content.contentOf(source), translation, isNamed: source.isNamed === true };
  const accepted = findAccepted(config, record.get(tag), files);
  return { file, comparison: new Comparison({ ...files, accepted, schema: content.schemaOf(source.file) }) };
}

/** The path of a translation that lies beside its source: `tea.es.md`, for `tea.md` and for `tea.en.md`. */
export function nameBeside(source: string, defaultLocale: string, tag: string): string {
  return source.replace(new RegExp(`(?:\\.${defaultLocale})?(\\.\\w+)$`, 'i'), `.${tag}$1`);
}

function findPath(content: SiteContent, source: Version, tag: string): string {
  const { prefixes, tags } = content.site;
  const { text, collection } = content.find(source.file) ?? {};
  const isOwn = (entry: string): boolean => {
    const name = readName(entry, prefixes);
    return name.tag === tag && name.plainEntry === source.plainEntry;
  };
  const published = text?.get(tag)?.file;
  const draft = published === undefined ? collection?.unused.find(isOwn) : undefined;
  if (draft) return source.file.slice(0, -source.entry.length) + draft;
  return published ?? nameBeside(source.file, tags[0] as string, tag);
}
