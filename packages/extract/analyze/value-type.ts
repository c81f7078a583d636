import {
  ancestorsOf,
  is,
  isFunction,
  listNodes,
  type Node,
  nameOf,
  parentOf,
  stringOf,
  unwrap,
} from '../../source/tree.ts';
import { findDeclaration, followValue, type Located } from './bindings.ts';
import type { Module, Modules } from './modules.ts';

/** A `count` is a whole number that a translation may need plurals for. `other` is any value that is there for sure. */
export type ValueType = 'string' | 'count' | 'other' | 'markup' | 'unknown';

const GIVES_STRING = /^(?:String|t|to\w*(?:String|Case)|toFixed|join|trim|padStart|padEnd|format)$/;
const GIVES_NUMBER = /^(?:Number|parseInt|parseFloat|get(?:UTC)?(?:FullYear|Month|Date)|round|floor|ceil|min|max|abs)$/;
const COUNTS = /count|total|^(?:n|num|items|results|pages|days|hours|minutes)$/i;
const MARKUP_NAMES = /^children$|(?:icon|node|element|component|slot)$/i;

/** What an expression gives, judged from its own code, from constants, and from the declared types of props. */
export function typeOf(located: Located, modules: Modules): ValueType {
  const written = unwrap(located.node);
  if (
    is(written, 'MemberExpression') &&
    /^(?:length|size)$/.test(nameOf(written) ?? '') &&
    !is(located.node, 'ChainExpression')
  )
    return 'count';
  const declaration = is(written, 'Identifier') ? findDeclaration(written.name, written) : undefined;
  const { node, module, isExact } = followValue(located, modules);
  const mayChange =
    declaration &&
    ancestorsOf(declaration)
      .slice(0, 2)
      .some((it) => is(it, 'VariableDeclaration') && it.kind !== 'const');
  const type = isExact ? typeOfValue({ node, module }, modules) : 'unknown';
  if (type === 'markup' || (type !== 'unknown' && !mayChange)) {
    const isWholeNumber = is(node, 'Literal') && Number.isInteger(node.value);
    return isWholeNumber && COUNTS.test(nameOf(written) ?? '') ? 'count' : type;
  }
  const declared = declaration && typeOfParameter(declaration, located.module);
  if (declared) return declared;
  // In React, a prop of which nothing is known can as well be an element.
  const isUntypedProp =
    !located.module.isAstro &&
    is(declaration && parentOf(declaration), 'Property') &&
    /content|action|footer|header|prefix|suffix/i.test(nameOf(written) ?? '');
  return MARKUP_NAMES.test(nameOf(written) ?? '') || isUntypedProp ? 'markup' : 'unknown';
}

function typeOfValue({ node, module }: Located, modules: Modules): ValueType {
  if (stringOf(node) !== undefined || is(node, 'TemplateLiteral')) return 'string';
  if (is(node, 'Literal')) return typeof node.value === 'number' ? 'other' : 'unknown';
  if (is(node, 'MemberExpression') || is(node, 'Identifier')) return 'unknown';
  if (is(node, 'BinaryExpression')) return /^[-+*/%]$/.test(node.operator) ? 'other' : 'markup';
  if (is(node, 'ConditionalExpression', 'LogicalExpression')) {
    const arms = is(node, 'ConditionalExpression') ? [node.consequent, node.alternate] : [node.left, node.right];
    const [first, second] = arms.map((arm) => typeOf({ node: arm, module }, modules));
    // `a && b` may give false, which a template does not show.
    if (first === 'markup' || second === 'markup' || (is(node, 'LogicalExpression') && node.operator === '&&'))
      return 'markup';
    return first === second && first
      ? first
      : is(node, 'LogicalExpression') && second !== 'unknown'
        ? 'other'
        : 'unknown';
  }
  const callee = is(node, 'CallExpression') && !node.optional ? (nameOf(node.callee) ?? '') : '';
  const isCertain = !is(parentOf(node), 'ChainExpression');
  if (GIVES_STRING.test(callee) && isCertain) return 'string';
  if (GIVES_NUMBER.test(callee) && isCertain) return 'other';
  const calledValue = is(node, 'CallExpression') ? followValue({ node: node.callee, module }, modules).node : node;
  const holdsMarkup = [node, calledValue].some((it) =>
    listNodes(it).some((inner) => is(inner, 'JSXElement', 'JSXFragment')),
  );
  return holdsMarkup || is(node, 'ArrayExpression') || /^(?:map|flatMap|render|unescapeHTML)$/.test(callee)
    ? 'markup'
    : 'unknown';
}

/** For a parameter or a destructured prop, what its declared type says. */
function typeOfParameter(declaration: Node, module: Module): ValueType | undefined {
  const fallback = parentOf(declaration);
  const hasDefault = is(fallback, 'AssignmentPattern');
  const property = hasDefault ? parentOf(fallback) : fallback;
  const name = (is(property, 'Property') ? nameOf(property) : nameOf(declaration)) ?? '';
  const signature = is(property, 'Property')
    ? membersOf(parentOf(property) as Node, module).find((it) => nameOf(it) === name)
    : declaration;
  const { typeAnnotation, optional } = (signature ?? {}) as {
    typeAnnotation?: { typeAnnotation: Node } | null;
    optional?: boolean;
  };
  const type =
    typeAnnotation && module.text.slice(typeAnnotation.typeAnnotation.start, typeAnnotation.typeAnnotation.end);

  if (!type) return hasDefault && stringOf(fallback.right) !== undefined && module.isAstro ? 'other' : undefined;
  if (/Node|Element|boolean|\[\]|Array/.test(type)) return 'markup';
  if (optional && !hasDefault) return 'unknown';
  if (type === 'number') return COUNTS.test(name) ? 'count' : 'other';
  return type === 'string' ? 'string' : 'unknown';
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
