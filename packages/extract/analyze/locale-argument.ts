// Which locale the code gives to `Intl`: the same on every page, or one that it works out.
import { ancestorsOf, is, type Node, nameOf, parentOf, stringOf, unwrap } from '../../source/tree.ts';
import { findDeclaration, followValue, type Located } from './bindings.ts';
import type { Modules } from './modules.ts';

/** A locale that is the same on every page. */
export type FixedLocale =
  | { type: 'known'; tag: string }
  /** None is given, so the machine's own is taken. */
  | { type: 'absent' }
  /** It is imported from a file that is not read, such as a theme's settings in JSON. */
  | { type: 'imported' };

/** The locale that an expression gives, unless that may vary. */
export function readFixedLocale(located: Located, modules: Modules, depth = 0): FixedLocale | undefined {
  if (depth > 8 || mayBeReassigned(located.node)) return undefined;
  const { node, module, isExact } = followValue(located, modules);
  const read = (part: Node): FixedLocale | undefined => readFixedLocale({ node: part, module }, modules, depth + 1);
  if (is(node, 'Identifier')) {
    if (node.name === 'undefined') return { type: 'absent' };
    const declaration = findDeclaration(node.name, node);
    const statement = declaration && ancestorsOf(declaration)[1];
    const isSetting =
      is(statement, 'ImportDeclaration') && /config|settings|\.(?:json|ya?ml)$/i.test(statement.source.value);
    return isSetting && !isLookUp(located.node) ? { type: 'imported' } : undefined;
  }
  if (!isExact) return undefined;
  const tag = stringOf(node);
  if (tag !== undefined) return tag === 'default' ? { type: 'absent' } : { type: 'known', tag };
  if (is(node, 'ArrayExpression')) return node.elements[0] ? read(node.elements[0]) : { type: 'absent' };
  if (!is(node, 'LogicalExpression') || node.operator === '&&') return undefined;
  const first = read(node.left);
  return first?.type === 'absent' ? read(node.right) : first;
}

/** For a parameter or a prop, the value that it has when none is given. */
export function findDefaultValue(node: Node): { declaration: Node; value: Node } | undefined {
  const declaration = is(node, 'Identifier') ? findDeclaration(node.name, node) : undefined;
  const pattern = declaration && parentOf(declaration);
  return declaration && is(pattern, 'AssignmentPattern') ? { declaration, value: pattern.right } : undefined;
}

/** Whether two tags name one set of formats, as `en` and `en-US` do. */
export function formatsAlike(first: string, second: string): boolean {
  const [one, other] = [first, second].map((tag) => new Intl.Locale(tag).maximize().toString());
  return one === other;
}

function mayBeReassigned(written: Node): boolean {
  const node = unwrap(written);
  const declaration = is(node, 'Identifier') ? findDeclaration(node.name, node) : undefined;
  const statement = declaration && ancestorsOf(declaration)[1];
  return is(statement, 'VariableDeclaration') && statement.kind !== 'const';
}

/** As in `locales[lang].tag`. */
function isLookUp(written: Node): boolean {
  const node = unwrap(written);
  return is(node, 'MemberExpression') && (nameOf(node) === undefined || isLookUp(node.object));
}
