// Where a call goes in a Svelte or Vue file, and what stands around it there.
import type { Span } from '../../diagnostics/source.ts';
import { type Element, hidesEdgeSpace, tagOf, withoutTagEnd } from '../../source/jsx.ts';
import { isWrittenAsMarkup } from '../../source/single-file/nodes.ts';
import { is, type Node, parentOf } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import type { Fill, Move } from '../find/findings.ts';
import { joinLines } from '../find/template-text.ts';
import { contains } from './collapse.ts';

/** The code that a move replaces, and its replacement, given the call. */
export interface Placement {
  span: Span;
  write(call: string): string;
  /** The quotes of the attribute that the call stands in. The call cannot have any of those. */
  within?: string | undefined;
}

/** How a move is written in a Svelte or Vue file. With `isHtml`, its call gives HTML to show in the place of a sentence. */
export function placeInSingleFile({ span, form }: Move, isHtml: boolean, module: Module): Placement {
  const { text, nodes, singleFile } = module;
  const isCode = form === 'expression' && !findMarkupString(span, module);
  if (singleFile?.framework === 'svelte')
    return { span, write: (call) => (isCode ? call : isHtml ? `{@html ${call}}` : `{${call}}`) };

  if (isHtml) {
    const host = nodes.findLast((it) => is(it, 'JSXElement') && it.start < span.start && contains(it, span)) as Element;
    const start = host.start + withoutTagEnd(text.slice(host.start, host.openingElement.end)).length;
    const end = text.lastIndexOf('<', host.end - 1);
    return { span: { start, end }, write: (call) => ` v-html="${call}">`, within: '"' };
  }
  if (form === 'child') {
    const [before, after] = [span.start, span.end].map((at) => (losesSpace(at, module) ? "{{ ' ' }}" : ''));
    return { span, write: (call) => `${before}{{ ${call} }}${after}` };
  }
  const attribute = nodes.findLast((it) => is(it, 'JSXAttribute', 'JSXSpreadAttribute') && contains(it, span));
  if (isCode || !attribute) return { span, write: (call) => call, within: attribute && text[attribute.end - 1] };
  const name = text.slice(attribute.start, span.start);
  return { span: attribute, write: (call) => `:${name}"${call}"`, within: '"' };
}

/** The string at a span, if it is written as markup, and so cannot be copied into code. */
export function findMarkupString({ start, end }: Span, { nodes, singleFile }: Module): Node | undefined {
  return singleFile && nodes.find((it) => it.start === start && it.end === end && isWrittenAsMarkup(it));
}

/** The HTML that fills a slot, in backticks. `slice` gives code with its edits, such as a link that now calls `href`. */
export function writeFill({ node, wraps }: Fill, slice: (span: Span) => string, { singleFile }: Module): string {
  const element = node as Element;
  const code = joinLines(wraps ? `${withoutTagEnd(slice(element.openingElement))}></${tagOf(element)}>` : slice(node));
  const html =
    singleFile?.framework === 'svelte'
      ? code.replace(/=\{(.*?)\}/g, (_, call) => `="\${${call}}"`)
      : code.replace(/ :([\w-]+)="(.*?)"/g, (_, name, call) => ` ${name}="\${${call}}"`).replaceAll('"', "'");
  return `\`${html}\``;
}

/** Vue keeps a space between an element's tag and its words, but not between the tag and `{{ … }}`. */
function losesSpace(at: number, { nodes, text }: Module): boolean {
  const node = nodes.find((it) => is(it, 'JSXText') && it.start < at && at < it.end);
  const parent = node && parentOf(node);
  if (!node || (is(parent, 'JSXElement') && hidesEdgeSpace(parent))) return false;
  const children: Node[] = is(parent, 'AstroRoot') ? parent.body : (parent as Element).children;
  const isBlank = (it: Node): boolean => is(it, 'AstroComment') || text.slice(it.start, it.end).trim() === '';
  const shown = children.filter((it) => !isBlank(it));
  return node === (/^[ \t\r\n]+$/.test(text.slice(node.start, at)) ? shown[0] : shown.at(-1));
}
