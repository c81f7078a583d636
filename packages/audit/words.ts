// How the audit cuts text into words, so that a page's text can be looked for in the site's files.
import { PROBE_MARK } from '../compiler/pseudo.ts';

/** A word, or one character of a script that has no spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{M}*|\p{L}(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])*/gu;

/** A stretch of a probe, with what stands between its words. */
export const PROBE_RUN = new RegExp(`\\p{L}${PROBE_MARK}(?:\\P{L}*\\p{L}${PROBE_MARK})*\\p{M}*`, 'gu');

/** The words of a text. Signs and digits are left out, since Markdown and templates change those. */
export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** The stretches of a string that stand between its HTML tags. */
export function splitAtTags(text: string): string[] {
  return text.split(/<\/?[a-z][^<>]*>/i);
}

/** Each word of a text, with its place there. */
export function placeWords(text: string): { word: string; start: number; end: number }[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({ word, start: index, end: index + word.length }));
}
