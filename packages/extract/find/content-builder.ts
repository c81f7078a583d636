import { type Part, type Selection, select, type Value, variable } from '../../catalogs/model/parts.ts';
import { ancestorsOf, is, isWrapper, type Node, unwrap } from '../../source/tree.ts';
import { isText, typeOf, type ValueType } from '../analyze/value-type.ts';
import { type Choice, choiceOf, nameValue, piecesOf } from './expressions.ts';
import type { Argument, Condition, Content, Fill, Search } from './findings.ts';
import { codeOf, isNamedAsCount, isPosition, isReadingTime, namesThings, type Plural, pluralOf } from './plurals.ts';

/** Gathers the variables and the slots of one message, and names them. */
export class ContentBuilder {
  /** The strings and elements that have become part of the message. */
  readonly taken: Node[] = [];
  readonly #search: Search;
  readonly #args: Argument[] = [];
  readonly #fills = new Map<unknown, Fill>();
  readonly #names = new Set(['default']);
  /** The expression behind each part that shows one. */
  readonly #shown = new Map<Part, Node>();
  /** The conditions around the expression that is being read. */
  #conditions: Condition[] = [];

  constructor(search: Search) {
    this.#search = search;
  }

  /** The parts for a string, or for an expression inside one, where any value turns into text. */
  string(written: Node): Part[] {
    const node = unwrap(written);
    const pieces = piecesOf(node);
    const choice = choiceOf(node);
    if (pieces) {
      this.taken.push(node);
      return pieces.flatMap((piece) => (typeof piece === 'string' ? piece : this.string(piece)));
    }
    return choice?.no ? this.#choice(node, choice) : [this.#value(written, 'string')];
  }

  /**
   * The parts for `{…}` in a template. That renders an element, awaits a promise, and shows nothing for `false`, so a
   * value that is not known to be text stays in the template, as a slot.
   */
  child(container: Node & { expression: Node }): Part[] {
    const { expression } = container;
    const choice = choiceOf(unwrap(expression));
    if (choice) return this.#choice(unwrap(expression), choice);
    if (piecesOf(unwrap(expression))) return this.string(expression);
    const known = this.#typeOf(expression);
    // Svelte and Vue show any value as text.
    const type = known === 'unknown' && this.#search.module.singleFile ? 'optional' : known;
    if (isText(type)) return [this.#value(expression, type === 'optional' ? 'string-or-empty' : 'string')];
    const slot: Part = { type: 'slot', name: this.slot(nameValue(expression, 'content'), container, false) };
    this.#shown.set(slot, expression);
    return [slot];
  }

  /** The name of a slot that a node fills. Nodes that are written alike and stand alone share one. */
  slot(name: string, node: Node, wraps: boolean): string {
    const key = wraps ? node : this.#codeOf(node);
    const fill = this.#fills.get(key) ?? { name: this.#unique(name), node, wraps };
    this.#fills.set(key, fill);
    return fill.name;
  }

  /** Makes `{count} results` a plural. Both forms read as the page did, and translators can tell them apart. */
  withPlural(parts: Part[]): Part[] {
    const [locale = ''] = this.#search.tags;
    const counted = parts.flatMap((part, index) => {
      const [node, next] = [this.#shown.get(part) ?? this.#findSoleValue(part), parts[index + 1]];
      if (!node || typeof next !== 'string') return [];
      const isCount = (this.#typeOf(node) === 'count' || isNamedAsCount(node)) && !isPosition(node);
      return (isCount && namesThings(next, locale)) || isReadingTime(node, next) ? node : [];
    });
    const subject = counted.at(-1);
    const hasForms = new Intl.PluralRules(locale).select(1) === 'one';
    if (!subject || !hasForms || parts.some(isChoice)) return parts;
    return select(this.#selector(subject, 'number'), [
      ['one', parts],
      ['other', parts],
    ]);
  }

  /** The message. A single choice is widened to whole sentences, since other languages change more than the one word. */
  finish(parts: Part[]): Content {
    const [choice, another] = parts.filter(isChoice);
    const variants = another
      ? undefined
      : choice?.variants.map((it) => ({ ...it, parts: parts.flatMap((part) => (part === choice ? it.parts : part)) }));
    return {
      parts: choice && variants ? [{ ...choice, variants }] : parts,
      args: [...this.#args],
      fills: [...this.#fills.values()],
    };
  }

  /** For `<b>{minutes}</b>`, the expression that is all it shows. */
  #findSoleValue(part: Part | undefined): Node | undefined {
    const [only, another] = typeof part === 'object' && 'children' in part ? part.children : [];
    if (only) return another ? undefined : (this.#shown.get(only) ?? this.#findSoleValue(only));
    const name = typeof part === 'object' && part.type === 'slot' ? part.name : undefined;
    const element = [...this.#fills.values()].find((it) => it.name === name)?.node;
    const [child, sibling] = is(element, 'JSXElement') ? element.children : [];
    return is(child, 'JSXExpressionContainer') && !sibling ? child.expression : undefined;
  }

  #choice(node: Node, choice: Choice): Part[] {
    this.taken.push(node);
    const { test, yes, no } = choice;
    const plural = pluralOf(choice, this.#search.module);
    if (plural) return this.#plural(plural);
    return select(this.#argument(nameValue(test, 'condition'), test, 'yes-or-no'), [
      ['yes', this.#arm(yes, [{ test, holds: true }])],
      ['no', this.#arm(no, [{ test, holds: false }])],
    ]);
  }

  #plural({ subject, cases, other }: Plural): Part[] {
    // Where "one" takes in more numbers, as 0 in French, only an exact key keeps the pages as they are.
    const rules = new Intl.PluralRules(this.#search.tags[0]);
    const isOnlyOne = [0, 1, 21].filter((number) => rules.select(number) === 'one').join() === '1';
    const one = isOnlyOne && !isPosition(subject) ? 'one' : '1';

    const variants = new Map<string, Part[]>();
    const failed: Condition[] = [];
    for (const { number, isAtMost, test, holds, arm } of cases) {
      const parts = this.#arm(arm, [...failed, { test, holds }]);
      const keys = isAtMost ? ['0', one] : [number === 1 ? one : String(number)];
      for (const key of keys) if (!variants.has(key)) variants.set(key, parts);
      failed.push({ test, holds: !holds });
      this.taken.push(
        ...ancestorsOf(test)
          .filter((it) => !isWrapper(it))
          .slice(0, 1),
      );
    }
    const rest = this.#arm(other, failed);
    const isAboveOne = cases.some(({ isAtMost }) => isAtMost);
    // "One" also takes in -1, which `=== 1` does not.
    const mayBeNegative = this.#typeOf(subject) !== 'count' && !isNamedAsCount(subject);
    if (one === 'one' && mayBeNegative && !isAboveOne) variants.set('-1', rest);
    return select(this.#selector(subject, isAboveOne ? 'above-one' : 'number'), [...variants, ['other', rest]]);
  }

  #arm(arm: Node | undefined, conditions: Condition[]): Part[] {
    const outer = this.#conditions;
    this.#conditions = [...outer, ...conditions];
    const parts = arm ? this.string(arm) : [];
    this.#conditions = outer;
    return parts;
  }

  /** Only a count is selected on and shown as one variable. As a number, "1.50" would show as 1.5. */
  #selector(subject: Node, pass: 'number' | 'above-one'): Value {
    const name = nameValue(subject);
    if (this.#typeOf(subject) === 'count') return this.#argument(name, subject, 'as-is');
    return this.#argument(isPosition(subject) ? 'position' : 'quantity', subject, pass);
  }

  #value(node: Node, pass: 'string' | 'string-or-empty'): Value {
    const type = this.#typeOf(node);
    const argument = this.#argument(nameValue(node), node, type === 'string' || type === 'count' ? 'as-is' : pass);
    // A template shows 1200, where a message would show 1,200.
    const value: Value =
      type === 'count'
        ? { type: 'call', name: 'NUMBER', operand: argument, options: { useGrouping: 'false' } }
        : argument;
    this.#shown.set(value, node);
    return value;
  }

  /** All arguments are worked out before a variant is chosen, so each keeps the conditions that it stood under. */
  #argument(name: string, node: Node, pass: Argument['pass']): Value {
    const isSafeAnywhere = is(unwrap(node), 'Identifier') && pass !== 'as-is';
    const conditions = isSafeAnywhere || this.#isTested(node) ? [] : this.#conditions;
    const alike = this.#args.filter((it) => it.pass === pass && this.#codeOf(it.node) === this.#codeOf(node));
    for (const argument of alike) {
      const common = eitherOf(argument.conditions, conditions);
      if (!common) continue;
      argument.conditions = common;
      return variable(argument.name);
    }
    const argument = { name: this.#unique(name), node, pass, conditions, isCount: this.#typeOf(node) === 'count' };
    this.#args.push(argument);
    return variable(argument.name);
  }

  /** Whether the outermost condition compares this very value, and so has read it already. */
  #isTested(node: Node): boolean {
    const test = this.#conditions[0] && unwrap(this.#conditions[0].test);
    return is(test, 'BinaryExpression') && this.#codeOf(test.left) === this.#codeOf(node);
  }

  #unique(name: string): string {
    let unique = name;
    for (let number = 2; this.#names.has(unique); number++) unique = name + number;
    this.#names.add(unique);
    return unique;
  }

  #typeOf(node: Node): ValueType {
    return typeOf({ node, module: this.#search.module }, this.#search.modules);
  }

  #codeOf(node: Node): string {
    return codeOf(node, this.#search.module);
  }
}

function isChoice(part: Part): part is Selection {
  return typeof part === 'object' && part.type === 'selection';
}

/** The conditions that hold whenever one of two lists does, if one list can say that. A value in both arms needs none. */
function eitherOf(first: Condition[], second: Condition[]): Condition[] | undefined {
  const parting = first.findIndex((it, index) => it.test !== second[index]?.test || it.holds !== second[index].holds);
  if (parting < 0 || parting === second.length) return parting < 0 ? first : second;
  const areBothArms = [first, second].every(
    (it) => it.length === parting + 1 && it[parting]?.test === first[parting]?.test,
  );
  return areBothArms ? first.slice(0, parting) : undefined;
}
