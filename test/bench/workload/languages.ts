import type { Random } from './random.ts';

/** The default locale. */
export const SOURCE = 'en';

/**
 * Fifty locales, with a spread of scripts and plural rules among the first ten. None is written right to left: the
 * libraries isolate directions each in its own way, and could not give the same text.
 */
export const TAGS = `${SOURCE} es ru ja de fr pl pt tr ko it nl uk zh sv cs ro hu fi da el bg id vi th
  nb sk sl hr sr lt lv et ca gl eu ga cy is ms sw af sq mk be kk az hy ka hi`.split(/\s+/);

const ALPHABETS: Record<string, string> = {
  Latn: 'aaeeiioouubcdfghklmnnprrssttvéñü',
  Cyrl: 'ааееииооуябвгдзклмннпррссттчш',
  Jpan: 'あいうえおかきくけこさしすたちてとなにのはまもらりるん',
  Kore: '가나다라마바사아자하고노도로모보소오이기니리시지',
};
const ASCII = 'aaeeiioouubcdfghklmnnprrssttvwy';

/** What it takes to invent text for a locale. */
export interface Language {
  tag: string;
  pluralCategories: Intl.LDMLPluralRule[];
  /** Some made-up words, with nothing that any of the formats would need escaped. */
  words(random: Random, low: number, high: number): string;
}

/** The script matters because V8 stores Latin-1 text in half the space of any other. */
export function createLanguage(tag: string): Language {
  const letters = (tag !== SOURCE && ALPHABETS[new Intl.Locale(tag).maximize().script ?? '']) || ASCII;
  const word = (random: Random): string => random.several(2, 8, () => random.pick(letters)).join('');
  return {
    tag,
    pluralCategories: new Intl.PluralRules(tag).resolvedOptions().pluralCategories,
    words: (random, low, high) => random.several(low, high, () => word(random)).join(' '),
  };
}
