// A locale's messages as entries.
import { messageIdOf } from '../compiler/check/schema.ts';
import { fingerprint } from '../compiler/freshness/fingerprint.ts';
import type { Message } from '../compiler/resolve/message.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { groupBy } from '../runtime/group.ts';
import { type Entry, type Fields, ownerOf, type Submission } from './entry.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { hashTexts, type Layout, layOut, type PoLocale, type PoSource, type ShownUnit } from './message/layout.ts';
import { writeNotes } from './notes.ts';
import { findReceipt, type Lines } from './receipts.ts';
import { hasText, isEdited, type Side } from './three-way.ts';
import { createFieldReader, findEdits } from './typed.ts';

/** One whole text of a message. */
export interface MessageEntry extends Entry {
  original: Message;
  layout: Layout;
  unit: ShownUnit;
}

/** The entries of some messages. `references` has, by id, the files of code that use one. What PO cannot express is reported. */
export function listMessageEntries(
  source: PoSource,
  locale: PoLocale,
  { ids = source.own.keys(), references }: { ids?: Iterable<string>; references?: Map<string, string[]> } = {},
  diagnostics: Diagnostic[] = [],
): MessageEntry[] {
  const leaveOut = ({ entry }: Message, reason: string): [] => {
    diagnostics.push(diagnose('po-left-out', locate(entry.source, entry.span), entry.id, reason));
    return [];
  };
  for (const [id, message] of locale.own)
    if (!source.own.has(id)) leaveOut(message, 'the default locale has no such text');

  return [...ids].flatMap((id) => {
    const [original, own] = [source.own.get(id), locale.own.get(id)];
    if (!original) return [];
    const layout = layOut(original, source, locale);
    if ('reason' in layout) {
      const isOwn = !('reason' in layOut(original, source, { ...locale, own: new Map() }));
      return leaveOut((isOwn && own) || original, layout.reason);
    }
    const state = locale.stale.has(id) ? 'stale' : 'translated';
    return layout.units.map(
      (unit): MessageEntry => ({
        original,
        layout,
        unit,
        context: unit.context,
        source: unit.msgid,
        translation: unit.msgstr,
        hashes: unit.hashes,
        state: unit.translation ? state : 'missing',
        isDraft: unit.translation !== undefined && locale.drafts.has(id),
        isSame: (fields) => findChangedFields(fields, unit, layout).size === 0,
        locate: () => own && locate(own.entry.source, own.entry.valueSpan),
        describe: () => ({
          notes: writeNotes(original.entry, unit, layout.shortForms, locale.rules),
          references: references?.get(id) ?? references?.get(messageIdOf(id)) ?? [],
          flags: unit.flags,
        }),
      }),
    );
  });
}

/** The fields that have text, and say something else than the catalog does. */
export function findChangedFields(fields: Fields, unit: ShownUnit, { shortForms }: Layout): Fields {
  return findEdits(new Map(fields), unit, shortForms);
}

/** Copies of the missing messages that have no words, and so were not exported. A locale is complete only with them. */
export function copyWordless(entries: MessageEntry[], po: PoFile): Submission<MessageEntry>[] {
  const exported = new Set(po.entries.filter((it) => it.msgstr.join('') !== '').map(({ context }) => ownerOf(context)));
  return entries.flatMap((entry) => {
    const { unit, state, context, source, translation } = entry;
    if (unit.hasWords || state !== 'missing' || unit.inherited.length > 0 || exported.has(ownerOf(context))) return [];
    const fields = new Map(Array.from(translation.keys(), (it) => [it, source.at(it === 'one' ? 0 : -1) ?? '']));
    return { entry, fields, isStale: false, place: { file: po.file } };
  });
}

/** Makes the function that reads the plural fields of one file. */
export function createMessageReader(po: PoFile, { rules }: PoLocale): Side<MessageEntry>['readFields'] {
  const read = createFieldReader(po, rules);
  return (returned, { unit }) => {
    const fields = read(returned, unit);
    const hasGap = returned.msgid.length > 1 && returned.msgstr.some((it) => it.trim() === '');
    for (const category of hasGap ? unit.msgstr.keys() : []) if (!fields?.has(category)) fields?.set(category, '');
    return fields;
  };
}

/**
 * A file with the translations that a renamed id has left behind in the catalog, as an export under the old id would
 * have them. The record tells which source each was made from. Work that has not been merged stays as it is.
 */
export function withLeftBehind(po: PoFile, source: PoSource, locale: PoLocale, lines: Lines): PoFile {
  const orphans = [...locale.own].filter(([id]) => !source.own.has(id) && lines.has(id));
  if (orphans.length === 0) return po;
  const lacking = [...source.own.values()].filter(({ entry }) => !locale.own.has(entry.id));
  const bySource = groupBy(lacking, ({ entry }) => fingerprint(entry));
  const byContext = new Map(po.entries.map((it) => [it.context, it]));
  const found = new Map<string, PoEntry>();
  const isUnmerged = (it: PoEntry): boolean => hasText(it) && isEdited(it) && !findReceipt(lines, it, [])?.isSeen;
  const heirs = new Set<string>();
  for (const [id, message] of orphans) {
    const heir = lines.get(id)?.flatMap((it) => bySource.get(it.source) ?? [])[0]?.entry.id;
    if (heir === undefined) continue;
    const renamed = { ...locale, own: new Map([[heir, message]]) };
    for (const { context: now, source: msgid, translation } of listMessageEntries(source, renamed, { ids: [heir] })) {
      const [context, msgstr] = [id + now.slice(heir.length), [...translation.values()]];
      const old = byContext.get(context);
      if (old && isUnmerged(old)) continue;
      const base = { msgid: hashTexts(msgid), msgstr: hashTexts(msgstr) };
      found.set(context, { line: 1, comments: [], ...old, context, msgid, msgstr, isFuzzy: false, base });
      heirs.add(heir);
    }
  }
  const sources = new Set(Array.from(found.values(), ({ msgid }) => msgid.join()));
  const isRival = ({ context, msgid }: PoEntry): boolean =>
    heirs.has(ownerOf(context)) || (!source.own.has(ownerOf(context)) && sources.has(msgid.join()));
  const isSuperseded = (it: PoEntry): boolean => found.has(it.context) || (isRival(it) && !isUnmerged(it));
  return { ...po, entries: [...po.entries.filter((it) => !isSuperseded(it)), ...found.values()] };
}
