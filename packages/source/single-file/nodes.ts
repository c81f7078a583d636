// Makes the nodes in which a Svelte or Vue file is told as an Astro file, so that one set of rules reads all three.
// Each has the offsets of what it stands for. `{#if open}…{/if}` and `v-if="open"` both become `{open && …}`.
import type { Span } from '../../diagnostics/source.ts';
import type { Node, SingleFile } from '../tree.ts';

/** A node of some type, at the place of something else. */
export function make(type: Node['type'], { start, end }: Span, fields: object = {}): Node {
  return { type, start, end, ...fields } as Node;
}

/** Marks a string that is written as markup, as an attribute's value is. Its text is no JavaScript. */
export function asMarkup(node: Node): Node {
  return Object.assign(node, { isMarkup: true });
}

/** Whether a node has that mark. */
export function isWrittenAsMarkup(node: Node): boolean {
  return 'isMarkup' in node;
}

/** A whole file, given the statements of all its scripts. */
export function makeRoot(text: string, statements: Node[], body: Node[], singleFile: SingleFile): Node {
  const whole = { start: 0, end: text.length };
  const program = make('Program', whole, { body: statements.toSorted((a, b) => a.start - b.start) });
  return make('AstroRoot', whole, { frontmatter: make('AstroFrontmatter', whole, { program }), body, singleFile });
}

/** An element. `openingEnd` is the offset after its opening tag. */
export function makeElement(span: Span, tag: string, attributes: Node[], children: Node[], openingEnd: number): Node {
  const name = make('JSXIdentifier', { start: span.start + 1, end: span.start + 1 }, { name: tag });
  const openingElement = make('JSXOpeningElement', { start: span.start, end: openingEnd }, { name, attributes });
  return make('JSXElement', span, { openingElement, children });
}

/** The offset after an element's opening tag, given its attributes. */
export function findOpeningEnd(text: string, element: Span, attributes: Span[]): number {
  return text.indexOf('>', attributes.at(-1)?.end ?? element.start) + 1;
}

/** An attribute. */
export function makeAttribute(span: Span, name: string, value: Node | null): Node {
  return make('JSXAttribute', span, { name: make('JSXIdentifier', span, { name }), value });
}

/** An expression in a template. A directive may have none. */
export function makeContainer(span: Span, expression: Node | null | undefined): Node {
  return make('JSXExpressionContainer', span, { expression: expression ?? make('JSXEmptyExpression', span) });
}

/** What is shown if a test holds, and what is shown otherwise. */
export function makeCondition(span: Span, test: Node, consequent: Node, alternate: Node | undefined): Node {
  return alternate
    ? make('ConditionalExpression', span, { test, consequent, alternate })
    : make('LogicalExpression', span, { operator: '&&', left: test, right: consequent });
}

/** A part of a template that has names of its own. */
export function makeScope(span: Span, params: (Node | null | undefined)[], body: Node): Node {
  return make('ArrowFunctionExpression', span, { params: params.filter(Boolean), body });
}

/** A loop, as `list.map(scope)`. */
export function makeLoop(span: Span, list: Node, scope: Node): Node {
  const property = make('Identifier', { start: list.end, end: list.end }, { name: 'map' });
  const callee = make('MemberExpression', list, { object: list, property, computed: false });
  return makeContainer(span, make('CallExpression', span, { callee, arguments: [scope] }));
}
