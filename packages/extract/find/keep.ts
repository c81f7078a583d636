// The places in which text has to stay as it is.
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { classesOf, type Element, findAttribute, isComponent, readAttribute, tagOf } from '../../source/jsx.ts';
import { ancestorsOf, is, type Node, nameOf, stringOf } from '../../source/tree.ts';
import { followValue } from '../analyze/bindings.ts';
import type { Search } from './findings.ts';

const CODE_ELEMENTS = /^(?:code|kbd|samp|var|pre|script|style|math|Code|Prism)$/;

/** Whether an element's content is not for translating: it is code, is marked so, or is in another language. */
export function keepsContent(element: Element, search: Search): boolean {
  return (
    CODE_ELEMENTS.test(tagOf(element)) || findAttribute(element, 'is:raw') !== undefined || isOptedOut(element, search)
  );
}

/** Whether a node is in such content, or is an attribute of an element that is marked. */
export function isKept(node: Node, search: Search): boolean {
  const ancestors = [node, ...ancestorsOf(node)];
  const elements = ancestors.filter((it) => is(it, 'JSXElement'));
  const marked = elements.find((it) => readAttribute(it, 'translate') === 'yes' || isOptedOut(it, search));
  const holders = elements.filter((it) => !ancestors.includes(it.openingElement) && !isOptedOut(it, search));
  return (marked !== undefined && isOptedOut(marked, search)) || holders.some((it) => keepsContent(it, search));
}

/**
 * Whether the code around a node shows it in one locale only, by a condition or by a key for each. What all the other
 * locales get, as in `isFrench ? '…' : 'Share'`, is the default locale's text.
 */
export function isPickedByLocale(node: Node, search: Search): boolean {
  const path = [node, ...ancestorsOf(node)];
  return path.some((it, index) => {
    if (is(it, 'Property')) return tagNamed(nameOf(it), search) !== undefined && nameOf(it) !== 'id';
    const isAnd = is(it, 'LogicalExpression') && it.operator === '&&';
    const test = isAnd ? it.left : is(it, 'ConditionalExpression', 'IfStatement') ? it.test : undefined;
    const tested = test && findTestedLocale(test, search);
    if (!tested) return false;
    const isElse = is(it, 'ConditionalExpression', 'IfStatement') && it.alternate === path[index - 1];
    return tested.tag === search.tags[0] || isElse !== tested.isEqual;
  });
}

function findTestedLocale(test: Node, search: Search): { tag: string; isEqual: boolean } | undefined {
  const { node } = followValue({ node: test, module: search.module }, search.modules);
  if (is(node, 'UnaryExpression') && node.operator === '!') {
    const inner = findTestedLocale(node.argument, search);
    return inner && { ...inner, isEqual: !inner.isEqual };
  }
  const operands = is(node, 'BinaryExpression')
    ? [node.left, node.right]
    : is(node, 'CallExpression')
      ? node.arguments
      : [];
  const tag = operands.map((it) => tagNamed(stringOf(it)?.replaceAll('/', ''), search)).find(Boolean);
  return tag ? { tag, isEqual: !(is(node, 'BinaryExpression') && node.operator.startsWith('!')) } : undefined;
}

function tagNamed(name: string | undefined, { tags }: Search): string | undefined {
  return name && name.length < 12 ? tags.find((tag) => tag === canonicalTag(name)) : undefined;
}

/** Whether an element has a font that draws an icon in the place of its name. */
export function isIconFont(element: Element): boolean {
  return /\bmaterial-(?:icons|symbols)/.test(classesOf(element));
}

function isOptedOut(element: Element, { tags }: Search): boolean {
  if (readAttribute(element, 'translate') === 'no' || /\bnotranslate\b/.test(classesOf(element)) || isIconFont(element))
    return true;
  const languageOf = (tag = ''): string | undefined => tag.toLowerCase().split('-')[0];
  const lang = isComponent(element) || tagOf(element) === 'html' ? undefined : readAttribute(element, 'lang');
  return lang !== undefined && languageOf(lang) !== languageOf(tags[0]);
}
