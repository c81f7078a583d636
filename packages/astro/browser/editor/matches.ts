// Finds where a reading stands in a page's text.
import { fold, LETTERS_OF_A_GUESS, WILDCARD, WORD } from '../../model/editor.ts';
import type { PageText, Word } from './page-text.ts';

/** A stretch of the page's text. */
export interface Match {
  start: number;
  end: number;
  /** The places of the reading's own letters. Between them is what its wildcards stand for. */
  letters: number[];
  /** It has its text nodes to itself, or is too long to be there by chance. */
  isSure: boolean;
}

/** The most letters that a wildcard stands for: between two parts of a reading, and at one of its ends. */
const [MOST_BETWEEN, MOST_AT_END] = [200, 40];

const STARTS_IN_WORD = new RegExp(`${WILDCARD}${WORD.source}`, 'u');
const ENDS_IN_WORD = new RegExp(`${WORD.source}${WILDCARD}`, 'u');

/** Each place at which the parts of a reading follow each other within one block. */
export function findMatches({ text, words }: PageText, reading: string): Match[] {
  const all = reading.split(WILDCARD).map(fold);
  const parts = all.filter(Boolean);
  const [first] = parts;
  const matches: Match[] = [];
  for (let start = first ? text.indexOf(first) : -1; start >= 0; start = text.indexOf(first as string, start + 1)) {
    const head = words[start] as Word;
    const letters = head.start === start || STARTS_IN_WORD.test(reading) ? placeParts(text, parts, start) : [];
    const end = (letters.at(-1) ?? -1) + 1;
    const tail = words[end - 1];
    if (!tail || (tail.end !== end && !ENDS_IN_WORD.test(reading))) continue;

    const fillsStart = start - head.ofNode.start <= (all[0] ? 0 : MOST_AT_END);
    const fillsEnd = tail.ofNode.end - end <= (all.at(-1) ? 0 : MOST_AT_END);
    matches.push({
      start: fillsStart ? head.ofNode.start : start,
      end: fillsEnd ? tail.ofNode.end : end,
      letters,
      isSure: (fillsStart && fillsEnd) || letters.length >= LETTERS_OF_A_GUESS,
    });
  }
  return matches;
}

/** The places of the letters of some parts, if each follows the one before it closely enough. */
function placeParts(text: string, parts: string[], start: number): number[] {
  const letters: number[] = [];
  let at = start;
  for (const part of parts) {
    const [rest = ''] = text.slice(at, at + MOST_BETWEEN + part.length).split('\n', 1);
    const skipped = rest.indexOf(part);
    if (skipped < 0) return [];
    at += skipped;
    for (const end = at + part.length; at < end; at++) letters.push(at);
  }
  return letters;
}
