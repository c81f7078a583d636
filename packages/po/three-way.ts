// Compares each entry of a PO file with what was exported, with what the site has now, and with what was merged before.
// `merge` takes what this finds to be work, and `export` keeps it.
import type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
import { diagnose } from '../diagnostics/table.ts';
import { clip } from '../diagnostics/wording.ts';
import { type Entry, type Fields, fileOf, joinTexts, ownerOf } from './entry.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { type Match, matchEntries } from './match.ts';
import { hashTexts } from './message/layout.ts';
import { compareWithLast, findReceipt, type Lines, type Receipt } from './receipts.ts';

/** The messages or the content of one locale, as a PO file meets them. */
export interface Side<Kind extends Entry = Entry> {
  entries: Kind[];
  /** The locale's lines of the record. */
  lines: Lines;
  /** Gives the fields of an entry of the file, or nothing if it is not known which is which. */
  readFields(returned: PoEntry, entry: Kind): Fields | undefined;
}

/**
 * - `idle`: it is empty, or nobody has touched it.
 * - `same`: the site has this text.
 * - `overtaken`: the site has a later text.
 * - `new`: it changes the text that its translator saw, fills a gap, or takes the place of a draft.
 * - `replacing`: it takes the place of a text that the export did not have.
 * - `conflict`: it and the site have both changed.
 * - `unreadable`: its plural forms cannot be told apart.
 * - `homeless`: it is work for which the site has no entry.
 */
export type Verdict = 'idle' | 'same' | 'overtaken' | 'new' | 'replacing' | 'conflict' | 'unreadable' | 'homeless';

/** An entry of a PO file, and what there is to do with it. */
export interface Reading<Kind extends Entry = Entry> extends Partial<Match<Kind>> {
  returned: PoEntry;
  fields: Fields | undefined;
  isEdited: boolean;
  receipt: Receipt | undefined;
  verdict: Verdict;
}

type Facts<Kind extends Entry = Entry> = Omit<Reading<Kind>, 'verdict'>;

/** Judges every entry of a file. Whether one is fuzzy plays no part. */
export function readEntries<Kind extends Entry>(po: PoFile, side: Side<Kind>): Reading<Kind>[] {
  const matches = matchEntries(po.entries, side.entries);
  const all = po.entries.map((returned): Facts<Kind> => {
    const match = matches.get(returned);
    return {
      ...match,
      returned,
      fields: match && side.readFields(returned, match.entry),
      isEdited: isEdited(returned),
      receipt: findReceipt(side.lines, returned, match?.entry.translation.values() ?? []),
    };
  });
  const isSequel = followsLastMerge(all, po, side.lines);
  return all.map((facts) => Object.assign(facts, { verdict: judge(facts, isSequel) }));
}

/** Whether an entry has a translation. */
export function hasText({ msgstr }: PoEntry): boolean {
  return msgstr.some((it) => it.trim() !== '');
}

/** Whether an entry's text is not the one that was exported. */
export function isEdited(entry: PoEntry): boolean {
  return entry.base ? entry.base.msgstr !== hashTexts(entry.msgstr) : hasText(entry);
}

/** An entry's place in its file. It quotes the entry, since a translator's editor shows no line numbers. */
export function placeOf({ file }: PoFile, { line, msgid, msgstr }: PoEntry): Partial<Place> {
  const excerpt = `${clip(msgid[0] ?? '')} → ${joinTexts(msgstr)}`;
  return { file, line, excerpt, length: excerpt.length };
}

/** Says which ids and files the translations among these have been carried over from. */
export function reportRenames({ file }: PoFile, readings: Reading[]): Diagnostic[] {
  const renames = new Map<string, Diagnostic>();
  for (const { returned, entry = returned } of readings) {
    const [from, to] = [ownerOf(returned.context), ownerOf(entry.context)];
    if (from !== to && !renames.has(`${from} ${to}`))
      renames.set(`${from} ${to}`, diagnose('po-renamed', { file }, from, to, fileOf(entry.context) !== undefined));
  }
  return [...renames.values()];
}

function judge({ returned, entry, fields, isEdited, receipt }: Facts, isSequel: boolean): Verdict {
  if (!hasText(returned)) return 'idle';
  if (!entry) return isEdited && !receipt?.isSeen ? 'homeless' : 'idle';
  const hasMoved = entry.context !== returned.context;
  const isAsExported = (entry.hashes ?? [hashTexts(entry.translation.values())]).includes(returned.base?.msgstr ?? '');
  const isGap = entry.state === 'missing';
  if (!isEdited && isAsExported) return 'same';
  // An entry that is as it was exported matters only if it has been changed back, or if its text has a new home.
  if (!isEdited && !receipt?.isInUse && !(hasMoved && isGap)) return 'idle';
  if (!fields) return 'unreadable';
  if (isGap) return 'new';
  if (entry.isSame(fields)) return 'same';
  if (receipt?.isSeen && !receipt.isInUse) return 'overtaken';
  if (isAsExported || (isEdited && entry.isDraft)) return 'new';
  if (receipt?.isInUse && isSequel) return 'replacing';
  if (!isEdited) return 'overtaken';
  return returned.base || receipt || hasMoved ? 'conflict' : 'replacing';
}

/**
 * Whether a file is a later state of one that was merged, and not another copy of the same export. Only then is a text
 * that is as it was exported one that has been changed back. A later state still has most of the edits that were taken.
 */
function followsLastMerge(all: Facts[], po: PoFile, lines: Lines): boolean {
  const { mayFollow, isInItsPlace } = compareWithLast(lines, po);
  const kept = all.filter(({ receipt, isEdited }) => receipt && isEdited).length;
  const undone = all.filter(({ receipt, isEdited }) => receipt?.isInUse && !receipt.isSeen && !isEdited).length;
  const undoesItsOnlyEdit = isInItsPlace && undone === 1 && !all.some(({ isEdited }) => isEdited);
  return mayFollow && (kept >= undone || undoesItsOnlyEdit);
}
