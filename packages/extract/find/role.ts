// What a string is for, going by where it stands.
import { type Element, isComponent, tagOf } from '../../source/jsx.ts';
import { ancestorsOf, is, isFunction, isWrapper, type Node, type NodeOf, nameOf, parentOf } from '../../source/tree.ts';
import { isReadableAttribute, isReadableData, kindOfName, type NameKind } from '../analyze/prose.ts';
import type { Use } from '../analyze/uses.ts';
import type { Owner, Search } from './findings.ts';

/** `shown` is put on the page where it stands. `passed` is given to a function, or returned by one. */
export interface Role {
  kind: NameKind | 'shown' | 'passed';
  owner: Owner;
  /** What the code does with the name that the string goes under. */
  uses?: Set<Use>;
  /** The property whose value it is, or is an item of. */
  property?: NodeOf<'Property'>;
  /** It is one of a list. */
  isItem?: boolean;
}

const CODE: Role = { kind: 'code', owner: {} };

/** What these are given is for programmers, or for the browser. */
const TECHNICAL_CALLS =
  /Error$|^(?:log|warn|error|info|debug|assert|require|glob|fetch|RegExp|URL|Date|Response|Headers|Set|Symbol|matchMedia|matches|closest|querySelector(?:All)?|getElement.*|.*EventListener|cn|clsx|cva|cx|tv|tw\w*|class[nN]ames|includes|has|get|set|indexOf|startsWith|endsWith|split|replace(?:All)?|describe|refine|addProp)$/;
const TECHNICAL_PARTS =
  /^(?:style|styles|class|classes|classNames?|class:list|headers|params|args|define:vars|sx|fonts)$/;
const LINK_KEYS = /^(?:href|url|link|path|to)$/;

/** The role of a string, a template or a concatenation. */
export function roleOf(node: Node, search: Search): Role {
  const isTechnical = ancestorsOf(node).some((it, index, all) => {
    if (is(it, 'TaggedTemplateExpression')) return true;
    if (is(it, 'Property', 'JSXAttribute'))
      return TECHNICAL_PARTS.test(nameOf(is(it, 'Property') ? it : it.name) ?? '');
    const isArgument =
      is(it, 'CallExpression', 'NewExpression') && node.start >= it.callee.end && !all.slice(0, index).some(isFunction);
    const callee = isArgument ? (nameOf(it.callee) ?? '') : '';
    const isTranslation =
      isArgument && /^(?:t|translate\d*)$/.test(callee) && is(it.arguments[0], 'Literal', 'TemplateLiteral');
    return isTranslation || TECHNICAL_CALLS.test(callee);
  });
  return isTechnical ? CODE : climb(node, search);
}

function climb(node: Node, search: Search): Role {
  const parent = parentOf(node);
  // `t('…') as const` is a type error.
  if (is(parent, 'TSAsExpression') && is(node, 'Literal')) return CODE;
  if (parent && (isWrapper(parent) || is(parent, 'LogicalExpression', 'SpreadElement'))) return climb(parent, search);
  switch (parent?.type) {
    case 'ConditionalExpression':
      return parent.test === node ? CODE : climb(parent, search);
    case 'TemplateLiteral':
      return climb(parent, search);
    case 'BinaryExpression':
      return parent.operator === '+' ? climb(parent, search) : CODE;
    case 'ArrayExpression':
      return { ...climb(parent, search), isItem: true };
    case 'MemberExpression':
      return parent.object === node ? roleOfReceiver(parent, search) : CODE;
    case 'JSXExpressionContainer':
      return is(parentOf(parent), 'JSXAttribute')
        ? climb(parent, search)
        : { kind: 'shown', owner: { tag: tagAround(parent) } };
    case 'JSXAttribute':
      return roleOfAttribute(parent, search);
    case 'Property':
      return parent.value === node ? roleOfProperty(parent, search) : CODE;
    case 'VariableDeclarator':
      return roleOfName(nameOf(parent.id), search);
    case 'AssignmentPattern':
    case 'AssignmentExpression':
      return roleOfName(nameOf(parent.left), search);
    case 'CallExpression':
    case 'NewExpression':
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return { kind: 'passed', owner: {} };
    default:
      return CODE;
  }
}

/** `['Tea', 'Cake'].map((item) => …)` gives its strings the role of `item`. */
function roleOfReceiver(member: Node, search: Search): Role {
  const call = parentOf(member);
  const callback = is(call, 'CallExpression') ? call.arguments[0] : undefined;
  if (isFunction(callback)) return roleOfName(nameOf(callback.params[0]), search);
  return call && /^(?:join|trim|toUpperCase)$/.test(nameOf(member) ?? '') ? climb(call, search) : CODE;
}

function roleOfName(name: string | undefined, { module, modules, uses }: Search): Role {
  if (name === undefined) return { kind: 'unknown', owner: {} };
  const importers = module.isAstro ? [] : modules.importersOf(module);
  return { kind: kindOfName(name), owner: { name }, uses: uses.of(name, [module, ...importers]) };
}

function roleOfAttribute(attribute: NodeOf<'JSXAttribute'>, { module, uses }: Search): Role {
  const element = parentOf(parentOf(attribute) as Node) as Element;
  const name = nameOf(attribute.name) ?? '';
  const owner = { tag: tagOf(element), name };
  if (name === 'set:html') return { kind: 'passed', owner };
  if (isComponent(element))
    return { kind: kindOfName(name), owner, uses: uses.of(name, uses.receiverOf(element, module)) };
  if (isReadableAttribute(element, name)) return { kind: 'shown', owner };
  if (isReadableData(name)) return { kind: 'name', owner, uses: new Set(['shown']) };
  // A script may show these, or may compare them.
  return name.startsWith('data-') || name === 'value' ? { kind: 'passed', owner } : CODE;
}

function roleOfProperty(property: NodeOf<'Property'>, search: Search): Role {
  const name = nameOf(property);
  const object = parentOf(property) as NodeOf<'ObjectExpression'>;
  if (name === undefined) return { kind: 'unknown', owner: {} };
  const holder = ancestorsOf(object).find((it) => !isWrapper(it) && !is(it, 'ArrayExpression'));
  const isArgument = is(holder, 'CallExpression', 'NewExpression');
  const kind = kindOfName(name);
  const isLink =
    object.properties.some((it) => LINK_KEYS.test(nameOf(it) ?? '')) && is(parentOf(object), 'ArrayExpression');
  const isLinkText = isLink && /^(?:name|title|text|label)$/.test(name);
  return {
    kind: isLink && name === 'name' ? 'readable' : isArgument && kind === 'unknown' ? 'passed' : kind,
    owner: isLinkText ? { name: 'label', tag: 'a' } : { name, tag: tagAround(property), isProperty: true },
    uses: search.uses.of(name, findReaders(property, search)),
    property,
  };
}

/** The modules that may read a property: those that have its object, and the components that they give it to. */
function findReaders(property: Node, { module, modules, uses }: Search): Search['module'][] {
  const holder = ancestorsOf(property).find((it) => is(it, 'JSXOpeningElement', 'VariableDeclarator'));
  if (is(holder, 'JSXOpeningElement')) {
    const receivers = uses.receiverOf(parentOf(holder) as Element, module);
    const attribute = ancestorsOf(property).find((it) => is(it, 'JSXAttribute'));
    return [...receivers, ...uses.receiversOf(nameOf(attribute?.name) ?? '', receivers)];
  }
  const owners = [module, ...(module.isAstro ? [] : modules.importersOf(module))];
  return [...owners, ...uses.receiversOf((is(holder, 'VariableDeclarator') && nameOf(holder.id)) || '', owners)];
}

function tagAround(node: Node): string | undefined {
  const element = ancestorsOf(node).find((it) => is(it, 'JSXElement'));
  return element && tagOf(element);
}
