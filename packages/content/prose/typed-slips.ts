// Habits from other formats that translators bring to an entry. Each would reach readers just as it was typed.
import { quote } from '../../diagnostics/wording.ts';

/** What is wrong with a typed text, and its fix, in a translator's terms. */
export interface TypedSlip {
  message: string;
  hint: string;
}

/** Finds a slip in a translation. Both texts are as a translator sees them, and what the source has too is no slip. */
export function findTypedSlip(typed: string, source: string): TypedSlip | undefined {
  for (const [pattern, describe] of SIGNS) {
    const found = typed.match(pattern)?.find((it) => !source.includes(it));
    if (found !== undefined) return describe(found, source);
  }
  return findJoinedLines(typed, source);
}

const SIGNS: [RegExp, (found: string, source: string) => TypedSlip][] = [
  [
    /^\s*md\s+(?:["“„«]|--\s*$)/g,
    () => ({
      message: 'This starts with md, which belongs in .ftl files only.',
      hint: 'write the text alone, without md and without the quotes around it.',
    }),
  ],
  // "100%ig" is German, and "%d0" is part of an address.
  [/(?<![\d}])%(?:\d\$|\(\w+\))?[sdif](?![\p{sc=Latin}\d])|\$\{ *[a-z][\w-]* *\}/gu, describePlaceholder],
  [
    /&(?:[a-zA-Z]{2,8}|#\d+|#x[\da-fA-F]+);/g,
    (found) => ({
      message: `${quote(found)} is an HTML code, and readers would see it as it is typed.`,
      hint: found === '&nbsp;' ? 'type a space, or a no-break space, in its place.' : 'type the character itself.',
    }),
  ],
  [
    /(?<!\\)\\n/g,
    (_, source) => ({
      message: String.raw`Readers would see "\n" as it is typed, and not as a line break.`,
      hint: source.includes('\n') ? 'press Enter in its place.' : 'write a space in its place.',
    }),
  ],
  [
    /(?<!\\)\][^\S\n]+\((?:\p{Nd}{1,2}|https?:[^\s)]+)\)/gu,
    (found) => ({
      message: `The space in ${quote(found)} breaks the link.`,
      hint: `remove the space: ${quote(found.replace(/\s/g, ''))}.`,
    }),
  ],
];

function describePlaceholder(found: string, source: string): TypedSlip {
  const known = [...new Set(source.match(/\{\$[\w:-]+\}/g))];
  return {
    message: `${quote(found)} is not a placeholder here, and readers would see ${found.startsWith('$') ? 'its $' : 'it as it is typed'}.`,
    hint: known.length > 0 ? `copy ${known.join(' or ')} from the source exactly.` : 'remove it.',
  };
}

/** A translation may have fewer paragraphs than its source, but a heading or an item must not take in what follows it. */
function findJoinedLines(typed: string, source: string): TypedSlip | undefined {
  const [ours, theirs] = [typed, source].map((it) => it.split('\n').filter((line) => line.trim() !== '')) as [
    string[],
    string[],
  ];
  if (ours.length >= theirs.length) return undefined;
  const endsInHeading = (lines: string[]): boolean => /^#+ /.test(lines.at(-1) ?? '');
  const hasLostLine = (sign: string): boolean => {
    const countIn = (lines: string[]): number => lines.filter((it) => it.startsWith(sign)).length;
    return countIn(ours) < countIn(theirs) && ours.some((it) => it.includes(` ${sign}`));
  };
  const hint = 'press Enter wherever the source starts a new line.';
  if (endsInHeading(ours) && !endsInHeading(theirs))
    return { message: 'The text after the heading is on its line, so all of it would be a heading.', hint };
  const sign = ['# ', '- '].find(hasLostLine);
  return sign
    ? { message: `Lines have been joined, so readers would see ${quote(sign.trim())} in the text.`, hint }
    : undefined;
}
