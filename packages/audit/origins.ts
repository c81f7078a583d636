// Finds where some words on a page were written. Every text in the site's files is indexed by its words, and a page's
// text is covered with those from left to right, since a page may join several: "Posts tagged" and "tea".
import type { Place } from '../diagnostics/diagnostic.ts';
import { groupBy } from '../runtime/group.ts';
import { placeWords, wordsOf } from './words.ts';

/** What kind of place a text was written in. Where several have the same words, the first of these counts. */
export const ORIGIN_KINDS = [
  /** Code, in which `extract` can move it or knows that it is text. */
  'listed',
  /** Code that is marked to stay, or the name of a person or a company. */
  'meant',
  /** A text that a config runs or reads, such as a theme's menu. */
  'config',
  /** A file that translators get, in a place that the probe left unmarked. */
  'translatable',
  /** Any other code. */
  'code',
  /** The prose of a file that has a probe, which the page has not read. */
  'bypassed',
  /** A file that cannot have a translation. */
  'file',
] as const;

/** A text in one of the site's files. */
export interface Origin {
  kind: (typeof ORIGIN_KINDS)[number];
  text: string;
  /** Whether it is written to stand beside other text, as a part of a template is. */
  isPart?: boolean;
  /** Worked out only for those that are reported. */
  place(): Partial<Place>;
}

/** A stretch of a page's text, and where it was written, if it was in the site's files at all. */
export interface Traced<Found> {
  text: string;
  origin: Found | undefined;
}

/** A page may cut a text short. So many of its first words are enough to know it by. */
const ENOUGH_WORDS = 5;

/** The signs with which a page joins texts, as in "Tea | The club". */
const SEPARATOR = /[|·•/:,()\d]|\s[-–—]\s/;

export class Origins<Found extends Origin> {
  /** By their first two words. */
  readonly #index: Map<string, { words: string[]; origin: Found }[]>;
  readonly #traced = new Map<string, Traced<Found>[]>();

  constructor(origins: Found[]) {
    const ranked = origins.toSorted((a, b) => ORIGIN_KINDS.indexOf(a.kind) - ORIGIN_KINDS.indexOf(b.kind));
    const entries = ranked.map((origin) => ({ words: wordsOf(origin.text), origin }));
    this.#index = groupBy(entries, ({ words }) => words.slice(0, 2).join(' '));
  }

  /** The stretches of a text, in order. */
  trace(text: string): Traced<Found>[] {
    const traced = this.#traced.get(text) ?? this.#cover(text);
    this.#traced.set(text, traced);
    return traced;
  }

  #cover(text: string): Traced<Found>[] {
    const placed = placeWords(text);
    const words = placed.map(({ word }) => word);
    const isEdge = (at: number): boolean =>
      at === 0 || at === words.length || SEPARATOR.test(text.slice(placed[at - 1]?.end, placed[at]?.start));
    const stretches: { from: number; to: number; origin: Found | undefined }[] = [];
    for (let at = 0; at < words.length; ) {
      const { length = 1, origin } = this.#findLongest(words, at, isEdge) ?? {};
      const last = stretches.at(-1);
      if (!origin && last && !last.origin) last.to += length;
      else stretches.push({ from: at, to: at + length, origin });
      at += length;
    }
    return stretches.map(({ from, to, origin }) => ({
      text: text.slice(from === 0 ? 0 : placed[from]?.start, to === words.length ? undefined : placed[to - 1]?.end),
      origin,
    }));
  }

  #findLongest(
    words: string[],
    at: number,
    isEdge: (at: number) => boolean,
  ): { length: number; origin: Found } | undefined {
    let best: { length: number; origin: Found } | undefined;
    for (const key of new Set([words.slice(at, at + 2).join(' '), words[at] ?? ''])) {
      for (const { words: own, origin } of this.#index.get(key) ?? []) {
        let length = 0;
        while (length < own.length && own[length] === words[at + length]) length++;
        // One word in the middle of a sentence is in many places by chance.
        const standsApart = length > 1 || origin.isPart || (isEdge(at) && isEdge(at + 1));
        const matches = length === own.length ? standsApart : length >= ENOUGH_WORDS;
        if (matches && length > (best?.length ?? 0)) best = { length, origin };
      }
    }
    return best;
  }
}
