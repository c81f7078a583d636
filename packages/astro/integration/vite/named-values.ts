// An export cannot be a getter, so `import { title } from './site.json'` would be the source's in every locale. This
// imports an object that holds the value instead, and turns each use of `title` into `title.title`.
import MagicString from 'magic-string';
import { parseSource } from '../../../source/parse.ts';
import { ancestorsOf, is, isFunction, type Node, nameOf, parentOf, stringOf } from '../../../source/tree.ts';

/** Matches code that may import such a value. */
const MAY_IMPORT = /(?:\}|\*\s*as\s+[\w$]+)\s*from\s*["'][^"'\n]+\.(?:json|ya?ml|toml)["']/;

/** The name under which the object that holds a value is exported. */
export function holderOf(key: string): string {
  return `vi18n$${key}`;
}

/**
 * Rewrites a compiled module. No line moves.
 * @param findKeys Gives the keys that have a holder in the module that an import names.
 */
export async function importHolders(text: string, findKeys: (specifier: string) => Promise<string[]>): Promise<string> {
  const parsed = MAY_IMPORT.test(text) ? parseSource({ file: 'module.js', text }) : undefined;
  if (!parsed || 'reason' in parsed) return text;
  const code = new MagicString(text);
  for (const statement of parsed.statements.filter((it) => is(it, 'ImportDeclaration'))) {
    const keys = await findKeys(stringOf(statement.source) ?? '');
    for (const specifier of keys.length > 0 ? statement.specifiers : []) {
      const { name } = specifier.local;
      const uses = findUses(name, parsed.nodes);
      if (is(specifier, 'ImportNamespaceSpecifier'))
        for (const member of uses.map(parentOf).filter((it) => is(it, 'MemberExpression'))) {
          const key = keys.find((it) => it === nameOf(member));
          if (key) code.appendLeft(member.object.end, `.${holderOf(key)}`);
        }

      const key = is(specifier, 'ImportSpecifier') ? keys.find((it) => it === nameOf(specifier.imported)) : undefined;
      // A module that exports the value again has to keep it as it is.
      if (!key || uses.some((it) => is(parentOf(it), 'ExportSpecifier'))) continue;
      code.update(specifier.start, specifier.end, `${holderOf(key)} as ${name}`);
      for (const use of uses) {
        const parent = parentOf(use);
        code.appendLeft(use.end, `${is(parent, 'Property') && parent.shorthand ? `: ${name}` : ''}.${key}`);
      }
    }
  }
  return code.toString();
}

/** The identifiers that read an import, without those that an inner declaration hides it from. */
function findUses(name: string, nodes: Node[]): Node[] {
  const named = nodes.filter((it) => is(it, 'Identifier') && it.name === name && isVariable(it));
  const scopes = named.flatMap((it) => scopeDeclaredIn(it) ?? []);
  const uses = named.filter((it) => !ancestorsOf(it).some((above) => scopes.includes(above)));
  return [...new Map(uses.map((it) => [it.start, it])).values()];
}

function isVariable(node: Node): boolean {
  const parent = parentOf(node) as Node & { computed?: boolean; key?: Node; property?: Node; label?: Node };
  if (parent.type.startsWith('Import') && !is(parent, 'ImportExpression')) return false;
  if (is(parent, 'Property') && parent.value === node) return true;
  return parent.computed === true || ![parent.key, parent.property, parent.label].includes(node);
}

/** If an identifier declares a name, the node in which that name holds. */
function scopeDeclaredIn(node: Node): Node | undefined {
  const parent = parentOf(node);
  const isInPattern =
    is(parent, 'ObjectPattern', 'ArrayPattern', 'RestElement') ||
    (is(parent, 'AssignmentPattern') && parent.left === node) ||
    (is(parent, 'Property') && parent.value === node && is(parentOf(parent), 'ObjectPattern'));
  if (isInPattern) return scopeDeclaredIn(parent);
  if (isFunction(parent) && (parent.params as Node[]).includes(node)) return parent;
  if (is(parent, 'CatchClause')) return parent;
  if (!parent || !('id' in parent) || parent.id !== node) return undefined;
  if (is(parent, 'FunctionExpression', 'ClassExpression')) return parent;

  const declaration = parentOf(parent);
  const isHoisted = is(declaration, 'VariableDeclaration') && declaration.kind === 'var';
  return ancestorsOf(parent).find((it) =>
    isHoisted ? isFunction(it) : /^(?:Block|For|Switch)\w*Statement$/.test(it.type),
  );
}
