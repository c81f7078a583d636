import { clip } from '../../diagnostics/wording.ts';
import type { DraftLink, ParseContext } from './draft.ts';
import { MARK, reportLookalike } from './lookalikes.ts';
import { cut, type Piece, parsePlain, startOf } from './pieces.ts';

/** A position in a line: a piece, and an offset in it when it is text. */
export interface Cursor {
  pieces: Piece[];
  index: number;
  offset: number;
}

type LinkTarget = Pick<DraftLink, 'kind' | 'newTab' | 'destination' | 'destinationSpan'>;

const HEAD = /^(internal|external)\.(new|replace):/;
const PARENTHESIS_OR_ESCAPE = /\\[!-/:-@[-`{-~]|[()]/g;

/** Reads `type.tab:destination)`, which starts at the cursor and at the file offset `start`. */
export function readLinkTarget(cursor: Cursor, start: number, context: ParseContext): LinkTarget | undefined {
  const target = readToClosingParenthesis(cursor);
  if (!target) {
    context.report('unclosed-markup', { start: start - 1, end: start }, '(');
    return undefined;
  }
  const { pieces, end } = target;
  const [head, kind, tab] = HEAD.exec(startOf(pieces)) ?? [];
  if (head === undefined) {
    const isMistyped = /^\W*(?:in|ex)ternal/.test(startOf(pieces));
    if (isMistyped && reportLookalike({ start, end: Math.min(end, start + 'internal.replace:'.length) }, context))
      return undefined;
    const destination = context.text.slice(start, end).replace(/^(?:\w+\.\w+ ?:|(?:in|ex)ternal[^/#:]*:?) */, '');
    const guess = /^[/#]/.test(destination) ? 'internal.replace' : 'external.new';
    context.report(
      'bad-link',
      { start, end },
      "A link's destination starts with its type (internal or external), a dot, its tab (replace or new) and a colon.",
      `write (${guess}:${clip(destination)})`,
    );
    return undefined;
  }
  const mark = MARK.exec(context.text.slice(start, end));
  if (mark) reportLookalike({ start: start + mark.index, end }, context);
  return {
    kind: kind as LinkTarget['kind'],
    newTab: tab === 'new',
    destination: parsePlain(cut(pieces, head.length, 0), context),
    destinationSpan: { start: start + head.length, end },
  };
}

/** The pieces up to the parenthesis that balances the one before the cursor, with escapes resolved. */
function readToClosingParenthesis(cursor: Cursor): { pieces: Piece[]; end: number } | undefined {
  const pieces: Piece[] = [];
  let depth = 1;
  for (let piece = cursor.pieces[cursor.index]; piece; piece = cursor.pieces[++cursor.index]) {
    if (piece.type !== 'Text') {
      pieces.push(piece);
      continue;
    }
    PARENTHESIS_OR_ESCAPE.lastIndex = cursor.offset;
    let match = PARENTHESIS_OR_ESCAPE.exec(piece.text);
    for (; match; match = PARENTHESIS_OR_ESCAPE.exec(piece.text)) {
      if (match[0] === '(') depth++;
      else if (match[0] === ')' && --depth === 0) break;
    }
    const text = piece.text
      .slice(cursor.offset, match?.index)
      .replace(PARENTHESIS_OR_ESCAPE, (found) => found.slice(-1));
    pieces.push({ type: 'Text', text, start: piece.start + cursor.offset });
    cursor.offset = match ? match.index + 1 : 0;
    if (match) return { pieces, end: piece.start + match.index };
  }
  return undefined;
}
