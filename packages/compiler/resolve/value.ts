import type { CallArguments, FunctionReference, InlineExpression } from '@fluent/syntax';
import { nearest } from '../../diagnostics/nearest.ts';
import { quote } from '../../diagnostics/wording.ts';
import type { FunctionOptions, Value } from '../../runtime/pattern.ts';
import { spanOf } from '../parse/draft.ts';
import { findOptionsFault, toIntlOptions } from './intl-options.ts';
import type { Resolution, VariableUse } from './message.ts';

/** The functions that every message can call. */
export const BUILT_IN_FUNCTIONS = ['NUMBER', 'DATETIME', 'RANGE'];

/** How a value is used, which tells the type of a variable. */
export interface Usage extends Pick<VariableUse, 'type' | 'guessed' | 'keys' | 'via'> {
  /** A selector takes its default variant when a term lacks the argument. */
  isSelector?: boolean;
}

const NOTHING: Value = { literal: '' };
const RANGE = /^(?:-?\d+(?:\.\d+)?)?(?:\.\.(?:-?\d+(?:\.\d+)?)?)?$/;

/** Compiles an expression that is shown, selected on, or handed to a function. */
export function resolveValue(expression: InlineExpression, usage: Usage, resolution: Resolution): Value {
  const span = spanOf(expression);
  resolution.findings.size++;
  switch (expression.type) {
    case 'StringLiteral':
    case 'NumberLiteral': {
      const { value: literal, precision } = { precision: 0, ...expression.parse() };
      resolution.findings.size += expression.value.length;
      return precision > 0 ? { literal, format: { minimumFractionDigits: Math.min(precision, 20) } } : { literal };
    }
    case 'VariableReference': {
      const { name } = expression.id;
      const { type, guessed, keys, via, isSelector } = usage;
      if (!resolution.termArguments) {
        resolution.findings.variables.push({ name, type, guessed, keys, via, span });
        return { variable: name };
      }
      const literal = resolution.termArguments.get(name);
      if (literal === undefined && !isSelector) resolution.lacks(name);
      resolution.findings.size += String(literal ?? '').length;
      return { literal: literal ?? '' };
    }
    case 'FunctionReference':
      return resolveCall(expression, usage, resolution);
    case 'Placeable':
      if (expression.expression.type !== 'SelectExpression')
        return resolveValue(expression.expression, usage, resolution);
      resolution.report(
        'bad-call',
        span,
        'A selector cannot be the argument of a function.',
        'put the call inside each variant.',
      );
      return NOTHING;
    default: {
      const message = followReference(expression, resolution);
      if (!message) return NOTHING;
      resolution.findings.size += message.size;
      if (message.kind === 'markdown') resolution.report('markdown-reference', span, message.entry.id, 'string');
      else if (typeof message.pattern === 'string') return { literal: message.pattern };
      else
        resolution.report(
          'bad-call',
          span,
          `${quote(message.entry.id)} is not fixed text.`,
          'use its variable here directly.',
        );
      return NOTHING;
    }
  }
}

/** The message or term that a reference names. */
export function followReference(
  reference: Extract<InlineExpression, { type: 'MessageReference' | 'TermReference' }>,
  resolution: Resolution,
): ReturnType<Resolution['follow']> {
  const id = reference.id.name + (reference.attribute ? `.${reference.attribute.name}` : '');
  if (reference.type === 'MessageReference') return resolution.follow(id, spanOf(reference));
  const [positional] = reference.arguments?.positional ?? [];
  if (positional)
    resolution.report(
      'bad-call',
      spanOf(positional),
      "A term's arguments have names.",
      `write { -${id}(name: "value") }.`,
    );
  return resolution.follow(`-${id}`, spanOf(reference), new Map(Object.entries(namedArguments(reference.arguments))));
}

function resolveCall(call: FunctionReference, usage: Usage, resolution: Resolution): Value {
  const { name } = call.id;
  const refuse = (message: string, hint: string): Value => {
    resolution.report('bad-call', spanOf(call), message, hint);
    return NOTHING;
  };
  const known = [...BUILT_IN_FUNCTIONS, ...resolution.functionNames];
  if (!known.includes(name)) {
    resolution.report('unknown-function', spanOf(call.id), name, known, nearest(name, known)[0]);
    return NOTHING;
  }
  const [argument, extra] = call.arguments.positional;
  if (!argument || extra)
    return refuse(`${name} takes one value, and then named options.`, `write { ${name}($value, option: "…") }.`);

  const options = namedArguments(call.arguments);
  resolution.findings.size += JSON.stringify(options).length;
  const type = name === 'DATETIME' ? 'Date' : 'Number';
  const operandUsage: Usage = BUILT_IN_FUNCTIONS.includes(name)
    ? { type, keys: name === 'NUMBER' ? usage.keys : undefined }
    : { type: 'Text', via: name };
  const operand = resolveValue(argument, { ...operandUsage, isSelector: usage.isSelector ?? false }, resolution);

  if (name === 'NUMBER' || name === 'DATETIME') {
    const { offset, ...rest } = options;
    const hasOffset = name === 'NUMBER' && typeof offset === 'number';
    const intlOptions = toIntlOptions(hasOffset ? rest : options);
    const fault = findOptionsFault(name, intlOptions);
    if (fault) return refuse(...fault);
    if (hasOffset)
      return { call: 'subtract', operand, options: { offset }, variable: operand.variable, format: intlOptions };
    if (name === 'NUMBER') return { ...operand, format: { ...operand.format, ...intlOptions } };
    if (usage.isSelector)
      return refuse('A date cannot choose between variants.', 'let the page pass a word or a number to select on.');
    return 'literal' in operand
      ? refuse('DATETIME formats a variable.', 'write { DATETIME($date) }.')
      : { call: name, operand, variable: operand.variable, format: intlOptions };
  }
  if (name === 'RANGE') {
    if (!usage.isSelector) return refuse('RANGE only chooses between variants.', 'follow it with -> and the variants.');
    const bad = Object.values(options).find(
      (range) => range === '' || !RANGE.test(`${range}`) || isBackwards(`${range}`),
    );
    if (bad !== undefined)
      return refuse(
        `${quote(`${bad}`)} is not a range.`,
        'write the lowest and the highest number, as in "2..4", or "5.." for no end.',
      );
  }
  return { call: name, operand, options, variable: operand.variable };
}

function namedArguments(call: CallArguments | null): FunctionOptions {
  return Object.fromEntries(call?.named.map(({ name, value }) => [name.name, value.parse().value]) ?? []);
}

function isBackwards(range: string): boolean {
  const [from, to] = range.split('..');
  return Boolean(from && to) && Number(from) > Number(to);
}
