// An entry's text has signs for what is not words: `[the rules](1)`, `{$name}`, `**`. Which signs those are depends on
// the kind of entry.
import { escapeText } from '../content/prose/short-forms.ts';
import { escapeRegExp } from '../runtime/route.ts';

/** The signs of one kind of entry. */
export interface Dialect {
  /** Finds each sign. The group that it matches says what it is: `escape`, `value`, `tag`, `link`, `stars` or `mark`. */
  signs: RegExp;
  /** By its delimiter, the element of each `mark`. */
  marks: Record<string, string>;
  /** Finds what stands between two texts that are translated apart, such as the dash of a list's item. */
  gaps: RegExp;
  /** Writes text so that none of it is read as a sign. */
  escape(text: string): string;
}

const ADDRESS = String.raw`(?:https?:\/\/|www\.)[^\s<>()[\]*\x60]*[^\s<>()[\]*\x60.,;:!?'"]|\b[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+`;
const LITERAL = String.raw`${ADDRESS}|&#?\w+;|\n`;
const PLACEHOLDER = String.raw`\{\{|\}\}|\{(?:"(?:\\.|[^"\\\n])*"|[^{}"\n])*\}`;
const TAG = String.raw`(?<tag><\/?\p{L}[\p{L}\d._-]*>)`;
const LINK = String.raw`(?<link>\[|\]\(\d+\))`;
const PUNCTUATION = String.raw`[!-/:-@[-\x60{-~]`;

/** Finds a web or mail address. */
export const ADDRESSES = new RegExp(ADDRESS, 'g');

/** A message that is a string. A page may put it into HTML, so its tags are kept. */
export const STRING: Dialect = {
  signs: new RegExp(String.raw`(?<value>${PLACEHOLDER}|${LITERAL})|(?<tag><\/?[a-z][^<>]*>)`, 'gu'),
  marks: {},
  gaps: /(^\s+|\s+$)/,
  escape: (text) => text,
};

/** A passage of a Markdown file. */
export const PROSE: Dialect = {
  signs: new RegExp(
    String.raw`(?<escape>\\${PUNCTUATION})|(?<value>(?<ticks>\x60+).+?(?<!\x60)\k<ticks>(?!\x60)|\{\$[\w-]+\}|${LITERAL})|${TAG}|${LINK}|(?<stars>\*+)|(?<mark>~~)`,
    'gu',
  ),
  marks: { '~~': 'del' },
  gaps: /(^\s+|\s+$)/,
  escape: (text) => escapeText(text, { isMarkdown: true, hasLinks: true }),
};

/** A value in a file's data, or in an attribute. A page may render it as Markdown, so its code is kept. */
export const PLAIN: Dialect = {
  signs: new RegExp(
    String.raw`(?<escape>\\[<{\]])|(?<value>\x60[^\x60\n]+\x60|\{\$[\w-]+\}|${LITERAL})|${TAG}|${LINK}|(?<stars>\*+)`,
    'gu',
  ),
  marks: {},
  gaps: /(^\s+|\s+$|\n\s*\n|\n *(?:[-*#]+|\d+\.) )/,
  escape: (text) => escapeText(text, { isMarkdown: false, hasLinks: false }),
};

/** A message that is Markdown, on a site that has these `marks`. */
export function markdownWith(marks: Record<string, string>): Dialect {
  const delimiters = Object.keys(marks).sort((a, b) => b.length - a.length);
  const patterns = delimiters.map(escapeRegExp);
  const code = patterns.flatMap((it, index) => (marks[delimiters[index] as string] === 'code' ? `${it}.+?${it}` : []));
  const value = [PLACEHOLDER, ...code, LITERAL].join('|');
  const mark = patterns.length > 0 ? `|(?<mark>${patterns.join('|')})` : '';
  const special = new RegExp([String.raw`[\\*[\]<]|^[#-](?= )`, ...patterns].join('|'), 'g');
  return {
    signs: new RegExp(
      String.raw`(?<escape>\\${PUNCTUATION})|(?<value>${value})|${TAG}|${LINK}|(?<stars>\*+)${mark}`,
      'gu',
    ),
    marks,
    gaps: /(^(?:[#-] )?\s*|\s*\n(?:[#-] )?|\s+$)/,
    escape: (text) => text.replace(special, (sign) => sign.replace(/./g, '\\$&')),
  };
}
