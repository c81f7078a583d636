import type { Place } from '../diagnostic.ts';
import { list, quote } from '../wording.ts';

/** What `export` and `merge` find. */
export const PO_PROBLEMS = {
  'po-left-out': (id: string, reason: string) => ({
    severity: 'notice' as const,
    message: `${quote(id)} is not in the PO files, because ${reason}.`,
    hint: 'translate it in the .ftl file, where merge leaves it alone.',
  }),
  'po-syntax': () => ({
    message: 'This entry is not well formed, so it is not read.',
    hint: 'each line of text is between quotes, and a quote inside it is written \\". A PO editor does that for you.',
  }),
  'po-encoding': (encoding: string) => ({
    message: `This file cannot be read as ${encoding}.`,
    hint: 'save it as UTF-8.',
  }),
  'po-locale': (problem: string) => ({
    message: `This file is not merged, because ${problem}.`,
    hint: 'name it after the language that it translates into, as in es.po or pt-BR.po.',
  }),
  'po-entry': (message: string, hint: string) => ({ message, hint }),
  'po-conflict': (context: string, inCatalog: Place) => ({
    message: `${quote(context)} has been changed here, and since the export in the catalog too. Both are left as they are:`,
    related: inCatalog,
    hint: "to take this entry, run merge with --force. To keep the catalog's text, empty this entry.",
  }),
  'po-unfinished': (contexts: string[]) => ({
    severity: 'warning' as const,
    message: `This is not merged yet, because its message also needs ${list(contexts)}.`,
    hint: 'translate those entries too.',
  }),
  'po-unknown-entry': (context: string) => ({
    severity: 'warning' as const,
    message: `This is not merged, because the site has no text ${quote(context)} for this language.`,
    hint: 'if the text has a new id, export again and copy the translation there.',
  }),
  'po-no-context': (_: string) => ({
    message: 'This is not merged, because it has no msgctxt to say which message it is.',
    hint: 'start from a file that "astro-vi18n export" wrote, with a tool that keeps contexts.',
  }),
};
