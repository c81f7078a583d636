import { pluralSamples } from '../compiler/locales/plurals.ts';
import type { Entry } from '../compiler/parse/draft.ts';
import type { Source } from '../diagnostics/source.ts';
import type { ShownUnit } from './message/layout.ts';
import { NOTHING, type ShortForms } from './message/short-forms.ts';

const groups = new WeakMap<Source, { index: number; lines: string[] }[]>();

/** What a translator should know of an entry: the source's comments, and what its short forms stand for. */
export function writeNotes(entry: Entry, unit: ShownUnit, { links }: ShortForms, rules: string): string[] {
  const { source, comment } = entry;
  const text = [...unit.msgid, ...unit.msgstr.values()].join('\n');
  const conditions = unit.conditions.map(([axis, key]) => {
    const ranks = axis.includes('ordinal') ? pluralSamples(rules, 'ordinal').get(key) : undefined;
    return `${/\$[\w-]+/.exec(axis)?.[0] ?? axis} is ${ranks ? `a rank such as ${ranks.filter(Boolean).slice(0, 3).join(', ')}` : key}`;
  });
  return [
    ...groupCommentOf(entry),
    ...(comment ? toLines(source.text.slice(comment.start, comment.end)) : []),
    ...(conditions.length > 0 ? [`Used when ${conditions.join(' and ')}.`] : []),
    ...links.flatMap((link, index) =>
      text.includes(`](${index + 1})`) ? `(${index + 1}) links to ${link.replace(/^.*?:|\)$/g, '')}` : [],
    ),
    ...(unit.inherited.length > 0
      ? [
          'Leave this empty unless your readers need other words. They now see:',
          ...unit.inherited.flatMap((it) => it.split('\n')),
        ]
      : []),
    ...(unit.msgid.includes(NOTHING)
      ? [`${NOTHING} shows nothing. Write the same, unless your language needs some text here.`]
      : []),
  ];
}

function groupCommentOf({ source, span }: Entry): string[] {
  let all = groups.get(source);
  if (!all) {
    all = Array.from(source.text.matchAll(/(?:^##(?: .*)?\n)+/gm), ({ 0: text, index }) => ({
      index,
      lines: toLines(text),
    }));
    groups.set(source, all);
  }
  return all.findLast(({ index }) => index < span.start)?.lines ?? [];
}

function toLines(comment: string): string[] {
  return comment
    .split('\n')
    .map((line) => line.replace(/^#+/, '').trim())
    .filter(Boolean);
}
