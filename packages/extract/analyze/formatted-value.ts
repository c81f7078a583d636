// What becomes of a formatted date or number. Readers may get it in their own language, but `new Date(…)`, a comparison
// or a `datetime` attribute needs the very format that the code asks for.
import { isComponent } from '../../source/jsx.ts';
import { isReadableAttribute, isReadableData } from '../../source/prose.ts';
import { ancestorsOf, is, isWrapper, type Node, nameOf, parentOf } from '../../source/tree.ts';
import { findReferences } from './bindings.ts';
import type { Module } from './modules.ts';
import { isLogging } from './uses.ts';

/** `text` is all that is not seen to be for `code`. What is `cut` into pieces may be for either. */
export type Fate = 'text' | 'code' | 'cut';

const PARSES = /^(?:Date|URL|parse|Number|parseInt|parseFloat|has|get|includes)$|[sS]lug/;
const CODE_KEYS = /^(?:id|key|slug|href|url|path|params|date(?:time|Time|Published|Modified))$/;
const CUTS = /^(?:split|slice|substring|substr|replace|replaceAll|match|at|formatToParts)$/;
const TESTS = /^(?:includes|startsWith|endsWith|resolvedOptions)$/;

/** Follows a formatter or its result through its own module. The proof sees what happens to it elsewhere. */
export function fatesOf(node: Node, module: Module, seen = new Set<Node>()): Fate[] {
  const parent = parentOf(node);
  if (!parent || seen.has(node)) return [];
  const onward = (next: Node): Fate[] => fatesOf(next, module, seen.add(node));
  if (isWrapper(parent) || is(parent, 'TemplateLiteral', 'LogicalExpression', 'JSXExpressionContainer'))
    return onward(parent);
  switch (parent.type) {
    case 'ConditionalExpression':
      return parent.test === node ? [] : onward(parent);
    case 'BinaryExpression':
      return parent.operator === '+' ? onward(parent) : ['code'];
    case 'SwitchStatement':
      return ['code'];
    case 'MemberExpression': {
      const method = nameOf(parent) ?? '';
      if (parent.property === node || TESTS.test(method)) return ['code'];
      return CUTS.test(method) ? ['cut'] : onward(parent);
    }
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee === node) return onward(parent);
      return [isLogging(parent) || PARSES.test(nameOf(parent.callee) ?? '') ? 'code' : 'text'];
    case 'VariableDeclarator': {
      const fates = is(parent.id, 'Identifier') ? findReferences(parent.id, module).flatMap(onward) : [];
      return fates.length > 0 ? fates : ['text'];
    }
    case 'Property': {
      const names = [parent, ancestorsOf(parent)[1]].map((it) => (is(it, 'Property') && nameOf(it)) || '');
      return [(parent.computed && parent.key === node) || names.some((it) => CODE_KEYS.test(it)) ? 'code' : 'text'];
    }
    case 'JSXAttribute': {
      const [element, name] = [ancestorsOf(parent)[1], nameOf(parent.name) ?? ''];
      const mayBeRead =
        is(element, 'JSXElement') &&
        (isComponent(element) || isReadableAttribute(element, name) || isReadableData(name) || name === 'set:html');
      return [mayBeRead && !/^datetime$/i.test(name) ? 'text' : 'code'];
    }
    default:
      return ['text'];
  }
}
