// Turns what was typed for a locale's messages into new values. Nothing is compiled yet.
import { fingerprint } from '../compiler/freshness/fingerprint.ts';
import { isEveryday, pluralSamples } from '../compiler/locales/plurals.ts';
import type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
import { diagnose } from '../diagnostics/table.ts';
import { groupBy } from '../runtime/group.ts';
import type { Fields, Submission } from './entry.ts';
import type { PoLocale, ShownUnit } from './message/layout.ts';
import type { Unit } from './message/plan.ts';
import { UnreadableText } from './message/short-forms.ts';
import { type ValueLine, writeValue } from './message/write-value.ts';
import { findChangedFields, type MessageEntry } from './message-entries.ts';
import type { Lines } from './receipts.ts';

/** A locale, with what the compiler and the record know of it. */
export interface Receiving extends PoLocale {
  lines: Lines;
  /** By id, the errors that a stale translation would have if it were accepted as it is. */
  unfit: ReadonlyMap<string, Diagnostic[]>;
}

/** A message that a translator has changed, or has found to be still right. */
export interface Change {
  id: string;
  tag: string;
  /** Its new value. There is none if it is only confirmed. */
  lines: ValueLine[] | undefined;
  /** Some of it was made from an older source. */
  isStale: boolean;
  submissions: Submission<MessageEntry>[];
  /** Where each unit that has changed was typed. */
  origins: Map<Unit, Partial<Place>>;
}

/** The changes that some submissions make. Those that cannot be taken are reported. */
export function findChanges(all: Submission<MessageEntry>[], locale: Receiving, diagnostics: Diagnostic[]): Change[] {
  const byMessage = groupBy(all, ({ entry }) => entry.original);
  return [...byMessage.values()].flatMap((submissions) => readMessage(submissions, locale, diagnostics) ?? []);
}

function readMessage(
  submissions: [Submission<MessageEntry>, ...Submission<MessageEntry>[]],
  locale: Receiving,
  diagnostics: Diagnostic[],
): Change | undefined {
  const [{ entry, place }] = submissions;
  const { original, layout } = entry;
  const { id } = original.entry;
  const texts = new Map<Unit, Fields>();
  const origins: Change['origins'] = new Map();
  let [isOutdated, isRefused] = [false, false];
  for (const submission of submissions) {
    try {
      const edits = readEdits(submission, locale.rules);
      if (!edits) continue;
      texts.set(submission.entry.unit, edits);
      origins.set(submission.entry.unit, submission.place);
      isOutdated ||= submission.isStale;
    } catch (error) {
      if (!(error instanceof UnreadableText)) throw error;
      diagnostics.push(diagnose('po-entry', submission.place, error.message, error.hint));
      isRefused = true;
    }
  }
  if (isRefused) return undefined;

  const settled = submissions.filter(({ isStale }) => !isStale).length;
  const staysStale = locale.stale.has(id) && settled < layout.units.length;
  const change = { id, tag: locale.tag, submissions, origins, lines: undefined, isStale: isOutdated || staysStale };
  if (texts.size === 0) {
    // A draft is reviewed as a whole.
    if (staysStale || (locale.drafts.has(id) && submissions.length < layout.units.length)) return undefined;
    const [error] = locale.unfit.get(id) ?? [];
    if (error) return void diagnostics.push(diagnose('po-entry', place, error.message, 'make it fit the new source.'));
    return { ...change, isStale: settled < submissions.length && !isRecorded(id, locale) };
  }

  const lacking = layout.units.filter((it) => !it.translation && !texts.has(it)).map(({ context }) => context);
  if (lacking.length > 0) return void diagnostics.push(diagnose('po-unfinished', place, lacking));
  const textOf = (unit: Unit, category: string): string =>
    chooseText(unit as ShownUnit, texts.get(unit) ?? new Map(), category);
  return {
    ...change,
    lines: writeValue(layout.plan, { kind: original.kind, rules: locale.rules, textOf, typed: texts }),
  };
}

function isRecorded(id: string, { own, lines }: Receiving): boolean {
  const entry = own.get(id)?.entry;
  return lines.get(id)?.some(({ translation }) => entry && translation === fingerprint(entry)) ?? false;
}

/**
 * A submission's fields as Fluent, if any has changed.
 * @throws {UnreadableText}
 */
function readEdits({ entry: { unit, layout }, fields }: Submission<MessageEntry>, rules: string): Fields | undefined {
  const edits = findChangedFields(fields, unit, layout);
  if (edits.size === 0) return undefined;
  const isNeeded = ([category, numbers]: [string, number[]]): boolean =>
    fields.get(category) === '' && numbers.some(isEveryday);
  const [, needed] = (unit.translation ? undefined : [...pluralSamples(rules)].find(isNeeded)) ?? [];
  if (needed)
    throw new UnreadableText(`The plural form for ${needed.slice(0, 3).join(', ')} is empty.`, 'fill in every form.');

  const textOf = (category: string, typed: string): string =>
    edits.has(category) ? layout.shortForms.read(typed) : (unit.translation?.get(category) ?? '');
  const filled = [...fields].filter(([, typed]) => typed !== '');
  return new Map(filled.map(([category, typed]) => [category, textOf(category, typed)]));
}

/** A category that has no field, or an empty one, keeps any text of its own, and otherwise follows the last field. */
function chooseText({ translation, msgstr }: ShownUnit, edits: Map<string, string>, category: string): string {
  const last = [...msgstr.keys()].at(-1) as string;
  const [own, ofLast] = [translation?.get(category), translation?.get(last)];
  const keepsOwn = own !== undefined && own !== ofLast;
  return edits.get(category) ?? (keepsOwn ? own : (edits.get(last) ?? ofLast ?? [...edits.values()].at(-1) ?? ''));
}
