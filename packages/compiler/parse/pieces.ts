import type { Expression, Pattern, Placeable, SelectExpression } from '@fluent/syntax';
import type { Span } from '../../diagnostics/source.ts';
import { type Draft, type DraftSelection, keyOf, type ParseContext, spanOf } from './draft.ts';

/** Text with its place in the file. */
export interface Text {
  type: 'Text';
  text: string;
  start: number;
}

/** A line of a value is a run of these. */
export type Piece = Text | Placeable;

/** Splits a Fluent pattern into lines, without indentation, trailing spaces or blank lines. */
export function splitLines({ elements }: Pattern, { text }: ParseContext): Piece[][] {
  const lines: Piece[][] = [];
  let line: Piece[] = [];
  const endLine = (): void => {
    const trimmed = trim(line);
    if (trimmed.length > 0) lines.push(trimmed);
    line = [];
  };
  for (const element of elements) {
    if (element.type === 'Placeable') {
      line.push(element);
      continue;
    }
    // The element's value is dedented, so only the source has the true offsets.
    const { start, end } = spanOf(element);
    for (let from = start; from < end; ) {
      let lineEnd = from;
      while (lineEnd < end && text[lineEnd] !== '\n') lineEnd++;
      if (lineEnd > from) line.push({ type: 'Text', text: text.slice(from, lineEnd), start: from });
      if (lineEnd < end) endLine();
      from = lineEnd + 1;
    }
  }
  endLine();
  return lines;
}

/** A line without the white space at its ends. */
export function trim(line: Piece[]): Piece[] {
  const first = startOf(line);
  const trimmed = cut(line, first.length - first.trimStart().length, 0);
  const last = endOf(trimmed);
  return cut(trimmed, 0, last.length - last.trimEnd().length);
}

/** A line without its first and last characters, which are in its first and last piece. */
export function cut(line: Piece[], fromStart: number, fromEnd: number): Piece[] {
  if (fromStart === 0 && fromEnd === 0) return line;
  const pieces: Piece[] = [];
  for (let index = 0; index < line.length; index++) {
    const piece = line[index] as Piece;
    const skip = index === 0 ? fromStart : 0;
    const drop = index === line.length - 1 ? fromEnd : 0;
    if (piece.type !== 'Text' || skip + drop === 0) pieces.push(piece);
    else if (skip + drop < piece.text.length)
      pieces.push({ type: 'Text', text: piece.text.slice(skip, piece.text.length - drop), start: piece.start + skip });
  }
  return pieces;
}

/** The text that a line starts with, up to its first placeable. */
export function startOf([first]: Piece[]): string {
  return first?.type === 'Text' ? first.text : '';
}

/** The text that a line ends with, from its last placeable. */
export function endOf(line: Piece[]): string {
  const last = line.at(-1);
  return last?.type === 'Text' ? last.text : '';
}

/** The span of a line that is not empty. */
export function spanOfLine(line: Piece[]): Span {
  const bounds = (piece: Piece): Span =>
    piece.type === 'Text' ? { start: piece.start, end: piece.start + piece.text.length } : spanOf(piece);
  return { start: bounds(line[0] as Piece).start, end: bounds(line.at(-1) as Piece).end };
}

/** The selector that a line consists of, if it holds nothing else. */
export function soleSelector([first, second]: Piece[]): SelectExpression | undefined {
  const expression = first?.type === 'Placeable' && !second ? unwrap(first) : undefined;
  return expression?.type === 'SelectExpression' ? expression : undefined;
}

/** A selector, with each variant read by `parseVariant`. */
export function parseSelection(
  { selector, variants }: SelectExpression,
  { report }: ParseContext,
  parseVariant: (value: Pattern) => Draft,
): DraftSelection {
  const keys = new Set<string>();
  return {
    type: 'selection',
    selector,
    variants: variants.map((variant) => {
      const key = keyOf(variant);
      const span = spanOf(variant.key);
      if (keys.has(key)) report('duplicate-variant', span, key);
      keys.add(key);
      return { key, isDefault: variant.default, span, draft: parseVariant(variant.value) };
    }),
  };
}

/** A placeable inside a line. The variants of a selector there are bare fragments, each read by `parseFragment`. */
export function parsePlaceable(
  placeable: Placeable,
  context: ParseContext,
  parseFragment: (pieces: Piece[]) => Draft,
): Draft {
  const expression = unwrap(placeable);
  if (expression.type !== 'SelectExpression') return { type: 'expression', expression };
  let allQuoted = true;
  const selection = parseSelection(expression, context, (value) => {
    const [fragment = [], extra] = splitLines(value, context);
    if (extra) context.report('broken-line', spanOfLine(extra));
    allQuoted &&= startOf(fragment).startsWith('"') && endOf(fragment).endsWith('"');
    return parseFragment(fragment);
  });
  if (allQuoted) context.report('quoted-fragment', spanOf(placeable));
  return selection;
}

/** Pieces in which nothing is markup. */
export function parsePlain(pieces: Piece[], context: ParseContext): Draft {
  const parts = pieces.map((piece) =>
    piece.type === 'Text' ? piece.text : parsePlaceable(piece, context, (fragment) => parsePlain(fragment, context)),
  );
  return parts.length === 1 ? (parts[0] as Draft) : parts;
}

function unwrap({ expression }: Placeable): Expression {
  return expression.type === 'Placeable' ? unwrap(expression) : expression;
}
