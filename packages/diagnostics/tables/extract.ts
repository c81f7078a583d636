import { quote } from '../wording.ts';

/** Why `extract` leaves some text in the code, and what to do about it. */
const REASONS = {
  unsure: [
    'It may be a name or a key, and not text to translate.',
    "If readers should get it translated, move it by hand, with t('id').",
  ],
  compared: [
    'The code compares this text, or makes a key, a class or a URL from it.',
    'Give the code a key of its own, and run extract again.',
  ],
  'top-level': [
    'It is at the top level of a module, where there is no locale.',
    'Make it a property of an object, or move it into the component, and run extract again.',
  ],
  config: [
    'A config runs or reads it, once for all locales.',
    "Where pages show it, write t('id') by hand. For what a Markdown plugin adds, let a layout's script or style give the text.",
  ],
  assigned: [
    'The code assigns to this property, so it cannot become a getter.',
    'Make the object inside a function or a component, and run extract again.',
  ],
  handler: [
    "It is written into a script's code, which a quote in a translation would break.",
    'Put it in a data-message attribute, read that in the script, and run extract again.',
  ],
  'text-only': [
    'This element takes only text, and the sentence has an element or a value that is not known to be text.',
    'Write its content as one string in backticks, and run extract again.',
  ],
  'read-early': [
    'The top level of a module reads it, where there is no locale.',
    "Where pages show it, write t('id') by hand.",
  ],
  html: [
    'It holds HTML that is more than a sentence, or that is not seen to reach set:html alone.',
    "Pass it as children or in a slot, and run extract again. Or write an md message, and call html('id').",
  ],
  'line-breaks': ['Its line breaks may matter.', 'Write it by hand as a message with md lines.'],
  'by-locale': [
    'The code picks it by locale, in a way that cannot be followed, or for a locale that the site lacks.',
    "Add any missing locale, and run extract again. Otherwise move each language's text to its own catalog by hand.",
  ],
  'option-value': [
    'Without a value, this text is also what the form sends.',
    'Give the option a value, and run extract again.',
  ],
  'not-react': [
    'This sentence has an element, or a value that is not known to be text, and <Message> needs Astro or React.',
    'Pass it in from an .astro file.',
  ],
  script: [
    'It is in a script.',
    "Import t from astro-vi18n/messages in the script, which then cannot be inline, and write t('id').",
  ],
  'fixed-date': [
    'This formats with the same locale on every page.',
    'Give it getLocale().tag from astro-vi18n/messages, or use DATETIME in a message.',
  ],
  'other-file': [
    'This file may have text, but only .astro, JavaScript and TypeScript files are read.',
    'Move its text by hand, or make it a collection.',
  ],
  library: [
    'Any text that this library writes is in the same language on every page.',
    'Take a number or a date from it, and show that with a message.',
  ],
  json: [
    'This file may have text, but JSON cannot call t.',
    'Rename it to .ts, here and on disk, put "export default" at its start, and run extract again.',
  ],
  'other-locale': [
    'This file is written for another locale.',
    "Move its text to that locale's catalog by hand, and remove the file.",
  ],
} satisfies Record<string, [why: string, fix: string]>;

export type LeftReason = keyof typeof REASONS;

/** What `extract` has to say. */
export const EXTRACT_PROBLEMS = {
  'text-left': (reason: LeftReason, text: string) => ({
    severity: 'warning' as const,
    message: `${quote(text.replace(/\s+/g, ' ').trim())}: ${REASONS[reason][0]}`,
    hint: REASONS[reason][1],
  }),
  'unparsed-source': (reason: string) => ({
    message: `This file is skipped, because it cannot be parsed: ${reason}.`,
    hint: 'mend it, and run extract again.',
  }),
  'unedited-source': (reason: string) => ({
    message: `This file is skipped, because our edits would break it: ${reason}.`,
    hint: 'this is a fault in astro-vi18n. Move its text by hand.',
  }),
  'text-put-back': (text: string, change: string, isByMoving: boolean) => ({
    severity: 'warning' as const,
    message: `${quote(text.replace(/\s+/g, ' ').trim())}: ${change}`,
    hint: isByMoving
      ? 'Move it by hand, and look at that page afterwards.'
      : 'The code uses it as a key, as markup or as code. Give the code a value of its own, and run extract again.',
  }),
  'changed-meanwhile': () => ({
    message: 'This file was saved while extract was at work, so nothing has been written.',
    hint: 'run extract again.',
  }),
};
