// What a name stands for, as far as that can be told without running anything. In a page that imports `site` from
// `consts.ts`, `site.title` leads to the string in that file's `export const site = { title: 'Tea' }`.
import { ancestorsOf, is, isFunction, isWrapper, type Node, nameOf, parentOf, unwrap } from '../../source/tree.ts';
import type { Module, Modules } from './modules.ts';

/** A node, and the module that it is in. */
export interface Located {
  node: Node;
  module: Module;
}

const declarations = new WeakMap<Node, Map<string, Node>>();

/** Where a name that is used at some node is declared: its identifier in a pattern, an import or a function. */
export function findDeclaration(name: string, at: Node): Node | undefined {
  for (const scope of ancestorsOf(at)) {
    if (!declarations.has(scope))
      declarations.set(scope, new Map(declaredIn(scope).map((it) => [nameOf(it) ?? '', it])));
    const found = declarations.get(scope)?.get(name);
    if (found) return found;
  }
  return undefined;
}

/** Whether an identifier names a value, and is not a key, a type, or the place where that name is declared. */
export function isReference(node: Node): boolean {
  const parent = parentOf(node);
  if (!is(node, 'Identifier') || !parent) return false;
  if (is(parent, 'MemberExpression')) return parent.object === node || parent.computed;
  if (is(parent, 'Property') && parent.key === node && parent.value !== node) return parent.computed;
  if (/^(?:Import|Export)/.test(parent.type) || (parent.type.startsWith('TS') && !parent.type.endsWith('Expression')))
    return false;
  return findDeclaration(node.name, node) !== node;
}

/** The places in a module that use a declared name. */
export function findReferences(declaration: Node, { nodes }: Module): Node[] {
  const name = nameOf(declaration) ?? '';
  return nodes.filter(
    (it) => is(it, 'Identifier') && it.name === name && isReference(it) && findDeclaration(name, it) === declaration,
  );
}

/** The import that a name stands for, as it is written. It also reads `all.format` after `import * as all`. */
export function findPackageImport(node: Node): { from: string; name: string } | undefined {
  const local = is(node, 'MemberExpression') ? node.object : node;
  const declaration = is(local, 'Identifier') ? findDeclaration(local.name, local) : undefined;
  const [specifier, statement] = declaration ? ancestorsOf(declaration) : [];
  if (!is(statement, 'ImportDeclaration') || (local !== node && !is(specifier, 'ImportNamespaceSpecifier')))
    return undefined;
  const name =
    local !== node ? nameOf(node) : is(specifier, 'ImportSpecifier') ? nameOf(specifier.imported) : 'default';
  return { from: statement.source.value, name: name ?? '' };
}

/** Follows constants, imports and properties to the expression that gives a value. It stops where it cannot go on. */
export function followValue(start: Located, modules: Modules, depth = 0): Located & { isExact: boolean } {
  const here = { module: start.module, node: unwrap(start.node) };
  const { node, module } = here;
  const follow = (next: Located): ReturnType<typeof followValue> => followValue(next, modules, depth + 1);
  if (depth > 20) return { ...here, isExact: false };

  if (is(node, 'Identifier', 'JSXIdentifier')) {
    const target = findDefinition(findDeclaration(node.name, node), module, modules);
    return target ? follow(target) : { ...here, isExact: true };
  }
  if (!is(node, 'MemberExpression')) return { ...here, isExact: true };
  const owner = follow({ node: node.object, module });
  const name = nameOf(node);
  const exported = is(owner.node, 'Program') && name ? findExport(owner.module, name, modules) : undefined;
  if (exported) return follow(exported);
  const properties = owner.isExact && is(owner.node, 'ObjectExpression') ? owner.node.properties : [];
  const property = properties.findLast((it) => name !== undefined && nameOf(it) === name);
  return is(property, 'Property')
    ? follow({ node: property.value, module: owner.module })
    : { ...owner, isExact: false };
}

/** A name with the properties that are read from it: for `site` in `site.author.name`, all of that. */
export function withMembers(node: Node): Node {
  const parent = parentOf(node);
  return isWrapper(parent) || (is(parent, 'MemberExpression') && parent.object === node) ? withMembers(parent) : node;
}

/** The module that defines the component which a tag names. */
export function findComponent({ node, module }: Located, modules: Modules): Module | undefined {
  const value = followValue({ node, module }, modules);
  return is(value.node, 'JSXIdentifier', 'JSXMemberExpression') ? undefined : value.module;
}

function findDefinition(declaration: Node | undefined, module: Module, modules: Modules): Located | undefined {
  const parent = declaration && parentOf(declaration);
  if (is(parent, 'FunctionDeclaration', 'ClassDeclaration'))
    return parent.id === declaration ? { node: parent, module } : undefined;
  if (is(parent, 'VariableDeclarator')) return parent.init ? { node: parent.init, module } : undefined;
  const statement = parent && parentOf(parent);
  const from = is(statement, 'ImportDeclaration') ? modules.resolve(statement.source.value, module) : undefined;
  if (!from) return undefined;
  if (is(parent, 'ImportNamespaceSpecifier')) return { node: from.root, module: from };
  return findExport(from, is(parent, 'ImportSpecifier') ? (nameOf(parent.imported) ?? '') : 'default', modules);
}

function findExport(module: Module, name: string, modules: Modules, seen = new Set<Module>()): Located | undefined {
  if (is(module.root, 'AstroRoot') && name === 'default') return { node: module.root, module };
  if (seen.has(module)) return undefined;
  const inOther = (specifier: string, exported: string): Located | undefined => {
    const from = modules.resolve(specifier, module);
    return from && findExport(from, exported, modules, new Set([...seen, module]));
  };
  const found = module.statements.map((it): Located | undefined => {
    if (is(it, 'ExportDefaultDeclaration')) return name === 'default' ? { node: it.declaration, module } : undefined;
    if (is(it, 'ExportAllDeclaration')) return inOther(it.source.value, name);
    if (!is(it, 'ExportNamedDeclaration')) return undefined;
    const local = it.specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
    if (local) return it.source ? inOther(it.source.value, nameOf(local) ?? '') : { node: local, module };
    return findDefinition(
      namesIn(it).find((id) => nameOf(id) === name),
      module,
      modules,
    );
  });
  return found.find(Boolean);
}

function declaredIn(scope: Node): Node[] {
  if (isFunction(scope)) return scope.params.flatMap(namesIn);
  if (is(scope, 'Program', 'BlockStatement')) return scope.body.flatMap(namesIn);
  if (is(scope, 'AstroRoot')) return scope.frontmatter?.program.body.flatMap(namesIn) ?? [];
  if (is(scope, 'ForOfStatement', 'ForInStatement')) return namesIn(scope.left);
  if (is(scope, 'ForStatement')) return namesIn(scope.init);
  return is(scope, 'CatchClause') ? namesIn(scope.param) : [];
}

/** The identifiers that a statement or a pattern declares. */
function namesIn(node: Node | null | undefined): Node[] {
  switch (node?.type) {
    case 'Identifier':
      return [node];
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local);
    case 'ExportNamedDeclaration':
      return namesIn(node.declaration);
    case 'ExportDefaultDeclaration':
      return is(node.declaration, 'FunctionDeclaration') ? namesIn(node.declaration) : [];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((it) => namesIn(is(it, 'Property') ? it.value : it));
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    default:
      return [];
  }
}
