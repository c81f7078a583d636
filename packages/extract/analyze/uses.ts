// How a site's code uses a name: is it shown to readers, or does the code depend on its spelling? After
// `<h2>{label}</h2>`, a string under the name `label` is text. After `<h2 id={label}>`, it is a key.
//
// Each mention of a name is followed outwards through its expression. Where the value goes on under another name, as a
// variable or as a prop, the uses of that name count too.
import { type Element, findAttribute, isComponent, tagOf } from '../../source/jsx.ts';
import { isReadableAttribute, isReadableData } from '../../source/prose.ts';
import {
  ancestorsOf,
  is,
  isFunction,
  isWrapper,
  type Node,
  nameOf,
  parentOf,
  stringOf,
  unwrap,
} from '../../source/tree.ts';
import { findComponent, isReference } from './bindings.ts';
import type { Module, Modules } from './modules.ts';

/**
 * What becomes of a value:
 * - `shown` as text, or as `html`, which is without being escaped
 * - `code` depends on its spelling
 * - it is written into a `script`, such as the value of `onclick`
 * - it is `sent` by a form, as the text of an `<option>` without a `value` is
 * - it is `logged` for programmers
 * - it is `assigned` to, so a getter cannot stand for it
 */
export type Use = 'shown' | 'html' | 'code' | 'script' | 'sent' | 'logged' | 'assigned';

/** The value goes on under another name, in this module or in a component. */
interface Onward {
  name: string;
  element?: Element;
}

const COMPARISONS = new Set(['==', '===', '!=', '!==', 'in']);
const LOOK_UPS = /^(?:includes|has|get|indexOf|startsWith|endsWith)$/;
const RESPELLS = /^(?:replace|replaceAll|split|match)$|slug|kebab/i;
/** The ways in which a module can show a string without escaping it, or hand it to a script that may. */
const UNESCAPED = /set:html|define:vars|srcdoc|(?:inner|outer|insertAdjacent)HTML|document\.write|\{@html|v-html/i;
const CODE_ATTRIBUTES =
  /^(?:href|to|id|class|className|class:list|src|for|htmlFor|name|value|slot|style|data-.*|aria-(?:controls|\w+by))$/;

/** The uses of names in a site's code, and the strings that it compares. Names are matched by spelling alone. */
export class Uses {
  readonly #modules: Modules;
  readonly #byModule = new Map<Module, Map<string, (Use | Onward)[]>>();
  readonly #compared = new Set<string>();
  readonly #nearHtml = new Map<Module, boolean>();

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
        const use = name === undefined || isOfCode ? undefined : isInScript(node, module) ? 'script' : useOf(node);
        if (name !== undefined && use && !byName.get(name)?.push(use)) byName.set(name, [use]);
      }
    }
  }

  /** Whether any code compares a value with this text. */
  isCompared(text: string): boolean {
    return this.#compared.has(text);
  }

  /**
   * Whether a module's strings may end up in HTML unescaped. No name is traced, since values travel in too many ways:
   * it is enough that the module, one that imports it, or anything that those import, shows some string so.
   */
  mayReachHtml(module: Module): boolean {
    let isNear = this.#nearHtml.get(module);
    if (isNear === undefined) {
      const holders = new Set([module]);
      for (const holder of holders)
        if (!holder.isAstro) for (const importer of this.#modules.importersOf(holder)) holders.add(importer);
      isNear = [...this.#modules.reachedFrom([...holders])].some(({ text }) => UNESCAPED.test(text));
      this.#nearHtml.set(module, isNear);
    }
    return isNear;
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

/** Whether a call writes to a log, or makes an error. */
export function isLogging({ callee }: { callee: Node }): boolean {
  const owner = is(callee, 'MemberExpression') ? nameOf(callee.object) : undefined;
  if (isNotifying({ callee })) return false;
  return (
    /^(?:console|stdout|stderr|log)$|logger$/i.test(owner ?? '') ||
    /Error$|^(?:log|warn|error|info|debug|assert)$/.test(nameOf(callee) ?? '')
  );
}

/** Whether a call shows a passing notice, as `toast.error(…)` and `showToast(…)` do. */
export function isNotifying({ callee }: { callee: Node }): boolean {
  const names = [callee, ...(is(callee, 'MemberExpression') ? [callee.object] : [])].map((it) => nameOf(it) ?? '');
  return names.some((it) => /^(?:show|add|enqueue)?(?:toast(?:r|er)?|snackbar|notify|notifications?)$/i.test(it));
}

/** Whether a value becomes part of the code of a handler such as `onclick`, or of a `<script set:html>`. */
export function isInScript(node: Node, { isAstro }: Module): boolean {
  let [attribute, isJson] = [isAstro ? parentOf(node) : undefined, false];
  for (; attribute && !is(attribute, 'JSXAttribute', 'JSXElement'); attribute = parentOf(attribute))
    isJson ||= is(attribute, 'CallExpression') && nameOf(attribute.callee) === 'stringify';
  const element = attribute && ancestorsOf(attribute)[1];
  if (!is(attribute, 'JSXAttribute') || !is(element, 'JSXElement') || isComponent(element)) return false;
  const name = nameOf(attribute.name) ?? '';
  return (
    /^on[a-z]+$|^(?:x-|@|hx-on)/i.test(name) ||
    (name === 'set:html' && /^(?:script|style)$/.test(tagOf(element)) && !isJson)
  );
}

/** Whether the text among an element's children is what its form sends. */
export function sendsText(element: Node | undefined): boolean {
  return is(element, 'JSXElement') && tagOf(element) === 'option' && !findAttribute(element, 'value');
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
  if (is(parent, 'LogicalExpression') && parent.operator === '&&' && parent.left === node) return undefined;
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
    case 'AssignmentExpression':
      if (parent.left === node) return is(node, 'MemberExpression') ? 'assigned' : undefined;
      return /^(?:inner|outer)HTML$/.test(nameOf(parent.left) ?? '') ? 'html' : undefined;
    case 'UnaryExpression':
      return parent.operator === 'delete' ? 'assigned' : undefined;
    case 'Property':
      return nameOf(parent) === '__html' ? 'html' : undefined;
    case 'NewExpression':
    case 'CallExpression': {
      const callee = nameOf(parent.callee) ?? '';
      if (parent.callee === node) return undefined;
      if (isLogging(parent)) return 'logged';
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
  if (!is(attribute, 'JSXAttribute')) return sendsText(attribute) ? 'sent' : 'shown';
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
