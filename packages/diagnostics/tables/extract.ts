import { count, list, quote } from '../wording.ts';

const REPLACE_ON_PAGES =
  'add a message whose id starts with vi18n-text-, and whose value is the whole text. It replaces that text on built pages.';
const IMPORT = "add import { getLocale } from 'astro-vi18n/messages'";

/** Why `extract` leaves some text in the code, and what to do about it. */
export const REASONS = {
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
    `Where pages show it, write t('id') by hand. For a Markdown plugin's text, ${REPLACE_ON_PAGES}`,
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
    "If it has only values, write it as one string in backticks, and run extract again. Otherwise write an md message, and set html('id') as the element's HTML.",
  ],
  'not-html': [
    'This sentence has markup that would not come out the same as a string of HTML, as with scoped styles, a component or a listener.',
    "Write an md message, show it with html('id'), and make its styles global. Or give each part a message of its own.",
  ],
  script: [
    'It is in a script.',
    "Import t from astro-vi18n/messages in the script, which then cannot be inline, and write t('id').",
  ],
  'inline-script': [
    'It is in an inline script, which cannot import t.',
    'Run astro-vi18n audit --write, which adds a message that replaces this string on built pages.',
  ],
  'fixed-date': ["This does not format in the page's locale.", `Give it getLocale().tag, and ${IMPORT}.`],
  'early-format': [
    'This formats once for all locales, at the top level of a module or for a config.',
    'Move it into a function that pages call, and run extract again.',
  ],
  'parsed-format': [
    'The code takes this formatted text apart, or uses it as a key, which another locale would break.',
    'Format what readers see in a call of its own, and run extract again.',
  ],
  'date-fns-words': [
    'date-fns writes this in the same language on every page.',
    "Give it the option locale: localize({ en: enUS, es }), with your locales from 'date-fns/locale' and localize from 'astro-vi18n/messages'.",
  ],
  'dayjs-words': [
    'The library writes this in the same language on every page.',
    `Put .locale(getLocale().tag.toLowerCase()) before the last call, ${IMPORT}, and load each locale, as in import 'dayjs/locale/es'.`,
  ],
  'reading-time': [
    'This is "3 min read" in every locale.',
    'Hand the number of minutes to the page, write {minutes} min read there, and run extract again.',
  ],
  link: [
    "In the browser, this link leads to the default locale's page, and href() would spell it otherwise there.",
    "Put href(…) from 'astro-vi18n/messages' around the page's path, without a base or .html.",
  ],
  'other-file': [
    'This file may have text, but it is not code, and is not read.',
    'Move its text by hand, or make it a collection.',
  ],
  library: [
    'Any text that this library writes is in the same language on every page.',
    `For each such text, ${REPLACE_ON_PAGES}`,
  ],
  json: [
    'This file may have text, which is translated only under auto.',
    'Set auto: true, and put its translation beside it, as menu.es.json beside menu.json.',
  ],
  'other-locale': [
    'This file is written for another locale.',
    "Move its text to that locale's catalog by hand, and remove the file.",
  ],
} satisfies Record<string, [why: string, fix: string]>;

export type LeftReason = keyof typeof REASONS;

/** How to make a theme's own table of languages follow the locale. */
export interface TableAdvice {
  /** The code that picks a language, and the code to write in its place. */
  constant: string;
  replacement: string;
  languages: number;
  /** The site's locales that the table lacks. */
  missing: string[];
  /** The properties whose values use the table while their modules load, and the first of them as a getter. */
  properties: string[];
  getter: string | undefined;
  /** The places of any other such uses. */
  others: string[];
}

/** What `extract` has to say. */
export const EXTRACT_PROBLEMS = {
  'text-left': (reason: LeftReason, text: string, line?: string) => ({
    severity: 'warning' as const,
    message: `${quote(text.replace(/\s+/g, ' ').trim())}: ${REASONS[reason][0]}`,
    hint: adviseOnLeft(reason, line),
  }),
  'own-table': ({ constant, replacement, languages, missing, properties, getter, others }: TableAdvice) => ({
    severity: 'warning' as const,
    message: `${quote(constant)}: The site has its own texts in ${count(languages, 'language')}, and this picks the same one for every page.`,
    hint: [
      `Write ${replacement} in its place, and ${IMPORT}.`,
      getter &&
        `There is no locale while a module loads, so write a getter, as in ${getter}, at ${properties.join(', ')}.`,
      others.length > 0 && `Move the code at ${others.join(', ')} into a function that pages call.`,
      missing.length > 0 && `Add ${list(missing)} to the table.`,
    ]
      .filter(Boolean)
      .join(' '),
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
  'edit-put-back': (code: string, change: string, isByEditing: boolean) => ({
    severity: 'warning' as const,
    message: `${quote(code.replace(/\s+/g, ' ').trim())}: ${change}`,
    hint: isByEditing
      ? 'Make it follow the locale by hand, with getLocale().tag or href(), and look at that page afterwards.'
      : REASONS['parsed-format'][1],
  }),
  'changed-meanwhile': () => ({
    message: 'This file was saved while extract was at work, so nothing has been written.',
    hint: 'run extract again.',
  }),
};

/** What to do about a text that is left. `line` is the code to write in its place, if that is known. */
export function adviseOnLeft(reason: LeftReason, line: string | undefined): string {
  if (!line) return REASONS[reason][1];
  return `Write ${line.replace(/\s+/g, ' ')} in its place${line.includes('getLocale()') ? `, and ${IMPORT}` : ''}.`;
}
