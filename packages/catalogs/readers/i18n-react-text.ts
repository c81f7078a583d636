import { type Message, remark } from '../model/catalog.ts';
import { toVariable } from '../model/identifier.ts';
import { BREAK, type Part, type Tag } from '../model/parts.ts';

/** Reads one text of i18n-react: its lines, headers, paragraphs, emphasis, variables and references. */
export function readI18nReactText(text: string, flavor: 0 | 1, message: Message): Part[] {
  const read = (line: string): Part[] => readLine(line, RULES[flavor], message);
  const lines = text.split('\n');
  // The line break that ends a YAML block would only make markdown of a plain string.
  const last = lines.findLastIndex((line, index) => index === 0 || line.trim() !== '');

  const parts = lines.slice(0, last + 1).flatMap((written, index) => {
    const isEnded = index < lines.length - 1;
    const unindented = index > 0 ? written.trimStart() : written;
    const line = isEnded ? unindented.trimEnd() : unindented;
    const [, signs, title = ''] = (isEnded && HEADER.exec(line)) || [];
    if (signs === undefined) return [...(index > 0 ? [BREAK] : []), ...read(line)];
    if (signs !== '#') remark(message, 'import-simplified', 'There are no subheaders, so each is now a header.');
    return { type: 'header', children: read(title.trim()) } satisfies Part;
  });
  if (last > 0 && parts.includes(BREAK)) {
    const hint = 'each is a paragraph; <Message inline> parts them with <br>, as before.';
    remark(message, 'import-reading', 'has line breaks, which are now the lines of an md message', hint);
  }
  return parts;
}

/** A kind of markup. The last group of its pattern is its content. */
type Rule = [pattern: RegExp, meaning: Tag | 'literal' | 'paragraph' | 'reference' | 'variable'];

const HEADER = /^\s*(#{1,4})([^#].*?)#*$/;
const BRACKETS: Rule[] = [
  [/\[(.*?)\]/, 'paragraph'],
  [/\{\{(.*?)\}\}/, 'reference'],
  [/\{(.*?)\}/, 'variable'],
];

/** By flavour. Of the rules that match earliest in a line, the first wins. */
const RULES: [Rule[], Rule[]] = [
  [emphasis('*', 'strong'), emphasis('_', 'em'), ...BRACKETS],
  [
    [/(?<!`)(``+)\s(.*?)\s\1(?!`)/, 'literal'],
    [/(?<!`)(``+)(?!`)(.*?[^`])\1(?!`)/, 'literal'],
    emphasis('**', 'strong'),
    emphasis('*', 'em'),
    emphasis('__', 'b'),
    emphasis('_', 'i'),
    emphasis('~~', 'del'),
    emphasis('~', 'u'),
    ...BRACKETS,
  ],
];

/** Emphasis neither opens nor closes beside an ASCII letter, a digit or an underscore. */
function emphasis(delimiter: string, tag: Tag): Rule {
  const sign = delimiter.replaceAll('*', '\\*');
  return [new RegExp(`(?<!\\w)${sign}(\\S.*?)${sign}(?!\\w)`), tag];
}

/** The text on each side of a match is read as if it stood alone, which can let emphasis open or close there. */
function readLine(line: string, rules: Rule[], message: Message): Part[] {
  const parts: Part[][] = [];
  let rest = line;
  for (let found = findFirst(rest, rules); found; found = findFirst(rest, rules)) {
    const { match, meaning } = found;
    parts.push(readLine(rest.slice(0, match.index), rules, message), readMatch(match, meaning, rules, message));
    rest = rest.slice(match.index + match[0].length);
  }
  return [...parts.flat(), rest].filter((part) => part !== '');
}

function findFirst(text: string, rules: Rule[]): { match: RegExpExecArray; meaning: Rule[1] } | undefined {
  const matches = rules.flatMap(([pattern, meaning]) => {
    const match = pattern.exec(text);
    return match ? { match, meaning } : [];
  });
  return matches.sort((a, b) => a.match.index - b.match.index)[0];
}

function readMatch(match: RegExpExecArray, meaning: Rule[1], rules: Rule[], message: Message): Part[] {
  const content = match.at(-1) ?? '';
  switch (meaning) {
    case 'literal':
      return [content];
    case 'paragraph':
      return [BREAK, ...readLine(content, rules, message), BREAK];
    case 'reference':
      return content ? [{ type: 'reference', target: content, bindings: new Map() }] : [];
    case 'variable': {
      // The one flag, in `{n,l}`, asks for what every number gets here. The fields of a context are plain variables.
      const name = content.replace(/,.*/, '').trim();
      return name ? [toVariable(name.replace(/^context\./, ''), message)] : [];
    }
    default:
      return [{ type: 'element', tag: meaning, children: readLine(content, rules, message) }];
  }
}
