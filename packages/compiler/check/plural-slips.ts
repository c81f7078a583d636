import type { Pattern, Selection } from '../../runtime/pattern.ts';
import { isEveryday, type PluralType, pluralSamples } from '../locales/plurals.ts';
import type { Report } from '../parse/draft.ts';
import { isNumericKey, type Message, type VariableUse } from '../resolve/message.ts';
import { partsIn, shownIn } from './shown.ts';

/** Hebrew has a dual for a few words only, and "2" takes the plural. */
const OPTIONAL_DUAL = /^he\b/;

/** One plural of a translation. */
interface Plural {
  selection: Selection;
  name: string;
  use: VariableUse | undefined;
  /** By category, the numbers that a site is likely to show. Few ever show a zero. */
  numbers: Map<string, number[]>;
}

const everyday = new Map<string, Plural['numbers']>();

/** Finds the numbers for which a translation's plurals read wrong. `rules` is the tag whose plural rules it has. */
export function checkPlurals(message: Message, original: Message, rules: string, report: Report): void {
  for (const selection of pluralsIn(message.pattern)) {
    const name = selection.variable as string;
    const type = (selection.format as { type?: PluralType } | undefined)?.type ?? 'cardinal';
    const numbers =
      everyday.get(rules + type) ??
      new Map(
        Array.from(pluralSamples(rules, type), ([category, all]) => [
          category,
          all.filter((it) => it > 0 && isEveryday(it)),
        ]),
      );
    everyday.set(rules + type, numbers);
    const plural = { selection, name, numbers, use: message.variables.find((it) => it.name === name && it.keys) };
    checkForms(plural, message, original, rules, report);
    checkNumberShown(plural, message, report);
  }
}

function checkForms(plural: Plural, message: Message, original: Message, rules: string, report: Report): void {
  const { selection, name, numbers, use } = plural;
  // Where only fractions are "other", as in Russian, translators let that variant stand for "many".
  const served = [use?.keys?.at(-1)?.key ?? 'other', numbers.has('other') ? 'other' : 'many'];
  const isMissing = (category: string): boolean =>
    !(category in selection.variants) && !served.includes(category) && unmatched(plural, category).length > 0;
  const missing = [...numbers.keys()].filter((it) => isMissing(it) && !(it === 'two' && OPTIONAL_DUAL.test(rules)));
  const [number] = unmatched(plural, missing[0] ?? '');
  if (number === undefined) return;

  const isCounted = [selection, ...pluralsIn(original.pattern)].some(
    (it) => it.variable === name && ('one' in it.variants || 1 in it.variants),
  );
  // One wording for every number is a choice, and often the right one.
  const hasForms = Object.entries(selection.variants).some(
    ([key, it]) => key !== '0' && JSON.stringify(it) !== JSON.stringify(selection.else),
  );
  const alike =
    [...served, ...missing.slice(1)].flatMap((it) => unmatched(plural, it)).find((it) => it !== number) ?? 100;
  if (isCounted && hasForms)
    report(
      'missing-plural',
      use?.span ?? message.entry.span,
      missing,
      [number, alike],
      sample(selection.else, name, number),
    );
}

function checkNumberShown(plural: Plural, message: Message, report: Report): void {
  const { selection, name, numbers, use } = plural;
  const showsNumber = (pattern: Pattern): boolean =>
    partsIn(pattern).some(
      (it) => typeof it === 'object' && 'variable' in it && it.variable === name && !('variants' in it),
    );
  for (const [category, [first, second]] of numbers) {
    const variant = selection.variants[category];
    if (variant === undefined || second === undefined || showsNumber(variant)) continue;
    const wrong = unmatched(plural, category).find((it) => it !== first || category === 'zero');
    if (wrong === undefined || !showsNumber(selection.else) || shownIn(message.pattern, 'all').has(`$${name}`))
      continue;
    const span = use?.keys?.find(({ key }) => key === category)?.span ?? message.entry.span;
    report('plural-without-number', span, category, name, wrong, sample(variant, name, wrong));
  }
}

/** The numbers of a category that have no variant of their own. */
function unmatched({ selection, numbers }: Plural, category: string): number[] {
  return (numbers.get(category) ?? []).filter((it) => !(it in selection.variants));
}

/** Those in text that is borrowed from another locale are that locale's affair. */
function pluralsIn(pattern: Pattern): Selection[] {
  if (typeof pattern === 'string' || 'language' in pattern) return [];
  if (Array.isArray(pattern)) return pattern.flatMap(pluralsIn);
  if (!('variants' in pattern)) return 'children' in pattern ? pluralsIn(pattern.children) : [];
  const isPlural = !pattern.call && pattern.variable !== undefined && Object.keys(pattern.variants).every(isNumericKey);
  return [...(isPlural ? [pattern] : []), ...pluralsIn([pattern.else, ...Object.values(pattern.variants)])];
}

/** Roughly what a reader would see. */
function sample(pattern: Pattern, name: string, number: number): string {
  if (typeof pattern === 'string') return pattern;
  if (Array.isArray(pattern)) return pattern.map((it) => sample(it, name, number)).join('');
  if ('variants' in pattern) return sample(pattern.else, name, number);
  if ('children' in pattern) return sample(pattern.children, name, number);
  return pattern.variable === name ? String(number) : '…';
}
