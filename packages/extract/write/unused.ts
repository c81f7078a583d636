// What only a collapsed switch or a replaced locale used goes with it, or the site's type check would find it unused.
import type { Span } from '../../diagnostics/source.ts';
import { ancestorsOf, is, listNodes, type Node, type NodeOf, nameOf, parentOf } from '../../source/tree.ts';
import { findDeclaration } from '../analyze/bindings.ts';
import type { Module } from '../analyze/modules.ts';
import { type Collapse, contains } from './collapse.ts';

/** The code of the constants and imports that some collapses leave without a use. */
export function findUnused(module: Module, collapses: Collapse[]): Span[] {
  if (collapses.length === 0) return [];
  const unused = new Set<Node>();
  const isGone = (node: Node): boolean =>
    collapses.some(({ span, kept, isReplaced }) => contains(span, node) && (isReplaced || !contains(kept, node))) ||
    [...unused].some((it) => contains(it, node));
  const mentions = module.nodes.filter(isMention);

  const waiting = mentions.filter(isGone);
  for (const mention of waiting) {
    const declaration = findDeclaration(mention.name, mention);
    const removable = declaration && findRemovable(declaration);
    if (!removable || unused.has(removable)) continue;
    const isStillUsed = mentions.some((it) => it.name === mention.name && !contains(removable, it) && !isGone(it));
    if (isStillUsed) continue;
    unused.add(removable);
    waiting.push(...listNodes(removable).filter(isMention));
  }

  const imports = module.statements.filter((it) => is(it, 'ImportDeclaration'));
  return [
    ...[...unused].filter((it) => is(it, 'VariableDeclaration')).map((it) => withLine(it, module)),
    ...imports.flatMap((it) => findUnusedOfImport(it, unused, module)),
  ];
}

/** A name that may stand for a value or a type, and is not merely a property's. */
function isMention(node: Node): node is NodeOf<'Identifier' | 'JSXIdentifier'> {
  const parent = parentOf(node);
  const isProperty = is(parent, 'MemberExpression') && parent.property === node && !parent.computed;
  return is(node, 'Identifier', 'JSXIdentifier') && !isProperty;
}

/** A named import, or a statement that declares nothing else. */
function findRemovable(declaration: Node): Node | undefined {
  const ancestors = ancestorsOf(declaration);
  if (is(ancestors[0], 'ImportSpecifier')) return ancestors[0];
  const statement = ancestors.slice(0, 4).find((it) => is(it, 'VariableDeclaration'));
  if (!statement || !is(parentOf(statement), 'Program', 'BlockStatement')) return undefined;
  const names = statement.declarations.flatMap(({ id }) => listNodes(id).filter((it) => is(it, 'Identifier')));
  const declared = names.filter((it) => findDeclaration(it.name, it) === it || is(parentOf(it), 'Property'));
  return declared.every((it) => it.name === nameOf(declaration)) ? statement : undefined;
}

function findUnusedOfImport(statement: NodeOf<'ImportDeclaration'>, unused: Set<Node>, module: Module): Span[] {
  const { specifiers } = statement;
  if (!specifiers.some((it) => unused.has(it))) return [];
  const lastKept = specifiers.findLastIndex((it) => !unused.has(it));
  if (lastKept < 0) return [withLine(statement, module)];
  return specifiers.flatMap((it, index) => {
    if (!unused.has(it)) return [];
    const [previous, next] = [specifiers[index - 1], specifiers[index + 1]];
    // Each takes the comma after it, but for those at the end of the braces, which take the one before.
    const takesEarlier = index > lastKept && is(specifiers[lastKept], 'ImportSpecifier');
    return takesEarlier && previous
      ? { start: previous.end, end: it.end }
      : { start: it.start, end: next?.start ?? it.end };
  });
}

/** A statement with its line, if nothing else is on that, and with one of the blank lines around it. */
function withLine({ start, end }: Span, { text }: Module): Span {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const followsGap = /(?:^|\n)(?:---)?\r?\n$/.test(text.slice(Math.max(0, lineStart - 6), lineStart));
  const rest = (followsGap ? /^[ \t]*\r?\n(?:\r?\n)?/ : /^[ \t]*\r?\n/).exec(text.slice(end));
  return rest && text.slice(lineStart, start).trim() === ''
    ? { start: lineStart, end: end + rest[0].length }
    : { start, end };
}
