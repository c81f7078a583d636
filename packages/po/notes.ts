// The notes beside an entry. They come from comments in the source's catalog, which are written for people who edit that
// file, so its syntax is respelled as a PO file shows it.
import { pluralSamples } from '../compiler/locales/plurals.ts';
import type { Entry } from '../compiler/parse/draft.ts';
import type { Source } from '../diagnostics/source.ts';
import type { ShownUnit } from './message/layout.ts';
import { NOTHING, type ShortForms } from './message/short-forms.ts';

/** The comments of a catalog that are about more than one message: each `##`, by its offset, and the `###`. */
interface SharedNotes {
  groups: { index: number; lines: string[] }[];
  ofFile: string[];
}

const shared = new WeakMap<Source, SharedNotes>();

/** What a translator should know of an entry. What is about it alone comes first, and what is about its whole file last. */
export function writeNotes(entry: Entry, unit: ShownUnit, { links }: ShortForms, rules: string): string[] {
  const { source, comment, span } = entry;
  const { groups, ofFile } = readSharedNotes(source);
  const text = [...unit.msgid, ...unit.msgstr.values()].join('\n');
  const conditions = unit.conditions.map(([axis, key]) => {
    const ranks = axis.includes('ordinal') ? pluralSamples(rules, 'ordinal').get(key) : undefined;
    return `${/\$([\w-]+)/.exec(axis)?.[1] ?? axis} is ${ranks ? `a rank such as ${ranks.filter(Boolean).slice(0, 3).join(', ')}` : key}`;
  });
  return [
    ...(unit.inherited.length > 0
      ? [
          'Leave this empty unless your readers need other words. They now see:',
          ...unit.inherited.flatMap((it) => `“${it}”`.split('\n')).filter(Boolean),
        ]
      : []),
    ...(conditions.length > 0 ? [`Used when the ${conditions.join(' and the ')}.`] : []),
    ...(comment ? toLines(source.text.slice(comment.start, comment.end), source) : []),
    ...links.flatMap((link, index) =>
      text.includes(`](${index + 1})`) ? `(${index + 1}) links to ${respell(link.replace(/^.*?:|\)$/g, ''))}` : [],
    ),
    ...(unit.msgid.includes(NOTHING)
      ? [`${NOTHING} shows nothing. Write the same, unless your language needs some text here.`]
      : []),
    ...(groups.findLast(({ index }) => index < span.start)?.lines ?? []),
    ...ofFile,
  ];
}

function readSharedNotes(source: Source): SharedNotes {
  let notes = shared.get(source);
  if (!notes) {
    const groups = Array.from(source.text.matchAll(/(?:^##(?: .*)?\r?\n)+/gm), ({ 0: text, index }) => ({
      index,
      lines: toLines(text, source),
    }));
    // A paragraph on how to edit the catalog would mislead someone who works in a PO file.
    const paragraphs = source.text.match(/(?:^### +\S.*\r?\n)+/gm)?.filter((it) => !/\.ftl\b|\bmd (?:"|--)/.test(it));
    notes = { groups, ofFile: toLines(paragraphs?.join('') ?? '', source) };
    shared.set(source, notes);
  }
  return notes;
}

function toLines(comment: string, { text }: Source): string[] {
  const nameAttribute = (written: string, name: string): string =>
    text.includes(` .${name} =`) ? `"${name}"` : written;
  // An editor wraps its notes in a narrow column, so a sentence that runs over two lines is joined.
  return comment
    .replace(/^#+[ \t]*|[ \t\r]+$/gm, '')
    .replace(/(?<=[\p{L},])\n(?=\p{Ll}(?!i18n-))/gu, ' ')
    .split('\n')
    .filter((line) => line !== '' && !/^vi18n-(?:ignore|no-tags)$/.test(line))
    .map((line) => respell(line).replace(/(?<=^|\s)\.([a-z][\w-]*)/g, nameAttribute));
}

/** `$page (String) - the title` becomes `{$page}: the title`. */
function respell(line: string): string {
  return line
    .replace(
      /^(\$[\w-]+) +\((\w+)\)(?: *[-–—:] *(.+))?$/,
      (_, name, type, rest = `a ${type.toLowerCase()}`) => `{${name}}: ${rest}`,
    )
    .replace(/\{ *([$-][\w.-]+) *\}/g, '{$1}')
    .replace(/\]\((?:in|ex)ternal\.\w+:[^)]*\)/g, '](1)')
    .replace(/`?\bmd --`?/g, NOTHING);
}
