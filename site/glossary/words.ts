import type { Translate } from 'astro-vi18n/messages';

/** The words, in order, each with its language. A key names a message, `word-<key>`. */
const WORDS = [
  ['komorebi', 'ja'],
  ['sobremesa', 'es'],
  ['tarab', 'ar'],
  ['depaysement', 'fr'],
  ['fika', 'sv'],
  ['tsundoku', 'ja'],
  ['samar', 'ar'],
  ['cafune', 'pt'],
  ['fernweh', 'de'],
  ['napa', 'es'],
  ['mangata', 'sv'],
  ['saudade', 'pt'],
] as const;

/** A word of the glossary, in the reader's language. */
export interface Entry {
  key: string;
  /** The tag of the word's own language. */
  tag: string;
  language: string;
  /** The word as its own language writes it. */
  original: string;
  /** The word in the reader's script. */
  reading: string;
  meaning: string;
}

/** The whole glossary. */
export function readEntries(t: Translate): Entry[] {
  return WORDS.map(([key, tag]) => ({
    key,
    tag,
    language: t(`language-${tag}`),
    original: t(`word-${key}.original`),
    reading: t(`word-${key}`),
    meaning: t(`word-${key}.meaning`),
  }));
}
