// Finds the code that is early: it runs while a module loads, when there is no locale. Such code can neither call `t`
// nor read a getter that does.
//
//   export const site = { title: 'Tea' };            can become a getter, since pages read it later…
//   export const loud = site.title.toUpperCase();    …unless this line reads it first
//
// The search starts at each module's top level, and follows what that code calls and reads.
import { groupBy } from '../../runtime/group.ts';
import { ancestorsOf, is, isFunction, isWrapper, listNodes, type Node, nameOf, parentOf } from '../../source/tree.ts';
import { followValue, isReference, type Located, withMembers } from './bindings.ts';
import { runsWithComponent } from './frameworks.ts';
import type { Module, Modules } from './modules.ts';

/** Functions that take another and call it later, for a request or a render. */
const DEFERS = /^(?:memo|forwardRef|observer|lazy|cache|define(?:Middleware|Action)|sequence|create\w*)$/;

/** Which of a site's code runs while modules load, and which of its data is read then. */
export class EarlyCode {
  readonly #modules: Modules;
  readonly #functions = new Set<Node>();
  readonly #values = new Set<Node>();
  readonly #references: Map<Node | undefined, Located[]>;

  constructor(modules: Modules) {
    this.#modules = modules;
    const references = modules.all.flatMap((module) =>
      module.nodes.filter(isReference).map((node) => ({ node, module })),
    );
    this.#references = groupBy(references, ({ node, module }) => deferrerOf(node, module));
    for (const reference of this.#references.get(undefined) ?? []) this.#use(reference);
  }

  /** Whether a node runs while a module loads. */
  runs(node: Node, module: Module): boolean {
    const deferrer = deferrerOf(node, module);
    return deferrer === undefined || this.#functions.has(deferrer);
  }

  /** Whether such code may read the value that a node is part of. */
  reads(node: Node): boolean {
    return [node, ...ancestorsOf(node)].some((it) => this.#values.has(it) || this.#functions.has(it));
  }

  #use({ node, module }: Located): void {
    const chain = withMembers(node);
    const isOnlyStored =
      chain === node && is(parentOf(node), 'Property', 'ArrayExpression', 'VariableDeclarator') && !isTakenApart(node);
    if (!isOnlyStored) this.#read({ node: chain, module });
  }

  #read(reference: Located): void {
    const { node, module } = followValue(reference, this.#modules);
    if (is(node, 'Identifier', 'AstroRoot') || this.#values.has(node) || this.#functions.has(node)) return;
    if (isFunction(node)) {
      if (isComponent(node)) return;
      this.#functions.add(node);
      for (const inner of this.#references.get(node) ?? []) this.#use(inner);
      return;
    }
    this.#values.add(node);
    const held = listNodes(node).filter((it) => isReference(it) && !is(parentOf(it), 'MemberExpression'));
    for (const inner of held) this.#read({ node: inner, module });
  }
}

/** What keeps a node from running while its module loads: a function around it, or the component that it is in. */
function deferrerOf(node: Node, module: Module): Node | undefined {
  const deferrer = ancestorsOf(node).find((it) => isFunction(it) && !isCalledAtOnce(it));
  return deferrer ?? (runsWithComponent(node, module) ? module.root : undefined);
}

function isCalledAtOnce(node: Node): boolean {
  const call = ancestorsOf(node).find((it) => !isWrapper(it));
  return is(call, 'CallExpression', 'NewExpression') && !DEFERS.test(nameOf(call.callee) ?? '');
}

function isComponent(node: Node): boolean {
  const named = [node, parentOf(node)].find((it) => is(it, 'FunctionDeclaration', 'VariableDeclarator'));
  return is(named, 'FunctionDeclaration', 'VariableDeclarator') && /^[A-Z][a-z]/.test(nameOf(named.id) ?? '');
}

/** As `site` is in `const { title } = site`, or in `define({ site })`, where its properties may be read at once. */
function isTakenApart(node: Node): boolean {
  const holder = ancestorsOf(node).find(
    (it) => !isWrapper(it) && !is(it, 'Property', 'ObjectExpression', 'ArrayExpression'),
  );
  return is(holder, 'VariableDeclarator') ? !is(holder.id, 'Identifier') : !is(holder, 'ExportDefaultDeclaration');
}
