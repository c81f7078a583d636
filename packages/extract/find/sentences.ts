// Finds the sentences among an element's children. Each becomes one message, with all that stands inside it.
import { hasMarkup, type Part } from '../../catalogs/model/parts.ts';
import { isComponent, readAttribute, tagOf } from '../../source/jsx.ts';
import { hasWords } from '../../source/prose.ts';
import { ancestorsOf, is, type Node, stringOf, unwrap } from '../../source/tree.ts';
import { isReact } from '../analyze/frameworks.ts';
import { sendsText } from '../analyze/uses.ts';
import { ContentBuilder } from './content-builder.ts';
import { choiceOf, piecesOf, textsIn } from './expressions.ts';
import type { Move, Search } from './findings.ts';
import { canBeHtml } from './html-sentence.ts';
import { isInline, isOrnament, readInline } from './inline.ts';
import { isKept, keepsContent } from './keep.ts';
import { isPickedByLocale } from './locale-switch.ts';
import { dropsLoneSpace, isDropped, renderText } from './template-text.ts';

/** Looks at the children of an element, a fragment or a whole Astro file. */
export function findSentences(parent: Node, children: Node[], search: Search): void {
  if (search.taken.has(parent) || children.length === 0 || isKept(parent, search)) return;
  const runs: Node[][] = [[]];
  for (const child of children) {
    if (isInline(child, search)) runs.at(-1)?.push(child);
    else runs.push([]);
  }
  for (const run of runs) {
    const belongs = (node: Node): boolean => !isBlank(node, search) && !isOrnament(node, search);
    const sentence = run.slice(run.findIndex(belongs), run.findLastIndex(belongs) + 1);
    if (hasOwnWords(sentence, search)) addSentence(parent, sentence, search);
  }
}

function isBlank(node: Node, { module }: Search): boolean {
  const text = is(node, 'JSXExpressionContainer')
    ? stringOf(node.expression)
    : is(node, 'JSXText')
      ? module.text.slice(node.start, node.end)
      : undefined;
  return text !== undefined && /^[ \t\r\n]*$/.test(text);
}

/** Elements with only signs between them, as the links of a menu are, make no sentence. A string on its own is found as a string. */
function hasOwnWords(nodes: Node[], search: Search): boolean {
  const texts = nodes.flatMap((node) => {
    if (is(node, 'JSXText')) return renderText(node, search);
    const expression = is(node, 'JSXExpressionContainer') && nodes.length > 1 ? unwrap(node.expression) : undefined;
    const isText =
      expression && (piecesOf(expression) || (choiceOf(expression) && !nodes.some((it) => is(it, 'JSXElement'))));
    return isText ? textsIn(expression) : [];
  });
  // Nor should `<b>Price:</b> {price}` be cut in two.
  const [label, another] = nodes.filter((it) => is(it, 'JSXElement'));
  const hasValue = nodes.some((it) => is(it, 'JSXExpressionContainer') && !isBlank(it, search));
  const isLabelled =
    hasValue &&
    label &&
    !another &&
    !isComponent(label) &&
    !keepsContent(label, search) &&
    hasOwnWords(label.children, search);
  return texts.some(hasWords) || isLabelled === true;
}

function addSentence(parent: Node, nodes: Node[], search: Search): void {
  const [first, last] = [nodes[0], nodes.at(-1)] as [Node, Node];
  const { text } = search.module;
  const edge = (node: Node, space: RegExp): number =>
    is(node, 'JSXText') ? (space.exec(text.slice(node.start, node.end))?.[0].length ?? 0) : 0;
  const span = {
    start: first.start + edge(first, /^[ \t\r\n]*/),
    end: last.end - edge(last, /(?<![ \t\r\n])[ \t\r\n]*$/),
  };

  const builder = new ContentBuilder(search);
  const parts = readInline(nodes, builder, search);
  const spaces: Move['spaces'] = [
    span.start > first.start && trim(parts, 0, /^ +/),
    span.end < last.end && trim(parts, parts.length - 1, / +$/),
  ];
  const content = builder.finish(builder.withPlural(parts));
  if (hasMarkup(parts) && is(parent, 'JSXElement')) {
    // White space that Astro drops beside an expression would show beside `<Message>`.
    const siblings: Node[] = parent.children;
    const [before, after] = [siblings[siblings.indexOf(first) - 1], siblings[siblings.indexOf(last) + 1]];
    if (isDropped(before, search)) span.start = before.start;
    if (isDropped(after, search)) span.end = after.end;
  }
  for (const node of builder.taken) search.taken.add(node);

  const reason =
    findObstacle(parent, hasMarkup(parts), /\n/.test(text.slice(span.start, span.end)), search) ??
    (search.module.singleFile && hasMarkup(parts) && !canBeHtml(parent, span, content, search)
      ? 'not-html'
      : undefined) ??
    (builder.taken.some((it) => isPickedByLocale(it, search)) ? 'by-locale' : undefined);
  if (reason) search.left.push({ span, reason, text: text.slice(span.start, span.end) });
  else {
    const tag = [parent, ...ancestorsOf(parent)]
      .filter((it) => is(it, 'JSXElement'))
      .map(tagOf)
      .find((it) => !/^(?:span|Fragment)$/.test(it));
    const isReactProp = !is(search.module.root, 'AstroRoot') && is(parent, 'JSXElement') && isComponent(parent);
    const isEndOfFile = is(parent, 'AstroRoot') && last.end >= text.trimEnd().length;
    search.moves.push({
      ...content,
      span,
      form: 'child',
      // React gives a component its text as a string.
      mayReachHtml: isReactProp && !hasMarkup(parts) && search.uses.mayReachHtml(search.module),
      owner: { tag, name: is(parent, 'JSXElement') ? readAttribute(parent, 'slot') : undefined },
      ...(dropsLoneSpace(parent, search) && { spaces: [spaces[0], spaces[1] && !isEndOfFile] }),
    });
  }
}

/** Takes the spaces off one end of a message, and says whether there were any. */
function trim(parts: Part[], index: number, space: RegExp): boolean {
  const text = parts[index] as string;
  parts[index] = text.replace(space, '');
  return parts[index] !== text;
}

function findObstacle(
  parent: Node,
  needsComponent: boolean,
  hasBreaks: boolean,
  search: Search,
): Search['left'][number]['reason'] | undefined {
  const { module, config, early, hasReact } = search;
  const elements = [parent, ...ancestorsOf(parent)].filter((it) => is(it, 'JSXElement'));
  const [own] = elements;
  const showsBreaks = elements.some(
    (it) =>
      tagOf(it) === 'textarea' ||
      /whitespace-(?:pre|break)|white-space:\s*pre/.test(module.text.slice(it.start, it.openingElement.end)),
  );
  if (isPickedByLocale(parent, search)) return 'by-locale';
  if (config.reaches(parent)) return 'config';
  if (early.runs(parent, module)) return 'top-level';
  if (hasBreaks && showsBreaks && is(module.root, 'AstroRoot')) return 'line-breaks';
  if (sendsText(own)) return 'option-value';
  if (!needsComponent) return undefined;
  if (own && !isComponent(own) && /^(?:title|textarea|option)$/.test(tagOf(own))) return 'text-only';
  return is(module.root, 'AstroRoot') || (hasReact && isReact(module, search.modules)) ? undefined : 'not-react';
}
