// No build runs an Astro file's <script>, so nothing there can be proved, and its texts move by the rules alone.
import { ancestorsOf, is, isWrapper, type Node, nameOf, parentOf, stringOf } from '../../source/tree.ts';
import { findReferences } from '../analyze/bindings.ts';
import type { Module } from '../analyze/modules.ts';

const SHOWN_PROPERTIES = /^(?:textContent|innerText|alt|placeholder|ariaLabel|title)$/;
const SHOWN_ATTRIBUTES = /^(?:alt|placeholder|aria-label|title)$/;
const SHOWING_CALLS = /^(?:alert|confirm|createTextNode|setCustomValidity)$/;

/** Whether a script shows a value as text, as in `button.textContent = done ? 'Copied' : 'Copy'`. */
export function isShownByScript(node: Node, module: Module): boolean {
  const parent = parentOf(node);
  const isArm = is(parent, 'LogicalExpression') || (is(parent, 'ConditionalExpression') && parent.test !== node);
  if (parent && (isArm || isWrapper(parent))) return isShownByScript(parent, module);
  if (is(parent, 'VariableDeclarator') && is(parent.id, 'Identifier')) {
    // One that is used before its end would lead back to itself.
    const uses = findReferences(parent.id, module);
    return uses.length > 0 && uses.every((it) => it.start >= parent.end && isShownByScript(it, module));
  }
  if (is(parent, 'AssignmentExpression'))
    return is(parent.left, 'MemberExpression') && SHOWN_PROPERTIES.test(nameOf(parent.left) ?? '');
  if (!is(parent, 'CallExpression')) return false;
  const [callee, [first, second]] = [nameOf(parent.callee) ?? '', parent.arguments];
  if (callee === 'setAttribute') return second === node && SHOWN_ATTRIBUTES.test(stringOf(first) ?? '');
  return first === node && SHOWING_CALLS.test(callee);
}

/** The code of the script that a node is in, if Astro bundles that, so that it can import. Any attribute makes it inline. */
export function findBundledScript(node: Node): Node | undefined {
  const ancestors = ancestorsOf(node);
  const element = ancestors.find((it) => is(it, 'JSXElement'));
  const isBundled = element?.openingElement.attributes.length === 0 && ancestors.some((it) => is(it, 'AstroScript'));
  return isBundled ? ancestors.find((it) => is(it, 'Program')) : undefined;
}
