// Decides what becomes of a string in the code: it moves, it is listed, or it is no text at all.
import type { Part } from '../../catalogs/model/parts.ts';
import { findMarkup } from '../../compiler/check/no-tags.ts';
import type { LeftReason } from '../../diagnostics/tables/extract.ts';
import { type Element, isComponent } from '../../source/jsx.ts';
import { hasWords, type Shape, shapeOf } from '../../source/prose.ts';
import { ancestorsOf, is, listNodes, type Node, parentOf, unwrap } from '../../source/tree.ts';
import { isInScriptElement } from '../analyze/browser-code.ts';
import { isInScript } from '../analyze/uses.ts';
import { deferConstant } from './constants.ts';
import { ContentBuilder } from './content-builder.ts';
import { choiceOf, piecesOf } from './expressions.ts';
import type { Content, LocaleSwitch, Search } from './findings.ts';
import { readHtmlString } from './html-string.ts';
import { isKept } from './keep.ts';
import { isPickedByLocale } from './locale-switch.ts';
import { isReadingTime, wordsNumber } from './plurals.ts';
import { type Role, roleOf } from './role.ts';
import { moveTextsOfMarkup } from './script-markup.ts';
import { findBundledScript, isShownByScript } from './script-text.ts';
import { decodeEntities, joinLines } from './template-text.ts';

type Verdict = 'text' | 'unsure' | 'code';

const HTML = /<\/?[a-z][^>]*>|&(?:\w+|#\w+);/i;

/** Looks at a node, if it is a string, a template, a concatenation, or a choice of those by a number. */
export function findString(node: Node, search: Search): void {
  const parent = parentOf(node);
  const isString = !search.taken.has(node) && (piecesOf(node) !== undefined || wordsNumber(node, search.module));
  if (!isString || (is(parent, 'BinaryExpression') && piecesOf(parent))) return;
  const isAttribute = is(parent, 'JSXAttribute');
  const text = isAttribute ? readQuoted(node, search) : textOf(node);
  if (!hasWords(text)) return;

  const isInBrowser = isInScriptElement(node);
  if (isInBrowser && moveTextsOfMarkup(node, search)) return;
  const isShown =
    isInBrowser && isShownByScript(node, search.module) && !search.uses.isCompared(text) && !/\n/.test(text);
  const role: Role = isShown ? { kind: 'shown', owner: {} } : roleOf(node, search);
  const verdict = tellsReadingTime(node, role) ? 'text' : judge(role, shapeOfText(text), text);
  if (verdict === 'code' || (!isInBrowser && isKept(node, search))) return;

  const script = verdict === 'text' && (isShown || !HTML.test(text)) ? findBundledScript(node) : undefined;
  const isFixed = piecesOf(node)?.every((it) => typeof it === 'string');
  const html =
    !isInBrowser && isFixed && HTML.test(text) && isForHtml(text, role, search)
      ? readHtmlString(joinLines(text))
      : undefined;
  const inScript = isShown && isFixed && text === text.trim() ? 'inline-script' : 'script';
  const obstacle = isInBrowser && !script ? inScript : findReason(node, html ? '' : text, role, verdict, search);
  // No built page shows whether a script's text is a key, so `audit` has to list it.
  const reason = isInBrowser && obstacle === 'compared' ? 'script' : obstacle;
  if (reason) {
    // The arms of a choice are listed one by one.
    if (!piecesOf(node)) return;
    const written = search.module.text.slice(node.start, node.end).replace(/^(['"`])(.*)\1$/s, '$2');
    search.left.push({ span: node, reason, text: isAttribute ? text : written });
    return;
  }

  const builder = new ContentBuilder(search);
  const parts = isAttribute ? [text] : builder.withPlural(builder.string(node));
  for (const inner of builder.taken) search.taken.add(inner);
  // Astro also takes a template without braces as an attribute's value.
  const isBare = isAttribute || (is(parent, 'JSXExpressionContainer') && parent.start === node.start);
  search.moves.push({
    ...finish(builder, parts),
    ...(html ?? { mayReachHtml: isInBrowser ? !isShown : mayReachHtml(role, search) }),
    span: node,
    form: isBare ? 'attribute' : 'expression',
    owner: role.owner,
    script,
    ...(search.early.runs(node, search.module) && { getter: role.property, deferred: deferConstant(node, search) }),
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
  const isText =
    judge(role, shape, textOf(node)) !== 'code' ||
    (role.kind !== 'code' && (shape === 'label' || shape === 'sentence'));
  const isFree = (it: Node): boolean =>
    !search.taken.has(it) && piecesOf(it) !== undefined && !findObstacle(it, textOf(it), role, search);
  const hasLocale = !search.early.runs(node, search.module) && !isInScriptElement(node);
  if (!hasWords(textOf(node)) || !isText || !hasLocale || isKept(node, search) || !versions.every(isFree)) return;

  const builder = new ContentBuilder(search);
  const content = finish(builder, builder.string(node));
  const translations = Array.from(others, ([tag, other]) => ({
    tag,
    span: unwrap(other),
    ...finish(builder, builder.string(other)),
  }));
  // A translation can use only the variables that its source has.
  if (translations.some(({ args }) => args.length > content.args.length)) return;
  for (const inner of builder.taken) search.taken.add(inner);
  search.moves.push({
    ...content,
    span: node,
    form: 'expression',
    owner: role.owner,
    mayReachHtml: mayReachHtml(role, search),
    translations,
    within,
  });
}

/** A string's text, with a digit for each expression in it. Of a choice, it is the text of each arm. */
function textOf(node: Node): string {
  const { yes, no } = choiceOf(node) ?? {};
  if (yes && no) return `${textOf(unwrap(yes))} ${textOf(unwrap(no))}`;
  return (piecesOf(node) ?? []).map((it) => (typeof it === 'string' ? it : '0')).join('');
}

/** `${minutes} min read` is text under any name, unless it stands where only code does. */
function tellsReadingTime(node: Node, { kind, uses }: Role): boolean {
  const pieces = piecesOf(node) ?? [];
  const isForCode = uses ? uses.has('logged') && uses.size === 1 : kind === 'code';
  return (
    !isForCode &&
    pieces.some((value, index) => {
      const next = pieces[index + 1];
      return typeof value !== 'string' && typeof next === 'string' && isReadingTime(value, next);
    })
  );
}

/** Whether a string is shown unescaped. One with a pair of tags is, unless it is only ever seen to be shown as text. */
function isForHtml(text: string, role: Role, search: Search): boolean {
  const [isHtml, isText] = [role.uses?.has('html') === true, role.uses?.has('shown') === true];
  return /<\/[a-z]/i.test(text) ? isHtml || (!isText && mayReachHtml(role, search)) : isHtml && !isText;
}

/** Text that is shown where it stands is escaped. Any other may be, and a script or a package cannot be looked into. */
function mayReachHtml({ kind, leavesSight }: Role, { module, uses }: Search): boolean {
  return kind !== 'shown' && (leavesSight === true || uses.mayReachHtml(module));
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

function judge({ kind, uses, isItem, owner }: Role, shape: Shape, text: string): Verdict {
  const isShown = uses?.has('shown') || uses?.has('html') || uses?.has('sent');
  if (kind === 'shown') return 'text';
  if (uses?.has('logged') && uses.size === 1) return 'code';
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
    case 'passed': {
      // `Recipes (sheet 2)`, but not `GET` or `ArrowDown`.
      const isWorded = shape === 'label' && owner.tag === undefined && /^\P{L}*\p{Lu}\p{Ll}+(?![\w-])/u.test(text);
      return shape === 'sentence' || isWorded ? 'unsure' : 'code';
    }
    case 'code':
      return isShown && isCapitalized ? (uses?.has('code') ? 'unsure' : 'text') : 'code';
  }
}

function findReason(node: Node, text: string, role: Role, verdict: Verdict, search: Search): LeftReason | undefined {
  if (isPickedByLocale(node, search)) return 'by-locale';
  return findObstacle(node, text, role, search) ?? (verdict === 'unsure' ? 'unsure' : undefined);
}

function findObstacle(node: Node, text: string, role: Role, search: Search): LeftReason | undefined {
  const { config, early, module, uses } = search;
  if (config.reaches(node)) return 'config';
  if (role.uses?.has('sent')) return 'option-value';
  if (role.uses?.has('script') || isInScript(node, module)) return 'handler';
  if (role.kind !== 'shown') {
    if (HTML.test(text) || (mayReachHtml(role, search) && findMarkup(text))) return 'html';
    if (uses.isCompared(text) || role.uses?.has('code')) return 'compared';
  }
  // A break that is followed by indentation only wraps the code.
  if (/\n(?![ \t])/.test(text)) return 'line-breaks';
  if (!early.runs(node, module)) return undefined;
  const value = role.property?.value ?? (deferConstant(node, search) && node);
  if (!value || listNodes(value).some((it) => is(it, 'AwaitExpression', 'ThisExpression'))) return 'top-level';
  if (!role.property) return undefined;
  if (role.uses?.has('assigned')) return 'assigned';
  const isHandedOver = ancestorsOf(node).some((it) => is(it, 'CallExpression', 'NewExpression', 'SpreadElement'));
  return isHandedOver || early.reads(node) ? 'read-early' : undefined;
}
