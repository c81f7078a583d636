// Decides what becomes of a string in the code: it moves, it is listed, or it is no text at all.
import type { Part } from '../../catalogs/model/parts.ts';
import type { LeftReason } from '../../diagnostics/tables/extract.ts';
import { type Element, isComponent } from '../../source/jsx.ts';
import { ancestorsOf, is, listNodes, type Node, parentOf, unwrap } from '../../source/tree.ts';
import { hasWords, type Shape, shapeOf } from '../analyze/prose.ts';
import { ContentBuilder, piecesOf } from './content-builder.ts';
import type { Content, LocaleSwitch, Search } from './findings.ts';
import { isKept } from './keep.ts';
import { isPickedByLocale } from './locale-switch.ts';
import { type Role, roleOf } from './role.ts';
import { decodeEntities, joinLines } from './template-text.ts';

type Verdict = 'text' | 'unsure' | 'code';

const HTML = /<\/?[a-z][^>]*>|&(?:\w+|#\w+);/i;

/** Looks at a node, if it is a string, a template or a concatenation. */
export function findString(node: Node, search: Search): void {
  const pieces = search.taken.has(node) ? undefined : piecesOf(node);
  const parent = parentOf(node);
  if (!pieces || (is(parent, 'BinaryExpression') && piecesOf(parent))) return;
  const isAttribute = is(parent, 'JSXAttribute');
  const text = isAttribute ? readQuoted(node, search) : textOf(node);
  if (!hasWords(text)) return;

  const isInScript = ancestorsOf(node).some((it) => is(it, 'AstroScript'));
  const role = roleOf(node, search);
  const verdict = judge(role, shapeOfText(text));
  if (verdict === 'code' || (!isInScript && isKept(node, search))) return;

  const reason = isInScript ? 'script' : findReason(node, text, role, verdict, search);
  if (reason) {
    search.left.push({
      span: node,
      reason,
      text: isAttribute ? text : search.module.text.slice(node.start, node.end).replace(/^(['"`])(.*)\1$/s, '$2'),
    });
    return;
  }

  const builder = new ContentBuilder(search);
  const content = finish(builder, isAttribute ? [text] : builder.expression(node, 'string'));
  for (const inner of builder.taken) search.taken.add(inner);
  // Astro also takes a template without braces as an attribute's value.
  const isBare = isAttribute || (is(parent, 'JSXExpressionContainer') && parent.start === node.start);
  search.moves.push({
    ...content,
    span: node,
    form: isBare ? 'attribute' : 'expression',
    owner: role.owner,
    getter: search.early.runs(node, search.module) ? role.property : undefined,
    reachesHtml: role.uses?.has('html') === true,
  });
}

/** Moves a string of a switch's default arm with its counterparts in the others, if all of them can move. */
export function findTranslatedString(
  node: Node,
  others: Map<string, Node>,
  within: LocaleSwitch,
  search: Search,
): void {
  const versions = [node, ...Array.from(others.values(), unwrap)];
  const isWholeArm = [...within.arms.values()].some((arm) => unwrap(arm) === node);
  const role = roleOf(isWholeArm ? (within.lookUp ?? within.node) : node, search);
  const shape = shapeOfText(textOf(node));
  // That somebody has translated it settles what its name or its place leaves open.
  const isText = judge(role, shape) !== 'code' || (role.kind !== 'code' && (shape === 'label' || shape === 'sentence'));
  const isFree = (it: Node): boolean =>
    !search.taken.has(it) && piecesOf(it) !== undefined && !findObstacle(it, textOf(it), role, search);
  const hasLocale = !search.early.runs(node, search.module) && !ancestorsOf(node).some((it) => is(it, 'AstroScript'));
  if (!hasWords(textOf(node)) || !isText || !hasLocale || isKept(node, search) || !versions.every(isFree)) return;

  const builder = new ContentBuilder(search);
  const content = finish(builder, builder.expression(node, 'string'));
  const translations = Array.from(others, ([tag, other]) => ({
    tag,
    span: unwrap(other),
    ...finish(builder, builder.expression(other, 'string')),
  }));
  // A translation can use only the variables that its source has.
  if (translations.some(({ args }) => args.length > content.args.length)) return;
  for (const inner of builder.taken) search.taken.add(inner);
  search.moves.push({
    ...content,
    span: node,
    form: 'expression',
    owner: role.owner,
    reachesHtml: role.uses?.has('html') === true,
    translations,
    within,
  });
}

/** A string's text, with a digit for each expression in it. */
function textOf(node: Node): string {
  return (piecesOf(node) ?? []).map((it) => (typeof it === 'string' ? it : '0')).join('');
}

function shapeOfText(text: string): Shape {
  if (text.trimStart().startsWith('<svg')) return 'code';
  return shapeOf(text.replace(/<\/?[a-z][^>]*>/gi, ' '));
}

function finish(builder: ContentBuilder, parts: Part[]): Content {
  return builder.finish(parts.map((part) => (typeof part === 'string' ? joinLines(part) : part)));
}

/** Astro gives a component the value as it is written, entities and all. */
function readQuoted(node: Node, search: Search): string {
  const written = joinLines(search.module.text.slice(node.start, node.end).replace(/^(['"])(.*)\1$/s, '$2'));
  const element = ancestorsOf(node)[2] as Element;
  return search.module.isAstro && isComponent(element) ? written : decodeEntities(written, search);
}

function judge({ kind, uses, isItem, owner }: Role, shape: Shape): Verdict {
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

function findReason(node: Node, text: string, role: Role, verdict: Verdict, search: Search): LeftReason | undefined {
  if (isPickedByLocale(node, search)) return 'by-locale';
  return findObstacle(node, text, role, search) ?? (verdict === 'unsure' ? 'unsure' : undefined);
}

function findObstacle(node: Node, text: string, role: Role, search: Search): LeftReason | undefined {
  const { early, module, uses } = search;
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
