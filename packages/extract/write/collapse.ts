// Once each arm of a switch calls `t` with the same ids, the switch has nothing left to pick.
import type { Span } from '../../diagnostics/source.ts';
import { is, type Node, parentOf, unwrap } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import type { Collapse, Move } from '../find/findings.ts';

export type { Collapse };

/** The code that changes along with some moves. */
export function findCollapses(module: Module, moves: Move[]): Collapse[] {
  return [...moves.flatMap(({ edit }) => edit?.alongside ?? []), ...collapseSwitches(module, moves)];
}

/** The switches whose arms will be alike after some moves. One with a comment in it stays, so that nothing is lost. */
function collapseSwitches(module: Module, moves: Move[]): Collapse[] {
  const switches = new Set(moves.flatMap(({ within }) => within ?? []));
  return [...switches].flatMap((it) => {
    const own = moves.filter(({ within }) => within === it);
    const outlines = new Set(Array.from(it.arms.values(), (arm) => outline(unwrap(arm), own, module)));
    const isIdle = it.lookUp && outlines.size === 1 && !/\/[/*]/.test(outline(it.lookUp, own, module));
    if (!it.lookUp || !isIdle) return [];
    const kept = unwrap([...it.arms.values()].find((arm) => own.some(({ span }) => contains(arm, span))) as Node);
    // A message around it copies its code, from exactly where that starts.
    const isCopied = moves.some(({ span }) => contains(span, it.node));
    return collapse(it.lookUp, kept, isCopied ? it.lookUp : withGaps(it.lookUp, module), module);
  });
}

/** A node's code, with a number for each text that moves, and without the layout. */
function outline(node: Node, moves: Move[], { text }: Module): string {
  const spans = moves
    .flatMap(({ span, translations = [] }, number) =>
      [span, ...translations.map((it) => it.span)].map(({ start, end }) => ({ start, end, number })),
    )
    .filter((span) => contains(node, span))
    .sort((a, b) => a.start - b.start);
  const pieces = spans.map(
    ({ start, number }, index) => `${text.slice(spans[index - 1]?.end ?? node.start, start)}\0${number}`,
  );
  const code = pieces.join('') + text.slice(spans.at(-1)?.end ?? node.start, node.end);
  // What is in quotes stays as it is.
  return code.replace(/((['"`])(?:\\.|(?!\2).)*\2)|,?\s*(?=[}\]])|\s+/gs, '$1');
}

/** What took several lines now fits after its `=` or its `:`, or between its braces. */
function withGaps(node: Node, { text }: Module): Span {
  const parent = parentOf(node) as Node;
  const [before, after] = [text.slice(parent.start, node.start), text.slice(node.end, parent.end)];
  if (is(parent, 'JSXExpressionContainer') && (before + after).replace(/\s/g, '') === '{}')
    return { start: parent.start + 1, end: parent.end - 1 };
  return { start: node.start - (/[=:](\s+)$/.exec(before)?.[1]?.length ?? 0), end: node.end };
}

function collapse(node: Node, kept: Node, span: Span, { text }: Module): Collapse {
  const parent = parentOf(node);
  const space = span.start < node.start && !is(parent, 'JSXExpressionContainer') ? ' ' : '';
  const excess = indentAt(text, kept.end).slice(indentAt(text, span.start).length);
  const needsParentheses = is(kept, 'ObjectExpression') && is(parent, 'ArrowFunctionExpression');
  return {
    span,
    kept,
    write(code) {
      const shifted = code.includes('`') ? code : code.replaceAll(`\n${excess}`, '\n');
      return space + (needsParentheses ? `(${shifted})` : shifted);
    },
  };
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ?? '';
}

/** Whether one span lies within another. */
export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
