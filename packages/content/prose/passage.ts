// A passage is one piece of prose in a file: a heading, a paragraph, a table cell, an image's text, a value in its data.
import { createHash } from 'node:crypto';
import type { Source, Span } from '../../diagnostics/source.ts';
import type { DataPath } from '../text/data-prose.ts';

/** How text has to be written where a passage stands. */
export type Syntax = 'paragraph' | 'heading' | 'cell' | 'alt' | 'title' | 'html' | 'attribute' | 'data';

/** A part of a passage that is not for translating, and that its translator sees by a short name. */
export interface Held {
  /**
   * - `link`: all that follows a link's name, from its `]`
   * - `open` and `close`: the two tags around some words
   * - `lone`: an image, a footnote's mark, a tag by itself
   * - `value`: an expression in braces
   */
  type: 'link' | 'open' | 'close' | 'lone' | 'value';
  name: string;
  /** As it is written. */
  text: string;
  /** Where it starts in its file, if `passages` lie in it. */
  start?: number;
  /** The prose inside it, such as an image's text. */
  passages?: Passage[];
  /** For a link, and for an address that stands by itself. */
  url?: string;
}

/** Text as a reader sees it, a sign of Markdown, a piece of code, or something that is held. */
export type Piece = string | { type: 'sign'; text: string } | { type: 'code'; text: string } | Held;

export interface Passage {
  /** What it is, in words for its translator. Passages pair up only if they have the same. */
  role: string;
  syntax: Syntax;
  pieces: Piece[];
  /** Whether it has anything to translate. One that has not is still part of its file's structure. */
  isProse: boolean;
  /** Of all that it says. Users store these, so the result for a given passage must stay the same. */
  hash: string;
  source: Source;
  /** For data, this is empty, and `path` says where it is. */
  span: Span;
  path?: DataPath;
  /** It may be a name or a key. */
  isDoubtful?: boolean;
}

/** Completes a passage. Unless it is said otherwise, it is prose if it has a letter. */
export function toPassage(given: Omit<Passage, 'hash' | 'isProse'> & { isProse?: boolean }): Passage {
  const pieces: Piece[] = [];
  for (const piece of given.pieces) {
    const last = pieces.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
    else if (piece !== '') pieces.push(piece);
  }
  const said = pieces.map((it) => (typeof it === 'string' ? it : `\0${isHeld(it) ? identityOf(it) : it.text}\0`));
  const hasLetter = pieces.some((it) => typeof it === 'string' && /\p{L}/u.test(it));
  return { ...given, pieces, isProse: hasLetter && given.isProse !== false, hash: hashText(said.join('')) };
}

/** A short hash, which the wrapping of lines does not change. */
export function hashText(text: string): string {
  return createHash('sha256').update(text.replace(/\s+/g, ' ').trim().normalize()).digest('hex').slice(0, 10);
}

/** Whether a piece is something that is held. */
export function isHeld(piece: Piece): piece is Held {
  return typeof piece !== 'string' && piece.type !== 'sign' && piece.type !== 'code';
}

/** What is the same about something held in a source and in its translation: all but the prose inside it. */
export function identityOf(held: Held): string {
  return rewrite(held.text, held.start ?? 0, held.passages ?? [], () => '').replace(/\s+/g, ' ');
}

/** The passages inside a passage. */
export function innerPassages({ pieces }: Passage): Passage[] {
  return pieces.flatMap((it) => (isHeld(it) ? (it.passages ?? []) : []));
}

/** Some text that starts at `offset` in its file, with each of these passages written anew. They are in order. */
export function rewrite(text: string, offset: number, passages: Passage[], write: (it: Passage) => string): string {
  let [written, done] = ['', 0];
  for (const passage of passages) {
    written += text.slice(done, passage.span.start - offset) + write(passage);
    done = passage.span.end - offset;
  }
  return written + text.slice(done);
}
