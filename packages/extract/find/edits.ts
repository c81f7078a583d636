// What the edits have in common that write their own code, and not a plain call of `t`.
import type { Span } from '../../diagnostics/source.ts';
import { is, type Node, parentOf } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import { contains } from '../write/collapse.ts';
import type { CodeWriter, Edit, Move, Search } from './findings.ts';
import { findBundledScript } from './script-text.ts';

/** Writes the code that takes the place of some other. */
export type Write = (writer: CodeWriter) => string;

/** Notes an edit that has no message. */
export function addEdit(span: Span, patch: Write, edit: Edit, search: Search, form: Move['form'] = 'expression'): void {
  if (staysInCode(span, search))
    search.moves.push({
      parts: [],
      args: [],
      fills: [],
      owner: {},
      span,
      form,
      patch,
      edit,
      script: findBundledScript(edit.node),
    });
}

/** Whether some code outlasts the moves around it. A link in a sentence does not if it becomes markup of the message. */
export function staysInCode(span: Span, { moves }: Search): boolean {
  return moves.every(({ span: outer, args, fills, patch }) => {
    if (patch || !contains(outer, span)) return true;
    const copied = fills.map(({ node, wraps }) => (wraps && is(node, 'JSXElement') ? node.openingElement : node));
    return [...copied, ...args.map(({ node }) => node)].some((it) => contains(it, span));
  });
}

/** The same code for a hint, which its reader is to type. */
export function writeHint(write: Write, { text }: Module): string {
  return write({
    slice: ({ start, end }) => text.slice(start, end),
    quote: (it) => `'${it}'`,
    imports: { t: 't', href: 'href', getLocale: 'getLocale' },
  });
}

/** Code with an operator that is to stand for a node, in parentheses if its place needs them. */
export function inPlaceOf(node: Node, code: string): string {
  const parent = parentOf(node);
  const standsAlone =
    is(parent, 'VariableDeclarator', 'JSXExpressionContainer', 'Property', 'ReturnStatement', 'TemplateLiteral') ||
    is(parent, 'ArrowFunctionExpression', 'ParenthesizedExpression');
  return standsAlone ? code : `(${code})`;
}
