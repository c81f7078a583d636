import type { Span } from '../../diagnostics/source.ts';
import { quote } from '../../diagnostics/wording.ts';
import type { ParseContext } from './draft.ts';
import { MARKS, reportLookalike } from './lookalikes.ts';
import { cut, endOf, type Piece, spanOfLine, startOf } from './pieces.ts';

const CURLY_QUOTE = /[“”„‟«»＂‘’「」]/;
const INVISIBLE = new RegExp(`[\\s${MARKS}]`);

/** What stands between the first and the last quote of a line; nothing if it is not quoted, which is reported. */
export function unquote(written: Piece[], context: ParseContext): Piece[] | undefined {
  const line = withoutMarks(written);
  const span = spanOfLine(line.length > 0 ? line : written);
  const opens = startOf(line).startsWith('"');
  const closes = endOf(line).endsWith('"') && span.end - span.start > 1;
  if (opens && closes) return cut(line, 1, 1);
  reportUnquoted(span, opens, closes, context);
  return undefined;
}

/** A line without the direction marks that an editor has put outside its quotes. */
function withoutMarks(line: Piece[]): Piece[] {
  const first = startOf(line);
  const last = endOf(line);
  let [before, after] = [0, 0];
  while (INVISIBLE.test(first.charAt(before))) before++;
  while (INVISIBLE.test(last.charAt(last.length - 1 - after))) after++;
  return cut(line, before, after);
}

/** Adding quotes at the ends is right only for a line that has none, so each other slip gets its own fix. */
function reportUnquoted(span: Span, opens: boolean, closes: boolean, context: ParseContext): void {
  const { text, report } = context;
  const written = text.slice(span.start, span.end);
  const at = (start: number, length = 1): Span => ({ start: span.start + start, end: span.start + start + length });
  const edge = opens ? written.length - 1 : 0;
  const lastLine = written.lastIndexOf('\n') + 1;
  const [firstQuote, lastQuote] = [written.indexOf('"'), written.lastIndexOf('"')];

  if (CURLY_QUOTE.test(written.charAt(edge))) {
    report('curly-quotes', at(edge), written.charAt(edge));
  } else if (opens && lastQuote > 0 && lastQuote >= lastLine && !written.includes('}', lastQuote)) {
    const rest = written.slice(lastQuote + 1);
    const hint = 'move it inside the quotes, or remove it. A comment goes on a line of its own.';
    report('syntax', at(lastQuote + 1, rest.length), `${quote(rest)} stands after the closing quote.`, hint);
  } else if (opens && lastLine > 0) {
    report('syntax', at(edge), 'The quote that this line opened is not closed.', 'put " after the }.');
  } else if (closes && firstQuote < lastQuote && !written.slice(0, firstQuote).includes('{')) {
    report(
      'unknown-prefix',
      at(0, firstQuote),
      written.slice(0, firstQuote).trimEnd(),
      written.replace('"', '').slice(0, -1),
    );
  } else if (!(/^[\u2010-\u2015]+$/.test(written) && reportLookalike(span, context))) {
    report('missing-quotes', span, written.slice(opens ? 1 : 0, closes ? -1 : undefined).replace(/^'(.*)'$/, '$1'));
  }
}
