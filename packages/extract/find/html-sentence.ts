// Svelte and Vue have no `<Message>`, so a sentence with markup becomes `{@html html(…)}` or `v-html`. The compiler never
// sees the elements in that HTML, so it cannot give them a scope, a listener or a binding.
import type { Span } from '../../diagnostics/source.ts';
import { VOID_ELEMENTS } from '../../html/document.ts';
import { type Element, hidesEdgeSpace, isComponent, tagOf } from '../../source/jsx.ts';
import { hasWords, isReadableAttribute, isReadableData } from '../../source/prose.ts';
import { ancestorsOf, is, listNodes, type Node, nameOf } from '../../source/tree.ts';
import type { Content, Fill, Search } from './findings.ts';
import { isKept } from './keep.ts';

/** Whether a sentence of a Svelte or Vue file comes out the same from a call of `html`. */
export function canBeHtml(parent: Node, span: Span, { fills, args }: Content, search: Search): boolean {
  const { singleFile, text } = search.module;
  if (!singleFile || singleFile.hasScopedStyle || !fills.every((it) => isFixedHtml(it, search))) return false;
  if (singleFile.framework === 'svelte') return true;

  // `v-html` gives an element all of its content, and its code stands in double quotes.
  if (!is(parent, 'JSXElement') || isComponent(parent) || /^(?:template|slot)$/.test(tagOf(parent))) return false;
  const around =
    text.slice(parent.openingElement.end, span.start) + text.slice(span.end, text.lastIndexOf('<', parent.end - 1));
  const code = args.flatMap(({ node, conditions }) => [node, ...conditions.map(({ test }) => test)]);
  return (
    (around === '' || (/^[ \t\r\n]+$/.test(around) && hidesEdgeSpace(parent))) &&
    !code.some(({ start, end }) => text.slice(start, end).includes('"'))
  );
}

/** Whether a slot's element can go into backticks as it is written, with no words of its own left behind. */
function isFixedHtml({ node, wraps }: Fill, search: Search): boolean {
  if (!is(node, 'JSXElement')) return false;
  const { text, singleFile } = search.module;
  const written = text.slice(node.start, wraps ? node.openingElement.end : node.end);
  const isQuotable = !/[`\\]|\$\{/.test(written) && !(singleFile?.framework === 'vue' && /'|&[#>]|&\w+;/.test(written));
  const isFixed = (it: Node): boolean => {
    if (is(it, 'JSXText'))
      return it.value === text.slice(it.start, it.end) && (!hasWords(it.value) || isKept(it, search));
    return is(it, 'JSXElement') ? isPlainElement(it, text) : !is(it, 'JSXExpressionContainer', 'JSXFragment');
  };
  return isQuotable && (wraps ? isPlainElement(node, text) : listNodes(node).every(isFixed));
}

function isPlainElement(element: Element, text: string): boolean {
  const tag = tagOf(element);
  const isInSvg = [element, ...ancestorsOf(element)].some((it) => is(it, 'JSXElement') && tagOf(it) === 'svg');
  // HTML would not close `<span />`.
  const staysOpen = text[element.openingElement.end - 2] === '/' && !VOID_ELEMENTS.has(tag) && !isInSvg;
  const isFixed = (attribute: Node): boolean => {
    if (!is(attribute, 'JSXAttribute') || is(attribute.value, 'JSXExpressionContainer')) return false;
    const name = nameOf(attribute.name) ?? '';
    return !/^(?:ref|key|is|is:raw)$/.test(name) && !isReadableAttribute(element, name) && !isReadableData(name);
  };
  return !isComponent(element) && tag !== 'slot' && !staysOpen && element.openingElement.attributes.every(isFixed);
}
