import type { Place } from '../diagnostic.ts';
import { count, list, quote } from '../wording.ts';

const REFUSALS = {
  'other-host': [
    'Texts can be edited only on the machine that runs the dev server.',
    'open this page there, at localhost.',
  ],
  'other-origin': ["Texts can be edited only from the dev server's own pages.", 'open the site at localhost.'],
  unreadable: ['The dev server cannot read this request, or finds it too long.', 'reload the page.'],
  'pseudo-locale': ['This locale is generated, so it has no texts of its own.', 'switch to another.'],
  changed: [
    'This is not saved, because its file has changed meanwhile.',
    'compare your text with what is there now, and save again.',
  ],
  empty: ['This is not saved, because a field is empty.', 'fill in every field.'],
};

/** What `export`, `merge` and the editor find. */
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
  'editor-refused': (reason: keyof typeof REFUSALS) => ({
    message: REFUSALS[reason][0] as string,
    hint: REFUSALS[reason][1] as string,
  }),
  'source-needs': (form: string, change: 'added' | 'dropped') => ({
    severity: change === 'added' ? ('error' as const) : ('warning' as const),
    message:
      change === 'added'
        ? `The page gives this text no ${form}.`
        : `The page gives this text ${form}, which it no longer shows.`,
    hint:
      change === 'added'
        ? 'remove it, or add it in the file and in the code that shows the text.'
        : `put ${form} back, or remove it from the code that shows the text too.`,
  }),
  'po-near-locale': (tag: string, near: string, catalog: string) => ({
    message: `This file is not merged, because it is for ${tag}, and the site has that language as ${near}.`,
    hint: `rename it to ${near}.po. If ${tag} is meant to be a locale of its own, create ${catalog} first.`,
  }),
  'po-second-file': (used: string) => ({
    severity: 'warning' as const,
    message: `This file is left as it is, because ${used} is for the same locale.`,
    hint: 'merge it by its name, and then delete it.',
  }),
  'po-filled-template': (translations: number) => ({
    severity: 'warning' as const,
    message: `This template holds ${count(translations, 'translation')}, so it is kept as it is.`,
    hint: 'give it the name of its language, as in es.po, and merge that.',
  }),
  'po-conflict': (context: string, current: string, onSite: Place | undefined) => ({
    message: `${quote(context)} has been changed here, and on the site too. Both are left as they are. The site has ${quote(current)}.`,
    ...(onSite && { related: onSite }),
    hint: "to take this entry, run merge with --force. To keep the site's text, empty this entry.",
  }),
  'po-overtaken': (current: string) => ({
    severity: 'notice' as const,
    message: `This is not taken, because the site has a later text: ${quote(current)}.`,
    hint: 'to go back to this one, export again and type it there.',
  }),
  'po-replaced': (earlier: string) => ({
    severity: 'notice' as const,
    message: `This takes the place of "${earlier}".`,
    hint: 'if that was the better text, put it back.',
  }),
  'po-spare-form': (text: string) => ({
    severity: 'warning' as const,
    message: `This plural form is not merged, because the message has no use for it in this language: "${text}"`,
    hint: "if some number needs it, add a variant for that number in the locale's .ftl file.",
  }),
  'po-renamed': (from: string, to: string, isFile: boolean) => ({
    severity: 'notice' as const,
    message: `The translations of ${quote(from)} are carried over to ${quote(to)}, which has the same source text.`,
    hint: isFile
      ? 'a translation that is left under the old name is not used. Delete it once this is merged, or give it the new name.'
      : 'a translation that is left under the old id is not used. Delete it once this is merged.',
  }),
  'po-dropped': (text: string) => ({
    severity: 'notice' as const,
    message: `This translation is removed, because its source is gone: "${text}"`,
    hint: 'if the source has moved to another file, copy the text there.',
  }),
  'po-obsolete': (context: string) => ({
    severity: 'warning' as const,
    message: `This translation of ${quote(context)} was never merged, and has no entry now. It is kept at the end of the file, behind #~.`,
    hint: 'if it is still of use, copy it to the entry that it fits. Otherwise delete it.',
  }),
  'po-unfinished': (contexts: string[]) => ({
    severity: 'warning' as const,
    message: `This is not merged yet, because its message also needs ${list(contexts)}.`,
    hint: 'translate those entries too.',
  }),
  'po-unknown-entry': (context: string) => ({
    severity: 'warning' as const,
    message: `This is not merged, because the site has no text ${quote(context)} for this language.`,
    hint: 'it stays in this file. If the text has moved and changed, export again and copy the translation there.',
  }),
  'po-no-context': (_: string) => ({
    message: 'This is not merged, because it has no msgctxt to say which message it is.',
    hint: 'start from a file that "astro-vi18n export" wrote, with a tool that keeps contexts.',
  }),
};
