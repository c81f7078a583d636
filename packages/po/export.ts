// Writes entries as a PO file, without losing what a translator has left in the file that it replaces.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { diagnose } from '../diagnostics/table.ts';
import { type Entry, joinTexts } from './entry.ts';
import { writePluralForms } from './file/plural-forms.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { type ExportedEntry, writePoFile } from './file/write.ts';
import { hashTexts } from './message/layout.ts';
import { isEdited, placeOf, type Reading, readEntries, reportRenames, type Side } from './three-way.ts';

/** What every file of an export has in common. */
export interface Heading {
  project: string;
  /** The default locale. */
  sourceTag: string;
}

/** What goes into one locale's file. */
export interface Exporting<Kind extends Entry> extends Side<Kind> {
  /** `rules` is the tag whose plural rules the locale has. */
  locale: { tag: string; rules: string };
  /** The file that is replaced. */
  previous: PoFile;
  /** The sources that stale entries were translated from, where the site's history has them. */
  earlier?: ReadonlyMap<Entry, string[]>;
  /** Whether an entry is exported even if it holds no work. */
  isWanted?(entry: Kind): boolean;
  /** Whether the site may have a context that `entries` lack, since its file is not exported this time. */
  isElsewhere?(context: string): boolean;
}

/** A PO file, and how many of its entries hold a translator's work that the site lacks. */
export interface Exported {
  bytes: Uint8Array;
  unmerged: number;
}

/** The template, from which a translation into any language can start. */
export function exportTemplate(heading: Heading, entries: Entry[]): Uint8Array {
  const blank = entries.map(({ context, source, describe }) => {
    return {
      context,
      msgid: source,
      msgstr: source.map(() => ''),
      isFuzzy: false,
      comments: [],
      base: undefined,
      ...describe(),
    };
  });
  return writePoFile(headersOf(heading, '', 'nplurals=INTEGER; plural=EXPRESSION;', {}), blank);
}

/** A locale's file. It keeps the comments of the one that it replaces, and any work there that has not been merged. */
export function exportLocale<Kind extends Entry>(
  heading: Heading,
  exporting: Exporting<Kind>,
  diagnostics: Diagnostic[],
): Exported {
  const { entries, locale, previous, isWanted, isElsewhere, earlier } = exporting;
  const read = (some: PoEntry[], among: Kind[]): Reading<Kind>[] =>
    readEntries({ ...previous, entries: some }, { ...exporting, entries: among });
  const elsewhere = new Set(previous.entries.filter(({ context }) => isElsewhere?.(context)));
  const readings = read(
    previous.entries.filter((it) => !elsewhere.has(it)),
    entries,
  );
  const byEntry = new Map(readings.map((it) => [it.entry, it]));

  // Work that was once set aside fills a gap that has opened for it since.
  const gaps = entries.filter((it) => it.state === 'missing' && !isWork(byEntry.get(it)));
  const setAside = read(previous.obsolete.filter(isEdited), gaps).filter(isWork);
  for (const it of setAside) byEntry.set(it.entry, it);
  const work = [...readings.filter(isWork), ...setAside];
  const waiting = read([...elsewhere], []).filter(isWork);

  const written = entries
    .filter((it) => (isWanted?.(it) ?? true) || isWork(byEntry.get(it)))
    .map((it) => toExported(it, byEntry.get(it), earlier?.get(it)));
  const all = [...written, ...waiting.map(({ returned }) => returned)];
  const homeless = work.flatMap(({ entry, returned }) => (entry ? [] : returned));

  diagnostics.push(...reportRenames(previous, work));
  for (const { returned, entry, verdict } of readings) {
    if (verdict === 'homeless')
      diagnostics.push(diagnose('po-obsolete', placeOf(previous, returned), returned.context));
    if (!entry || (verdict !== 'replacing' && (verdict !== 'overtaken' || !isEdited(returned)))) continue;
    // The new file no longer tells that its translator has not seen the site's text.
    const code = verdict === 'replacing' ? 'po-replaced' : 'po-overtaken';
    diagnostics.push(diagnose(code, placeOf(previous, returned), joinTexts(entry.translation.values())));
  }
  const headers = headersOf(heading, locale.tag, writePluralForms(locale.rules), previous.headers);
  return { bytes: writePoFile(headers, withObsolete(all, homeless)), unmerged: work.length + waiting.length };
}

function isWork(reading: Reading | undefined): boolean {
  return reading !== undefined && !['idle', 'same', 'overtaken'].includes(reading.verdict);
}

function toExported(entry: Entry, reading: Reading | undefined, earlier: string[] | undefined): ExportedEntry {
  const { context, source, translation, state } = entry;
  const old = reading?.returned;
  const msgstr = [...translation.values()];
  const isFuzzy = state === 'stale' || entry.isDraft;
  const base = { msgid: isFuzzy ? 'stale' : hashTexts(source), msgstr: hashTexts(msgstr) };
  const madeFrom = old?.previous ?? (reading?.isOutdated ? old?.msgid : undefined);
  const unlessSame = (it: string[] | undefined): string[] | undefined =>
    it?.join() === source.join() ? undefined : it;
  const fresh = { context, msgid: source, msgstr, isFuzzy, base, comments: old?.comments ?? [], ...entry.describe() };
  if (!reading || !old || !isWork(reading)) {
    const notes = entry.isDraft
      ? ["This is a machine's draft. Correct it, or clear its mark.", ...fresh.notes]
      : fresh.notes;
    return { ...fresh, notes, previous: unlessSame(earlier ?? (reading?.verdict === 'same' ? madeFrom : undefined)) };
  }

  const categories = [...translation.keys()];
  const fields = reading.fields ?? new Map([[categories.at(-1), joinTexts(old.msgstr)]]);
  const kept = categories.map((it) => fields.get(it) ?? '');
  // Forms for which the new entry has no field are kept as a comment.
  const spare = old.msgstr.filter((it) => it.trim() !== '' && !kept.some((field) => field.includes(it)));
  return {
    ...fresh,
    msgstr: kept,
    comments: [...fresh.comments, ...spare],
    // A refused text may well break the format, and the file has to stay one that gettext reads.
    flags: [],
    base: reading.verdict === 'conflict' ? { msgid: base.msgid, msgstr: 'conflict' } : base,
    isFuzzy: old.isFuzzy || reading.isOutdated === true || !reading.fields,
    previous: unlessSame(madeFrom),
  };
}

/** gettext refuses a file with two entries of one context and source, so the later one becomes a comment on the first. */
function withObsolete(entries: ExportedEntry[], obsolete: PoEntry[]): ExportedEntry[] {
  if (obsolete.length === 0) return entries;
  const byKey = new Map<string, ExportedEntry>();
  for (const entry of [...entries, ...obsolete.map((it) => ({ ...it, isObsolete: true }))]) {
    const key = `${entry.context}\0${entry.msgid[0]}`;
    const first = byKey.get(key);
    byKey.set(key, first ? { ...first, comments: [...first.comments, joinTexts(entry.msgstr)] } : entry);
  }
  return [...byKey.values()];
}

/** No header changes by itself, so an export that has nothing new is the same bytes. */
function headersOf(
  { project, sourceTag }: Heading,
  tag: string,
  pluralForms: string,
  previous: PoFile['headers'],
): PoFile['headers'] {
  return {
    'Project-Id-Version': project,
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    ...previous,
    Language: tag.replaceAll('-', '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': pluralForms,
    'X-Source-Language': sourceTag.replaceAll('-', '_'),
  };
}
