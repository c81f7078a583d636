// Decides what becomes of a string in the code: it moves, it is listed, or it is no text at all.
import type { LeftReason } from '../../diagnostics/tables/extract.ts';
import { type Element, isComponent } from '../../source/jsx.ts';
import { ancestorsOf, is, listNodes, type Node, parentOf } from '../../source/tree.ts';
import { hasWords, type Shape, shapeOf } from '../analyze/prose.ts';
import { ContentBuilder, piecesOf } from './content-builder.ts';
import type { Search } from './findings.ts';
import { isKept, isPickedByLocale } from './keep.ts';
import { type Role, roleOf } from './role.ts';
import { decodeEntities, joinLines } from './template-text.ts';

const HTML = /<\/?[a-z][^>]*>|&(?:\w+|#\w+);/i;

/** Looks at a node, if it is a string, a template or a concatenation. */
export function findString(node: Node, search: Search): void {
  const pieces = search.taken.has(node) ? undefined : piecesOf(node);
  const parent = parentOf(node);
  if (!pieces || (is(parent, 'BinaryExpression') && piecesOf(parent))) return;
  const isAttribute = is(parent, 'JSXAttribute');
  const text = isAttribute
    ? readQuoted(node, search)
    : pieces.map((it) => (typeof it === 'string' ? it : '0')).join('');
  if (!hasWords(text)) return;

  const isInScript = ancestorsOf(node).some((it) => is(it, 'AstroScript'));
  const role = roleOf(node, search);
  const verdict = judge(role, shapeOf(text.replace(/<\/?[a-z][^>]*>/gi, ' ')));
  if (verdict === 'code' || (!isInScript && isKept(node, search))) return;

  const reason = isInScript
    ? 'script'
    : (findObstacle(node, text, role, search) ?? (verdict === 'unsure' ? 'unsure' : undefined));
  if (reason) {
    search.left.push({
      span: node,
      reason,
      text: isAttribute ? text : search.module.text.slice(node.start, node.end).replace(/^(['"`])(.*)\1$/s, '$2'),
    });
    return;
  }

  const builder = new ContentBuilder(search);
  const parts = isAttribute ? [text] : builder.expression(node, 'string');
  for (const inner of builder.taken) search.taken.add(inner);
  // Astro also takes a template without braces as an attribute's value.
  const isBare = isAttribute || (is(parent, 'JSXExpressionContainer') && parent.start === node.start);
  search.moves.push({
    ...builder.finish(parts.map((part) => (typeof part === 'string' ? joinLines(part) : part))),
    span: node,
    form: isBare ? 'attribute' : 'expression',
    owner: role.owner,
    getter: search.early.runs(node, search.module) ? role.property : undefined,
    reachesHtml: role.uses?.has('html') === true,
  });
}

/** Astro gives a component the value as it is written, entities and all. */
function readQuoted(node: Node, search: Search): string {
  const written = joinLines(search.module.text.slice(node.start, node.end).replace(/^(['"])(.*)\1$/s, '$2'));
  const element = ancestorsOf(node)[2] as Element;
  return search.module.isAstro && isComponent(element) ? written : decodeEntities(written, search);
}

function judge({ kind, uses, isItem, owner }: Role, shape: Shape): 'text' | 'unsure' | 'code' {
  const isShown = uses?.has('shown') || uses?.has('html');
  if (kind === 'shown') return 'text';
  if (shape === 'code' || (shape === 'word' && uses?.has('code') && kind !== 'readable')) return 'code';
  const isCapitalized = shape === 'label' || shape === 'sentence';
  switch (kind) {
    case 'readable':
      return isCapitalized || shape === 'phrase' || isShown ? 'text' : 'unsure';
    case 'unknown':
      if (isShown || shape === 'sentence')
        return isCapitalized || isItem || shape === 'phrase' ? 'text' : owner.tag ? 'unsure' : 'code';
      return isCapitalized ? 'unsure' : 'code';
    case 'name':
      if (isShown && shape === 'sentence') return 'text';
      return isCapitalized ? 'unsure' : 'code';
    case 'passed':
      return shape === 'sentence' || (shape === 'label' && owner.name === 'set:html') ? 'unsure' : 'code';
    case 'code':
      return isShown && isCapitalized ? (uses?.has('code') ? 'unsure' : 'text') : 'code';
  }
}

function findObstacle(node: Node, text: string, role: Role, search: Search): LeftReason | undefined {
  const { early, module, uses } = search;
  if (isPickedByLocale(node, search)) return 'by-locale';
  if (role.kind !== 'shown') {
    if (HTML.test(text)) return 'html';
    if (uses.isCompared(text) || role.uses?.has('code')) return 'compared';
  }
  // A break that is followed by indentation only wraps the code.
  if (/\n(?![ \t])/.test(text)) return 'line-breaks';
  if (!early.runs(node, module)) return undefined;
  const value = role.property?.value;
  if (!value || listNodes(value).some((it) => is(it, 'AwaitExpression', 'ThisExpression'))) return 'top-level';
  const isHandedOver = ancestorsOf(node).some((it) => is(it, 'CallExpression', 'NewExpression', 'SpreadElement'));
  return isHandedOver || early.reads(node) ? 'read-early' : undefined;
}
