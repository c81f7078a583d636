// A constant at the top level of a module is made before there is a locale. It can become a function, if each of its
// uses comes later and can be edited:
//
//   export const TAGLINE = 'Tea for all';   →   export const TAGLINE = () => t('tagline');
//   <p>{TAGLINE}</p>                        →   <p>{TAGLINE()}</p>
import { ancestorsOf, is, type Node, nameOf, parentOf, stringOf } from '../../source/tree.ts';
import { findDeclaration, followValue, isReference, type Located } from '../analyze/bindings.ts';
import type { Module } from '../analyze/modules.ts';
import type { Collapse, Search } from './findings.ts';

/** The edits that make a function of the constant that has some value, by module. There are none if that is not safe. */
export function deferConstant(value: Node, search: Search): Map<Module, Collapse[]> | undefined {
  const { module, modules, early, config } = search;
  const [declarator, statement] = ancestorsOf(value);
  const isConstant = is(statement, 'VariableDeclaration') && statement.kind === 'const';
  if (!is(declarator, 'VariableDeclarator') || !is(declarator.id, 'Identifier') || !isConstant) return undefined;
  const { id } = declarator;
  const type = module.text.slice(id.start + id.name.length, id.end);
  if (module.isAstro || module.singleFile || !/^(?:: *string)?$/.test(type) || modules.isNamedInMdx(id.name))
    return undefined;

  const readers = modules.all.filter((it) => modules.reachedFrom([it]).has(module));
  const uses = readers
    .flatMap((it) => it.nodes.map((node) => ({ node, module: it })))
    .filter((it) => isUse(it, value, search));
  const canCall = ({ node, module: user }: Located): boolean =>
    (is(node, 'MemberExpression') || isReference(node)) &&
    !isShorthandAttribute(node) &&
    !user.singleFile &&
    search.files.includes(user.absolute) &&
    !early.runs(node, user) &&
    !config.reaches(node);
  // With no use in sight, it is there for code that we do not know.
  if (uses.length === 0 || !uses.every(canCall) || readers.some((it) => takesWhole(it, module, search)))
    return undefined;

  const span = { start: id.start + id.name.length, end: value.end };
  const edits = new Map<Module, Collapse[]>([
    [module, [{ span, kept: value, write: (code) => ` = ()${type} => ${code}` }]],
  ]);
  for (const { node, module: user } of uses) {
    const parent = parentOf(node);
    const isKeyToo = is(parent, 'Property') && parent.shorthand;
    const write = (code: string): string => (isKeyToo ? `${code}: ${code}()` : `${code}()`);
    edits.set(user, [...(edits.get(user) ?? []), { span: node, kept: node, write }]);
  }
  return edits;
}

/** Whether a node names the constant itself, as a value or in a type, and not a copy of it. */
function isUse(at: Located, value: Node, { modules }: Search): boolean {
  const { node } = at;
  const name = is(node, 'MemberExpression') ? node.object : node;
  const isMention = isReference(name) || is(parentOf(name), 'TSTypeQuery');
  const declaration = isMention && is(name, 'Identifier') ? findDeclaration(name.name, name) : undefined;
  const holder = declaration && parentOf(declaration);
  const isDirect =
    name === node
      ? is(holder, 'ImportSpecifier', 'ImportDefaultSpecifier') || holder === parentOf(value)
      : is(holder, 'ImportNamespaceSpecifier');
  return isDirect && followValue(at, modules).node === value;
}

/** As in `<Card {title} />`. */
function isShorthandAttribute(node: Node): boolean {
  const [container, attribute] = ancestorsOf(node);
  return (
    is(attribute, 'JSXAttribute') &&
    nameOf(attribute.name) === nameOf(node) &&
    attribute.name.start >= (container?.start ?? 0)
  );
}

/** Whether a module gets all of another's exports as one object, in which we cannot follow the constant. */
function takesWhole(reader: Module, module: Module, { modules }: Search): boolean {
  const leadsThere = (source: Node): boolean => {
    const from = modules.resolve(stringOf(source) ?? '', reader);
    return from !== undefined && !from.isAstro && modules.reachedFrom([from]).has(module);
  };
  return reader.nodes.some((node) => {
    if (is(node, 'ImportExpression') || (is(node, 'ExportAllDeclaration') && node.exported))
      return leadsThere(node.source);
    if (!is(node, 'Identifier') || !isReference(node)) return false;
    const [specifier, statement] = ancestorsOf(findDeclaration(node.name, node) ?? node);
    const parent = parentOf(node);
    const isRead = is(parent, 'MemberExpression') && !parent.computed;
    return (
      is(specifier, 'ImportNamespaceSpecifier') &&
      is(statement, 'ImportDeclaration') &&
      !isRead &&
      leadsThere(statement.source)
    );
  });
}
