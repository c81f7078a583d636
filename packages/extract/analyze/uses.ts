// How a site's code uses a name: is it shown to readers, or does the code depend on its spelling?
import { type Element, isComponent, tagOf } from '../../source/jsx.ts';
import { is, isFunction, isWrapper, type Node, nameOf, parentOf, stringOf, unwrap } from '../../source/tree.ts';
import { findComponent, isReference } from './bindings.ts';
import type { Module, Modules } from './modules.ts';
import { isReadableAttribute, isReadableData } from './prose.ts';

/** `html` is shown too, but without being escaped. */
export type Use = 'shown' | 'html' | 'code';

/** The value goes on under another name, in this module or in a component. */
interface Onward {
  name: string;
  element?: Element;
}

const COMPARISONS = new Set(['==', '===', '!=', '!==', 'in']);
const LOOK_UPS = /^(?:includes|has|get|indexOf|startsWith|endsWith)$/;
const RESPELLS = /^(?:replace|replaceAll|split|match)$|slug|kebab/i;
const CODE_ATTRIBUTES =
  /^(?:href|to|id|class|className|class:list|src|for|htmlFor|name|value|slot|style|data-.*|aria-(?:controls|\w+by))$/;

/** The uses of names in a site's code, and the strings that it compares. Names are matched by spelling alone. */
export class Uses {
  readonly #modules: Modules;
  readonly #byModule = new Map<Module, Map<string, (Use | Onward)[]>>();
  readonly #compared = new Set<string>();

  constructor(modules: Modules) {
    this.#modules = modules;
    for (const module of modules.all) {
      const byName = new Map<string, (Use | Onward)[]>();
      this.#byModule.set(module, byName);
      for (const node of module.nodes) {
        const text = is(node, 'Literal') ? stringOf(node) : undefined;
        if (text !== undefined && isCompared(node)) this.#compared.add(text);
        const name = isReference(node) || is(node, 'MemberExpression') ? nameOf(node) : undefined;
        // `classes.title` is no title.
        const isOfCode =
          is(node, 'MemberExpression') && /(?:classes|classNames|styles)$/i.test(nameOf(node.object) ?? '');
        const use = name === undefined || isOfCode ? undefined : useOf(node);
        if (name !== undefined && use && !byName.get(name)?.push(use)) byName.set(name, [use]);
      }
    }
  }

  /** Whether any code compares a value with this text. */
  isCompared(text: string): boolean {
    return this.#compared.has(text);
  }

  /** The uses of a name in some modules, and in the components that it is passed on to. */
  of(name: string, modules: Module[]): Set<Use> {
    const uses = new Set<Use>();
    const seen = new Set<string>();
    const visit = (current: string, module: Module): void => {
      if (seen.size === seen.add(`${current} ${module.file}`).size) return;
      for (const use of this.#byModule.get(module)?.get(current) ?? []) {
        if (typeof use === 'string') uses.add(use);
        else for (const next of use.element ? this.receiverOf(use.element, module) : [module]) visit(use.name, next);
      }
    };
    for (const module of modules) visit(name, module);
    return uses;
  }

  /** The components that are given a name as a prop, in some modules. */
  receiversOf(name: string, modules: Module[]): Module[] {
    return modules.flatMap((module) =>
      (this.#byModule.get(module)?.get(name) ?? []).flatMap((use) =>
        typeof use === 'object' && use.element ? this.receiverOf(use.element, module) : [],
      ),
    );
  }

  /** The module of the component that an element renders, if it is the project's own. */
  receiverOf(element: Element, module: Module): Module[] {
    const found = findComponent({ node: element.openingElement.name, module }, this.#modules);
    return found ? [found] : [];
  }
}

function isCompared(node: Node): boolean {
  const parent = parentOf(node);
  if (isWrapper(parent)) return isCompared(parent);
  if (is(parent, 'ArrayExpression'))
    return is(parentOf(parent), 'NewExpression') || LOOK_UPS.test(nameOf(parentOf(parent)) ?? '');
  if (is(parent, 'BinaryExpression')) return COMPARISONS.has(parent.operator);
  if (is(parent, 'CallExpression')) return LOOK_UPS.test(nameOf(parent.callee) ?? '');
  return is(parent, 'SwitchCase', 'TSLiteralType') || (is(parent, 'MemberExpression') && parent.property === node);
}

/** Follows a value outwards through the expression that it is in. */
function useOf(node: Node): Use | Onward | undefined {
  const parent = parentOf(node);
  if (parent && (isWrapper(parent) || is(parent, 'LogicalExpression', 'TemplateLiteral', 'ArrayExpression')))
    return useOf(parent);
  switch (parent?.type) {
    case 'ConditionalExpression':
      return parent.test === node ? undefined : useOf(parent);
    case 'BinaryExpression': {
      if (!COMPARISONS.has(parent.operator)) return useOf(parent);
      // A comparison with a literal concerns that one text, and not every value of the name.
      const other = unwrap(parent.left === node ? parent.right : parent.left);
      return is(other, 'Literal') || nameOf(other) === 'undefined' ? undefined : 'code';
    }
    case 'MemberExpression':
      return parent.property === node ? 'code' : useOfMethod(parent);
    case 'CallExpression': {
      const callee = nameOf(parent.callee) ?? '';
      if (parent.callee === node) return undefined;
      if (LOOK_UPS.test(callee) || RESPELLS.test(callee)) return 'code';
      if (/^(?:t|attributes)$/.test(callee)) return parent.arguments[0] === node ? 'code' : undefined;
      // What a function gives may be shown, and its argument still be a key.
      const use = useOf(parent);
      return use === 'code' || callee === 'String' ? use : undefined;
    }
    case 'VariableDeclarator':
      return is(parent.id, 'Identifier') ? { name: parent.id.name } : undefined;
    case 'JSXExpressionContainer':
      return useInTemplate(parent);
    default:
      return undefined;
  }
}

function useOfMethod(member: Node): Use | Onward | undefined {
  const call = parentOf(member);
  if (!is(call, 'CallExpression') || call.callee !== member) return undefined;
  const [callback] = call.arguments;
  const item = isFunction(callback) ? nameOf(callback.params[0]) : undefined;
  if (item !== undefined) return { name: item };
  return RESPELLS.test(nameOf(member) ?? '') ? 'code' : useOf(call);
}

function useInTemplate(container: Node): Use | Onward | undefined {
  const attribute = parentOf(container);
  if (!is(attribute, 'JSXAttribute')) return 'shown';
  const element = parentOf(parentOf(attribute) as Node) as Element;
  const name = nameOf(attribute.name) ?? '';
  if (name === 'set:html') return 'html';
  if (isReadableAttribute(element, name) && !isComponent(element)) return 'shown';
  if (isReadableData(name)) return undefined;
  if (
    CODE_ATTRIBUTES.test(name) &&
    !(isComponent(element) && /^(?:name|value)$/.test(name) && tagOf(element) !== 'Icon')
  )
    return 'code';
  return isComponent(element) ? { name, element } : undefined;
}
