// The shapes of expression that can become part of a message, and the names that a translator sees for their values.

import { splitName } from '../../source/prose.ts';
import { is, listNodes, type Node, nameOf, stringOf, unwrap } from '../../source/tree.ts';

/** A condition, and the text for each outcome: `open ? 'Open' : 'Closed'`, or `n > 1 && 's'`. */
export interface Choice {
  test: Node;
  yes: Node;
  no?: Node;
}

/** A string, a template or a concatenation, as its fixed texts and the expressions between them. */
export function piecesOf(node: Node): (string | Node)[] | undefined {
  const text = is(node, 'Literal') ? stringOf(node) : undefined;
  if (text !== undefined) return [text];
  if (is(node, 'TemplateLiteral'))
    return node.quasis.flatMap(({ value }, index) => [value.cooked ?? '', ...node.expressions.slice(index, index + 1)]);
  if (!is(node, 'BinaryExpression') || node.operator !== '+') return undefined;
  const [left, right] = [piecesOf(node.left), piecesOf(node.right)];
  return left || right ? [...(left ?? [node.left]), ...(right ?? [node.right])] : undefined;
}

/** An expression as a choice of texts, if it is one. The last of them may be another choice. */
export function choiceOf(node: Node): Choice | undefined {
  const isText = (arm: Node): boolean => piecesOf(unwrap(arm)) !== undefined;
  if (is(node, 'ConditionalExpression'))
    return isText(node.consequent) && (isText(node.alternate) || choiceOf(unwrap(node.alternate))?.no)
      ? { test: node.test, yes: node.consequent, no: node.alternate }
      : undefined;
  // Any other left side may be a 0, which a template shows.
  const test = is(node, 'LogicalExpression') && node.operator === '&&' && isText(node.right) ? node : undefined;
  const isBoolean = (it: Node): boolean => is(it, 'BinaryExpression', 'UnaryExpression') && /^[!=<>]/.test(it.operator);
  return test && isBoolean(unwrap(test.left)) ? { test: test.left, yes: test.right } : undefined;
}

/** A name in camel case that both Fluent and JavaScript take. */
export function toName(name: string, otherwise: string): string {
  const camel = splitName(name)
    .map((word, index) => (index > 0 ? word.replace(/./, (it) => it.toUpperCase()) : word))
    .join('');
  return /^[a-z]\w*$/i.test(camel) ? camel : otherwise;
}

/** What a translator would call an expression's value. */
export function nameValue(written: Node, otherwise = 'value'): string {
  const node = unwrap(written);
  if (is(node, 'LogicalExpression', 'BinaryExpression')) return nameValue(node.left, otherwise);
  if (is(node, 'UnaryExpression', 'AwaitExpression'))
    return is(node, 'AwaitExpression') ? nameValue(node.argument, otherwise) : otherwise;
  if (!is(node, 'CallExpression')) return nameOf(node) === 'length' ? 'count' : toName(nameOf(node) ?? '', otherwise);
  const callee = unwrap(node.callee);
  const name = nameOf(callee) ?? '';
  if (/FullYear$/.test(name)) return 'year';
  const subject =
    is(callee, 'MemberExpression') && /^(?:to[A-Z]|join|trim|map)/.test(name)
      ? callee.object
      : /^(?:format|String$|round$)/.test(name)
        ? node.arguments[0]
        : undefined;
  return subject ? nameValue(subject, otherwise) : toName(name.replace(/^get(?=[A-Z])/, ''), otherwise);
}

/** The fixed texts anywhere in an expression. */
export function textsIn(expression: Node): string[] {
  return listNodes(expression).flatMap((it) => piecesOf(it)?.filter((piece) => typeof piece === 'string') ?? []);
}
