// A message's value as Fluent text without its quotes, and the choices between such texts.
// `"Hi, { $who -> [me] you *[other] all }"` is the text `Hi, `, followed by a choice between `you` and `all`.
import { type Pattern, type SelectExpression, serializeExpression } from '@fluent/syntax';
import { type Entry, keyOf, type ParseContext } from '../../compiler/parse/draft.ts';
import { parseFluent } from '../../compiler/parse/fluent.ts';
import { createMarks } from '../../compiler/parse/inline.ts';
import { cut, type Piece, soleSelector, splitLines, startOf, trim } from '../../compiler/parse/pieces.ts';
import { unquote } from '../../compiler/parse/quotes.ts';

/** In markdown, each line starts with `\n`. Each placeable is spelled as `{ $name }` is. */
export type ValueTree = (string | Choice)[];

/** A selector. */
export interface Choice {
  /** What it selects on. It is the same for `$n` and `NUMBER($n)`. */
  axis: string;
  selector: string;
  variants: { key: string; isDefault: boolean; tree: ValueTree }[];
}

const marks = createMarks({});
const trees = new WeakMap<Entry, ValueTree>();

/** Reads an entry that has compiled. */
export function readValueTree(entry: Entry): ValueTree {
  let tree = trees.get(entry);
  if (!tree) {
    const written = entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end);
    const plain = /^"([^{\n]*)"$/.exec(written)?.[1];
    tree = plain === undefined ? parseValue(`m = ${written}`) : [plain];
    trees.set(entry, tree);
  }
  return tree;
}

function parseValue(text: string): ValueTree {
  const [message] = parseFluent(text).body;
  return readLiteral((message as { value: Pattern }).value, { text, marks, report: () => {} });
}

function readLiteral(pattern: Pattern, context: ParseContext): ValueTree {
  const [first = [], ...below] = splitLines(pattern, context);
  if (startOf(first).startsWith('md')) {
    const beside = trim(cut(first, 'md'.length, 0));
    return readLines(beside.length > 0 ? [beside] : below, context);
  }
  const selector = soleSelector(first);
  return selector
    ? [readChoice(selector, (value) => readLiteral(value, context))]
    : readPieces(unquote(first, context) ?? [], context);
}

function readLines(lines: Piece[][], context: ParseContext): ValueTree {
  return lines.flatMap((line): ValueTree => {
    const selector = soleSelector(line);
    if (selector) return [readChoice(selector, (value) => readLines(splitLines(value, context), context))];
    return startOf(line) === '--' ? [] : ['\n', ...readPieces(unquote(line, context) ?? [], context)];
  });
}

function readPieces(pieces: Piece[], context: ParseContext): ValueTree {
  return pieces.map((piece) => {
    if (piece.type === 'Text') return piece.text;
    let { expression } = piece;
    while (expression.type === 'Placeable') ({ expression } = expression);
    if (expression.type !== 'SelectExpression') return `{ ${serializeExpression(expression)} }`;
    return readChoice(expression, (value) => readPieces(splitLines(value, context)[0] ?? [], context));
  });
}

function readChoice({ selector, variants }: SelectExpression, read: (value: Pattern) => ValueTree): Choice {
  const written = serializeExpression(selector);
  const counted = /ordinal|offset/.test(written) ? undefined : /^NUMBER\((\$[\w-]+)/.exec(written)?.[1];
  return {
    axis: counted ?? written,
    selector: written,
    variants: variants.map((it) => ({ key: keyOf(it), isDefault: it.default, tree: read(it.value) })),
  };
}
