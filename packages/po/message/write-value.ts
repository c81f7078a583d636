// The way back from PO: given a message's plan and a text for each of its units, this writes the lines of its value.
import { isEveryday, pluralSamples } from '../../compiler/locales/plurals.ts';
import type { Kind } from '../../compiler/parse/draft.ts';
import { PLURAL_KEYS } from '../../compiler/resolve/message.ts';
import { EXACT_NUMBERS } from '../file/plural-forms.ts';
import type { Branch, Plan, Unit } from './plan.ts';

/** A line of a catalog, and the unit that its text comes from. */
export interface ValueLine {
  text: string;
  unit?: Unit | undefined;
}

/** What to write. `textOf` gives Fluent text. */
export interface Content {
  kind: Kind;
  rules: string;
  textOf(unit: Unit, category: string): string;
  /** For each unit that was edited, the fields that it had in the PO file, by category or exact number. */
  typed?: ReadonlyMap<Unit, ReadonlyMap<string, string>>;
}

/** A message's value, as the lines after its `=`. The first goes beside that, and may be empty. */
export function writeValue(plan: Plan, content: Content, category = 'other'): ValueLine[] {
  if (!('selector' in plan)) return writeLiteral(content.textOf(plan, category), content.kind, plan);
  const variants = new Map(plan.arms.map(([key, arm]) => [key, writeValue(arm, content, category)]));
  for (const [key, lines] of writePlurals(plan, content)) variants.set(key, lines);
  const otherwise = variants.get(plan.defaultKey) ?? [];
  if ([...variants.values()].every((it) => isSame(it, otherwise))) return otherwise;

  const lines = [...variants].flatMap(([key, [first, ...rest]]) => [
    { ...first, text: `${key === plan.defaultKey ? '   *' : '    '}[${key}] ${first?.text}`.trimEnd() },
    ...indent(rest),
  ]);
  return [{ text: '' }, ...indent([{ text: `{ ${plan.selector} ->` }, ...lines, { text: '}' }])];
}

/**
 * A form that says the same as `other` is left out if it is for fractions or millions. So is one that the PO file had no
 * text for, so that the compiler warns of it.
 */
function writePlurals({ counted, arms }: Branch, content: Content): [string, ValueLine[]][] {
  if (!counted) return [];
  const samples = pluralSamples(content.rules);
  const rules = new Intl.PluralRules(content.rules);
  const edited = unitsOf(counted).flatMap((unit) => content.typed?.get(unit) ?? []);
  const isTyped = (key: string): boolean => edited.some((fields) => fields.has(key));

  const exact = EXACT_NUMBERS.filter(isTyped).flatMap((key): [string, ValueLine[]][] => {
    const textOf = (unit: Unit): string => content.typed?.get(unit)?.get(key) ?? unit.translation?.get(key) ?? '';
    const lines = writeValue(counted, { ...content, textOf }, key);
    const isNeeded =
      arms.some(([it]) => it === key) || !isSame(lines, writeValue(counted, content, rules.select(+key)));
    return isNeeded ? [[key, lines]] : [];
  });
  const other = writeValue(counted, content, 'other');
  const categories: string[] = rules.resolvedOptions().pluralCategories;
  const forms = PLURAL_KEYS.filter((it) => categories.includes(it)).flatMap((category): [string, ValueLine[]][] => {
    const lines = writeValue(counted, content, category);
    const isReached = samples
      .get(category)
      ?.some((number) => isEveryday(number) && !arms.some(([key]) => key === `${number}`));
    const isGiven = edited.length === 0 || isTyped(category);
    return category === 'other' || (isReached && isGiven) || !isSame(lines, other) ? [[category, lines]] : [];
  });
  return [...exact, ...forms];
}

function unitsOf(plan: Plan): Unit[] {
  return 'selector' in plan ? plan.arms.flatMap(([, arm]) => unitsOf(arm)) : [plan];
}

function writeLiteral(text: string, kind: Kind, unit: Unit): ValueLine[] {
  if (kind === 'string') return [{ text: `"${text}"`, unit }];
  const lines = text
    .split('\n')
    .slice(1)
    .map((line) => ({ text: `"${line}"`, unit }));
  return lines.length > 1 ? [{ text: 'md', unit }, ...indent(lines)] : [{ text: `md ${lines[0]?.text ?? '--'}`, unit }];
}

/** Lines, one level further in. */
export function indent(lines: ValueLine[], by = '    '): ValueLine[] {
  return lines.map((line) => ({ ...line, text: by + line.text }));
}

function isSame(a: ValueLine[], b: ValueLine[]): boolean {
  return a.length === b.length && a.every(({ text }, index) => text === b[index]?.text);
}
