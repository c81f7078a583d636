// Tells which of the unmarked words on a probe page are in the source language. They need not be: a date that follows the
// locale is unmarked, and so is a page that was translated by hand. So a word counts only if the default locale's pages
// have it too.
import { hasWords } from '../source/prose.ts';
import { PROBE_RUN, placeWords, wordsOf } from './words.ts';

/** A stretch of a text that is in the source language. */
export interface Leftover {
  text: string;
  isDate: boolean;
}

/** A day in each month, which between them fall on each day of the week. */
const DAYS = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2001, month, 15, 15)));
const NUMERIC_DATE = /\b\d{1,2}([./])\d{1,2}\1(?:\d\d){1,2}\b(?![./]\d)/;

/** What no one translates in a sentence: an address, a path, a file's name, a version, a handle such as @ana or ana42, an emoji. */
const TECHNICAL =
  /(?<!\S)(?:\S*(?:\/\/|@|\w_\w|\w\.[a-z][a-z\d]|\d\.\d+\.\d)\S*|[./~]\S*\w|[a-z]{4,}\d+(?!\S))|\p{Extended_Pictographic}/gu;

/** Services that a site links to by name. A name with a capital inside it, such as GitHub, needs no entry. */
const SERVICES =
  /^(?:astro|atom|behance|bluesky|discord|dribbble|facebook|git(?:hub|lab)|google|instagram|linkedin|mastodon|pinterest|reddit|rss|slack|steam|telegram|threads|twitch|twitter|x|youtube)$/i;

const LICENCE = /^(?:MIT|CC[ -]BY[-A-Z]*)[\s\d.]*$/;

export class SourceLanguage {
  readonly #vocabulary = new Set<string>();
  readonly #dateWords: Set<string>;
  readonly #ownDateWords: Set<string>;
  readonly #labels: Set<string>;
  readonly #tags: [source: string, probe: string];

  /** @param labels The locales' names for themselves, which a language picker shows on purpose. */
  constructor(source: string, probe: string, labels: string[]) {
    this.#dateWords = listDateWords(source, /^(?:month|weekday|dayPeriod)$/);
    this.#ownDateWords = listDateWords(probe, /./);
    this.#labels = new Set(labels.map((it) => it.toLowerCase()));
    this.#tags = [source, probe];
  }

  /** Takes in a text of the default locale's pages. */
  learn(text: string): void {
    for (const word of wordsOf(text)) this.#vocabulary.add(word);
  }

  /** What is left in the source language in a text of a probe page. */
  findLeftovers(text: string): Leftover[] {
    const [date = ''] = NUMERIC_DATE.exec(text) ?? [];
    const isFixed = date !== '' && couldWrite(this.#tags[0], date) && !couldWrite(this.#tags[1], date);
    const runs = text.replace(PROBE_RUN, '\n').replace(TECHNICAL, '\n').split('\n');
    const leftovers = runs
      .flatMap((run) => (this.#isSource(run) ? run : this.#withoutOwnDates(run).filter((it) => this.#isSource(it))))
      .map((run) => ({ text: run.replace(/^[^\p{L}\d]+|[^\p{L}\p{M}\d.!?…)]+$/gu, ''), isDate: this.#isDate(run) }));
    return isFixed ? [{ text: date, isDate: true }, ...leftovers] : leftovers;
  }

  /** Whether some words are only the name of a language, a service or a licence. */
  isName(text: string): boolean {
    const isService = (word: string): boolean => SERVICES.test(word) || /\p{Ll}\p{Lu}/u.test(word);
    return this.#labels.has(text.toLowerCase()) || LICENCE.test(text) || wordsOf(text).every(isService);
  }

  #isSource(run: string): boolean {
    const words = wordsOf(run);
    return (
      hasWords(run) && words.every((it) => this.#vocabulary.has(it)) && !words.every((it) => this.#ownDateWords.has(it))
    );
  }

  #isDate(run: string): boolean {
    const words = wordsOf(run).filter((it) => !/^(?:st|nd|rd|th|at)$/.test(it));
    return words.length > 0 && words.every((it) => this.#dateWords.has(it));
  }

  #withoutOwnDates(run: string): string[] {
    const cuts = placeWords(run).filter(({ word }) => this.#ownDateWords.has(word));
    return [{ end: 0 }, ...cuts].map(({ end }, index) => run.slice(end, cuts[index]?.start));
  }
}

/** The words in some parts of a locale's dates. */
function listDateWords(tag: string, parts: RegExp): Set<string> {
  const formats: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'full', timeStyle: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short' },
    { month: 'long' },
    { month: 'short' },
  ];
  const formatters = formats.map((it) => new Intl.DateTimeFormat(tag, { ...it, timeZone: 'UTC' }));
  const found = formatters.flatMap((formatter) => DAYS.flatMap((day) => formatter.formatToParts(day)));
  return new Set(found.flatMap(({ type, value }) => (parts.test(type) ? wordsOf(value) : [])));
}

/** Whether a locale's order of day and month, and the sign between them, fit a date such as 10/14/2024. */
function couldWrite(tag: string, date: string): boolean {
  const [first, sign] = new Intl.DateTimeFormat(tag).formatToParts();
  const month = date.split(/\D/)[first?.type === 'month' ? 0 : 1];
  return first?.type !== 'year' && date.includes(sign?.value.trim() ?? '') && Number(month) <= 12;
}
