import { isKnownToIntl } from '../../compiler/locales/describe.ts';
import { PLURAL_KEYS } from '../../compiler/resolve/message.ts';
import { type Part, select, type Value, variable } from '../model/parts.ts';
import type { Form } from './i18next-keys.ts';

/** Gives what one context shows for each count. `forms` are all those of its base, and `read` gives one's text. */
export type CountSelector = <F extends Form>(forms: F[], context: string, read: (form: F) => Part[]) => Part[];

/** Makes a locale's selector. It asks which form i18next shows for each category, and keeps those unlike `other`. */
export function createCountSelector(tag: string | undefined): CountSelector {
  const language = tag && isKnownToIntl(tag) ? tag : 'en';
  const cardinals: string[] = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const ordinals: string[] = new Intl.PluralRules(language, { type: 'ordinal' }).resolvedOptions().pluralCategories;
  const categoryOfZero = new Intl.PluralRules(language).select(0);

  return (forms, context, read) => {
    const isOrdinal = forms.some((form) => form.isOrdinal);
    const inUse = isOrdinal ? ordinals : cardinals;
    // `_zero` is for the number 0 in every language, and not only in those with such a category.
    const isZeroExact = !isOrdinal && !inUse.includes('zero');
    // A form for a category that the language lacks is never shown, but it is somebody's text.
    const written = forms.filter((form) => form.context === context).map(({ category }) => category);
    const choices = PLURAL_KEYS.filter((it) => !(it === 'zero' && isZeroExact))
      .filter((it) => inUse.includes(it) || written.includes(it))
      .map((key) => ({ key, form: lookUp(forms, context, [key]) }));
    const zero = lookUp(forms, context, ['zero', categoryOfZero]);
    if (isZeroExact && zero.category === 'zero') choices.unshift({ key: '0', form: zero });

    const other = lookUp(forms, context, ['other']);
    const distinct = choices.filter(({ key, form }) => key === 'other' || form !== other);
    return select(
      isOrdinal ? RANK : COUNT,
      distinct.map(({ key, form }) => [key, read(form)]),
    );
  };
}

const COUNT = variable('count');
const RANK: Value = { type: 'call', name: 'NUMBER', operand: COUNT, options: { type: 'ordinal' } };

/** The order in which i18next tries keys. Where it would find none, any form of the context is better than nothing. */
function lookUp<F extends Form>(forms: F[], context: string, categories: string[]): F {
  const find = (inContext: string, ...wanted: string[]): F[] =>
    wanted.flatMap((category) => forms.filter((form) => form.context === inContext && form.category === category));
  return [
    ...find(context, ...categories, ''),
    ...find('', ...categories, ''),
    ...find(context, 'other'),
    ...find('', 'other'),
    ...find(context, ...PLURAL_KEYS.toReversed()),
  ][0] as F;
}
