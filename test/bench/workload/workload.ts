import { figure } from '../harness/report.ts';
import { createLanguage, type Language, TAGS } from './languages.ts';
import { inventMarkdown, type Markdown } from './markdown.ts';
import { createRandom, type Random } from './random.ts';

/** The kinds of message. */
export type Kind = 'plain' | 'variable' | 'plural' | 'markdown';

/** What a message is called with. */
export type Args = { name: string } | { count: number } | undefined;

/** A message, apart from its text. */
export interface Message {
  id: string;
  kind: Kind;
  args: Args;
}

/** A message's text in one locale, in no library's syntax. `{name}` and `{count}` stand for the variables. */
export type Wording =
  | { kind: 'plain' | 'variable'; text: string }
  | { kind: 'plural'; forms: [category: Intl.LDMLPluralRule, text: string][] }
  | ({ kind: 'markdown' } & Markdown);

/** The size of a workload. Its links lead to `pages` pages. */
export interface Size {
  messages: number;
  locales: number;
  pages?: number;
}

/** Messages in several locales. A smaller workload is the start of a larger one. */
export interface Workload {
  tags: string[];
  messages: Message[];
  /** The text of every message in a locale, in the order of `messages`. */
  catalog(tag: string): (Message & Wording)[];
}

/** The size that the targets are set for, and the size for a quick run. */
export function standardSize(quick: boolean): Size {
  return quick ? { messages: 500, locales: 3 } : { messages: 5000, locales: 10 };
}

/** 70% plain, 20% with one variable, and 10% plural. */
export const STANDARD_MIX: Kind[] = [...Array<Kind>(7).fill('plain'), 'variable', 'variable', 'plural'];

const SECTIONS = ['account', 'billing', 'checkout', 'help', 'home', 'nav', 'search', 'settings'];
const ROLES = ['title', 'label', 'hint', 'action', 'error', 'summary'];
const NAMES = ['Ada', 'Grace Hopper', 'Linus', 'María José', 'Søren', 'Наталья', 'さくら'];

/** Makes a workload, the same each time. The kinds of its messages repeat `mix`. */
export function createWorkload(size: Size, mix = STANDARD_MIX): Workload {
  const messages = Array.from({ length: size.messages }, (_, index): Message => {
    const random = createRandom(`${index} message`);
    const kind = mix[index % mix.length] as Kind;
    return { id: `${random.pick(SECTIONS)}_${random.pick(ROLES)}_${index}`, kind, args: inventArgs(kind, random) };
  });
  return {
    tags: TAGS.slice(0, size.locales),
    messages,
    catalog(tag) {
      const language = createLanguage(tag);
      return messages.map((message) => ({ ...message, ...inventWording(message, language, size.pages ?? 100) }));
    },
  };
}

/** A size in words. */
export function describeSize({ messages, locales }: Size): string {
  return `${figure(messages)} messages in ${locales} locales`;
}

function inventArgs(kind: Kind, random: Random): Args {
  if (kind === 'plain') return undefined;
  // Small counts reach every plural category. Large ones need separators, and are too many to answer from a cache.
  return kind === 'plural' ? { count: random.between(0, random.pick([25, 100_000])) } : { name: random.pick(NAMES) };
}

function inventWording({ id, kind }: Message, language: Language, pages: number): Wording {
  const random = createRandom(`${language.tag} ${id}`);
  const around = (variable: string): string =>
    `${language.words(random, 1, 4)} ${variable} ${language.words(random, 1, 4)}`;
  switch (kind) {
    case 'plain':
      return { kind, text: language.words(random, 1, 10) };
    case 'variable':
      return { kind, text: around('{name}') };
    case 'plural':
      return { kind, forms: language.pluralCategories.map((category) => [category, around('{count}')]) };
    case 'markdown':
      return { kind, ...inventMarkdown(random, language, pages) };
  }
}
