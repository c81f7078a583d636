import type { Pattern, Selection } from '../../runtime/pattern.ts';
import { isEveryday, type PluralType, pluralSamples } from '../locales/plurals.ts';
import type { Report } from '../parse/draft.ts';
import { isNumericKey, type Message } from '../resolve/message.ts';
import { partsIn, shownIn } from './shown.ts';

/** Hebrew has a dual for a few words only, and "2" takes the plural. */
const OPTIONAL_DUAL = /^he\b/;

/** Finds the numbers for which a translation's plurals read wrong. `rules` is the tag whose plural rules it has. */
export function checkPlurals(message: Message, original: Message, rules: string, report: Report): void {
  for (const selection of pluralsIn(message.pattern)) {
    const name = selection.variable as string;
    const type = (selection.format as { type?: PluralType } | undefined)?.type ?? 'cardinal';
    const use = message.variables.find((it) => it.name === name && it.keys);
    const span = use?.span ?? message.entry.span;
    const defaultKey = use?.keys?.at(-1)?.key ?? 'other';
    const samples = pluralSamples(rules, type);
    // Few sites ever show a zero.
    const unmatched = (category: string): number[] =>
      (samples.get(category) ?? []).filter((it) => it > 0 && isEveryday(it) && !(it in selection.variants));
    const exampleOf = (category: string, number: number): string =>
      sample(selection.variants[category] ?? selection.else, name, number);

    // Where only fractions are "other", as in Russian, translators let that variant stand for "many".
    const servedByDefault = [
      defaultKey,
      samples.has('other') ? 'other' : 'many',
      ...(OPTIONAL_DUAL.test(rules) ? ['two'] : []),
    ];
    const missing = [...samples.keys()].filter(
      (it) => !(it in selection.variants) && !servedByDefault.includes(it) && unmatched(it).length > 0,
    );
    const isCounted = [selection, ...pluralsIn(original.pattern)].some(
      (it) => it.variable === name && ('one' in it.variants || 1 in it.variants),
    );
    // One wording for every number is a choice, and often the right one.
    const hasForms = Object.entries(selection.variants).some(
      ([key, it]) => key !== '0' && JSON.stringify(it) !== JSON.stringify(selection.else),
    );
    const [number] = unmatched(missing[0] ?? '');
    const alike = [...servedByDefault, ...missing.slice(1)].flatMap(unmatched).find((it) => it !== number) ?? 100;
    if (number !== undefined && isCounted && hasForms)
      report('missing-plural', span, missing, [number, alike], exampleOf('other', number));

    const showsNumber = (pattern: Pattern): boolean => shownIn(pattern, 'some').has(`$${name}`);
    if (!showsNumber(selection.else) || shownIn(message.pattern, 'all').has(`$${name}`)) continue;
    for (const category of samples.keys()) {
      const variant = selection.variants[category];
      const [first, second] = (samples.get(category) ?? []).filter((it) => it > 0 && isEveryday(it));
      const wrong = unmatched(category).find((it) => it !== first || category === 'zero');
      if (variant !== undefined && second !== undefined && wrong !== undefined && !showsNumber(variant))
        report(
          'plural-without-number',
          use?.keys?.find(({ key }) => key === category)?.span ?? span,
          category,
          name,
          wrong,
          exampleOf(category, wrong),
        );
    }
  }
}

/** Those in text that is borrowed from another locale are that locale's affair. */
function pluralsIn(pattern: Pattern): Selection[] {
  const parts = partsIn(pattern);
  const borrowed = new Set(
    parts.flatMap((it) => (typeof it === 'object' && 'language' in it ? partsIn(it.children) : [])),
  );
  return parts.filter(
    (it): it is Selection =>
      typeof it === 'object' &&
      'variants' in it &&
      !it.call &&
      it.variable !== undefined &&
      !borrowed.has(it) &&
      Object.keys(it.variants).every(isNumericKey),
  );
}

/** Roughly what a reader would see. */
function sample(pattern: Pattern, name: string, number: number): string {
  if (typeof pattern === 'string') return pattern;
  if (Array.isArray(pattern)) return pattern.map((it) => sample(it, name, number)).join('');
  if ('variants' in pattern) return sample(pattern.else, name, number);
  if ('children' in pattern) return sample(pattern.children, name, number);
  return pattern.variable === name ? String(number) : '…';
}
