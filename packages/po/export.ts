import { messageIdOf } from '../compiler/check/schema.ts';
import { pluralSamples } from '../compiler/locales/plurals.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { writePluralForms } from './file/plural-forms.ts';
import type { PoFile } from './file/read.ts';
import { type ExportedEntry, writePoFile } from './file/write.ts';
import { hashTexts, layOut, type PoLocale, type PoSource } from './message/layout.ts';
import { writeNotes } from './notes.ts';
import { createFieldReader, findEdits } from './typed.ts';

/** What every file of an export has in common. */
export interface ExportInput {
  source: PoSource;
  project: string;
  /** By id, the files of code that use a message. */
  references: Map<string, string[]>;
}

/** A PO file, and how many of its entries hold a translator's work that the catalog lacks. */
export interface Exported {
  bytes: Uint8Array;
  unmerged: number;
}

/** The template, from which a translation into any language can start. */
export function exportTemplate(input: ExportInput, diagnostics: Diagnostic[]): Uint8Array {
  const nobody = { ...input.source, own: new Map(), stale: new Set<string>() };
  const entries = listEntries(input, nobody, undefined, diagnostics).entries;
  const blank = entries.map((it) => ({ ...it, base: undefined, msgstr: it.msgid.map(() => '') }));
  return writePoFile(headersOf(input, '', 'nplurals=INTEGER; plural=EXPRESSION;', {}), blank);
}

/** A locale's file. It keeps the comments of the one that it replaces, and any work there that has not been merged. */
export function exportLocale(
  input: ExportInput,
  locale: PoLocale,
  previous: PoFile | undefined,
  diagnostics: Diagnostic[],
): Exported {
  const { entries, unmerged } = listEntries(input, locale, previous, diagnostics);
  const headers = headersOf(
    input,
    locale.tag.replaceAll('-', '_'),
    writePluralForms(locale.rules),
    previous?.headers ?? {},
  );
  return { bytes: writePoFile(headers, entries), unmerged };
}

function listEntries(
  { source, references }: ExportInput,
  locale: PoLocale,
  previous: PoFile | undefined,
  diagnostics: Diagnostic[],
): { entries: ExportedEntry[]; unmerged: number } {
  const before = new Map(previous?.entries.map((it) => [it.context, it]));
  const readFields = previous && createFieldReader(previous, locale.rules);
  const lastCategory = [...pluralSamples(locale.rules).keys()].at(-1) as string;
  let unmerged = 0;

  const entries = [...source.own].flatMap(([id, original]) => {
    const layout = layOut(original, source, locale);
    if ('reason' in layout) {
      const isOwn = !('reason' in layOut(original, source, { ...locale, own: new Map() }));
      const { entry } = (isOwn && locale.own.get(id)) || original;
      diagnostics.push(diagnose('po-left-out', locate(entry.source, entry.span), id, layout.reason));
      return [];
    }
    return layout.units.map((unit): ExportedEntry => {
      const { context, msgid } = unit;
      const old = before.get(context);
      const msgstr = [...unit.msgstr.values()];
      const isFuzzy = locale.stale.has(id);
      const entry = {
        context,
        msgid,
        msgstr,
        isFuzzy,
        comments: old?.comments ?? [],
        base: { msgid: isFuzzy ? 'stale' : hashTexts(msgid), msgstr: hashTexts(msgstr) },
        notes: writeNotes(original.entry, unit, layout.shortForms, locale.rules),
        references: references.get(id) ?? references.get(messageIdOf(id)) ?? [],
      };
      const fields = old && (readFields?.(old, unit) ?? new Map([[lastCategory, old.msgstr.join(' / ')]]));
      if (!old || !fields || findEdits(old, fields, unit, layout.shortForms).size === 0) return entry;
      unmerged++;
      const kept = [...unit.msgstr.keys()].map((category) => fields.get(category) ?? '');
      return { ...entry, msgstr: kept, base: old.base, isFuzzy: old.isFuzzy || old.msgid.join() !== msgid.join() };
    });
  });

  for (const [id, { entry }] of locale.own)
    if (!source.own.has(id))
      diagnostics.push(
        diagnose('po-left-out', locate(entry.source, entry.span), id, 'the default locale has no such text'),
      );
  return { entries, unmerged };
}

/** No header changes by itself, so an export that has nothing new is the same bytes. */
function headersOf(
  { project, source }: ExportInput,
  language: string,
  pluralForms: string,
  previous: PoFile['headers'],
): Record<string, string> {
  return {
    'Project-Id-Version': project,
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    ...previous,
    Language: language,
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': pluralForms,
    'X-Source-Language': source.tag.replaceAll('-', '_'),
  };
}
