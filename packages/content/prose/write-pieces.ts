// Writes a translator's text where a passage stands. Each sign in it that means something there is escaped.
import type { Held, Passage, Piece } from './passage.ts';
import { fence } from './short-forms.ts';

/** The signs that mean something anywhere in a line: in Markdown, in MDX, or to the plugins for math and directives. */
const SIGNS = /[\\`*[\]<{}~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)|(?<!\S):(?=[\w:])/gu;

/** What starts a block, at the start of a line. */
const LINE_START = /^(?:[#>+=:|-]|\d+[.)](?=\s|$)|(?:import|export)(?=\s))/;

/**
 * Some pieces, as they have to be written in the place of a passage.
 * @param isCareful Spells the letters beside emphasis as entities. Markdown takes no `**` between a letter and a quotation
 * mark, which languages without spaces often need.
 */
export function writePieces(
  pieces: Piece[],
  place: Passage,
  writeHeld: (held: Held) => string,
  isCareful: boolean,
): string {
  const { syntax, source, span } = place;
  const indent = indentOf(place);
  const writePiece = (piece: Piece, index: number): string => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (typeof piece === 'string') return writeText(piece, before, after);
    if (piece.type === 'code') return syntax === 'cell' ? fence(piece.text).replaceAll('|', '\\|') : fence(piece.text);
    if (piece.type === 'sign') return piece.text === '\n' ? `\\\n${indent}` : piece.text;
    const text = syntax === 'attribute' ? escapeAttribute(writeHeld(piece)) : writeHeld(piece);
    // A bare address would take in the letters that touch it.
    const isBare = piece.name === 'address' && !text.startsWith('<');
    const isTouched =
      (typeof after === 'string' && !/^[.,;:!?)]*(?:\s|$)/.test(after)) ||
      (typeof before === 'string' && !/[\s(]$/.test(before));
    return isBare && isTouched ? `[${text.replace(SIGNS, '\\$&')}](<${piece.url}>)` : text;
  };
  const writeText = (text: string, before: Piece | undefined, after: Piece | undefined): string => {
    if (syntax === 'data') return text;
    if (syntax === 'attribute') return escapeAttribute(text);
    if (syntax === 'html') return text.replace(/[&<]/g, (sign) => (sign === '&' ? '&amp;' : '&lt;'));
    if (syntax === 'title') return text.replace(new RegExp(`[\\\\&|()${source.text[span.start - 1]}]`, 'g'), '\\$&');
    const signOf = (it: Piece | undefined): string => (typeof it === 'object' ? it.text : '');
    let written = text.replace(SIGNS, '\\$&');
    if (syntax === 'cell' || syntax === 'alt') written = written.replaceAll('|', '\\|');
    if (signOf(after).startsWith('[')) written = written.replace(/!$/, '\\!');
    if (signOf(before).endsWith(']')) written = written.replace(/^[(:]/, '\\$&');
    if (syntax === 'heading' && after === undefined) written = written.replace(/#$/, '\\#');
    if (before === undefined || signOf(before).startsWith('\n'))
      written = written.replace(/^ +/, '').replace(LINE_START, escapeStart);
    if (isCareful && /^[*~]/.test(signOf(before))) written = written.replace(/^[\p{L}\d]/u, toEntity);
    if (isCareful && /^[*~]/.test(signOf(after))) written = written.replace(/[\p{L}\d]$/u, toEntity);
    return written;
  };
  return pieces.map(writePiece).join('');
}

/** What a further line of a passage starts with, so that it stays in its list item or its quotation. */
export function indentOf({ source: { text }, span }: Passage): string {
  const before = text.slice(text.lastIndexOf('\n', span.start - 1) + 1, span.start);
  return (/^(?:[\s>]|[-+*] |\d+[.)] |\[\^[^\]]*\]:)*/.exec(before)?.[0] ?? '').replace(/[^\s>]/g, ' ');
}

function escapeStart(start: string): string {
  return /^[a-z]/.test(start) ? toEntity(start.charAt(0)) + start.slice(1) : `${start.slice(0, -1)}\\${start.at(-1)}`;
}

function escapeAttribute(text: string): string {
  return text.replace(/["'|]|&(?=#?\w+;)/g, toEntity);
}

function toEntity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
