import type { Span } from '../../diagnostics/source.ts';
import { escapeRegExp } from '../../runtime/route.ts';
import { LIMITS } from '../limits.ts';
import type { Draft, DraftSlot, Marks, ParseContext } from './draft.ts';
import { type Cursor, readLinkTarget } from './link-target.ts';
import { type Piece, parsePlaceable, parsePlain, type Text } from './pieces.ts';

/** Markup that has been opened. `***` stays one frame until its first closer shows which emphasis is the inner one. */
interface Frame {
  opener: string;
  start: number;
  children: Draft[];
}

const SLOT = /<([\p{L}][\p{L}\p{M}\p{N}_-]*)(>?)/uy;
const SLOT_END = /<\/\p{L}[\p{L}\p{M}\p{N}_-]*>/u;

/** Prepares the search for markup, given the `marks` option. */
export function createMarks(tags: Record<string, string>): Marks {
  const delimiters = Object.keys(tags)
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp);
  const builtIn = [/\\[!-/:-@[-`{-~]/, /\*+/, /\[/, /\]\(/, /<(?=\p{L})/u, SLOT_END].map(({ source }) => source);
  return { tags, token: new RegExp([...builtIn, ...delimiters].join('|'), 'gu') };
}

/** Reads the emphasis, links, slots, marks and escapes of one line, in one pass. */
export function parseInline(pieces: Piece[], context: ParseContext): Draft {
  return new InlineParser(pieces, context).parse();
}

class InlineParser {
  readonly #context: ParseContext;
  readonly #cursor: Cursor;
  readonly #outer: Frame[] = [];
  /** By name, the slots that an end tag could still close. */
  readonly #unclosed = new Map<string, DraftSlot[]>();
  /** How deep the slots inside each closed one go. */
  readonly #depths = new Map<Draft, number>();
  #frame: Frame = { opener: '', start: 0, children: [] };

  constructor(pieces: Piece[], context: ParseContext) {
    this.#context = context;
    this.#cursor = { pieces, index: 0, offset: 0 };
  }

  /** Stops at the first fault, since the rest of the line could only be guessed at. */
  parse(): Draft {
    const cursor = this.#cursor;
    for (let piece = cursor.pieces[0]; piece; piece = cursor.pieces[cursor.index]) {
      if (piece.type === 'Text') {
        if (!this.#readText(piece)) return '';
        continue;
      }
      const parseFragment = this.#isInCode() ? parsePlain : parseInline;
      this.#frame.children.push(
        parsePlaceable(piece, this.#context, (fragment) => parseFragment(fragment, this.#context)),
      );
      cursor.index++;
    }
    if (this.#outer.length > 0) this.#reportUnclosed(this.#frame);
    return this.#frame.children;
  }

  /** Reads up to and including the next token. Each step returns false after it has reported a fault. */
  #readText({ text, start }: Text): boolean {
    const cursor = this.#cursor;
    const { token } = this.#context.marks;
    token.lastIndex = cursor.offset;
    const match = token.exec(text);
    const before = text.slice(cursor.offset, match?.index);
    if (before) this.#frame.children.push(before);
    if (!match) {
      cursor.index++;
      cursor.offset = 0;
      return true;
    }

    const [found] = match;
    const at = start + match.index;
    cursor.offset = match.index + found.length;
    if (found[0] === '\\') return this.#add(found.slice(1));
    if (found === this.#frame.opener && Object.hasOwn(this.#context.marks.tags, found)) {
      return this.#close(this.#context.marks.tags[found] as string);
    }
    if (this.#isInCode()) return this.#add(found);
    if (found[0] === '*') return this.#readStars(found.length, at);
    if (found === '](') return this.#readLinkEnd(at);
    if (SLOT_END.test(found)) return this.#closeSlot(found, at);
    return found === '<' ? this.#readSlot(text, match.index, at) : this.#open(found, at);
  }

  /** A run of stars closes what it can, innermost first, and opens emphasis with the rest. */
  #readStars(count: number, at: number): boolean {
    let left = count;
    while (left > 0 && this.#frame.opener[0] === '*') {
      const open = this.#frame.opener.length;
      if (open === 3) {
        const inner = left === 2 ? 2 : 1;
        this.#frame.children = [emphasis(inner, this.#frame.children)];
        this.#frame.opener = '*'.repeat(3 - inner);
        left -= inner;
      } else if (open > left || (open === 1 && left === 2 && count === 2)) {
        break;
      } else {
        this.#close(open === 2 ? 'strong' : 'em');
        left -= open;
      }
    }
    const start = at + count - left;
    if (left > 3) return this.#reportUnclosed({ opener: '*'.repeat(left), start });
    return left === 0 || this.#open('*'.repeat(left), start);
  }

  #readLinkEnd(at: number): boolean {
    const { opener, start, children } = this.#frame;
    if (opener !== '[') {
      return this.#outer.some((frame) => frame.opener === '[') ? this.#reportUnclosed(this.#frame) : this.#add('](');
    }
    const target = readLinkTarget(this.#cursor, at + ']('.length, this.#context);
    if (!target) return false;
    this.#frame = this.#outer.pop() as Frame;
    return this.#add({ type: 'link', ...target, children, span: { start, end: target.destinationSpan.end + 1 } });
  }

  #readSlot(text: string, index: number, start: number): boolean {
    SLOT.lastIndex = index;
    const [written = '', name = '', closer] = SLOT.exec(text) ?? [];
    if (!closer) return this.#reportUnclosed({ opener: written, start });
    this.#cursor.offset = index + written.length;
    const slot: DraftSlot = { type: 'slot', name, span: { start, end: start + written.length } };
    if (!this.#unclosed.get(name)?.push(slot)) this.#unclosed.set(name, [slot]);
    return this.#add(slot);
  }

  /** A slot stands alone until its end tag shows that it wraps what has come since. */
  #closeSlot(written: string, start: number): boolean {
    const { report } = this.#context;
    const name = written.slice('</'.length, -1);
    const span = { start, end: start + written.length };
    const slot = this.#unclosed.get(name)?.pop();
    if (!slot) {
      report('stray-end-tag', span, name);
      return this.#add(written);
    }

    const index = this.#frame.children.lastIndexOf(slot);
    const children = this.#frame.children.splice(index + 1);
    const depth = children.reduce<number>((deepest, it) => Math.max(deepest, this.#depths.get(it) ?? 0), 0) + 1;
    if (index < 0) report('crossed-slot', span, name);
    else if (depth > LIMITS.depth) report('too-deep', span);
    else this.#depths.set(Object.assign(slot, { children }), depth);
    return slot.children !== undefined;
  }

  #open(opener: string, start: number): boolean {
    this.#outer.push(this.#frame);
    this.#frame = { opener, start, children: [] };
    if (this.#outer.length <= LIMITS.depth) return true;
    this.#context.report('too-deep', spanOfOpener(this.#frame));
    return false;
  }

  #close(tag: string): boolean {
    const { children } = this.#frame;
    this.#frame = this.#outer.pop() as Frame;
    return this.#add({ type: 'inline', tag, children });
  }

  #add(draft: Draft): true {
    this.#frame.children.push(draft);
    return true;
  }

  #isInCode(): boolean {
    return this.#context.marks.tags[this.#frame.opener] === 'code';
  }

  #reportUnclosed(frame: Pick<Frame, 'opener' | 'start'>): false {
    this.#context.report('unclosed-markup', spanOfOpener(frame), frame.opener);
    return false;
  }
}

function emphasis(stars: number, children: Draft): Draft {
  return { type: 'inline', tag: stars === 2 ? 'strong' : 'em', children };
}

function spanOfOpener({ opener, start }: Pick<Frame, 'opener' | 'start'>): Span {
  return { start, end: start + opener.length };
}
