// What can stand inside a sentence, and what it becomes in a message.
import type { Part, Tag } from '../../catalogs/model/parts.ts';
import { findDestinationFault } from '../../compiler/resolve/destination.ts';
import { own } from '../../runtime/catalog.ts';
import { classesOf, type Element, findAttribute, isComponent, readAttribute, tagOf } from '../../source/jsx.ts';
import { hasWords } from '../../source/prose.ts';
import { is, listNodes, type Node, nameOf, stringOf, unwrap } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import { typeOf } from '../analyze/value-type.ts';
import type { ContentBuilder } from './content-builder.ts';
import { choiceOf, toName } from './expressions.ts';
import type { Search } from './findings.ts';
import { isIconFont, keepsContent } from './keep.ts';
import { renderText } from './template-text.ts';

const INLINE = new Set(
  `a abbr b bdi bdo big br button cite code data del dfn em i img input ins kbd label mark output q s samp select slot
  small span strong sub sup svg time u var wbr`.split(/\s+/),
);
/** Their children are no part of the sentence around them. */
const OPAQUE = /^(?:svg|select|slot)$/;
const ORNAMENTS = /^(?:svg|img|input|br|wbr|select|slot)$|icon|logo|image|picture|arrow|chevron|spinner|avatar/i;
const SLOT_NAMES: Record<string, string> = {
  a: 'link',
  b: 'bold',
  strong: 'bold',
  i: 'italic',
  em: 'italic',
  img: 'image',
  svg: 'icon',
  kbd: 'key',
  slot: 'content',
  span: 'styled',
};

/** Whether a node can be part of a sentence. */
export function isInline(node: Node, search: Search): boolean {
  if (is(node, 'JSXText')) return true;
  if (is(node, 'JSXExpressionContainer')) {
    const inner = listNodes(node.expression);
    const isComment = is(node.expression, 'JSXEmptyExpression');
    const isFunction = is(unwrap(node.expression), 'ArrowFunctionExpression');
    return !isComment && !isFunction && inner.every((it) => !is(it, 'JSXElement') || isInlineElement(it, search));
  }
  return is(node, 'JSXElement') && isInlineElement(node, search);
}

/** Whether a node is an icon or the like, which is left outside a message when it stands at an end. */
export function isOrnament(node: Node, search: Search): boolean {
  if (is(node, 'JSXExpressionContainer')) return isMarkup(node.expression, search) || isSeparator(node.expression);
  if (!is(node, 'JSXElement')) return false;
  if (ORNAMENTS.test(tagOf(node)) || readAttribute(node, 'aria-hidden') === 'true' || isIconFont(node)) return true;
  const isFilled = isComponent(node) ? node.openingElement.attributes.length > 0 : setsContent(node);
  const isNothing = (child: Node): boolean =>
    is(child, 'JSXText') ? !/[\p{L}\p{N}]/u.test(renderText(child, search)) : isOrnament(child, search);
  return !isFilled && node.children.every(isNothing);
}

/** What a translator would call the slot that an element fills. */
export function nameSlotFor(tag: string): string {
  return own(SLOT_NAMES, tag) ?? toName(tag, 'element');
}

/** Whether an element of HTML can stand inside a sentence, with text of that sentence in it. */
export function isInlineTag(tag: string): boolean {
  return INLINE.has(tag) && !OPAQUE.test(tag);
}

/** The parts for some nodes of a sentence. `open` are the kinds of markup that they are in. */
export function readInline(nodes: Node[], builder: ContentBuilder, search: Search, open: string[] = []): Part[] {
  return nodes.flatMap((node): Part | Part[] => {
    if (is(node, 'JSXText')) return renderText(node, search);
    if (is(node, 'JSXElement')) return readElement(node, builder, search, open);
    return builder.child(node as Node & { expression: Node });
  });
}

function isInlineElement(element: Element, search: Search): boolean {
  const tag = tagOf(element);
  if (findAttribute(element, 'slot') || !(INLINE.has(tag) || isComponent(element) || tag.includes('-'))) return false;
  return OPAQUE.test(tag) || keepsContent(element, search) || element.children.every((it) => isInline(it, search));
}

function isMarkup(expression: Node, { module, modules }: Search): boolean {
  return !choiceOf(unwrap(expression)) && typeOf({ node: expression, module }, modules) === 'markup';
}

/** What stands between the items of a list, as in `{index < last && ', '}`. */
function isSeparator(expression: Node): boolean {
  const { yes, no = yes } = choiceOf(unwrap(expression)) ?? {};
  return [yes, no].every((arm) => /^[\s,;·•|/]*$/.test(stringOf(arm) ?? 'other'));
}

function setsContent(element: Element): boolean {
  return ['set:html', 'set:text', 'dangerouslySetInnerHTML'].some((name) => findAttribute(element, name));
}

function readElement(element: Element, builder: ContentBuilder, search: Search, open: string[]): Part {
  const tag = tagOf(element);
  const name = nameSlot(element);
  if (!wrapsText(element, search)) return { type: 'slot', name: builder.slot(name, element, false) };

  builder.taken.push(element);
  // A message's own elements lack the attribute by which Astro scopes a file's styles.
  const markup = open.includes(tag) || hasScopedStyle(search.module) ? undefined : asMarkup(element, search);
  const slot = markup ? undefined : builder.slot(name, element, true);
  const children = readInline(element.children, builder, search, markup ? [...open, tag] : open);
  return markup ? { ...markup, children } : { type: 'wrapper', name: slot as string, children };
}

/** A `<span>` that only holds another element is named after that. */
function nameSlot(element: Element): string {
  if (tagOf(element) !== 'span') return nameSlotFor(tagOf(element));
  if (/\b(?:sr-only|visually-hidden)\b/.test(classesOf(element))) return 'spoken';
  const [only, second] = element.children.filter((it) => !is(it, 'JSXText') || it.value.trim() !== '');
  return is(only, 'JSXElement') && !second ? nameSlot(only) : nameSlotFor('span');
}

function wrapsText(element: Element, search: Search): boolean {
  if (
    OPAQUE.test(tagOf(element)) ||
    tagOf(element) === 'Fragment' ||
    keepsContent(element, search) ||
    setsContent(element)
  )
    return false;
  return element.children.some((child) => {
    if (is(child, 'JSXText')) return hasWords(renderText(child, search));
    if (is(child, 'JSXElement')) return wrapsText(child, search);
    // A component may do more with its children than show them, so it keeps those that have no words.
    return is(child, 'JSXExpressionContainer') && !isComponent(element) && !isMarkup(child.expression, search);
  });
}

/** Emphasis or a link that a message would render just as it is written. */
function asMarkup(
  element: Element,
  search: Search,
): { type: 'element'; tag: Tag } | Omit<Extract<Part, { type: 'link' }>, 'children'> | undefined {
  const tag = tagOf(element);
  const attributes = element.openingElement.attributes
    .map((it) => (is(it, 'JSXAttribute') ? nameOf(it.name) : '...'))
    .sort()
    .join(' ');
  if (tag === 'em' || tag === 'strong') return attributes === '' ? { type: 'element', tag } : undefined;

  const to = readAttribute(element, 'href') ?? '';
  const newTab =
    attributes === 'href rel target' &&
    readAttribute(element, 'target') === '_blank' &&
    readAttribute(element, 'rel') === 'noopener noreferrer';
  const kind = /^[/#]/.test(to) ? 'internal' : 'external';
  const isPlain = tag === 'a' && (attributes === 'href' || newTab) && /^[^\s{}"&]{2,}$|^\/$/.test(to);
  // A message's link shows its destination if its name turns out blank.
  const hasName = listNodes(element).some((it) => is(it, 'JSXText') && hasWords(renderText(it, search)));
  const comesOutAlike =
    hasName && isPlain && !findDestinationFault(kind, to) && (!to.startsWith('/') || search.keepsSpelling(to));
  return comesOutAlike ? { type: 'link', kind, to, newTab } : undefined;
}

const scoped = new WeakMap<Module, boolean>();

function hasScopedStyle(module: Module): boolean {
  const scopes = (it: Node): boolean =>
    is(it, 'JSXElement') &&
    tagOf(it) === 'style' &&
    Boolean(findAttribute(it, 'define:vars') ?? !(findAttribute(it, 'is:global') ?? findAttribute(it, 'is:inline')));
  if (!scoped.has(module)) scoped.set(module, module.isAstro && module.nodes.some(scopes));
  return scoped.get(module) === true;
}
