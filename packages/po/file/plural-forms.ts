// The `Plural-Forms` header, which is an expression of C that gives the field for a whole number.
import { createRequire } from 'node:module';
import { pluralSamples } from '../../compiler/locales/plurals.ts';
import { parentTags } from '../../compiler/locales/tag.ts';
import { parseSource } from '../../source/parse.ts';
import { is, type Node, unwrap } from '../../source/tree.ts';

const RULES: Record<string, Record<string, string> | undefined> = createRequire(import.meta.url)(
  'cldr-core/supplemental/plurals.json',
).supplemental['plurals-type-cardinal'];

const OPERATORS: Record<string, ((a: number, b: number) => number | boolean) | undefined> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '%': (a, b) => a % b,
  '/': (a, b) => Math.trunc(a / b),
  '*': (a, b) => a * b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '&&': (a, b) => Boolean(a && b),
  '||': (a, b) => Boolean(a || b),
};

/** The header for a language, from CLDR's rules. It has a field for each category that whole numbers have. */
export function writePluralForms(tag: string): string {
  const rules = [tag, ...parentTags(tag)].map((it) => RULES[it]).find(Boolean) ?? {};
  const categories = [...pluralSamples(tag).keys()];
  const tests = categories
    .slice(0, -1)
    .map((category, index) => `${toCondition(rules[`pluralRule-count-${category}`] ?? '')} ? ${index} : `);
  return `nplurals=${categories.length}; plural=${tests.join('')}${categories.length - 1};`;
}

/**
 * Which field of a file holds each of a language's categories, since an editor may have written a header of its own.
 * Where two share a field, it belongs to the one with more numbers. Nothing if the header cannot be read.
 */
export function readPluralForms(header: string, tag: string): Map<string, number> | undefined {
  const parsed = parseSource({ file: 'header.js', text: /\bplural\s*=([^;]+)/.exec(header)?.[1] ?? ')' });
  const [statement] = 'reason' in parsed ? [] : parsed.statements;
  if (!is(statement, 'ExpressionStatement')) return undefined;
  const fields = new Map<number, string>();
  for (const [category, numbers] of [...pluralSamples(tag)].sort(([, a], [, b]) => a.length - b.length)) {
    // Languages differ most over 0, so it has the last word only where it is alone.
    const field = evaluate(statement.expression, numbers.find((it) => it > 0) ?? 0);
    if (Number.isNaN(field)) return undefined;
    fields.set(field, category);
  }
  return new Map(Array.from(fields, ([field, category]) => [category, field]));
}

/** For a whole number, `n` and `i` are that number, and CLDR's other operands are 0. */
function toCondition(rule: string): string {
  const alternatives = rule
    .replace(/@.*/, '')
    .split(' or ')
    .map((it) => it.split(' and ').map(toComparison));
  const possible = alternatives
    .filter((all) => !all.includes('0'))
    .map((all) => all.filter((it) => it !== '1').join(' && ') || '1');
  return possible.length > 1
    ? `(${possible.map((it) => (it.includes('&&') ? `(${it})` : it)).join(' || ')})`
    : `(${possible[0] ?? 0})`;
}

function toComparison(relation: string): string {
  const [, operand = '', modulus = '', operator, list = ''] = /(\w)( % \d+)? (!?=) (\S+)/.exec(relation) ?? [];
  const ranges = list.split(',').map((it) => it.split('..'));
  if (!'ni'.includes(operand)) return ranges.some(([from]) => from === '0') === (operator === '=') ? '1' : '0';
  const value = `n${modulus}`;
  if (operator === '!=')
    return ranges
      .map(([from, to]) => (to ? `(${value} < ${from} || ${value} > ${to})` : `${value} != ${from}`))
      .join(' && ');
  const tests = ranges.map(([from, to]) => (to ? `${value} >= ${from} && ${value} <= ${to}` : `${value} == ${from}`));
  return tests.length > 1 ? `(${tests.join(' || ')})` : tests.join('');
}

function evaluate(written: Node, n: number): number {
  const node = unwrap(written);
  if (is(node, 'Identifier')) return node.name === 'n' ? n : Number.NaN;
  if (is(node, 'Literal')) return Number(node.value);
  if (is(node, 'ConditionalExpression')) return evaluate(evaluate(node.test, n) ? node.consequent : node.alternate, n);
  if (is(node, 'UnaryExpression') && node.operator === '!') return Number(!evaluate(node.argument, n));
  if (!is(node, 'BinaryExpression', 'LogicalExpression')) return Number.NaN;
  return Number(OPERATORS[node.operator]?.(evaluate(node.left, n), evaluate(node.right, n)));
}
