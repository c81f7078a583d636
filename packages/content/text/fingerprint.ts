import { createHash } from 'node:crypto';
import { type Acceptance, hasGoneStale } from '../../compiler/freshness/record.ts';
import { compareText } from '../../diagnostics/diagnostic.ts';
import { bodyOf, dataOf, isPlainObject, type TextFile } from './text-file.ts';

const NOT_WORDS = /^[-a-z\d\s,./:+]*$/i;
const AROUND_DATES = '(?:am|pm|utc|gmt|st|nd|rd|th|t|z)*';
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DATE_WORD = new RegExp(
  `^${AROUND_DATES}(?:${MONTHS.flatMap((it) => [it, it.slice(0, 3)]).join('|')}|sept)?$`,
  'i',
);
const LOOSE_DATE_WORD = new RegExp(
  `^${AROUND_DATES}(?:(?:${MONTHS.map((it) => it.slice(0, 3)).join('|')})[a-z]*)?$`,
  'i',
);

/**
 * What accepting a translation records: a hash of the words of each file. Users store these, so the result for two
 * given files must stay the same for as long as the record's version does.
 * @param byId Whether the items of lists are paired by their ids, so that their order is no change.
 */
export function acceptText(source: TextFile, translation: TextFile, byId = false): Acceptance {
  return fingerprint(source, translation, isDate, byId);
}

/** Whether a translation's source has changed since it was accepted, and it has not. */
export function isStaleText(accepted: Acceptance[], source: TextFile, translation: TextFile, byId = false): boolean {
  const now = acceptText(source, translation, byId);
  // A record may have been written when any word that starts like a month was a date. It gives the answers that it gave.
  const loose = fingerprint(source, translation, (text) => hasOnly(LOOSE_DATE_WORD, text), byId);
  const updated = accepted.map((then) => ({
    source: then.source === loose.source ? now.source : then.source,
    translation: then.translation === loose.translation ? now.translation : then.translation,
  }));
  return hasGoneStale(updated, now);
}

/** The id of a text in the record, which has no room for white space. */
export function recordIdOf(sourceFile: string): string {
  return `./${sourceFile.replace(/[\s%]/g, encodeURIComponent)}`;
}

function fingerprint(
  source: TextFile,
  translation: TextFile,
  isIgnored: (text: string) => boolean,
  byId: boolean,
): Acceptance {
  const textsOf = (file: TextFile): [string, string][] =>
    listTexts(byId ? keyById(dataOf(file)) : file.data, '').filter(([, text]) => !isIgnored(text));
  const translated = textsOf(translation);
  const keys = new Set(translated.map(([key]) => key));
  // A single word that the translation does not repeat is more likely a name, a path or a setting than text.
  const toTranslate = textsOf(source).filter(([key, text]) => keys.has(key) || /\s|\P{ASCII}/u.test(text));
  return { source: hash(source, toTranslate), translation: hash(translation, translated) };
}

/** "Jul 08 2022" and "1.50" are, and "Marketing" and "May" are not. */
function isDate(text: string): boolean {
  return hasOnly(DATE_WORD, text) && /\d|^[^a-z]*$/i.test(text);
}

function hasOnly(word: RegExp, text: string): boolean {
  return NOT_WORDS.test(text) && (text.match(/[a-z]+/gi) ?? []).every((it) => word.test(it));
}

/** Some data with each list as an object, whose keys are its items' ids, or else their places. */
function keyById(value: unknown): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const keyOf = (key: string, item: unknown): string =>
    Array.isArray(value) && isPlainObject(item) && item.id !== undefined ? `#${item.id}` : key;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [keyOf(key, item), keyById(item)]));
}

/** Each string in some data, by its path. */
function listTexts(value: unknown, key: string): [key: string, text: string][] {
  if (typeof value === 'string') return [[key, value]];
  const children = Array.isArray(value) || isPlainObject(value) ? Object.entries(value) : [];
  return children.sort(([a], [b]) => compareText(a, b)).flatMap(([name, child]) => listTexts(child, `${key}.${name}`));
}

/** Line endings, and where a line is wrapped, are no change. */
function hash(file: TextFile, texts: [string, string][]): string {
  const paragraphs = bodyOf(file)
    .trim()
    .split(/\n\s*\n/);
  const words = [...texts.flat(), ...paragraphs].map((text) => text.replace(/\s+/g, ' ').trim().normalize());
  return createHash('sha256').update(words.join('\n')).digest('hex').slice(0, 10);
}
