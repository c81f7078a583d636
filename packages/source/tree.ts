// The syntax tree of a site's own code: ESTree with JSX and TypeScript, and the few nodes that Astro adds.
import type { Program, Span, Node as Standard } from '@oxc-project/types';

type Frontmatter = Span & { type: 'AstroFrontmatter'; program: Program };

/** What the tree of a Svelte or Vue file does not show. That tree is an Astro file's, with the scripts as its frontmatter. */
export interface SingleFile {
  framework: 'svelte' | 'vue';
  /** The code of the script that runs for each instance of the component. */
  instanceScript: Span | undefined;
  /** The code of the script that runs once, when the module loads. */
  moduleScript: Span | undefined;
  hasScopedStyle: boolean;
  /** The options of a Vue component that has no `<script setup>`. Its template sees no import, but sees their methods. */
  options?: { object: Span; methods: NodeOf<'ObjectExpression'> | undefined } | undefined;
}

/** A node of any type. */
export type Node =
  | Standard
  | (Span & { type: 'AstroRoot'; frontmatter?: Frontmatter | null; body: Node[]; singleFile?: SingleFile })
  | Frontmatter
  | (Span & { type: 'AstroScript'; program: Program })
  | (Span & { type: 'AstroComment' })
  | (Span & { type: 'AstroDoctype' });

/** A node of one of these types. */
export type NodeOf<Type extends Node['type']> = Node & { type: Type };

/** Where a node keeps its parent. A `WeakMap` with an entry for every node of a site is several times slower. */
const PARENT = Symbol('parent');

type Linked = Node & { [PARENT]?: Node };

/** Whether a node has one of these types. */
export function is<Type extends Node['type']>(node: Node | null | undefined, ...types: Type[]): node is NodeOf<Type> {
  return types.includes(node?.type as Type);
}

/** Every node of a tree, outermost first. From then on, each knows its parent. */
export function listNodes(root: Node, nodes: Node[] = []): Node[] {
  nodes.push(root);
  const visit = (child: Linked | null): void => {
    if (typeof child?.type !== 'string') return;
    child[PARENT] = root;
    listNodes(child, nodes);
  };
  for (const key in root) {
    const value = root[key as keyof Node] as unknown as Linked | Linked[];
    if (typeof value !== 'object' || key === 'comments') continue;
    if (Array.isArray(value)) value.forEach(visit);
    else visit(value);
  }
  return nodes;
}

/** The node that holds this one. */
export function parentOf(node: Node): Node | undefined {
  return (node as Linked)[PARENT];
}

/** The nodes around this one, innermost first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let at = parentOf(node); at; at = parentOf(at)) ancestors.push(at);
  return ancestors;
}

const WRAPPERS = [
  'ParenthesizedExpression',
  'ChainExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
] as const;

/** Whether a node only groups an expression, or says something of its type. */
export function isWrapper(node: Node | undefined): node is NodeOf<(typeof WRAPPERS)[number]> {
  return is(node, ...WRAPPERS);
}

/** An expression without such nodes around it. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** Whether a node is a function of any kind. */
export function isFunction(
  node: Node | undefined,
): node is NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'> {
  return is(node, 'FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression');
}

/** The value of a string literal, or of a template without expressions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (is(inner, 'Literal')) return typeof inner.value === 'string' ? inner.value : undefined;
  return is(inner, 'TemplateLiteral') && inner.expressions.length === 0
    ? (inner.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

/** The last name in an expression: `title` for `title`, for `post.title`, and for the property `title: …`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (is(inner, 'Identifier', 'JSXIdentifier')) return inner.name;
  if (is(inner, 'JSXNamespacedName')) return `${inner.namespace.name}:${inner.name.name}`;
  if (is(inner, 'JSXMemberExpression')) return inner.property.name;
  if (!is(inner, 'MemberExpression', 'Property', 'TSPropertySignature')) return undefined;
  const key = is(inner, 'MemberExpression') ? inner.property : inner.key;
  return stringOf(key) ?? (inner.computed ? undefined : nameOf(key));
}

/** The function that a node is an argument of. */
export function calleeOf(argument: Node): Node | undefined {
  const call = parentOf(argument);
  return is(call, 'CallExpression') ? call.callee : undefined;
}
