// Finds the passages in the Markdown of a file. All that lies between them is its frame: code, imports and list marks.
import type { Nodes } from 'mdast';
import type { Span } from '../../diagnostics/source.ts';
import { parseBody } from '../text/markdown.ts';
import type { TextFile } from '../text/text-file.ts';
import { KEPT_ELEMENT, readHtmlPassages } from './html-blocks.ts';
import { InlineReader } from './markdown-inline.ts';
import { hashText, type Passage, rewrite, type Syntax, toPassage } from './passage.ts';
import { readTagPassages } from './plain-text.ts';

/** The Markdown of a file, cut up. */
export interface Body {
  /** In reading order, without those that lie inside another. */
  passages: Passage[];
  /** A hash of all else. */
  frame: string;
  /** Why it cannot be read, if it is MDX that is broken. */
  failure?: string | undefined;
}

/** What a plugin reads at the edge of a paragraph or a heading: `[!NOTE]` and `{#id}`. */
const LEADING = /^\[![\w-]+\][+-]?[ \t]*(\n[ \t>]*)?/;
const TRAILING = /\s*\\?\{[#.][^{}]*\}$/;
const BLOCKS = /^(?:paragraph|heading|list|blockquote|code|table|thematicBreak|math|mdxJsxFlow|mdxFlow|container|leaf)/;

const bodies = new WeakMap<TextFile, Body>();

/** Cuts up the Markdown of a file. */
export function readBody(file: TextFile): Body {
  const body = bodies.get(file) ?? cutUp(file);
  bodies.set(file, body);
  return body;
}

function cutUp(file: TextFile): Body {
  const { source, bodyStart } = file;
  const { root, failure } = parseBody(file);
  const inline = new InlineReader(source, bodyStart);
  const passages: Passage[] = [];

  const addRun = (nodes: Nodes[], role: string, syntax: Syntax): void => {
    const [first, last] = [nodes[0], nodes.at(-1)];
    if (!first || !last) return;
    const whole: Span = { start: inline.spanOf(first).start, end: inline.spanOf(last).end };
    const written = source.text.slice(whole.start, whole.end);
    const [leading = '', lineBreak] = LEADING.exec(written) ?? [];
    const trailing = (syntax === 'heading' && TRAILING.exec(written)?.[0]) || '';
    const pieces = inline.read(nodes, {
      leading: leading ? LEADING : undefined,
      trailing: trailing ? TRAILING : undefined,
      keepsLine: leading !== '' && !lineBreak,
    });
    const start = whole.start + leading.length + (leading ? 0 : written.length - written.trimStart().length);
    const end = whole.start + written.slice(0, written.length - trailing.length).trimEnd().length;
    if (start < end) passages.push(toPassage({ role, syntax, pieces, source, span: { start, end } }));
  };

  const visit = (node: Nodes, parent: Nodes | undefined): void => {
    const span = inline.spanOf(node);
    if (node.type === 'heading') addRun(node.children, `a heading with ${'#'.repeat(node.depth)}`, 'heading');
    else if (node.type === 'tableCell') addRun(node.children, 'a table cell', 'cell');
    else if (node.type === 'html') passages.push(...readHtmlPassages(source, span));
    else if (node.type === 'definition') passages.push(...inline.readTitle(node, span));
    else if (node.type === 'paragraph')
      addRun(node.children, parent?.type === 'listItem' ? 'an item of a list' : 'a paragraph', 'paragraph');
    else if ('children' in node) {
      if (node.type === 'mdxJsxFlowElement') {
        const end = inline.endOfStartTag(span.start);
        if (KEPT_ELEMENT.test(source.text.slice(span.start, end))) return;
        passages.push(...readTagPassages(source, span.start, end));
      }
      // An element on one line, and a directive, hold their words without a paragraph.
      const holdsWords =
        /^(?:mdxJsx|leafDirective)/.test(node.type) && !node.children.some((it) => BLOCKS.test(it.type));
      if (holdsWords) addRun(node.children, 'a paragraph', 'heading');
      else for (const child of node.children) visit(child, node);
    }
  };
  visit(root, undefined);
  const frame = rewrite(source.text.slice(bodyStart), bodyStart, passages, () => '\0');
  return { passages, frame: hashText(frame), failure };
}
