import { type GetTextTranslations, po } from 'gettext-parser';
import { BASE_COMMENT, type PoEntry } from './read.ts';

/** An entry, with what only the exporter writes. */
export interface ExportedEntry extends Omit<PoEntry, 'line'> {
  notes: string[];
  /** The files of code that use the message. */
  references: string[];
}

/** A PO file's bytes, which depend on nothing but the arguments. */
export function writePoFile(headers: Record<string, string>, entries: ExportedEntry[]): Uint8Array {
  const translations: GetTextTranslations['translations'] = Object.create(null);
  for (const {
    context,
    msgid: [msgid = '', plural],
    msgstr,
    isFuzzy,
    comments,
    base,
    notes,
    references,
  } of entries) {
    translations[context] = {
      [msgid]: {
        msgctxt: context,
        msgid,
        ...(plural !== undefined && { msgid_plural: plural }),
        msgstr,
        comments: {
          translator: [...comments, ...(base ? [`${BASE_COMMENT} ${base.msgid} ${base.msgstr}`] : [])].join('\n'),
          extracted: notes.join('\n'),
          reference: references.join('\n'),
          flag: isFuzzy ? 'fuzzy' : '',
        },
      },
    };
  }
  return po.compile({ charset: 'utf-8', headers, translations });
}
