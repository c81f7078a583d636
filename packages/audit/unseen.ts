// Judges the texts that `extract` knows of and that no built page shows in the source language.
import { SCRIPT_TEXT_PREFIX } from '../compiler/text-messages.ts';
import { shapeOf } from '../source/prose.ts';
import { is } from '../source/tree.ts';
import { DOUBTS, type Listed } from './site-texts.ts';
import { messageForString, messageForText, type TextMessage } from './text-messages.ts';
import { splitAtTags, wordsOf } from './words.ts';

/** With these reasons, a text stays because it is read before there is a locale. */
export const EARLY = new Set<Listed['reason']>(['top-level', 'read-early']);

/** Whether a reader may yet meet such a text. `inBrowser` are the files of the browser's code. */
export function isFindingUnseen(listed: Listed, messages: TextMessage[], inBrowser: Set<string>): boolean {
  const isReplaced =
    messages.some((message) => replaces(message, listed, inBrowser)) ||
    (!inBrowser.has(listed.module.file) && isReplacedInPieces(listed, messages));
  return isWorthListing(listed, inBrowser) && !isReplaced;
}

/** Whether a message stands in for some code's text or date, wherever a page shows that. */
function replaces(
  { id, literal }: TextMessage,
  { reason, subject, text, module }: Listed,
  inBrowser: Set<string>,
): boolean {
  if (reason === 'script') return false;
  if (id.startsWith(SCRIPT_TEXT_PREFIX)) return literal === messageForString(text).literal;
  if (reason !== 'movable') return reason !== 'inline-script' && literal.includes(text);
  if (inBrowser.has(module.file)) return false;
  return subject === 'format' ? literal.includes('DATETIME(') : literal === messageForText(text).literal;
}

/** A template of HTML reaches a page as several texts, each of which may have its message. */
function isReplacedInPieces({ module, reason, span, text }: Listed, messages: TextMessage[]): boolean {
  if (splitAtTags(text).length === 1 || reason === 'script' || reason === 'inline-script') return false;
  const parts = module.nodes.flatMap((it) =>
    is(it, 'TemplateElement') && it.start >= span.start && it.end <= span.end ? (it.value.cooked ?? []) : [],
  );
  const spell = (it: string): string => ` ${wordsOf(it).join(' ')}`;
  const known = messages.flatMap(({ id, literal }) => (id.startsWith(SCRIPT_TEXT_PREFIX) ? [] : spell(literal)));
  const pieces = (parts.length > 0 ? parts : [text]).flatMap(splitAtTags).filter((it) => wordsOf(it).length > 0);
  return pieces.every((piece) => known.some((it) => it.includes(spell(piece))));
}

/** A string that may be a key, or a library that may write words, is worth a look only where a page shows the result. */
function isWorthListing({ reason, module, text }: Listed, inBrowser: Set<string>): boolean {
  const mayBeKey =
    (EARLY.has(reason) || reason === 'script') && (shapeOf(text) === 'word' || /^[A-Z]{1,4}$/.test(text));
  return reason === 'library' ? inBrowser.has(module.file) : !DOUBTS.has(reason) && !mayBeKey;
}
