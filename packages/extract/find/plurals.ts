// Code that words a number, such as `n === 0 ? 'No bells' : n === 1 ? 'One bell' : n + ' bells'`. It has to become one
// message with plural variants, since a translator can add a form only to a message that has some.
import { is, listNodes, type Node, nameOf, unwrap } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import { type Choice, choiceOf, nameValue, textsIn } from './expressions.ts';

/** Conditions that all compare one value with a whole number. */
export interface Plural {
  subject: Node;
  /** In the order in which the code tries them. `holds` says for which outcome of its test a case is. */
  cases: { number: number; isAtMost: boolean; test: Node; holds: boolean; arm: Node | undefined }[];
  /** For all other numbers. An arm that is absent shows nothing. */
  other: Node | undefined;
}

const COUNTS = /count|total|quantity|^(?:n|num\w*|length|size|items|results|pages|days|hours|minutes)$/i;
const READING_TIME = /^\s*-?min(?:ute)?s?\.? (?:to )?read\b/i;
const POSITIONS = /(?:page|index|step)$/i;

/** A choice as a plural, if one of its conditions sets 1 apart. */
export function pluralOf(choice: Choice, module: Module): Plural | undefined {
  const plural = readCases(choice, module);
  return plural?.cases.some(({ number }) => number === 1) ? plural : undefined;
}

/** Whether an expression that stands alone is such a plural, and not just two texts, as in `step === 1 ? 'Start' : 'Go on'`. */
export function wordsNumber(node: Node, module: Module): boolean {
  const choice = is(node, 'ConditionalExpression') ? choiceOf(node) : undefined;
  const { subject, cases, other } = (choice && pluralOf(choice, module)) ?? {};
  if (!subject || !other || isPosition(subject)) return false;
  const singular = cases?.find(({ number }) => number === 1)?.arm;
  const isInflected =
    singular && new RegExp(`^${textsIn(singular).join('').replace(/\W/g, '.')}e?s$`).test(textsIn(other).join(''));
  return (
    isInflected ||
    isNamedAsCount(subject) ||
    listNodes(other).some((it) => codeOf(it, module) === codeOf(subject, module))
  );
}

/** Whether a value is named as a number of things is. */
export function isNamedAsCount(node: Node): boolean {
  return COUNTS.test(nameOf(node) ?? '') && !/country|account|discount/i.test(nameOf(node) ?? '');
}

/** Whether a value and the text after it say how long something takes to read, as in "3 min read". */
export function isReadingTime(value: Node, text: string): boolean {
  const isNamedSo = /read\w*(?:time|min)|^min(?:ute)?s$/i.test(nameValue(value));
  return READING_TIME.test(text) || (isNamedSo && /^\s+\p{Ll}{2}/u.test(text) && /\bmin/i.test(text));
}

/** The number of a page counts nothing, so no language has plural forms for it. */
export function isPosition(node: Node): boolean {
  return POSITIONS.test(nameOf(node) ?? '');
}

/** Whether the text after a number names what it counts, as " new results" does. Only English shows that by its ending. */
export function namesThings(text: string, locale: string): boolean {
  return /^en\b/.test(locale)
    ? /^\s+(?!of |in )(?:\p{L}+\s)?\p{L}{2,}(?:s|\(s\))(?!\p{L})/u.test(text)
    : /^\s+\p{L}{2}/u.test(text);
}

/** A node's code. */
export function codeOf({ start, end }: Node, { text }: Module): string {
  return text.slice(start, end);
}

function readCases({ test, yes, no }: Choice, module: Module): Plural | undefined {
  const comparison = unwrap(test);
  if (!is(comparison, 'BinaryExpression')) return undefined;
  const { left: subject, operator, right } = comparison;
  const number = /^\d+$/.test(codeOf(right, module)) ? Number(codeOf(right, module)) : Number.NaN;
  const isAtMost = operator === '>' && number === 1;
  if (Number.isNaN(number) || !(isAtMost || /^[=!]==?$/.test(operator))) return undefined;

  const holds = operator.startsWith('=');
  const [arm, other] = holds ? [yes, no] : [no, yes];
  const first = { number, isAtMost, test, holds, arm };
  const next = other && choiceOf(unwrap(other));
  const rest = next && !isAtMost ? readCases(next, module) : undefined;
  const goesOn = rest && codeOf(rest.subject, module) === codeOf(subject, module);
  return goesOn ? { ...rest, cases: [first, ...rest.cases] } : { subject, cases: [first], other };
}
