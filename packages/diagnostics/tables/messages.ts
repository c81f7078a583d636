import { clip, codePoint, list, quote, suggest } from '../wording.ts';

/** Problems inside one message. */
export const MESSAGE_PROBLEMS = {
  syntax: (message: string, hint: string) => ({ message, hint }),
  'missing-quotes': (text: string) => ({
    message: 'This text is not between quotes.',
    hint: `write ${quote(text)}`,
  }),
  'curly-quotes': (mark: string) => ({
    message: `A line starts and ends with a straight quote ("), but this is the curly quote ${mark}.`,
    hint: 'type " instead, and turn off "smart quotes" in your editor. Curly quotes are fine inside the line.',
  }),
  'unknown-prefix': (prefix: string, text: string) => ({
    message: `${quote(prefix)} cannot stand before the opening quote; only md can.`,
    hint: `move it inside the quotes: ${quote(text)}. An attribute starts with a dot, as in .title = "…".`,
  }),
  lookalike: (found: string, meant: string, severity: 'error' | 'warning') => ({
    severity,
    message:
      meant === ''
        ? `There is an invisible character here (${codePoint(found)}), which hides the sign next to it.`
        : `This is ${meant === ' ' ? 'a special space' : found} (${codePoint(found)}), which only looks like ${meant === ' ' ? 'a plain one' : meant}.`,
    hint:
      meant === ''
        ? 'delete it, or type this part of the line again.'
        : `type ${meant === ' ' ? 'a plain space' : meant} with an English keyboard layout.`,
  }),
  'stray-link': () => ({
    severity: 'warning' as const,
    message: "This is a link's destination, but it is not in a link, so readers will see it.",
    hint: 'write [name](destination), with plain brackets and nothing between ] and (.',
  }),
  'extra-line': (kind: 'string' | 'markdown') => ({
    message: kind === 'string' ? 'A string has exactly one line.' : 'Nothing can follow a line that stands beside md.',
    hint: 'for several lines, write md alone after the =, and each quoted line below it.',
  }),
  'empty-markdown': () => ({
    message: 'md has no lines.',
    hint: 'put its lines below it, indented; or write md -- to show nothing.',
  }),
  'mixed-kinds': () => ({
    message: 'Some variants of this selector are strings and some are markdown.',
    hint: 'put md before all of them, or before none.',
  }),
  'broken-line': () => ({
    message: 'A variant inside a line cannot go on to another line.',
    hint: 'join it into one line. If this is a new variant, start it with its [key].',
  }),
  'quoted-fragment': () => ({
    severity: 'warning' as const,
    message: 'This selector is inside a quoted line, so the quotes around its variants will show on the page.',
    hint: 'remove them, or move one pair outside the selector if they are meant to show.',
  }),
  'duplicate-variant': (key: string) => ({
    message: `This selector has the variant [${clip(key)}] twice.`,
    hint: 'remove one, or give it another key.',
  }),
  subheader: () => ({
    message: 'There are no subheaders.',
    hint: 'write one # for a header, or \\## to show the signs as text.',
  }),
  'unclosed-markup': (opener: string) => ({
    message: `This ${clip(opener)} is not closed. Markup closes in the line, link or variant that opened it.`,
    hint: `close it, or write ${clip(opener.replace(/^[<[]|[^\p{L}\p{N}_-]|^_+$/gu, (it) => it.replace(/./g, '\\$&')))} to show it as text.`,
  }),
  'stray-end-tag': (name: string) => ({
    severity: 'warning' as const,
    message: `No <${clip(name)}> comes before this in its line, link or variant, so readers will see it as text.`,
    hint: `write <${clip(name)}>text</${clip(name)}>, or \\</${clip(name)}> if it is meant as text.`,
  }),
  'crossed-slot': (name: string) => ({
    message: `This </${clip(name)}> crosses other markup. What opens inside <${clip(name)}> must close inside it.`,
    hint: 'close the inner one first, as in <a>one <b>two</b></a>.',
  }),
  'slot-in-itself': (name: string) => ({
    message: `This <${clip(name)}> is inside another <${clip(name)}>.`,
    hint: `close the first with </${clip(name)}> before the second starts.`,
  }),
  'bad-link': (message: string, hint: string) => ({ message, hint }),
  'link-in-link': () => ({
    message: 'A link cannot hold another link.',
    hint: 'close the first link before the second starts, or write \\[ for a bracket.',
  }),
  'unknown-reference': (id: string, guess: string | undefined) => ({
    message: `There is no ${id.startsWith('-') ? 'term' : 'message'} ${quote(id)}.`,
    hint: suggest(guess, `A variable starts with $, and a brace is written {"{"}.`),
  }),
  'reference-cycle': (ids: string[]) => ({
    message: `These refer to each other without end: ${clip(ids.join(' → '))}.`,
    hint: 'write the text out in one of them.',
  }),
  'markdown-reference': (id: string, where: 'string' | 'line') => ({
    message:
      where === 'string'
        ? `${quote(id)} is markdown, which cannot go into a string, a selector or a link's destination.`
        : `${quote(id)} is not one paragraph, so it cannot go inside a line.`,
    hint:
      where === 'string' ? `make ${quote(id)} a string, or use it in an md line.` : 'refer to a one-paragraph message.',
  }),
  'missing-term-argument': (term: string, name: string) => ({
    message: `${term} shows $${name}, and a term sees only the arguments that it is given.`,
    hint: `write { ${term}(${name}: "…") }.`,
  }),
  'unknown-function': (name: string, known: string[], guess: string | undefined) => ({
    message: `There is no function ${clip(name)}.`,
    hint: suggest(guess, `The functions are ${list(known, 20)}; the "functions" option adds your own.`),
  }),
  'bad-call': (message: string, hint: string) => ({ message, hint }),
  'too-deep': () => ({
    message: 'Markup, selectors and references are nested more than 64 deep here.',
    hint: 'split the message. To show * or [ as text, put \\ before it.',
  }),
  'too-long': (id: string) => ({
    message: `${quote(id)} has more than 1,000,000 characters once its references are expanded.`,
    hint: 'split it, or refer to fewer messages.',
  }),
  'too-many-references': () => ({
    message: 'With this reference, the text that references copy passes 64,000,000 characters for one locale.',
    hint: 'show long shared text as a message of its own, and not through references.',
  }),
};
