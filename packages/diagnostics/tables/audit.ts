import { count, list, quote } from '../wording.ts';
import { adviseOnLeft, type LeftReason, REASONS } from './extract.ts';

/** Where the audit saw something: the element or the attribute, and the pages. */
export interface Sighting {
  where: string;
  pages: string[];
}

/** What the fix for a URL depends on. */
export interface UrlAdvice {
  /** `auto` would localize it. */
  needsAuto: boolean;
  /** Astro's `base`, which `href` adds by itself. */
  base: string;
  /** `href` would end it with a slash, which a script that compares it does not expect. */
  gainsSlash: boolean;
}

/** What `extract` knows of some code: that it can edit it, or why not and what to write instead. */
type Known = { reason: LeftReason | 'movable'; line?: string | undefined } | undefined;

const severity = 'warning' as const;
const FROM_MESSAGES = 'from astro-vi18n/messages';
const STARLIGHT_STEPS =
  "give Starlight's option locales the same languages. In the content config, replace docsLoader() with glob({ base: 'src/content/docs', pattern: '**/[^_]*.{md,mdx}' }) from astro/loaders.";

/** What `audit` has to say. */
export const AUDIT_PROBLEMS = {
  'source-text': (text: string, seen: Sighting, known: Known) => ({
    severity,
    message: `${show(text)} stays in the source language, ${describe(seen)}.${explain(known)}`,
    hint: adviseOn(known),
  }),
  'unseen-text': (text: string, known: Known) => ({
    severity,
    message: `${show(text)} would stay in the source language. No built page shows it.${explain(known)}`,
    hint: adviseOn(known),
  }),
  'source-date': (text: string, seen: Sighting, known: Known, line: string | undefined) => ({
    severity,
    message: `Dates such as ${show(text)} keep the source language's format, ${describe(seen)}.`,
    hint: known
      ? adviseOn(known)
      : line
        ? adviseToReplace(line)
        : `format the date with date.toLocaleDateString(getLocale().tag), and import getLocale ${FROM_MESSAGES}.`,
  }),
  'outside-text': (message: string, seen: Sighting, island: string | undefined, line: string | undefined) => ({
    severity,
    message: `${show(message)} stays in the source language, ${describe(seen)}. It is in none of the site's files, so a plugin or a library writes it, or it is made from a URL.`,
    hint: line
      ? adviseToReplace(line)
      : `give ${island ? `the component in ${island}` : 'the code'} that writes it a text of your own, from t('id').`,
  }),
  'outside-texts': (more: number, example: string, seen: Sighting) => ({
    severity,
    message: `${count(more, 'more text')} from outside the site's files, such as ${show(example)}, ${describe(seen)}.`,
    hint: `if a CMS or an API gives them, ask it for the locale getLocale().tag, ${FROM_MESSAGES}. If they are names, give their element translate="no".`,
  }),
  'translation-bypassed': (text: string, seen: Sighting) => ({
    severity,
    message: `This file can be translated, but ${show(text)} stays in the source language, ${describe(seen)}.`,
    hint: "read it with getCollection or an import, inside a page or a function. A module's top level, import.meta.glob and a script that reads the file all get the source.",
  }),
  'copied-text': (text: string, from: string) => ({
    severity,
    message: `Browsers get this file in every locale, and it has a copy of ${show(text)} from ${from}.`,
    hint: `have the script that writes it give each item by locale, as in { en: …, es: … }, and pick one with localize(item), ${FROM_MESSAGES}.`,
  }),
  'untranslatable-file': (text: string, seen: Sighting, isAuto: boolean) => ({
    severity,
    message: `This file cannot have a translation, so ${show(text)} stays in the source language, ${describe(seen)}.`,
    hint: isAuto
      ? 'import the file by its name, or load it as a collection. A translation can then lie beside it.'
      : 'set auto: true in the options. A translation can then lie beside it.',
  }),
  'styled-text': (text: string, line: string | undefined) => ({
    severity,
    message: `${show(text)} stays in the source language, since a style sheet adds it.`,
    hint: line ? adviseToReplace(line) : "write content: attr(data-label), and give the element data-label={t('id')}.",
  }),
  'source-url': (url: string, seen: Sighting | undefined, { needsAuto, base, gainsSlash }: UrlAdvice) => ({
    severity,
    message: `${quote(url)} leads to the default locale, ${seen ? describe(seen) : 'in code that runs in the browser'}.`,
    hint: `${needsAuto ? 'set auto: true in the options, or ' : ''}put href(…)${gainsSlash ? ".replace(/\\/$/, '')" : ''} around the path${base && `, without ${base} at its start`}, and import href ${FROM_MESSAGES}. If it is meant, add a comment with vi18n-ignore.`,
  }),
  'source-locale': (tag: string, seen: Sighting) => ({
    severity,
    message: `${quote(tag)} names the source language, ${describe(seen)}.`,
    hint: `write getLocale().tag in its place, and import getLocale ${FROM_MESSAGES}.`,
  }),
  'built-once': (route: string, what: string) => ({
    severity,
    message: `This ${what} is built once, in the source language.`,
    hint: `add '${route}' to the option endpoints: vi18n({ endpoints: ['${route}'] }).`,
  }),
  'foreign-pages': (pages: string[], hasStarlight: boolean) => ({
    severity,
    message: `Another integration adds ${count(pages.length, 'page')} in the source language alone, and the share of words leaves those out: ${list(pages, 3)}.`,
    hint: `${hasStarlight ? STARLIGHT_STEPS : "translate them in that integration's own way."} If they are meant to stay, add their paths to the option exclude.`,
  }),
  'unused-translation': (source: string | undefined) => ({
    severity,
    message: `No page uses this translation, since ${source ? `${source} is in no collection and no code imports it by name` : 'it has no source beside it'}.`,
    hint: source
      ? `import ${source} where it is shown, or remove this file.`
      : "give it its source's name, with the locale before the extension.",
  }),
  'probe-crash': (reason: string, { pages }: Sighting) => ({
    severity,
    message: `${pages[0]} fails once its texts are translated, so it was not searched: ${reason}`,
    hint: 'the code may use a text as a key, or have a table that lacks this locale. Mend that, and run audit again.',
  }),
  'audit-unbuilt': (reason: string) => ({
    message: `The site did not build, so nothing was searched: ${reason}`,
    hint: 'run astro build, mend what it reports, and run audit again.',
  }),
};

function show(text: string): string {
  return quote(text.replace(/\s+/g, ' ').trim());
}

function describe({ where, pages: [first, ...others] }: Sighting): string {
  return `in ${where} on ${first}${others.length > 0 ? ` and ${count(others.length, 'more page')}` : ''}`;
}

function explain(known: Known): string {
  const { reason } = known ?? {};
  return reason && reason !== 'movable' && reason !== 'unsure' ? ` ${REASONS[reason][0]}` : '';
}

function adviseOn(known: Known): string {
  if (known?.reason === 'movable') return 'run astro-vi18n extract --write. If that puts it back, it says what to do.';
  if (known?.reason === 'config' && known.line) return adviseToReplace(known.line);
  if (known && known.reason !== 'unsure') return adviseOnLeft(known.reason, known.line);
  return `move it to the default locale's catalog, and write t('id') where a page shows it. If it is a name, add a comment with vi18n-ignore.`;
}

function adviseToReplace(line: string): string {
  return `add this line to the default locale's catalog: ${line}`;
}
