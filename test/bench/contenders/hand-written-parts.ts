import { readText } from '../harness/files.ts';
import { textOf, toJsonFiles } from '../workload/json.ts';
import type { Wording } from '../workload/workload.ts';
import { byLocale, type Contender, switchLocales } from './contender.ts';

type Parts = [before: string, after: string];
type Entry = string | Parts | Record<string, Parts>;

/**
 * The other careful way with no library: JSON that holds the text on either side of a variable, and one function for
 * all. The JIT has no thousands of functions to work through, so this is often the harder one to match.
 */
export const handWrittenParts: Contender = {
  label: 'Hand-written, a table of parts',
  sources: (workload) => toJsonFiles(workload, (message) => [[message.id, toEntry(message)]]),
  importRuntime:
    async () =>
    ({ folder, tags }) => {
      const locales = byLocale(tags, (tag) => {
        const plurals = new Intl.PluralRules(tag);
        return {
          table: JSON.parse(readText(folder, `messages/${tag}.json`)) as Record<string, Entry>,
          plurals: plurals.resolvedOptions().pluralCategories.length > 1 ? plurals : undefined,
          numbers: new Intl.NumberFormat(tag),
        };
      });
      return switchLocales(locales, (current) => (id, args) => {
        const { table, plurals, numbers } = current();
        const entry = table[id] as Entry;
        if (typeof entry === 'string') return entry;
        if (Array.isArray(entry)) return `${entry[0]}${(args as { name: string }).name}${entry[1]}`;
        const { count } = args as { count: number };
        const parts = entry[plurals?.select(count) ?? 'other'] as Parts;
        return `${parts[0]}${numbers.format(count)}${parts[1]}`;
      });
    },
};

function toEntry(wording: Wording): Entry {
  const split = (text: string): Parts => text.split(/\{\w+\}/) as Parts;
  if (wording.kind === 'plural') return Object.fromEntries(wording.forms.map(([key, text]) => [key, split(text)]));
  return wording.kind === 'plain' ? wording.text : split(textOf(wording));
}
