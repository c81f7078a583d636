// Decides what a PO file changes in its locale. Nothing is compiled yet.
import { isEveryday, pluralSamples } from '../compiler/locales/plurals.ts';
import type { Message } from '../compiler/resolve/message.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locate } from '../diagnostics/source.ts';
import { type Code, diagnose, type Facts } from '../diagnostics/table.ts';
import { groupBy } from '../runtime/group.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { hashTexts, type Layout, layOut, type PoLocale, type PoSource, type ShownUnit } from './message/layout.ts';
import type { Unit } from './message/plan.ts';
import { UnreadableText } from './message/short-forms.ts';
import { type ValueLine, writeValue } from './message/write-value.ts';
import { createFieldReader, type FieldReader, findEdits } from './typed.ts';

/** A message that a translator has changed, or has found to be still right. */
export interface Change {
  id: string;
  tag: string;
  /** Its new value. There is none if it is only confirmed. */
  lines: ValueLine[] | undefined;
  /** Some of it was made from an older source. */
  isStale: boolean;
  /** The PO file. */
  file: string;
  /** The line there of each unit that has changed. */
  origins: Map<Unit, number>;
}

/** One PO file's way into its locale. */
export interface Merging {
  source: PoSource;
  locale: PoLocale;
  po: PoFile;
  /** Take an entry even if the catalog's text has changed too. */
  force: boolean;
}

interface Reading extends Merging {
  readFields: FieldReader;
  report<C extends Code>(entry: PoEntry, code: C, ...facts: Facts<C>): void;
}

/** The changes that a file makes. Entries that cannot be taken are reported. */
export function findChanges(merging: Merging, diagnostics: Diagnostic[]): Change[] {
  const { po, locale, source } = merging;
  const reading: Reading = {
    ...merging,
    readFields: createFieldReader(po, locale.rules),
    report: ({ line }, code, ...facts) => diagnostics.push(diagnose(code, { file: po.file, line }, ...facts)),
  };
  const finished = po.entries.filter(({ isFuzzy, msgstr }) => !isFuzzy && msgstr.some((it) => it.trim() !== ''));
  return [...groupBy(finished, ({ context }) => context.replace(/\[.*/, ''))].flatMap(([id, entries]) => {
    const original = source.own.get(id);
    const layout = original && layOut(original, source, locale);
    if (original && layout && !('reason' in layout)) return readMessage(original, layout, entries, reading) ?? [];
    for (const entry of entries) reportUnknown(entry, reading);
    return [];
  });
}

function reportUnknown(entry: PoEntry, { report }: Reading): void {
  if (entry.base?.msgstr !== hashTexts(entry.msgstr))
    report(entry, entry.context ? 'po-unknown-entry' : 'po-no-context', entry.context);
}

function readMessage(original: Message, layout: Layout, entries: PoEntry[], reading: Reading): Change | undefined {
  const { locale, po, report } = reading;
  const { id } = original.entry;
  const texts = new Map<Unit, Map<string, string>>();
  const origins = new Map<Unit, number>();
  const settled = new Set<Unit>();
  let [isStale, isRefused] = [false, false];

  for (const [context, [entry, repeat]] of groupBy(entries, (it) => it.context)) {
    const unit = layout.units.find((it) => it.context === context);
    if (!unit) reportUnknown(entry, reading);
    if (!unit) continue;
    const edits = repeat
      ? void report(repeat, 'po-entry', 'This entry is in the file twice.', 'keep one of the two.')
      : readEdits(entry, unit, layout, reading);
    isRefused ||= edits === undefined;
    const isOutdated = entry.msgid.join('\0') !== unit.msgid.join('\0');
    if (edits?.size) {
      texts.set(unit, edits);
      origins.set(unit, entry.line);
      isStale ||= isOutdated;
    }
    // An entry that was fuzzy, and is not now, has been found right.
    const isCurrent = edits?.size || hashTexts(entry.msgstr) === hashTexts(unit.msgstr.values());
    if (!isOutdated && isCurrent && (edits?.size || entry.base?.msgid !== hashTexts(unit.msgid))) settled.add(unit);
  }

  const staysStale = locale.stale.has(id) && settled.size < layout.units.length;
  const change = { id, tag: locale.tag, file: po.file, origins, isStale: isStale || staysStale };
  if (isRefused) return undefined;
  if (texts.size === 0) return locale.stale.has(id) && !staysStale ? { ...change, lines: undefined } : undefined;
  const lacking = layout.units.filter((it) => !it.translation && !texts.has(it));
  if (lacking.length > 0)
    return void report(
      entries[0] as PoEntry,
      'po-unfinished',
      lacking.map(({ context }) => context),
    );

  const textOf = (unit: Unit, category: string): string =>
    chooseText(unit as ShownUnit, texts.get(unit) ?? new Map(), category);
  return { ...change, lines: writeValue(layout.plan, { kind: original.kind, rules: locale.rules, textOf }) };
}

/** An entry's fields as Fluent if any has changed, or nothing if it is refused. */
function readEdits(
  entry: PoEntry,
  unit: ShownUnit,
  { shortForms }: Layout,
  { locale, force, readFields, report }: Reading,
): Map<string, string> | undefined {
  const fields = readFields(entry, unit);
  if (!fields)
    return void report(
      entry,
      'po-entry',
      "The file's header does not say which plural form is which.",
      "set the file's language in your editor, and save it again.",
    );
  const edits = findEdits(entry, fields, unit, shortForms);
  if (edits.size === 0) return edits;

  const current = locale.own.get(unit.context.replace(/\[.*/, ''))?.entry;
  if (current && !force && entry.base && entry.base.msgstr !== hashTexts(unit.msgstr.values()))
    return void report(entry, 'po-conflict', unit.context, locate(current.source, current.valueSpan));
  const lacking = entry.msgstr.findIndex((it) => it.trim() === '');
  const isNeeded = ([category, numbers]: [string, number[]]): boolean =>
    !fields.has(category) && numbers.some(isEveryday);
  const needed =
    unit.translation || unit.msgid.length < 2 || entry.msgid.length < 2
      ? undefined
      : [...pluralSamples(locale.rules)].find(isNeeded);
  if (needed && lacking >= 0)
    return void report(
      entry,
      'po-entry',
      `The plural form for ${needed[1].slice(0, 3).join(', ')} is empty.`,
      'fill in every form.',
    );

  try {
    const textOf = (category: string, typed: string): string =>
      edits.has(category) ? shortForms.read(typed) : (unit.translation?.get(category) ?? '');
    return new Map(Array.from(fields, ([category, typed]) => [category, textOf(category, typed)]));
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    return void report(entry, 'po-entry', error.message, error.hint);
  }
}

/** A category that has no field, or an empty one, keeps any text of its own, and otherwise follows the last field. */
function chooseText({ translation, msgstr }: ShownUnit, edits: Map<string, string>, category: string): string {
  const last = [...msgstr.keys()].at(-1) as string;
  const [own, ofLast] = [translation?.get(category), translation?.get(last)];
  const keepsOwn = own !== undefined && own !== ofLast;
  return edits.get(category) ?? (keepsOwn ? own : (edits.get(last) ?? ofLast ?? [...edits.values()].at(-1) ?? ''));
}
