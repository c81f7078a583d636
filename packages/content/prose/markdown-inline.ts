// Reads what stands within a line of Markdown as pieces.
import type { Definition, Image, ImageReference, Link, LinkReference, Nodes } from 'mdast';
import type { Source, Span } from '../../diagnostics/source.ts';
import { holdElement, KEPT_ELEMENT } from './html-blocks.ts';
import { type Held, type Passage, type Piece, toPassage } from './passage.ts';
import { pairTags, readTagPassages } from './plain-text.ts';

/** What to take off a run's first and last text, since it lies outside the passage. */
export interface Edges {
  leading: RegExp | undefined;
  trailing: RegExp | undefined;
  /** Its first line is the title of a callout, so that line's end has to stay. */
  keepsLine: boolean;
}

/** What is text to the parser, but syntax to a common plugin: an emoji's name, and a link as wikis write it. */
const OF_PLUGINS = /((?<!\w):[a-z+][\w+-]*:(?!\w)|\[\[[^[\]\n]+\]\])/;
const SIGNS = { emphasis: '*', strong: '**', delete: '~~' };
const TITLE = /(?<=\s["'(])(?:\\.|[^\\])*?(?=["')]\s*$)/s;

export class InlineReader {
  readonly #source: Source;
  readonly #offset: number;

  /** @param offset Where the Markdown starts in its file. */
  constructor(source: Source, offset: number) {
    this.#source = source;
    this.#offset = offset;
  }

  /** The span of a node in the whole file. */
  spanOf({ position }: Nodes): Span {
    return { start: this.#offset + (position?.start.offset ?? 0), end: this.#offset + (position?.end.offset ?? 0) };
  }

  /** The pieces of a run of nodes. Where a line is wrapped, they have a space. */
  read(nodes: Nodes[], { leading, trailing, keepsLine }: Edges): Piece[] {
    const pieces = this.#readAll(nodes);
    if (typeof pieces[0] === 'string') pieces[0] = pieces[0].replace(leading ?? /^/, '').replace(/^[ \t\n]+/, '');
    if (typeof pieces.at(-1) === 'string')
      pieces.push((pieces.pop() as string).replace(trailing ?? /$/, '').replace(/[ \t\n]+$/, ''));
    const first = keepsLine ? pieces.findIndex((it) => typeof it === 'string' && it.includes('\n')) : -1;
    if (first >= 0) {
      const [title = '', ...rest] = (pieces[first] as string).split('\n');
      pieces.splice(first, 1, title, { type: 'lone', name: 'line', text: '\n> ' }, rest.join('\n'));
    }
    return pairTags(pieces.map((it) => (typeof it === 'string' ? it.replace(/[ \t]*\n[ \t]*/g, ' ') : it)));
  }

  /** The title of a link, an image or a definition, if it has one. `span` ends where that title's quote does. */
  readTitle({ title }: Link | Image | Definition, { start, end }: Span): Passage[] {
    const match = title ? TITLE.exec(this.#source.text.slice(start, end)) : undefined;
    if (!title || !match) return [];
    const span = { start: start + match.index, end: start + match.index + match[0].length };
    const pieces = [title.replace(/\s+/g, ' ')];
    return [toPassage({ role: 'a tooltip', syntax: 'title', pieces, source: this.#source, span })];
  }

  /** Where the start tag of some JSX ends. */
  endOfStartTag(start: number): number {
    const token = /"[^"]*"|'[^']*'|`[^`]*`|[{}>]/g;
    token.lastIndex = start;
    let depth = 0;
    for (let match = token.exec(this.#source.text); match; match = token.exec(this.#source.text)) {
      if (match[0] === '>' && depth === 0) return token.lastIndex;
      depth += match[0] === '{' ? 1 : match[0] === '}' ? -1 : 0;
    }
    return start;
  }

  #readAll(nodes: Nodes[]): Piece[] {
    const limit = nodes.length > 0 ? this.spanOf(nodes.at(-1) as Nodes).end : 0;
    let heldUpTo = 0;
    return nodes.flatMap((node) => {
      const span = this.spanOf(node);
      if (span.start < heldUpTo) return [];
      if (node.type !== 'html') return this.#readNode(node, span);
      const held = holdElement(this.#source, span, limit);
      heldUpTo = span.start + held.text.length;
      return held;
    });
  }

  #readNode(node: Nodes, span: Span): Piece[] {
    const text = this.#source.text.slice(span.start, span.end);
    const lone = (name: string): Held[] => [{ type: 'lone', name, text }];
    switch (node.type) {
      case 'text':
        return node.value
          .split(OF_PLUGINS)
          .map((it, index) => (index % 2 ? { type: 'lone', name: 'sign', text: it } : it));
      case 'emphasis':
      case 'strong':
      case 'delete': {
        const sign = { type: 'sign', text: SIGNS[node.type] } as const;
        const [only, second] = node.children;
        if (node.type === 'delete' || only?.type !== 'emphasis' || second)
          return [sign, ...this.#readAll(node.children), sign];
        // With stars alone, it could not be told which of the two is the inner one.
        const [open, close] = (['open', 'close'] as const).map((type): Held => ({ type, name: 'em', text: '_' })) as [
          Held,
          Held,
        ];
        return [sign, open, ...this.#readAll(only.children), close, sign];
      }
      case 'break':
        return [{ type: 'sign', text: '\n' }];
      case 'inlineCode':
        return [{ type: 'code', text: node.value.replaceAll('\n', ' ') }];
      case 'link':
      case 'linkReference':
        return this.#readLink(node, span);
      case 'image':
      case 'imageReference':
        return [{ type: 'lone', name: 'image', text, start: span.start, passages: this.#readImage(node, span) }];
      case 'footnoteReference':
        return lone('footnote');
      case 'inlineMath':
        // "$5 or $10" is none.
        return /^\$(?:\s|.*\s\$$)/s.test(text) || /\d/.test(this.#source.text.charAt(span.end))
          ? [text]
          : lone('formula');
      case 'mdxTextExpression':
        return [{ type: 'value', name: /^[\w.?]*?(\w+)$/.exec(node.value.trim())?.[1] ?? 'value', text }];
      case 'mdxJsxTextElement':
        return this.#readElement(node.name ?? 'group', node.children, span, this.endOfStartTag(span.start));
      case 'textDirective': {
        // Nor is the end of "10:30" a directive.
        if (!/[\]}]$/.test(text)) return [text];
        return this.#readElement(node.name, node.children, span, span.start + text.indexOf('[') + 1);
      }
      default:
        return lone('part');
    }
  }

  #readElement(name: string, children: Nodes[], { start, end }: Span, tagEnd: number): Piece[] {
    const { text } = this.#source;
    const [first, last] = [children[0], children.at(-1)];
    const isKept = KEPT_ELEMENT.test(text.slice(start, tagEnd));
    const passages = text[start] === '<' && !isKept ? readTagPassages(this.#source, start, tagEnd) : [];
    if (!first || !last || isKept) return [{ type: 'lone', name, text: text.slice(start, end), start, passages }];
    return [
      { type: 'open', name, text: text.slice(start, this.spanOf(first).start), start, passages },
      ...this.#readAll(children),
      { type: 'close', name, text: text.slice(this.spanOf(last).end, end) },
    ];
  }

  #readLink(node: Link | LinkReference, { start, end }: Span): Piece[] {
    const { text } = this.#source;
    if (node.type === 'link' && text[start] !== '[')
      return [{ type: 'lone', name: 'address', text: text.slice(start, end), url: node.url }];
    const last = node.children.at(-1);
    const nameEnd = text.indexOf(']', last ? this.spanOf(last).end : start);
    const written = text.slice(nameEnd, end);
    // `[tea]` is its own label, which a translation would change.
    const label = text.slice(start + 1, nameEnd);
    const tail: Held =
      node.type === 'link'
        ? {
            type: 'link',
            name: '',
            text: written,
            url: node.url,
            start: nameEnd,
            passages: this.readTitle(node, { start: nameEnd, end: end - 1 }),
          }
        : { type: 'link', name: '', text: node.referenceType === 'full' ? written : `][${label}]` };
    return [{ type: 'sign', text: '[' }, ...this.#readAll(node.children), tail];
  }

  #readImage(node: Image | ImageReference, { start, end }: Span): Passage[] {
    if (node.type === 'imageReference' && node.referenceType !== 'full') return [];
    let depth = 0;
    const closing = [...this.#source.text.slice(start, end).matchAll(/\\.|`[^`]*`|[[\]]/gs)].find(([token]) => {
      depth += token === '[' ? 1 : token === ']' ? -1 : 0;
      return depth === 0;
    });
    const span = { start: start + '!['.length, end: start + (closing?.index ?? 0) };
    const pieces = [(node.alt ?? '').replace(/\s+/g, ' ')];
    return [
      ...(span.start < span.end
        ? [toPassage({ role: "an image's text", syntax: 'alt', pieces, source: this.#source, span })]
        : []),
      ...(node.type === 'image' ? this.readTitle(node, { start: span.end, end: end - 1 }) : []),
    ];
  }
}
