// An engine knows nothing of plural categories, so each form is asked for with a number in the place of its count:
// Polish gets "1 letter", "2 letters" and "5 letters".
import { pluralSamples } from '../compiler/locales/plurals.ts';
import type { Plan, Unit } from '../po/message/plan.ts';
import { NOTHING } from '../po/message/short-forms.ts';
import type { MessageEntry } from '../po/message-entries.ts';
import type { Dialect } from './dialects.ts';
import { cutText, type Question, type Sample, type Text } from './question.ts';

/** The tags whose plural rules the two languages have. */
export interface Rules {
  from: string;
  to: string;
}

/** The fields of a message's entry, as they are put to an engine. */
export function askForMessage(entry: MessageEntry, dialect: Dialect, rules: Rules): Question['fields'] {
  const { source, unit, layout, translation } = entry;
  const fixed = unit.conditions.flatMap(([axis, key]) => findFixedSample(axis, key, rules.to));
  const counter = findCounter(layout.plan, unit);
  const textFor = (category: string): Text => {
    if (source[0] === NOTHING && source.length === 1) return [NOTHING];
    if (counter === undefined) return cutText(source[0] as string, dialect, fixed);
    const numbers = pluralSamples(rules.to).get(category) ?? [];
    const sourceFor = (number: number): string =>
      source[new Intl.PluralRules(rules.from).select(number) === 'one' ? 0 : 1] as string;
    // "One letter" would not do for Russian, where that form is for 21 too. Engines make little of 0.
    const tried = [...numbers.filter(Boolean), 0].filter((it) => numbers.includes(it));
    const number =
      tried.find((it) => sourceFor(it).includes(`{${counter}`) && isTypical(it, category)) ?? tried[0] ?? 2;
    return cutText(sourceFor(number), dialect, [...fixed, { variable: counter, number, isOnly: numbers.length === 1 }]);
  };
  return new Map(Array.from(translation.keys(), (category) => [category, textFor(category)]));
}

/** Japanese has one form for all numbers, and the source's plural says that best. */
function isTypical(number: number, category: string): boolean {
  return number !== 1 || category !== 'other';
}

/** The number of a text that is for one exact number, or for some ranks. */
function findFixedSample(axis: string, key: string, rules: string): Sample[] {
  const ranks = axis.includes('ordinal') ? pluralSamples(rules, 'ordinal').get(key) : undefined;
  const number = ranks ? ranks.find(Boolean) : /^\d+$/.test(key) ? Number(key) : undefined;
  return number === undefined ? [] : [{ variable: variableIn(axis), number, isOnly: !ranks }];
}

/** The variable that a plural entry counts. */
function findCounter(plan: Plan, unit: Unit, counter?: string): string | undefined {
  if (!('arms' in plan)) return plan === unit ? counter : undefined;
  const inArms = plan.arms.map(([, arm]) => findCounter(arm, unit, counter)).find(Boolean);
  return inArms ?? (plan.counted && findCounter(plan.counted, unit, variableIn(plan.selector)));
}

function variableIn(selector: string): string {
  return /\$[\w-]+/.exec(selector)?.[0] ?? selector;
}
