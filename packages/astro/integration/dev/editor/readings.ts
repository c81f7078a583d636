// How an entry can read on a page. The browser finds it there by that, so the HTML needs no markers.
import type { Pattern } from '../../../../runtime/pattern.ts';
import { fold, WILDCARD } from '../../../model/editor.ts';

/** A message whose readings would be more than this keeps the first of them. */
const MOST_READINGS = 200;

/** In a passage's short form or a string of data: a link's destination, and else a tag or a placeholder. */
const HELD = /(\]\([^()]*\))|<\/?\p{L}[^<>]*>|\{[^{}]*\}/gu;

/** A message's readings: each of its lines, for each outcome of its selectors. */
export function readMessage(pattern: Pattern): string[] {
  const lines = new Set<string>();
  const extend = (starts: string[], part: Pattern): string[] => {
    if (typeof part === 'string') return starts.map((it) => it + part);
    if (Array.isArray(part)) return part.reduce<string[]>(extend, starts);
    if ('line' in part) {
      for (const line of extend([''], part.children)) lines.add(line);
      return starts;
    }
    if ('children' in part) return extend(starts, 'slot' in part && !part.wraps ? WILDCARD : part.children);
    if (!('variants' in part)) return extend(starts, WILDCARD);
    return [...Object.values(part.variants), part.else].flatMap((it) => extend(starts, it)).slice(0, MOST_READINGS);
  };
  return [...new Set([...extend([''], pattern), ...lines])].filter((it) => fold(it) !== '');
}

/** A passage's reading: `Read [the rules](1), {$name}` gives `Read [the rules ,` and a wildcard. */
export function readPassage(shown: string): string {
  return shown.replace(HELD, (_, link) => (link ? ' ' : WILDCARD));
}

/** Whether a page's folded text has all the words of a reading, and those have some number of letters at least. */
export function isAmong(text: string, reading: string, leastLetters = 1): boolean {
  const parts = reading.split(WILDCARD).map(fold);
  return parts.join('').length >= leastLetters && parts.every((it) => text.includes(it));
}
