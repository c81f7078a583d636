// Decides what `merge` takes from a PO file, and says why it leaves the rest.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { type Code, diagnose, type Facts } from '../diagnostics/table.ts';
import { groupBy } from '../runtime/group.ts';
import { type Entry, joinTexts, type Submission } from './entry.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { hashTexts } from './message/layout.ts';
import { addReceipt, addStamp, type Lines } from './receipts.ts';
import { hasText, placeOf, type Reading, readEntries, reportRenames, type Side } from './three-way.ts';
import { findSpareForms } from './typed.ts';

/** A submission from a PO file. */
export type Returned<Kind extends Entry = Entry> = Submission<Kind> & { reading: Reading<Kind> };

/** What a file has to submit. `force` takes an entry even if the site's text has changed too. */
export function findSubmissions<Kind extends Entry>(
  po: PoFile,
  side: Side<Kind>,
  force: boolean,
  diagnostics: Diagnostic[],
): Returned<Kind>[] {
  const report = <C extends Code>(at: PoEntry, code: C, ...facts: Facts<C>): [] => {
    diagnostics.push(diagnose(code, placeOf(po, at), ...facts));
    return [];
  };
  const isFinished = (it: PoEntry): boolean => !it.isFuzzy && hasText(it);
  const entries = [...groupBy(po.entries, ({ context }) => context)].flatMap(([context, all]) => {
    if (context === '') return all.filter(isFinished).flatMap((it) => report(it, 'po-no-context', context));
    const [first = all[0], repeat] = all.filter(isFinished);
    return repeat ? report(repeat, 'po-entry', 'This entry is in the file twice.', 'keep one of the two.') : first;
  });

  return readEntries({ ...po, entries }, side).flatMap((reading) => {
    const { returned, entry, fields, verdict, isEdited, isOutdated = false } = reading;
    if (returned.isFuzzy || verdict === 'idle') return [];
    if (!entry) return report(returned, 'po-unknown-entry', returned.context);
    if (verdict === 'same' && !isConfirmed(reading, entry)) return [];
    if (!fields)
      return report(
        returned,
        'po-entry',
        "The file's header does not say which plural form is which.",
        "set the file's language in your editor, and save it again.",
      );
    const current = (): string => joinTexts(entry.translation.values());
    if (verdict === 'overtaken' && !(force && isEdited)) return report(returned, 'po-overtaken', current());
    if (verdict === 'conflict' && !force)
      return report(returned, 'po-conflict', entry.context, current(), entry.locate?.());
    return { entry, fields, isStale: isOutdated, place: placeOf(po, returned), reading };
  });
}

/** Leaves receipts for the submissions that were taken, and names what those have replaced or left unread. */
export function noteTaken(
  po: PoFile,
  submissions: (Submission | Returned)[],
  taken: ReadonlyMap<Submission, { translation: string[] }>,
  lines: Lines,
  diagnostics: Diagnostic[],
): void {
  const done = submissions.filter((it): it is Returned => 'reading' in it && taken.has(it));
  for (const submission of done) {
    const { entry, fields, place, reading } = submission;
    const { returned, verdict } = reading;
    if (reading.isEdited || verdict !== 'same') addReceipt(lines, returned, taken.get(submission)?.translation ?? []);
    if (verdict !== 'new' && verdict !== 'same')
      diagnostics.push(diagnose('po-replaced', place, joinTexts(entry.translation.values())));
    const spare = findSpareForms(returned, fields);
    if (spare.length > 0) diagnostics.push(diagnose('po-spare-form', place, joinTexts(spare)));
  }
  if (done.length > 0) addStamp(lines, po);
  const moved = done.flatMap(({ reading }) => (reading.verdict === 'same' ? [] : reading));
  diagnostics.push(...reportRenames(po, moved));
}

/** An entry that was fuzzy, and is not now, has been found right. An edit without a receipt is from a run that was killed. */
function isConfirmed({ returned, isEdited, isOutdated, receipt }: Reading, { state, isDraft, source }: Entry): boolean {
  const isCleared = (state === 'stale' || isDraft) && !isOutdated && returned.base?.msgid !== hashTexts(source);
  return isCleared || (isEdited && !receipt?.isSeen);
}
