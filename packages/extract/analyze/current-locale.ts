// Whether an expression stands for the locale of the page that is being rendered, and not for just any locale.
import { ancestorsOf, is, isFunction, listNodes, type Node, nameOf, unwrap } from '../../source/tree.ts';
import { findDeclaration, isReference } from './bindings.ts';
import type { Module } from './modules.ts';

const LOCALE_NAME = /^(?:current|active|page)?(?:lang|language|locale)$/i;
const UNDER_LOCALE = /(?:^|\/)pages\/\[(?:\.\.\.)?(?:lang|language|locale)\]/;
const PICKER_NAME = /^(?:t|tr|_|translate|localize)$/;

/** `Astro.currentLocale`, `getLocale().tag`, or a constant such as `lang` that is worked out from the request. */
export function isCurrentLocale(written: Node, module: Module): boolean {
  const node = unwrap(written);
  const isOurTag = is(node, 'MemberExpression') && nameOf(node) === 'tag' && isCallOf(node.object, 'getLocale');
  if (isOurTag) return true;
  if (!hasLocaleName(node)) return false;
  const origins = findOrigins(node, module, new Set());
  return origins.includes('request') && !origins.includes('elsewhere');
}

/** Whether an expression is named as a locale is. */
export function hasLocaleName(node: Node): boolean {
  return LOCALE_NAME.test(nameOf(node) ?? '');
}

/** Whether a function is the site's own way to pick a text, as `t` is after `const t = useTranslations(lang)`. */
export function picksCurrentLocale(callee: Node, module: Module): boolean {
  const value = is(callee, 'Identifier') && PICKER_NAME.test(callee.name) ? findConstant(callee) : undefined;
  const call = value && unwrap(value);
  return (
    is(call, 'CallExpression') &&
    call.arguments.length === 1 &&
    call.arguments.every((it) => isCurrentLocale(it, module))
  );
}

/** Where the values in an expression come from. What a caller passes in may be the locale of anything. */
function findOrigins(expression: Node, module: Module, seen: Set<Node>): ('request' | 'elsewhere')[] {
  if (seen.has(expression)) return [];
  seen.add(expression);
  return listNodes(expression).flatMap((node) => {
    if (isCallOf(node, 'getLocale')) return 'request';
    if (nameOf(node) === 'searchParams') return 'elsewhere';
    if (is(node, 'MemberExpression') && nameOf(node.object) === 'Astro') {
      // The parameter of `dictionary/[lang].astro` is no locale of the site.
      const isLocale =
        nameOf(node) === 'params' ? UNDER_LOCALE.test(module.file) : /^(?:currentLocale|url)$/.test(nameOf(node) ?? '');
      return isLocale ? 'request' : 'elsewhere';
    }
    if (!is(node, 'Identifier') || !isReference(node)) return [];
    const constant = findConstant(node);
    if (constant) return findOrigins(constant, module, seen);
    const declaration = findDeclaration(node.name, node);
    const isImported = declaration && ancestorsOf(declaration).some((it) => is(it, 'ImportDeclaration'));
    return declaration && !isImported ? 'elsewhere' : [];
  });
}

/** The expression that a constant is set to, or is taken out of. */
function findConstant(reference: Node & { name: string }): Node | undefined {
  const declaration = findDeclaration(reference.name, reference);
  const ancestors = declaration ? ancestorsOf(declaration) : [];
  const index = ancestors.findIndex((it) => is(it, 'VariableDeclarator') || isFunction(it));
  const [declarator, statement] = [ancestors[index], ancestors[index + 1]];
  const isConstant = is(statement, 'VariableDeclaration') && statement.kind === 'const';
  return isConstant && is(declarator, 'VariableDeclarator') ? (declarator.init ?? undefined) : undefined;
}

function isCallOf(node: Node, name: string): boolean {
  return is(node, 'CallExpression') && nameOf(node.callee) === name;
}
