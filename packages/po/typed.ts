// What a translator has typed into an entry, compared with the catalog.
import { pluralSamples } from '../compiler/locales/plurals.ts';
import { pluralFields, readPluralForms } from './file/plural-forms.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import type { ShownUnit } from './message/layout.ts';
import { type ShortForms, UnreadableText } from './message/short-forms.ts';

/** Gives an entry's fields that have text, by plural category or exact number. Nothing if it is not known which field is which. */
export type FieldReader = (entry: PoEntry, unit: ShownUnit) => Map<string, string> | undefined;

/** Makes that function for one file. `rules` is the tag whose plural rules its locale has. */
export function createFieldReader({ headers, entries }: PoFile, rules: string): FieldReader {
  const orders = [pluralFields(rules), [...pluralSamples(rules).keys()]];
  const declared = readPluralForms(headers['Plural-Forms'] ?? '', rules);
  const contexts = new Set(entries.map(({ context }) => context));
  return ({ context, msgid, msgstr }, unit) => {
    const last = [...unit.msgstr.keys()].at(-1) as string;
    const order = orders.find(({ length }) => length === msgstr.length);
    const inOrder = order && new Map(order.map((it, index) => [it, index]));
    const fields =
      msgid.length > 1 && unit.msgid.length > 1 ? (declared ?? inOrder) : new Map([[last, msgstr.length - 1]]);
    // An exact number that has an entry of its own is translated there.
    const textOf = ([key, index]: [string, number]): [string, string][] =>
      msgstr[index]?.trim() && !contexts.has(`${context}[${key}]`) ? [[key, msgstr[index]]] : [];
    return fields && new Map([...fields].flatMap(textOf));
  };
}

/** The texts of an entry's plural fields that are none of those that were read from it, and so reach no catalog. */
export function findSpareForms({ msgstr }: PoEntry, fields: Map<string, string>): string[] {
  const read = new Set(fields.values());
  return msgstr.filter((it) => it.trim() !== '' && !read.has(it));
}

/** The fields that have text, and say something else than the catalog does. */
export function findEdits(fields: Map<string, string>, unit: ShownUnit, shortForms: ShortForms): Map<string, string> {
  const saysTheSame = (typed: string, shown: string): boolean => {
    try {
      return (
        typed === shown ||
        shortForms.show(shortForms.read(typed).replace(/\{("(?:\\.|[^"\\])*")\}/g, '{ $1 }')) === shown
      );
    } catch (error) {
      if (error instanceof UnreadableText) return false;
      throw error;
    }
  };
  const shownFor = (key: string): string => unit.msgstr.get(key) ?? shortForms.show(unit.translation?.get(key) ?? '');
  return new Map([...fields].filter(([key, typed]) => typed !== '' && !saysTheSame(typed, shownFor(key))));
}
