import type { Part, Selection, Tag } from '../model/parts.ts';
import { writeLiteralValue, writeValue } from './value.ts';

/** The signs around each element. All but the stars need the `marks` option. */
export const DELIMITERS: Record<Tag, string> = { strong: '**', em: '*', b: '__', i: '_', u: '~', del: '~~', code: '`' };

/** The `marks` option, from delimiter to element. */
export type Marks = Record<string, Tag>;

/** How text is written. In a string, where no sign is markup, there are no marks. */
export interface Style {
  marks: Marks | undefined;
  /** The elements that are open. */
  within: Tag[];
}

/** The content of one line, without its quotes. A selector in it takes further lines of the file. */
export function writeInline(parts: Part[], style: Style): string {
  let written = '';
  let previous: Token | undefined;
  for (const token of joinText(toTokens(parts, style))) {
    if (previous && wouldFuse(previous, token)) written += '{""}';
    written += token.role === 'text' ? escapeText(token.text, style.marks) : token.text;
    previous = token;
  }
  return written;
}

/** A selector with one variant to a line. */
export function writeSelection({ selector, variants }: Selection, writeVariant: (parts: Part[]) => string): string {
  const lines = variants.map(({ key, isDefault, parts }) => {
    const value = writeVariant(parts).replaceAll('\n', '\n    ');
    return `${isDefault ? '   *' : '    '}[${key}]${value.startsWith('\n') ? '' : ' '}${value}`;
  });
  return [`{ ${writeValue(selector)} ->`, ...lines, '}'].join('\n');
}

interface Token {
  role: 'text' | 'syntax' | 'opener' | 'closer';
  text: string;
}

function toTokens(parts: Part[], style: Style): Token[] {
  const syntax = (text: string): Token => ({ role: 'syntax', text });
  return parts.flatMap((part): Token | Token[] => {
    if (typeof part === 'string') return part ? { role: 'text', text: part } : [];
    switch (part.type) {
      case 'element': {
        const inner = toTokens(part.children, { ...style, within: [...style.within, part.tag] });
        // The same sign again would close the outer element, and an element with nothing in it cannot be written.
        if (inner.length === 0 || style.within.includes(part.tag)) return inner;
        const text = DELIMITERS[part.tag];
        return [{ role: 'opener', text }, ...inner, { role: 'closer', text }];
      }
      case 'link': {
        const target = `](${part.kind}.${part.newTab ? 'new' : 'replace'}:${part.to.replace(/[\\()]/g, '\\$&')})`;
        return [syntax('['), ...toTokens(part.children, style), syntax(target)];
      }
      case 'slot':
        return syntax(`<${part.name}>`);
      case 'wrapper':
        return [syntax(`<${part.name}>`), ...toTokens(part.children, style), syntax(`</${part.name}>`)];
      case 'selection':
        return syntax(writeSelection(part, (fragment) => protectEnds(writeInline(fragment, style))));
      case 'reference':
        return syntax(`{ ${part.target} }`);
      case 'break':
      case 'header':
        throw new Error('Parts are broken into lines before they are written.');
      default:
        return syntax(`{ ${writeValue(part)} }`);
    }
  });
}

/** What needs an escape depends on the next character, which may be in the next part. */
function joinText(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (last?.role === 'text' && token.role === 'text') last.text += token.text;
    else joined.push(token);
  }
  return joined;
}

/** Two delimiters of one sign would read as one, except for stars that open together or close together. */
function wouldFuse(first: Token, second: Token): boolean {
  const isDelimiter = ({ role }: Token): boolean => role === 'opener' || role === 'closer';
  if (!isDelimiter(first) || !isDelimiter(second) || first.text[0] !== second.text[0]) return false;
  return first.text[0] !== '*' || first.role !== second.role;
}

function escapeText(text: string, marks: Marks | undefined): string {
  const signs = Object.keys(marks ?? {})
    .join('')
    .replace(/[-\\\]^]/g, '\\$&');
  const markup = new RegExp(`[*[\\]${signs}]|<(?=\\/?\\p{L})|\\\\(?![\\p{L}\\p{N} ])`, 'gu');
  return (marks ? text.replace(markup, '\\$&') : text).replace(/[{}\p{Cc}]+/gu, asExpression);
}

/** A bare variant is trimmed, cannot be empty, and looks like a mistake when it is in quotes. */
function protectEnds(fragment: string): string {
  return fragment.replace(/^\s+|^"(?=(?:.*")?$)|\s+$/gs, asExpression) || asExpression('');
}

function asExpression(text: string): string {
  return `{${writeLiteralValue(text)}}`;
}
