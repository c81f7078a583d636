// Whether a value in a sentence is text, and so can become a variable of its message. In `<p>By {author}</p>` it is, if
// `author` is declared as a string. If it may be an element or `false`, only the template can show it as it did.
import { findImport } from '../../source/parse.ts';
import {
  ancestorsOf,
  is,
  isFunction,
  listNodes,
  type Node,
  type NodeOf,
  nameOf,
  parentOf,
  stringOf,
  unwrap,
} from '../../source/tree.ts';
import { findDeclaration, followValue, type Located } from './bindings.ts';
import type { Module, Modules } from './modules.ts';

/**
 * - `string`
 * - `count`: a whole number, 0 or more
 * - `text`: a string or any number
 * - `optional`: `text`, `null` or `undefined`
 * - `markup`: most likely an element
 * - `unknown`: anything at all, such as an element, a promise, a list or `false`
 */
export type ValueType = 'string' | 'count' | 'text' | 'optional' | 'markup' | 'unknown';

/** The methods and the global functions of JavaScript that give a string, and those that give a number. */
const GIVES_STRING = /^(?:String|to\w*(?:String|Case)|toFixed|join|trim|padStart|padEnd|replace(?:All)?|format)$/;
const GIVES_NUMBER = /^(?:Number|parseInt|parseFloat|get(?:UTC)?(?:FullYear|Month|Date)|round|floor|ceil|min|max|abs)$/;
const MARKUP_NAMES = /^children$|(?:icon|node|element|component|slot)$/i;
const MOST_DEPTH = 12;

/** What an expression gives, judged from its own code, from constants, and from declared types. It never guesses text. */
export function typeOf(located: Located, modules: Modules, depth = 0): ValueType {
  const written = unwrap(located.node);
  const isChained = is(located.node, 'ChainExpression');
  if (is(written, 'MemberExpression') && nameOf(written) === 'length') return isChained ? 'optional' : 'count';

  const declaration = is(written, 'Identifier') ? findDeclaration(written.name, written) : undefined;
  const mayChange =
    declaration &&
    ancestorsOf(declaration)
      .slice(0, 2)
      .some((it) => is(it, 'VariableDeclaration') && it.kind !== 'const');
  const declarator = declaration && parentOf(declaration);
  const constant = is(declarator, 'VariableDeclarator') && !mayChange ? declarator.init : undefined;
  if (constant && nameOf(constant) === 'length' && is(unwrap(constant), 'MemberExpression'))
    return typeOf({ ...located, node: constant }, modules);
  const value = followValue(located, modules);
  const isLookUp = is(written, 'MemberExpression') && written.computed && unwrap(written.object) === value.node;
  const typeOfFound = isLookUp ? typeOfEntry : value.isExact ? typeOfValue : undefined;
  const type = typeOfFound && depth < MOST_DEPTH ? typeOfFound(value, modules, depth + 1) : 'unknown';
  if (type === 'markup' || (type !== 'unknown' && !mayChange)) return type;
  const declared = declaration && typeOfDeclaration(declaration, located.module);
  return declared ?? (MARKUP_NAMES.test(nameOf(written) ?? '') ? 'markup' : 'unknown');
}

/** Whether a template shows every value of a type as `String` would, or else shows nothing. */
export function isText(type: ValueType): boolean {
  return type !== 'markup' && type !== 'unknown';
}

function typeOfValue({ node, module }: Located, modules: Modules, depth: number): ValueType {
  const typeOfPart = (part: Node): ValueType => typeOf({ node: part, module }, modules, depth);
  if (stringOf(node) !== undefined || is(node, 'TemplateLiteral')) return 'string';
  switch (node.type) {
    case 'Literal':
      return typeof node.value !== 'number' ? 'unknown' : Number.isSafeInteger(node.value) ? 'count' : 'text';
    case 'BinaryExpression':
      return /^[-+*/%]$/.test(node.operator) ? 'text' : 'markup';
    case 'ConditionalExpression':
      return either([node.consequent, node.alternate].map(typeOfPart));
    case 'LogicalExpression': {
      // `a && b` may give false, which a template does not show.
      if (node.operator === '&&') return 'markup';
      const left = typeOfPart(node.left);
      return either([left === 'optional' ? 'text' : left, typeOfPart(node.right)]);
    }
    case 'CallExpression':
      return typeOfCall({ node, module }, modules, depth);
    case 'MemberExpression':
    case 'Identifier':
      return 'unknown';
    default:
      return is(node, 'ArrayExpression', 'JSXElement', 'JSXFragment') ? 'markup' : 'unknown';
  }
}

/** The type of `{ en: 'Tea', fr: 'Thé' }[lang]`, given that object. */
function typeOfEntry({ node, module }: Located, modules: Modules, depth: number): ValueType {
  if (!is(node, 'ObjectExpression')) return 'unknown';
  const types = node.properties.map((it) =>
    is(it, 'Property') ? typeOf({ node: it.value, module }, modules, depth) : 'unknown',
  );
  return either([...types, 'optional']);
}

function typeOfCall(
  { node, module }: Located & { node: NodeOf<'CallExpression'> },
  modules: Modules,
  depth: number,
): ValueType {
  const called = followValue({ node: node.callee, module }, modules);
  const name = nameOf(node.callee) ?? '';
  const holdsMarkup = [node, called.node].some((it) =>
    listNodes(it).some((inner) => is(inner, 'JSXElement', 'JSXFragment')),
  );
  if (called.isExact && isFunction(called.node)) {
    const { async, body, returnType } = called.node;
    if (holdsMarkup) return 'markup';
    if (async || !body) return 'unknown';
    if (returnType) return typeOfAnnotation(returnType.typeAnnotation);
    return is(body, 'BlockStatement') ? 'unknown' : typeOf({ node: body, module: called.module }, modules, depth);
  }

  const isOurs = name === findImport(module, 'astro-vi18n/messages', 't');
  const isBuiltIn = !is(node.callee, 'Identifier') || !findDeclaration(name, node);
  const mayBeAbsent = is(parentOf(node), 'ChainExpression');
  if (isOurs || (isBuiltIn && GIVES_STRING.test(name))) return mayBeAbsent ? 'optional' : 'string';
  if (isBuiltIn && GIVES_NUMBER.test(name)) return mayBeAbsent ? 'optional' : 'text';
  return holdsMarkup || /^(?:map|flatMap|render|unescapeHTML)$/.test(name) ? 'markup' : 'unknown';
}

/** The type of a value that has one of these. */
function either(types: ValueType[]): ValueType {
  const widest = (['markup', 'unknown', 'optional'] as const).find((it) => types.includes(it));
  return widest ?? (new Set(types).size === 1 ? (types[0] as ValueType) : 'text');
}

/** For a variable, a parameter or a destructured prop, what its declared type says. */
function typeOfDeclaration(declaration: Node, module: Module): ValueType | undefined {
  const fallback = parentOf(declaration);
  const hasDefault = is(fallback, 'AssignmentPattern');
  const property = hasDefault ? parentOf(fallback) : fallback;
  const signature = is(property, 'Property')
    ? membersOf(parentOf(property) as Node, module).find((it) => nameOf(it) === nameOf(property))
    : declaration;
  const { typeAnnotation, optional } = (signature ?? {}) as {
    typeAnnotation?: { typeAnnotation: Node } | null;
    optional?: boolean;
  };
  if (!typeAnnotation) return undefined;
  const type = typeOfAnnotation(typeAnnotation.typeAnnotation);
  return optional && !hasDefault ? either([type, 'optional']) : type;
}

function typeOfAnnotation(type: Node): ValueType {
  if (is(type, 'TSUnionType')) return either(type.types.map(typeOfAnnotation));
  if (is(type, 'TSStringKeyword') || (is(type, 'TSLiteralType') && stringOf(type.literal) !== undefined))
    return 'string';
  if (is(type, 'TSNumberKeyword')) return 'text';
  if (is(type, 'TSUndefinedKeyword', 'TSNullKeyword')) return 'optional';
  return listNodes(type).some((it) => /Node|Element/.test(nameOf(it) ?? '')) ? 'markup' : 'unknown';
}

/** The members of the type of an object that is being destructured: a component's props. */
function membersOf(pattern: Node, module: Module): Node[] {
  const owner = parentOf(pattern);
  const annotation = (pattern as { typeAnnotation?: { typeAnnotation: Node } | null }).typeAnnotation?.typeAnnotation;
  if (is(annotation, 'TSTypeLiteral')) return annotation.members;
  const isAstroProps = is(owner, 'VariableDeclarator') && nameOf(owner.init) === 'props' && module.isAstro;
  const typeName =
    is(annotation, 'TSTypeReference') && isFunction(owner)
      ? nameOf(annotation.typeName)
      : isAstroProps
        ? 'Props'
        : undefined;
  const type = module.nodes.find(
    (it) => is(it, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration') && it.id.name === typeName,
  );
  if (is(type, 'TSInterfaceDeclaration')) return type.body.body;
  return is(type, 'TSTypeAliasDeclaration') && is(type.typeAnnotation, 'TSTypeLiteral')
    ? type.typeAnnotation.members
    : [];
}
