// Cuts a message into units, which are whole texts, one for each outcome of its selectors. A unit becomes a PO entry.
//
//   inbox = { $n ->  [0] "No mail"  [one] "One letter"  *[other] "{ $n } letters" }
//
// has two: `inbox[0]` for "No mail", and `inbox`, a plural entry for the rest. The plan is the tree of selectors that
// leads to each unit, from which write-value.ts makes a message again. An axis is one thing that is selected on: `$n`.
import { pluralSamples } from '../../compiler/locales/plurals.ts';
import { isNumericKey, PLURAL_KEYS } from '../../compiler/resolve/message.ts';
import { EXACT_NUMBERS } from '../file/plural-forms.ts';
import type { Choice, ValueTree } from './value-tree.ts';

/** One locale's value of a message. `rules` is the tag whose plural rules it has. */
export interface Side {
  tree: ValueTree | undefined;
  rules: string;
}

/** One entry of a PO file. Its texts are in Fluent. */
export interface Unit {
  /** The `msgctxt`: the message's id, and then the key of each variant that it is for, as in `inbox[0]`. */
  context: string;
  /** Each selector that has a part in that, with its key. */
  conditions: [axis: string, key: string][];
  /** For a plural, the singular and the plural. */
  source: [string] | [string, string];
  /** By plural category, for every category that there is. Without a plural, they are all the same; with one, the `EXACT_NUMBERS` are keys too. */
  translation: Map<string, string> | undefined;
}

/** A selector, and what follows for each of its keys. */
export interface Branch {
  selector: string;
  arms: [key: string, plan: Plan][];
  defaultKey: string;
  /** For a plural: what follows for all the numbers that have no arm. Its units have the plural fields. */
  counted?: Plan;
}

export type Plan = Unit | Branch;

/** What PO cannot express. */
export class Inexpressible extends Error {}

const MOST_UNITS = 64;

/** The keys that have been chosen, by axis. The one plural has none. */
type Chosen = Map<string, string | undefined>;

/** @throws {Inexpressible} */
export function planMessage(id: string, source: Side, translation: Side): { plan: Plan; units: Unit[] } {
  const units: Unit[] = [];
  const visit = (chosen: Chosen): Plan => {
    const open = [translation, source].flatMap(({ tree }) => findOpen(tree ?? [], chosen));
    const axis = (findOpen(source.tree ?? [], chosen)[0] ?? open[0])?.axis;
    if (axis === undefined) {
      if (units.push(toUnit(id, chosen, source, translation)) > MOST_UNITS)
        throw new Inexpressible(`it has more than ${MOST_UNITS} variants`);
      return units.at(-1) as Unit;
    }

    const choices = open.filter((it) => it.axis === axis) as [Choice, ...Choice[]];
    const variants = choices.toReversed().flatMap((it) => it.variants);
    const armsFor = (keys: string[]): Branch['arms'] =>
      [...new Set(keys)].map((key) => [key, visit(new Map(chosen).set(axis, key))]);
    const { selector } = choices[0];
    const keys = variants.map(({ key }) => key);
    const exact = keys.filter((key) => !PLURAL_KEYS.includes(key));
    const isNumeric =
      keys.every(isNumericKey) && keys.some((key) => key !== 'other') && /^(?:\$|NUMBER)/.test(selector);

    // The fields of a PO entry are for counting, so each rank is an entry of its own.
    if (isNumeric && selector.includes('ordinal'))
      return {
        selector,
        defaultKey: 'other',
        arms: armsFor([...exact, ...pluralSamples(translation.rules, 'ordinal').keys(), 'other']),
      };
    const hasCategories = keys.some((key) => key !== 'other' && PLURAL_KEYS.includes(key));
    const isCounting = [...chosen.values()].includes(undefined);
    if (isNumeric && isCounting && hasCategories) throw new Inexpressible('it has two plurals');
    const holdsPlural = open.some((it) => it.axis !== axis && it.variants.some(({ key }) => key === 'one'));
    if (isNumeric && !isCounting && (hasCategories || !holdsPlural))
      return {
        selector,
        defaultKey: 'other',
        arms: armsFor(exact),
        counted: visit(new Map(chosen).set(axis, undefined)),
      };
    return {
      selector,
      defaultKey: choices[0].variants.find((it) => it.isDefault)?.key ?? 'other',
      arms: armsFor(keys),
    };
  };
  return { plan: visit(new Map()), units };
}

/** The selectors that are still to be settled, given those that are. */
function findOpen(tree: ValueTree, chosen: Chosen): Choice[] {
  return tree.flatMap((node) => {
    if (typeof node === 'string') return [];
    const key = chosen.get(node.axis);
    // An exact number that this side has no variant for may fall to any category.
    const own = node.variants.filter((it) => it.key === key);
    const reachable =
      own.length > 0
        ? own
        : node.variants.filter((it) => it.isDefault || !chosen.has(node.axis) || PLURAL_KEYS.includes(it.key));
    return [...(chosen.has(node.axis) ? [] : [node]), ...reachable.flatMap((it) => findOpen(it.tree, chosen))];
  });
}

function toUnit(id: string, chosen: Chosen, source: Side, translation: Side): Unit {
  const conditions = [...chosen].filter((it): it is [string, string] => it[1] !== undefined);
  const textOf = ({ tree = [], rules }: Side, category: string): string => {
    const keyFor = ({ axis, selector, variants }: Choice): string => {
      const key = chosen.get(axis) ?? category;
      const type = selector.includes('ordinal') ? 'ordinal' : 'cardinal';
      const isRank = type === 'ordinal' && rules !== translation.rules && key !== 'other';
      const number = isRank ? (pluralSamples(translation.rules, type).get(key)?.[0] ?? Number(key)) : Number(key);
      const isWritten = variants.some((it) => it.key === key) && !(isRank && PLURAL_KEYS.includes(key));
      return isWritten || Number.isNaN(number) ? key : new Intl.PluralRules(rules, { type }).select(number);
    };
    return flatten(tree, keyFor);
  };
  const isPlural = conditions.length < chosen.size;
  const keys = isPlural ? [...PLURAL_KEYS, ...EXACT_NUMBERS] : PLURAL_KEYS;
  const plain = translation.tree && !isPlural ? textOf(translation, 'other') : undefined;
  return {
    context: id + conditions.map(([, key]) => `[${key}]`).join(''),
    conditions,
    source: isPlural ? [textOf(source, 'one'), textOf(source, 'other')] : [textOf(source, 'other')],
    translation:
      translation.tree && new Map(keys.map((category) => [category, plain ?? textOf(translation, category)])),
  };
}

function flatten(tree: ValueTree, keyFor: (choice: Choice) => string): string {
  const texts = tree.map((node) => {
    if (typeof node === 'string') return node;
    const key = keyFor(node);
    const variant = node.variants.find((it) => it.key === key) ?? node.variants.find((it) => it.isDefault);
    return flatten(variant?.tree ?? [], keyFor);
  });
  return texts.join('');
}
