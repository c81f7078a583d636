import type { Workload } from './workload.ts';

/** What every message of a locale should give for its arguments: text, or HTML for markdown. */
export function expectedTexts(workload: Workload, tag: string): string[] {
  const plurals = new Intl.PluralRules(tag);
  const numbers = new Intl.NumberFormat(tag);
  return workload.catalog(tag).map((message) => {
    const { name, count } = { name: '', count: 0, ...message.args };
    if (message.kind === 'markdown') return message.html.replace('{name}', name);
    if (message.kind !== 'plural') return message.text.replace('{name}', name);
    const form = new Map(message.forms).get(plurals.select(count)) as string;
    return form.replace('{count}', numbers.format(count));
  });
}
