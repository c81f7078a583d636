// The `Plural-Forms` header, which is an expression of C that gives the field for a whole number.
import { createRequire } from 'node:module';
import { pluralSamples } from '../../compiler/locales/plurals.ts';
import { parentTags } from '../../compiler/locales/tag.ts';
import { groupBy } from '../../runtime/group.ts';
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

/** The numbers for which a header may have a field of their own, though they share a category with others. */
export const EXACT_NUMBERS = ['0', '1', '2'];

/**
 * The categories that get a field in a PO file: those of whole numbers. Spanish, French and their kin also have `many`,
 * for exact millions, which editors do not expect of them.
 */
export function pluralFields(tag: string): string[] {
  const categories = [...pluralSamples(tag).keys()];
  return categories.join() === 'one,many,other' ? ['one', 'other'] : categories;
}

/** The header for a language, from CLDR's rules. */
export function writePluralForms(tag: string): string {
  const rules = [tag, ...parentTags(tag)].map((it) => RULES[it]).find(Boolean) ?? {};
  const categories = pluralFields(tag);
  const tests = categories
    .slice(0, -1)
    .map((category, index) => `${toCondition(rules[`pluralRule-count-${category}`] ?? '')} ? ${index} : `);
  return `nplurals=${categories.length}; plural=${tests.join('')}${categories.length - 1};`;
}

/**
 * Which field of a file holds each of a language's categories, since an editor may have written a header of its own.
 * Where two share a field, it belongs to the one with more numbers. A field that is only for an exact number has that as
 * its key: gettext's usual Latvian has one for `0`. Nothing if the header cannot be read.
 */
export function readPluralForms(header: string, tag: string): Map<string, number> | undefined {
  const parsed = parseSource({ file: 'header.js', text: /\bplural\s*=([^;]+)/.exec(header)?.[1] ?? ')' });
  const [statement] = 'reason' in parsed ? [] : parsed.statements;
  if (!is(statement, 'ExpressionStatement')) return undefined;
  const samples = [...pluralSamples(tag)].sort(([, a], [, b]) => a.length - b.length);
  const fieldOf = (number: number): number => evaluate(statement.expression, number);
  const numbersByField = groupBy(
    samples.flatMap(([, numbers]) => numbers),
    fieldOf,
  );
  if (numbersByField.has(Number.NaN)) return undefined;

  const categories = new Map<number, string>();
  for (const [category, numbers] of samples) {
    // Languages differ most over 0, so it loses a tie.
    const shares = [...groupBy(numbers.toReversed(), fieldOf)].sort(([, a], [, b]) => b.length - a.length);
    categories.set(shares[0]?.[0] as number, category);
  }
  const fields = new Map(Array.from(categories, ([field, category]) => [category, field]));
  for (const [field, numbers] of numbersByField)
    if (!categories.has(field) && numbers.every((it) => EXACT_NUMBERS.includes(`${it}`)))
      for (const number of numbers) fields.set(`${number}`, field);
  return fields;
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
