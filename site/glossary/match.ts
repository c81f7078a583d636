import type { Entry } from './words.ts';

// Not every mark: in Japanese, a dakuten makes another sound and another word.
const ACCENTS = /[\u0300-\u036f]/g;
const ARABIC_MARKS = /[\u064b-\u065f\u0670]|\u0640/g;
const KATAKANA = /[ァ-ヶ]/g;
const KANA_DISTANCE = 'ア'.charCodeAt(0) - 'あ'.charCodeAt(0);

/** The entries that hold every word of the query. */
export function findEntries(entries: Entry[], query: string): Entry[] {
  const terms = fold(query).split(/\s+/);
  return entries.filter(({ original, reading, language, meaning }) => {
    const text = fold([original, reading, language, meaning].join(' '));
    return terms.every((term) => text.includes(term));
  });
}

/** Text without the differences that people skip when they type: case, accents, vowel marks, width, kind of kana. */
function fold(text: string): string {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(ACCENTS, '')
      .replace(ARABIC_MARKS, '')
      .replaceAll('ى', 'ي')
      .replaceAll('ة', 'ه')
      .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_DISTANCE))
      // Left decomposed, が would begin with か and match it.
      .normalize('NFC')
  );
}
