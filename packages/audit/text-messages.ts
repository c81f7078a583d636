// What stays in the source language can often be translated on the built pages, by a message that reads as it does.

import { type Part, variable } from '../catalogs/model/parts.ts';
import { SCRIPT_TEXT_PREFIX, TEXT_PREFIX } from '../compiler/text-messages.ts';
import { writeValue } from '../extract/write/messages.ts';
import { readDate } from '../html/localize/dates.ts';
import { PROBE_RUN } from './words.ts';

/** A `vi18n-text-` message that a site could have. */
export interface TextMessage {
  /** Another message may have the same. */
  id: string;
  /** Its value, as Fluent. */
  literal: string;
}

const VARYING = new RegExp(`(${PROBE_RUN.source}|\\d+(?:[-.,]\\d+)*)`, 'u');
const WORDS_OF_AN_ID = 5;
const DATE_FORMATS = (['short', 'long'] as const).flatMap((month): Intl.DateTimeFormatOptions[] => [
  { year: 'numeric', month },
  { year: 'numeric', month, day: 'numeric' },
  { year: 'numeric', month, day: 'numeric', weekday: month },
]);

/** The message for a text of a probe page. It has a variable for each number and for each translated part. */
export function messageForText(text: string): TextMessage {
  const toPart = (piece: string, index: number): Part =>
    index % 2 === 0 ? piece : variable(index > 1 ? `value${(index + 1) / 2}` : 'value');
  return toMessage(TEXT_PREFIX, text.split(VARYING).map(toPart));
}

/** The message for all dates that are written as some text is, in a locale. */
export function messageForDate(text: string, tag: string): TextMessage | undefined {
  const options = DATE_FORMATS.find((it) => {
    const { format } = new Intl.DateTimeFormat(tag, { ...it, timeZone: 'UTC' });
    return readDate(text, format);
  });
  const written = Object.entries(options ?? {}).map(([name, value]) => `${name}: "${value}"`);
  return options && { id: `${TEXT_PREFIX}date`, literal: `"{ DATETIME($date, ${written.join(', ')}) }"` };
}

/** The message for a string of an inline script. */
export function messageForString(text: string): TextMessage {
  return toMessage(SCRIPT_TEXT_PREFIX, [text]);
}

/** A message as a line of a catalog. */
export function toLine({ id, literal }: TextMessage): string {
  return `${id} = ${literal}`;
}

/** "Back to reference { $value }" gets the id `vi18n-text-back-to-reference`. */
function toMessage(prefix: string, parts: Part[]): TextMessage {
  const text = parts.filter((it) => typeof it === 'string').join(' ');
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? ['words'];
  return { id: prefix + words.slice(0, WORDS_OF_AN_ID).join('-'), literal: writeValue(parts.filter(Boolean), {}) };
}
