// What a template's text comes out as. Astro and JSX each drop some white space, and read entities.
import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import { isComponent, tagOf } from '../../source/jsx.ts';
import { is, type Node, parentOf } from '../../source/tree.ts';
import type { Search } from './findings.ts';

const AROUND_BREAK = /[ \t]*(?:\r?\n[ \t]*)+/g;
const BLANK = /^[ \t\r\n]*$/;

/** The text of a text node. Where a line break is kept, it becomes a space, which is what a browser shows. */
export function renderText(node: Node, search: Search): string {
  if (search.module.singleFile && is(node, 'JSXText')) return node.value;
  const written = search.module.text.slice(node.start, node.end);
  const isBlank = BLANK.test(written);
  if (isDropped(node, search)) return '';
  const dropsBreaks =
    !search.module.isAstro || (search.compressHtml === 'jsx' && (isBlank || !keepsBreaks(parentOf(node), search)));
  const joined = written.replace(AROUND_BREAK, (space, at: number) =>
    dropsBreaks && (at === 0 || at + space.length === written.length) ? '' : ' ',
  );
  return decodeEntities(joined.replaceAll('\t', ' '), search);
}

/** Text with its entities read, as a browser reads Astro's, and a compiler those of JSX. */
export function decodeEntities(text: string, { module }: Search): string {
  return module.isAstro ? decodeHTML(text) : decodeHTMLStrict(text);
}

/** A quoted value with each line break, and the indentation around it, as one space. */
export function joinLines(text: string): string {
  return text.replace(AROUND_BREAK, ' ');
}

/** Whether Astro drops the white space around an expression among this node's children, but not that around words. */
export function dropsLoneSpace(parent: Node, { module }: Search): boolean {
  return module.isAstro && (is(parent, 'AstroRoot') || (is(parent, 'JSXElement') && takesSlots(parent)));
}

/** Whether a node is such white space, among a component's children: after an expression, or before one that comes first. */
export function isDropped(node: Node | undefined, { module }: Search): node is Node {
  const parent = node && parentOf(node);
  const isBlank = (it: Node): boolean => is(it, 'JSXText') && BLANK.test(module.text.slice(it.start, it.end));
  if (!module.isAstro || !is(node, 'JSXText') || !isBlank(node) || !is(parent, 'JSXElement') || !takesSlots(parent))
    return false;
  const index = parent.children.indexOf(node);
  return is(parent.children[index === 0 ? 1 : index - 1], 'JSXExpressionContainer');
}

function keepsBreaks(parent: Node | undefined, { keepsBreaksInComponents }: Search): boolean {
  if (!is(parent, 'JSXElement')) return false;
  return takesSlots(parent) ? keepsBreaksInComponents : /^(?:title|textarea)$/.test(tagOf(parent));
}

function takesSlots(element: Parameters<typeof tagOf>[0]): boolean {
  return isComponent(element) || tagOf(element).includes('-');
}
