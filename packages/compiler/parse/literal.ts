import type { Pattern, PatternElement, SelectExpression } from '@fluent/syntax';
import { type Draft, type Kind, type Literal, type ParseContext, spanOf } from './draft.ts';
import { parseInline } from './inline.ts';
import { MARKS, ODD_SPACES, reportLookalike } from './lookalikes.ts';
import {
  cut,
  type Piece,
  parsePlain,
  parseSelection,
  soleSelector,
  spanOfLine,
  splitLines,
  startOf,
  trim,
} from './pieces.ts';
import { unquote } from './quotes.ts';

const ALMOST_MARKER = new RegExp(`^(?:[${MARKS}]+[#-] |[#-][${ODD_SPACES}]|＃\\s)`);
const STRAY_TARGET = /(?<!\]\\?\()(?:in|ex)ternal\.(?:new|replace)/;
const MARKDOWN_PREFIX = new RegExp(`^md(?=[\\s"“„«${MARKS}]|--|$)`);
const ALMOST_PREFIX = /^md(?:\s*["“„«]|\s+--|$)/i;

/** Reads a value as a string literal, a markdown literal, or a selector between literals of one kind. */
export function parseLiteral(pattern: Pattern, context: ParseContext): Literal {
  const simple = readSimpleString(pattern);
  if (simple !== undefined) return { kind: 'string', draft: simple };

  const [first, ...rest] = splitLines(pattern, context);
  if (!first) {
    context.report('missing-quotes', spanOf(pattern), '');
    return { kind: 'string', draft: '' };
  }
  if (MARKDOWN_PREFIX.test(startOf(first))) return { kind: 'markdown', draft: parseMarkdown(first, rest, context) };

  if (ALMOST_PREFIX.test(startOf(first))) {
    const { start } = spanOfLine(first);
    context.report(
      'syntax',
      { start, end: start + 2 },
      'md is written in small letters.',
      'write md, and turn off automatic capitals in your editor.',
    );
    return { kind: 'markdown', draft: '' };
  }

  const selector = soleSelector(first);
  const content = selector ? undefined : unquote(first, context);
  if (rest[0] && (selector || content)) context.report('extra-line', spanOfLine(rest[0]), 'string');
  return selector
    ? parseLiteralSelection(selector, context)
    : { kind: 'string', draft: parsePlain(content ?? [], context) };
}

/** Most values are one quoted line of text and variables, which need not be split into pieces. */
function readSimpleString({ elements }: Pattern): Draft | undefined {
  const last = elements.length - 1;
  const parts: Draft[] = new Array(elements.length);
  for (let index = 0; index <= last; index++) {
    const element = elements[index] as PatternElement;
    if (element.type === 'Placeable') {
      if (index === 0 || index === last || element.expression.type !== 'VariableReference') return undefined;
      parts[index] = { type: 'expression', expression: element.expression };
      continue;
    }
    const { value } = element;
    const start = index === 0 ? 1 : 0;
    const end = index === last ? value.length - 1 : value.length;
    const isQuoted = (index > 0 || value[0] === '"') && (index < last || value[end] === '"') && start <= end;
    if (!isQuoted || value.includes('\n')) return undefined;
    parts[index] = value.slice(start, end);
  }
  return last > 0 ? parts : parts[0];
}

function parseLiteralSelection(selector: SelectExpression, context: ParseContext): Literal {
  let kind: Kind | undefined;
  const draft = parseSelection(selector, context, (value) => {
    const variant = parseLiteral(value, context);
    kind ??= variant.kind;
    if (variant.kind !== kind) context.report('mixed-kinds', spanOf(value));
    return variant.draft;
  });
  return { kind: kind ?? 'string', draft };
}

function parseMarkdown(first: Piece[], below: Piece[][], context: ParseContext): Draft {
  const beside = trim(cut(first, 'md'.length, 0));
  // A line below that Fluent could not read has an error of its own.
  const hasBrokenLine = (): boolean =>
    /^ *(?:\n *)*\n +(?:\*(?!\[)|\[[^\]]*\]\(|\.(?![\w-]+ *=))/.test(
      context.text.slice(spanOfLine(first).end, spanOfLine(first).end + 500),
    );
  if (beside.length === 0 && below.length === 0 && !hasBrokenLine())
    context.report('empty-markdown', spanOfLine(first));
  if (beside.length > 0 && below[0]) context.report('extra-line', spanOfLine(below[0]), 'markdown');
  return parseLines(beside.length > 0 ? [beside] : below, context);
}

function parseLines(lines: Piece[][], context: ParseContext): Draft {
  const [only = [], second] = lines;
  const isNone = !second && only.length === 1 && startOf(only) === '--';
  return { type: 'lines', lines: isNone ? [] : lines.map((line) => parseLine(line, context)) };
}

function parseLine(line: Piece[], context: ParseContext): Draft {
  const selector = soleSelector(line);
  if (selector) return parseSelection(selector, context, (value) => parseLines(splitLines(value, context), context));

  const content = unquote(line, context);
  if (!content?.length) return '';
  warnOfSlips(content, context);
  const marker = /^(?:#+|-) /.exec(startOf(content))?.[0] ?? '';
  if (marker.startsWith('##')) {
    const { start } = spanOfLine(content);
    context.report('subheader', { start, end: start + marker.length - 1 });
  }
  const kind = marker === '' ? 'p' : marker === '- ' ? 'li' : 'h';
  return { type: 'line', line: kind, children: parseInline(cut(content, marker.length, 0), context) };
}

/** These slips leave a line that parses, and that would be published as it was typed. */
function warnOfSlips(content: Piece[], context: ParseContext): void {
  const { start, end } = spanOfLine(content);
  if (ALMOST_MARKER.test(startOf(content))) reportLookalike({ start, end }, context, 'warning');
  for (const piece of content) {
    const stray = piece.type === 'Text' && STRAY_TARGET.exec(piece.text);
    if (stray)
      context.report('stray-link', {
        start: piece.start + stray.index,
        end: piece.start + stray.index + stray[0].length,
      });
  }
}
