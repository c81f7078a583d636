// The text that a translator sees, and the way back. What is not for translating is spelled as briefly as it can be:
// `{ DATETIME($day, dateStyle: "long") }` is `{$day}`, and a link's destination is its number, as in `[the rules](1)`.
import { serializeExpression } from '@fluent/syntax';
import { writeLiteralValue } from '../../catalogs/write/value.ts';
import type { Kind } from '../../compiler/parse/draft.ts';
import { parseFluent } from '../../compiler/parse/fluent.ts';
import { findTypedSlip } from '../../content/prose/typed-slips.ts';
import { clip, list, quote } from '../../diagnostics/wording.ts';

/** What stands for a text that shows nothing, since an empty one means untranslated. */
export const NOTHING = '--';

const PLACEABLE = String.raw`\{ (?:"(?:\\.|[^"\\])*"|[^"}])* \}`;
const ESCAPE = String.raw`\\[!-/:-@[-\x60|~]`;
const INSIDE = String.raw`(?:${PLACEABLE}|\\.|[^()\\{\n])`;
const DESTINATION = String.raw`(?:${INSIDE}|\((?:${INSIDE}|\(${INSIDE}*\))*\))*`;
const TYPED = String.raw`\{\{|\}\}|\{(?:"(?:\\.|[^"\\\n])*"|[^{}"\n])*\}|[{}]|[^\P{Cc}\n]+`;

const IN_FLUENT = {
  string: new RegExp(PLACEABLE, 'g'),
  markdown: new RegExp(String.raw`${ESCAPE}|\]\((?:in|ex)ternal\.\w+:${DESTINATION}\)|${PLACEABLE}`, 'g'),
};
const IN_PO = {
  string: new RegExp(TYPED, 'gu'),
  markdown: new RegExp(
    String.raw`${ESCAPE}|\]\((?: *\p{Nd}+ *\)|(?:external\.\w+:)?(?=https?:)|[^)\n]*\))|${TYPED}`,
    'gu',
  ),
};

/** Why a translator's text cannot be read, in their terms. */
export class UnreadableText extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}

/** The short forms of one message in one locale. */
export class ShortForms {
  /** Each as `](type.tab:destination)`. A translator writes its place in this list, counted from 1. */
  readonly links: string[];
  readonly #kind: Kind;
  readonly #variables: string[];
  readonly #tokens: { source: string[]; own: string[] };
  readonly #texts: { source: string[]; own: string[] };
  readonly #mayBeNothing: boolean;

  /** `variables` are those that the message can use. */
  constructor(kind: Kind, sources: string[], translations: string[], variables: Iterable<string>) {
    const tokensOf = (texts: string[]): string[] => [
      ...new Set(texts.flatMap((it) => it.match(IN_FLUENT[kind]) ?? [])),
    ];
    const [source, own] = [tokensOf(sources), tokensOf(translations)];
    this.#kind = kind;
    this.#variables = [...variables];
    this.#tokens = { source, own };
    this.#texts = { source: sources, own: translations };
    this.#mayBeNothing = kind === 'markdown' || sources.some((it) => this.#isNothing(it));
    this.links = [
      ...new Set([...source.filter((it) => it.startsWith(']')), ...own.filter((it) => it.startsWith('](internal'))]),
    ];
  }

  /** A source's text as a translator sees it. */
  showSource(text: string): string {
    return this.#show(text, (name) => this.#expressionsOf(name, [])) || NOTHING;
  }

  /** A translation as its translator sees it. */
  show(text: string): string {
    const shown = this.#show(text, (name) => this.#expressionsOf(name, this.#tokens.own));
    return shown === '' && this.#mayBeNothing && this.#isNothing(text) ? NOTHING : shown;
  }

  /**
   * What a translator typed, as Fluent.
   * @throws {UnreadableText}
   */
  read(typed: string): string {
    if (typed.trim() === NOTHING && this.#mayBeNothing) return '';
    this.#checkSlips(typed);
    const text = typed
      .replace(/\r\n?/g, '\n')
      .replace(/^\n+|\n+$/g, '')
      .replace(IN_PO[this.#kind], (token) => this.#readToken(token));
    if (this.#kind === 'markdown') return `\n${text.replace(/^[ \t]+$/gm, '')}`;
    if (text.includes('\n') && !this.#has(/^\{ ".*\\u000A/i))
      throw new UnreadableText(
        'This text is one line, but the translation has a line break.',
        'remove the line break.',
      );
    return text.replaceAll('\n', toLiteral('\n'));
  }

  /** What any text of the message has already, in the source or in the catalog, is meant. */
  #checkSlips(typed: string): void {
    const { source, own } = this.#texts;
    const known = [...source.map((it) => this.showSource(it)).reverse(), ...own.map((it) => this.show(it))];
    const [slip, ...others] = known.filter((it) => it !== '').map((it) => findTypedSlip(typed, it));
    if (slip && others.every(Boolean)) throw new UnreadableText(slip.message, slip.hint);
  }

  #isNothing(text: string): boolean {
    return text.replaceAll('{ "" }', '') === '';
  }

  #has(pattern: RegExp): boolean {
    return [...this.#tokens.source, ...this.#tokens.own].some((it) => pattern.test(it));
  }

  #show(text: string, expressionsOf: (name: string) => string[]): string {
    const isMarkdown = this.#kind === 'markdown';
    const showToken = (token: string): string => {
      if (token.startsWith('\\')) return token;
      if (this.links.includes(token)) return `](${this.links.indexOf(token) + 1})`;
      if (token.startsWith(']'))
        return token.replace(/external\.\w+:/, '').replace(IN_FLUENT.string, (it) => `{${it.slice(2, -2)}}`);
      const [name, literal] = [variableOf(token), literalOf(token)];
      const index = name ? expressionsOf(name).indexOf(token) : -1;
      if (index >= 0) return `{${name}${index > 0 ? `:${index + 1}` : ''}}`;
      if (literal === undefined || (isMarkdown ? /\p{Cc}/u : /[^\P{Cc}\n]/u).test(literal))
        return `{${token.slice(2, -2)}}`;
      return (isMarkdown ? literal.replace(/[!-/:-@[-`|~]/g, '\\$&') : literal).replace(/[{}]/g, '$&$&');
    };
    const shown = text.replace(IN_FLUENT[this.#kind], showToken);
    // gettext wants a text and its translation to start and end alike.
    if (!isMarkdown) return shown.replace(/^\n+|\n+$/g, (breaks) => `{${writeLiteralValue(breaks)}}`);
    return shown.replace(/^\n+|\n+$/g, '').replace(/^--$/, '\\--');
  }

  /** The ways in which a variable is formatted. A translation's own takes the place of one that it does not use. */
  #expressionsOf(name: string, own: string[]): string[] {
    const isOfName = (token: string): boolean => variableOf(token) === name;
    const added = own.filter((it) => isOfName(it) && !this.#tokens.source.includes(it));
    const kept = this.#tokens.source.filter(isOfName).map((it) => (own.includes(it) ? it : (added.shift() ?? it)));
    return [...kept, ...added];
  }

  #readToken(token: string): string {
    if (token.startsWith('\\')) return token;
    if (token.startsWith(']')) return this.#readLink(token.endsWith(')') ? token.slice(2, -1).trim() : undefined);
    if (/^\p{Cc}/u.test(token)) return toLiteral(token);
    if (/^(?:\{\{|\}\})$/.test(token) && this.#has(/^\{ ".*[{}].*" \}$/)) return toLiteral(token.charAt(0));

    const inner = token.slice(1, -1).trim();
    const [, name, place = '1'] = /^\$?([\w-]+)(?::(\d+))?$/.exec(inner) ?? [];
    if (name !== undefined && this.#variables.includes(name))
      return this.#expressionsOf(`$${name}`, this.#tokens.own)[Number(place) - 1] ?? `{ $${name} }`;
    const placeable = token.length > 2 ? parsePlaceable(inner) : undefined;
    // A bare word that the source does not have is a placeholder that has been translated.
    const isKnown =
      name === undefined ||
      inner.startsWith('-') ||
      [...this.#tokens.source, ...this.#tokens.own].includes(placeable ?? '');
    if (placeable && isKnown) return placeable;

    const known = this.#tokens.source
      .filter((it) => it.startsWith('{') && literalOf(it) === undefined)
      .map((it) => this.showSource(it));
    throw new UnreadableText(
      token.length > 2
        ? `${quote(token)} is not a placeholder of this text.`
        : `This ${token} is not part of a placeholder.`,
      known.length > 0
        ? `copy ${list([...new Set(known)])} from the source exactly, with one brace at each end.`
        : 'remove the braces.',
    );
  }

  #readLink(destination: string | undefined): string {
    // The address itself follows.
    if (destination === undefined)
      return `](${/external\.\w+:/.exec([...this.#tokens.own, ...this.links].join())?.[0] ?? 'external.replace:'}`;
    const known =
      this.links[Number(destination.normalize('NFKC')) - 1] ??
      this.links.find((it) => it === `](${destination})` || it.endsWith(`:${destination})`));
    if (known) return known;
    const numbers = this.links.map((_, index) => `(${index + 1})`);
    throw new UnreadableText(
      `This text has no link (${clip(destination)}).`,
      numbers.length > 0 ? `write ${list(numbers)} after the link's name, as the source does.` : 'remove the link.',
    );
  }
}

function toLiteral(text: string): string {
  return `{${writeLiteralValue(text)}}`;
}

function variableOf(token: string): string | undefined {
  return /^\{ (?:[A-Z][\w-]*\()*(\$[\w-]+)/.exec(token)?.[1];
}

function literalOf(token: string): string | undefined {
  const expression = token.startsWith('{ "') ? parseExpression(token.slice(2, -2)) : undefined;
  return expression?.type === 'StringLiteral' ? expression.parse().value : undefined;
}

function parsePlaceable(code: string): string | undefined {
  const expression = parseExpression(code);
  return expression && `{ ${serializeExpression(expression)} }`;
}

function parseExpression(code: string): Parameters<typeof serializeExpression>[0] | undefined {
  const [message] = parseFluent(`m = {${code}}`).body;
  const [element] = message?.type === 'Message' ? (message.value?.elements ?? []) : [];
  return element?.type === 'Placeable' ? element.expression : undefined;
}
