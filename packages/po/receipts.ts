// What `merge` remembers, as lines of the record. A translator goes on working in their own copy of a file, which never
// learns what was taken from it. So each entry that is taken leaves a receipt:
//
//   es hello#merged.<the entry's base> <hash of what was typed> <hash of the translation that it became>
//
// One more line for each locale's messages, and one for its content, says which file was the last and when it was saved.
import { hash } from 'node:crypto';
import type { Acceptance } from '../compiler/freshness/record.ts';
import { fileOf } from './entry.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { hashTexts } from './message/layout.ts';

/** A locale's lines of the record, by id. */
export type Lines = Map<string, Acceptance[]>;

/** What is known of earlier merges of an entry from the same export. */
export interface Receipt {
  /** What it says now was taken. */
  isSeen: boolean;
  /** The site still has what was taken. */
  isInUse: boolean;
}

/** The receipt of an entry, given the translation that the site has for it. */
export function findReceipt(lines: Lines, returned: PoEntry, current: Iterable<string>): Receipt | undefined {
  const found = lines.get(idOf(returned.context, returned.base?.msgstr));
  if (!found) return undefined;
  const [typed, used] = [hashWords(returned.msgstr), hashWords(current)];
  return { isSeen: found.some((it) => it.source === typed), isInUse: found.some((it) => it.translation === used) };
}

/** Notes that an entry was taken, and what the site has for it now. */
export function addReceipt(lines: Lines, { context, base, msgstr }: PoEntry, result: string[]): void {
  // The next export has this text for its base, and starts with nothing taken from it.
  lines.delete(idOf(context, hashTexts(result)));
  lines.set(idOf(context, base?.msgstr), [{ source: hashWords(msgstr), translation: hashWords(result) }]);
}

/** How a file stands to the last one from which something was taken. */
export function compareWithLast(lines: Lines, po: PoFile): { mayFollow: boolean; isInItsPlace: boolean } {
  const [id, now] = stampOf(po);
  const earlier = (lines.get(id) ?? []).filter(
    ({ source, translation }) => source.slice(0, 5) === now.source.slice(0, 5) && translation <= now.translation,
  );
  return { mayFollow: earlier.length > 0, isInItsPlace: earlier.some(({ source }) => source === now.source) };
}

/** Notes that something was taken from a file. */
export function addStamp(lines: Lines, po: PoFile): void {
  const [id, stamp] = stampOf(po);
  lines.set(id, [stamp]);
}

/** Hashes of who saved a file and of where it lies, and the second in which it was saved. */
function stampOf({ file, headers, entries }: PoFile): [id: string, stamp: Acceptance] {
  const source = [headers['Last-Translator'] ?? '', file].map((it) => hashWords([it]).slice(0, 5)).join('');
  const seconds = Math.max(0, Math.floor(Date.parse(headers['PO-Revision-Date'] ?? '') / 1000) || 0);
  const kind = fileOf(entries[0]?.context ?? '') ? 'content' : 'messages';
  return [`${kind}#merged`, { source, translation: seconds.toString(16).padStart(10, '0').slice(-10) }];
}

function idOf(context: string, base = 'template'): string {
  return `${context.replace(/\s/g, encodeURIComponent)}#merged.${base}`;
}

/** White space does not count, since writing a text may change it. */
function hashWords(texts: Iterable<string>): string {
  return hash('sha256', Array.from(texts, (it) => it.trim().replace(/\s{2,}|[^\S ]/g, ' ')).join('\0')).slice(0, 10);
}
