// What a string is for, going by where it stands.
import { type Element, findAttribute, isComponent, tagOf } from '../../source/jsx.ts';
import { isLinkKey, isReadableAttribute, isReadableData, kindOfName, type NameKind } from '../../source/prose.ts';
import { ancestorsOf, is, isFunction, isWrapper, type Node, type NodeOf, nameOf, parentOf } from '../../source/tree.ts';
import { isLogging, isNotifying, sendsText, type Use } from '../analyze/uses.ts';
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
  /** It goes to a browser's script or to a package's component, which may do anything with it. */
  leavesSight?: boolean;
}

const CODE: Role = { kind: 'code', owner: {} };
const LINK_TEXT: Owner = { name: 'label', tag: 'a' };

/** What these are given is for programmers, or for the browser. */
const TECHNICAL_CALLS =
  /^(?:require|glob|fetch|RegExp|URL|Date|Response|Headers|Set|Symbol|matchMedia|matches|closest|querySelector(?:All)?|getElement.*|.*EventListener|cn|clsx|cva|cx|tv|tw\w*|class[nN]ames|includes|has|get|set|indexOf|startsWith|endsWith|split|replace(?:All)?|describe|refine|addProp)$/;
const TECHNICAL_PARTS =
  /^(?:style|styles|class|classes|classNames?|class:list|headers|params|args|define:vars|sx|fonts)$/;
const ADDS_ITEMS = /^(?:push|unshift|splice|toSpliced|concat)$/;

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
    return isTranslation || TECHNICAL_CALLS.test(callee) || (isArgument && isLogging(it));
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
      if (is(parentOf(parent), 'JSXAttribute')) return climb(parent, search);
      return {
        kind: 'shown',
        owner: { tag: tagAround(parent) },
        uses: new Set(sendsText(parentOf(parent)) ? ['sent'] : []),
      };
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
      return roleOfArgument(parent, search);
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

/** `trail.push('Recipes')` gives its string the role of an item of `trail`, if the page is seen to show those. */
function roleOfArgument({ callee }: NodeOf<'CallExpression'>, search: Search): Role {
  if (isNotifying({ callee })) return { kind: 'readable', owner: { name: 'notice' }, leavesSight: true };
  const isAdded = is(callee, 'MemberExpression') && ADDS_ITEMS.test(nameOf(callee) ?? '');
  const role = isAdded ? roleOfName(nameOf(callee.object), search) : undefined;
  return role?.uses?.has('shown') ? { ...role, isItem: true } : { kind: 'passed', owner: {} };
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
  if (name === 'set:html') return { kind: 'unknown', owner, uses: new Set(['html']) };
  if (isComponent(element)) {
    const receivers = uses.receiverOf(element, module);
    const isLinkText = /^(?:title|text|label)$/.test(name) && findAttribute(element, 'href') && /link/i.test(owner.tag);
    const role = { kind: kindOfName(name), uses: uses.of(name, receivers), leavesSight: receivers.length === 0 };
    return { ...role, owner: isLinkText ? LINK_TEXT : owner };
  }
  if (isReadableAttribute(element, name)) return { kind: 'shown', owner };
  if (isReadableData(name)) return { kind: 'name', owner, uses: new Set(['shown']), leavesSight: true };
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
  const keys = object.properties.map((it) => nameOf(it) ?? '');
  const isLink = keys.some(isLinkKey) && is(parentOf(object), 'ArrayExpression');
  const isLinkText =
    (isLink || (keys.some(isLinkKey) && !keys.some((it) => it.includes('description')))) &&
    /^(?:name|title|text|label)$/.test(name);
  return {
    kind: isLink && name === 'name' ? 'readable' : isArgument && kind === 'unknown' ? 'passed' : kind,
    owner: isLinkText ? LINK_TEXT : { name, tag: tagAround(property), isProperty: true },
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
