// The places in which text has to stay as it is.
import { classesOf, type Element, findAttribute, isComponent, readAttribute, tagOf } from '../../source/jsx.ts';
import { ancestorsOf, is, type Node } from '../../source/tree.ts';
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
