import { createHash } from 'node:crypto';
import type { Acceptance } from '../compiler/freshness/record.ts';
import { compareText } from '../diagnostics/diagnostic.ts';
import { bodyOf, isPlainObject, type TextFile } from './text-file.ts';

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DATE = new RegExp(`^(?:${MONTH}|am|pm|utc|gmt|st|nd|rd|th|[-\\d\\s,./:+tz])*$`, 'i');

/**
 * What accepting a translation records: a hash of the words of each file. Users store these, so the result for two
 * given files must stay the same for as long as the record's version does.
 */
export function acceptText(source: TextFile, translation: TextFile): Acceptance {
  const translated = listTexts(translation.data, '');
  const keys = new Set(translated.map(([key]) => key));
  // A single word that the translation does not repeat is more likely a name, a path or a setting than text.
  const toTranslate = listTexts(source.data, '').filter(([key, text]) => keys.has(key) || /\s|\P{ASCII}/u.test(text));
  return { source: hash(source, toTranslate), translation: hash(translation, translated) };
}

/** The id of a text in the record, which has no room for white space. */
export function recordIdOf(sourceFile: string): string {
  return `./${sourceFile.replace(/[\s%]/g, encodeURIComponent)}`;
}

/** Each string in some data that is not a date, by its path. */
function listTexts(value: unknown, key: string): [key: string, text: string][] {
  if (typeof value === 'string') return DATE.test(value) ? [] : [[key, value]];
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
