import {
  type CallArguments,
  type Entry,
  FluentParser,
  Identifier,
  type Indent,
  ParseError,
  Pattern,
  type PatternElement,
  Placeable,
  type Resource,
  StringLiteral,
  type SyntaxNode,
  TextElement,
  VariableReference,
} from '@fluent/syntax';
import type { Span } from '../../diagnostics/source.ts';
import { LIMITS } from '../limits.ts';

type Stream = Parameters<FluentParser['getPlaceable']>[0];

/** The annotation code of an entry that is nested past the limit. */
export const TOO_DEEP = 'too-deep';

/** Parses Fluent, with spans. A broken entry becomes junk, and never an exception. */
export function parseFluent(text: string): Resource {
  return parser.parse(text);
}

/** A message that is one quoted line of text, with no comment and no attributes. Most are. */
export interface PlainMessage {
  type: 'PlainMessage';
  name: string;
  text: string;
  span: Span;
  valueSpan: Span;
}

/** The entries that `parseFluent` gives, but with no tree for a plain message, which has no use for one. */
export function parseEntries(text: string): (Entry | PlainMessage)[] {
  return entryParser.parse(text).body;
}

const END = new Placeable(new StringLiteral(''));
const LONG_TEXT = 200;
/** What follows it must be unable to continue it: another entry, a variant, an attribute, or the end of a selector. */
const SIMPLE_LINE = / "[^{}\n]*(?:\{ \$[a-zA-Z][\w-]* \}[^{}\n]+){0,8}(?<! ")(?<=")(?=\n+(?:[a-zA-Z#-]| *[[*.}]))/y;
const PLAIN_MESSAGE = /([a-zA-Z][\w-]*) = "([^{}\n]*)"\n(?=\n*[a-zA-Z#-])/y;
const TEXT = /[^{}\n]*/y;
const IDENTIFIER = /[a-zA-Z][\w-]*/y;

/**
 * Fluent's own parser with a bound on its recursion. Text and names are sliced from the source, where it would build
 * them a character at a time, which costs time and keeps a rope of every character in memory.
 */
class BoundedParser extends FluentParser {
  #depth = 0;

  override getPlaceable(stream: Stream): Placeable {
    return this.#nested(super.getPlaceable, stream);
  }

  override getCallArguments(stream: Stream): CallArguments {
    return this.#nested(super.getCallArguments, stream);
  }

  /** Most values are one quoted line, with no placeables but variables. They need no search for indents or expressions. */
  override maybeGetPattern(stream: Stream): Pattern | null {
    SIMPLE_LINE.lastIndex = stream.index;
    if (!SIMPLE_LINE.test(stream.string)) return super.maybeGetPattern(stream);
    const pattern = readSimpleLine(stream.string, stream.index + 1, SIMPLE_LINE.lastIndex);
    stream.index = SIMPLE_LINE.lastIndex;
    stream.resetPeek();
    return pattern;
  }

  override getTextElement(stream: Stream): TextElement {
    return new TextElement(take(stream, TEXT));
  }

  override getIdentifier(stream: Stream): Identifier {
    const name = take(stream, IDENTIFIER);
    return name ? new Identifier(name) : super.getIdentifier(stream);
  }

  /** Fluent trims a value's end with a regular expression that is quadratic in runs of spaces. A last placeable stops it. */
  override dedent(elements: (PatternElement | Indent)[], commonIndent: number): PatternElement[] {
    if (!elements.some((it) => it.type !== 'Placeable' && (it as Indent).value.length > LONG_TEXT))
      return super.dedent(elements, commonIndent);
    const dedented = super.dedent([...elements, END], commonIndent).slice(0, -1);
    const last = dedented.at(-1);
    if (last?.type !== 'TextElement') return dedented;
    let end = last.value.length;
    while (last.value[end - 1] === ' ' || last.value[end - 1] === '\n') end--;
    last.value = last.value.slice(0, end);
    return end > 0 ? dedented : dedented.slice(0, -1);
  }

  #nested<Node>(parse: (stream: Stream) => Node, stream: Stream): Node {
    try {
      // The innermost selector may still hold a placeable with a call in it. The exact limit is checked later.
      if (++this.#depth > LIMITS.depth + 2) throw new ParseError(TOO_DEEP);
      return parse.call(this, stream);
    } finally {
      this.#depth--;
    }
  }
}

class EntryParser extends BoundedParser {
  override getEntryOrJunk(stream: Stream): Entry {
    const { index: start, string: source } = stream;
    PLAIN_MESSAGE.lastIndex = start;
    // Fluent gives the comment above an entry only to its own nodes.
    const match = source[source.lastIndexOf('\n', start - 2) + 1] === '#' ? null : PLAIN_MESSAGE.exec(source);
    if (!match) return super.getEntryOrJunk(stream);

    const [name, text] = [match[1] as string, match[2] as string];
    const end = PLAIN_MESSAGE.lastIndex - '\n'.length;
    stream.index = PLAIN_MESSAGE.lastIndex;
    stream.resetPeek();
    const valueSpan = { start: end - text.length - '""'.length, end };
    const plain: PlainMessage = {
      type: 'PlainMessage',
      name,
      text,
      span: { start, end: start + name.length },
      valueSpan,
    };
    return plain as unknown as Entry;
  }
}

const parser = new BoundedParser();
const entryParser = new EntryParser();

/** The nodes that Fluent would make of a match of `SIMPLE_LINE`. */
function readSimpleLine(source: string, start: number, end: number): Pattern {
  const line = source.slice(start, end);
  const elements: PatternElement[] = [];
  let from = 0;
  for (let open = line.indexOf('{'); open >= 0; open = line.indexOf('{', from)) {
    const close = line.indexOf('}', open);
    const name = spanned(new Identifier(line.slice(open + 3, close - 1)), start + open + 3, start + close - 1);
    const variable = spanned(new VariableReference(name), start + open + 2, start + close - 1);
    elements.push(spanned(new TextElement(line.slice(from, open)), start + from, start + open));
    elements.push(spanned(new Placeable(variable), start + open, start + close + 1));
    from = close + 1;
  }
  elements.push(spanned(new TextElement(from === 0 ? line : line.slice(from)), start + from, end));
  return spanned(new Pattern(elements), start, end);
}

function spanned<Node extends SyntaxNode>(node: Node, start: number, end: number): Node {
  node.addSpan(start, end);
  return node;
}

function take(stream: Stream, pattern: RegExp): string {
  const start = stream.index;
  pattern.lastIndex = start;
  if (!pattern.test(stream.string)) return '';
  stream.index = pattern.lastIndex;
  stream.resetPeek();
  return stream.string.slice(start, stream.index);
}
