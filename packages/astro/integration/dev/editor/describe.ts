// What messages and passages have in common, on their way to the editor.
import { createHash } from 'node:crypto';
import { diffWordsWithSpace } from 'diff';
import { pluralSamples } from '../../../../compiler/locales/plurals.ts';
import type { Entry } from '../../../../po/entry.ts';
import type { Part, State } from '../../../model/editor.ts';

const NUMBERS_SHOWN = 3;

/** An entry as a part. `earlier` is the source that it was translated from, and `rules` the tag whose plurals it has. */
export function toPart(entry: Entry, earlier: string[] | undefined, rules: string): Part {
  const { source, translation } = entry;
  const numbersOf = (category: string): string | undefined => {
    const numbers = source.length > 1 ? pluralSamples(rules).get(category) : undefined;
    return numbers && numbers.slice(0, NUMBERS_SHOWN).join(', ') + (numbers.length > NUMBERS_SHOWN ? '…' : '');
  };
  const changes = earlier && diffWordsWithSpace(earlier.join('\n'), source.join('\n'));
  return {
    source,
    changes: changes?.map(({ value, added, removed }) => ({
      text: value,
      type: added ? 'added' : removed ? 'removed' : 'kept',
    })),
    notes: entry.describe().notes,
    fields: Array.from(translation, ([category, text]) => ({ text, numbers: numbersOf(category) })),
  };
}

/** The most pressing state among the entries of a translation. */
export function stateOf(entries: Entry[]): State {
  const pressing = (['stale', 'missing'] as const).find((state) => entries.some((it) => it.state === state));
  return pressing ?? (entries.some(({ isDraft }) => isDraft) ? 'unreviewed' : 'translated');
}

/** A hash of some files' contents. */
export function versionOf(contents: Uint8Array[]): string {
  const hash = createHash('sha256');
  for (const bytes of contents) hash.update(bytes).update('\0');
  return hash.digest('hex').slice(0, 16);
}
