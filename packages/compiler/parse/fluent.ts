import {
  type CallArguments,
  FluentParser,
  Identifier,
  type Indent,
  ParseError,
  Pattern,
  type PatternElement,
  Placeable,
  type Resource,
  StringLiteral,
  TextElement,
} from '@fluent/syntax';
import { LIMITS } from '../limits.ts';

type Stream = Parameters<FluentParser['getPlaceable']>[0];

/** The annotation code of an entry that is nested past the limit. */
export const TOO_DEEP = 'too-deep';

/** Parses Fluent, with spans. A broken entry becomes junk, and never an exception. */
export function parseFluent(text: string): Resource {
  return parser.parse(text);
}

const END = new Placeable(new StringLiteral(''));
const LONG_TEXT = 200;
const SINGLE_LINE = / "[^{}\n]*"(?=\n+[a-zA-Z#-])/y;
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

  /** Most values are one line of text with no more of their entry below. They need no search for indents or placeables. */
  override maybeGetPattern(stream: Stream): Pattern | null {
    SINGLE_LINE.lastIndex = stream.index;
    if (!SINGLE_LINE.test(stream.string)) return super.maybeGetPattern(stream);
    const [start, end] = [stream.index + 1, SINGLE_LINE.lastIndex];
    const text = new TextElement(stream.string.slice(start, end));
    const pattern = new Pattern([text]);
    text.addSpan(start, end);
    pattern.addSpan(start, end);
    stream.index = end;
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

const parser = new BoundedParser();

function take(stream: Stream, pattern: RegExp): string {
  const start = stream.index;
  pattern.lastIndex = start;
  if (!pattern.test(stream.string)) return '';
  stream.index = pattern.lastIndex;
  stream.resetPeek();
  return stream.string.slice(start, stream.index);
}
