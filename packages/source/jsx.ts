import { is, type Node, type NodeOf, nameOf, stringOf } from './tree.ts';

/** An element or a component in a template. */
export type Element = NodeOf<'JSXElement'>;

/** The elements whose content starts and ends a line. */
const OWN_LINE = /^(?:p|h[1-6]|div|button|td|th|option|legend|summary|caption|figcaption|blockquote)$/;

/** The name of an element or a component. */
export function tagOf({ openingElement }: Element): string {
  return nameOf(openingElement.name) ?? '';
}

/** Whether it is a component, and not an element of HTML. */
export function isComponent(element: Element): boolean {
  return is(element.openingElement.name, 'JSXMemberExpression') || /^[A-Z]/.test(tagOf(element));
}

/** An element's attribute. */
export function findAttribute({ openingElement }: Element, name: string): NodeOf<'JSXAttribute'> | undefined {
  return openingElement.attributes.find(
    (it): it is NodeOf<'JSXAttribute'> => is(it, 'JSXAttribute') && nameOf(it.name) === name,
  );
}

/** An attribute's value, if it is fixed text. */
export function readAttribute(element: Element, name: string): string | undefined {
  const value: Node | null | undefined = findAttribute(element, name)?.value;
  return stringOf(is(value, 'JSXExpressionContainer') ? value.expression : value);
}

/** An element's classes, if they are fixed text. */
export function classesOf(element: Element): string {
  return readAttribute(element, 'class') ?? readAttribute(element, 'className') ?? '';
}

/** Whether no space shows just inside an element's tags. */
export function hidesEdgeSpace(element: Element): boolean {
  return hasOwnLine(tagOf(element), classesOf(element), readAttribute(element, 'style'));
}

/** Whether an element's content starts and ends a line, and no class or style is seen to change that. */
export function hasOwnLine(tag: string, classes = '', style = ''): boolean {
  return OWN_LINE.test(tag) && !/\b(?:inline|contents)(?![\w-])|white-?space(?!-nowrap)/.test(`${classes} ${style}`);
}

/** An opening tag up to its `>` or `/>`, given all of it. */
export function withoutTagEnd(openingTag: string): string {
  return openingTag.replace(/\s*\/?>$/, '');
}
