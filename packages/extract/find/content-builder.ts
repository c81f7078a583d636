import { type Part, replaceParts, type Selection, select, type Value, variable } from '../../catalogs/model/parts.ts';
import { is, type Node, nameOf, stringOf, unwrap } from '../../source/tree.ts';
import { splitName } from '../analyze/prose.ts';
import { typeOf, type ValueType } from '../analyze/value-type.ts';
import type { Argument, Content, Fill, Search } from './findings.ts';

/** A condition, and the text for each outcome. */
interface Choice {
  test: Node;
  yes: Node;
  no?: Node;
}

/** Gathers the variables and the slots of one message, and names them. */
export class ContentBuilder {
  /** The strings and elements that have become part of the message. */
  readonly taken: Node[] = [];
  readonly #search: Search;
  readonly #args = new Map<string, Argument>();
  readonly #fills = new Map<unknown, Fill>();
  readonly #names = new Set(['default']);

  constructor(search: Search) {
    this.#search = search;
  }

  /**
   * The parts for an expression. A template shows nothing for `undefined`, and a string shows the word.
   * @param within Whether the expression is in a template or in a string.
   */
  expression(written: Node, within: 'template' | 'string'): Part[] {
    const node = unwrap(written);
    const pieces = piecesOf(node);
    if (pieces) {
      this.taken.push(node);
      return pieces.flatMap((piece) => (typeof piece === 'string' ? piece : this.expression(piece, 'string')));
    }
    const choice = choiceOf(node);
    if (choice && (within === 'template' || choice.no)) return this.#choice(choice);

    const type = this.typeOf(written);
    const name = nameValue(node);
    if (type === 'count') return [withoutGrouping(this.#argument(name, written, 'as-is'))];
    const mayBeAbsent = type === 'unknown' && within === 'template';
    return [this.#argument(name, written, type === 'string' ? 'as-is' : mayBeAbsent ? 'string-or-empty' : 'string')];
  }

  typeOf(node: Node): ValueType {
    return typeOf({ node, module: this.#search.module }, this.#search.modules);
  }

  /** The name of a slot that a node fills. Nodes that are written alike and stand alone share one. */
  slot(name: string, node: Node, wraps: boolean): string {
    const key = wraps ? node : this.#codeOf(node);
    const fill = this.#fills.get(key) ?? { name: this.#unique(name), node, wraps };
    this.#fills.set(key, fill);
    return fill.name;
  }

  /** The message. A single choice is widened to whole sentences, since other languages change more than the one word. */
  finish(written: Part[]): Content {
    const numbers = new Set([...this.#args.values()].flatMap(({ name, pass }) => (pass === 'number' ? name : [])));
    const parts = replaceParts(written, (it) =>
      it.type === 'variable' && numbers.has(it.name) ? withoutGrouping(it) : it,
    );
    const isChoice = (part: Part): part is Selection => typeof part === 'object' && part.type === 'selection';
    const [choice, another] = parts.filter(isChoice);
    const variants = another
      ? undefined
      : choice?.variants.map((it) => ({ ...it, parts: parts.flatMap((part) => (part === choice ? it.parts : part)) }));
    return {
      parts: choice && variants ? [{ ...choice, variants }] : parts,
      args: [...this.#args.values()],
      fills: [...this.#fills.values()],
    };
  }

  #choice({ test, yes: first, no: second }: Choice): Part[] {
    const arms = (): [Part[], Part[]] => [
      this.expression(first, 'string'),
      second ? this.expression(second, 'string') : [],
    ];
    const comparison = unwrap(test);
    const isAboutOne =
      is(comparison, 'BinaryExpression') &&
      this.#codeOf(comparison.right) === '1' &&
      /^(?:[=!]==?|>)$/.test(comparison.operator);
    if (!isAboutOne) {
      const selector = this.#argument(nameValue(comparison, 'condition'), test, 'yes-or-no');
      const [yes, no] = arms();
      return select(selector, [
        ['yes', yes],
        ['no', no],
      ]);
    }

    const { left, operator } = comparison;
    const selector = this.#argument(nameValue(left), left, this.typeOf(left) === 'count' ? 'as-is' : 'number');
    const [singular, plural] = operator.startsWith('=') ? arms() : (arms().reverse() as [Part[], Part[]]);
    // Where "one" takes in more numbers, as 0 in French, only an exact key keeps the pages as they are.
    const rules = new Intl.PluralRules(this.#search.tags[0]);
    const isOnlyOne = [0, 1, 21].filter((number) => rules.select(number) === 'one').join() === '1';
    // The number of a page counts nothing, so no language has plural forms for it.
    const one = isOnlyOne && !/(?:page|index|step)$/i.test(nameValue(left)) ? 'one' : '1';
    const keys = operator === '>' ? ['0', one] : [one];
    return select(selector, [...keys.map((key): [string, Part[]] => [key, singular]), ['other', plural]]);
  }

  #argument(name: string, node: Node, pass: Argument['pass']): Value {
    const key = `${pass === 'yes-or-no'} ${this.#codeOf(node)}`;
    const argument = this.#args.get(key) ?? { name: this.#unique(name), node, pass };
    // A value that is both shown and counted is one variable.
    if (pass === 'number') argument.pass = pass;
    this.#args.set(key, argument);
    return variable(argument.name);
  }

  #unique(name: string): string {
    let unique = name;
    for (let number = 2; this.#names.has(unique); number++) unique = name + number;
    this.#names.add(unique);
    return unique;
  }

  #codeOf({ start, end }: Node): string {
    return this.#search.module.text.slice(start, end);
  }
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

/** An expression as a choice of texts, if it is one: `n === 1 ? 'cup' : 'cups'`, or `n > 1 && 's'`. */
export function choiceOf(node: Node): Choice | undefined {
  const isText = (arm: Node): boolean => piecesOf(unwrap(arm)) !== undefined;
  if (is(node, 'ConditionalExpression'))
    return isText(node.consequent) && isText(node.alternate)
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

/** A template shows 1200, where a message would show 1,200. */
function withoutGrouping(operand: Value): Value {
  return { type: 'call', name: 'NUMBER', operand, options: { useGrouping: 'false' } };
}
