// What a translator has typed into an entry, compared with the export and with the catalog.
import { pluralSamples } from '../compiler/locales/plurals.ts';
import { readPluralForms } from './file/plural-forms.ts';
import type { PoEntry, PoFile } from './file/read.ts';
import { hashTexts, type ShownUnit } from './message/layout.ts';
import { type ShortForms, UnreadableText } from './message/short-forms.ts';

/** Gives an entry's fields that have text, by plural category. Nothing if it is not known which field is which. */
export type FieldReader = (entry: PoEntry, unit: ShownUnit) => Map<string, string> | undefined;

/** Makes that function for one file. `rules` is the tag whose plural rules its locale has. */
export function createFieldReader({ headers }: PoFile, rules: string): FieldReader {
  const categories = [...pluralSamples(rules).keys()];
  const declared = readPluralForms(headers['Plural-Forms'] ?? '', rules);
  return ({ msgid, msgstr }, unit) => {
    const last = [...unit.msgstr.keys()].at(-1) as string;
    const inOrder =
      msgstr.length === categories.length ? new Map(categories.map((it, index) => [it, index])) : undefined;
    const fields =
      msgid.length > 1 && unit.msgid.length > 1 ? (declared ?? inOrder) : new Map([[last, msgstr.length - 1]]);
    return (
      fields &&
      new Map([...fields].flatMap(([category, index]) => (msgstr[index]?.trim() ? [[category, msgstr[index]]] : [])))
    );
  };
}

/** The fields that say something else than the catalog does, unless the translator has left the entry as it was exported. */
export function findEdits(
  entry: PoEntry,
  fields: Map<string, string>,
  unit: ShownUnit,
  shortForms: ShortForms,
): Map<string, string> {
  if (entry.base?.msgstr === hashTexts(entry.msgstr)) return new Map();
  const saysTheSame = (typed: string, shown: string | undefined): boolean => {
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
  return new Map([...fields].filter(([category, typed]) => !saysTheSame(typed, unit.msgstr.get(category))));
}
