import type { Source, Span } from '../../diagnostics/source.ts';
import type { Pattern } from '../../runtime/pattern.ts';
import type { Entry, Kind, Report } from '../parse/draft.ts';

/** An entry with its references expanded, and what the checks need to know of it. */
export interface Message extends Readonly<Findings> {
  entry: Entry;
  kind: Kind;
  pattern: Pattern;
}

/** What a message holds, references included. A span is in the message's own entry. */
export interface Findings {
  variables: VariableUse[];
  slots: SlotUse[];
  internalLinks: MessageLink[];
  /** The ids that the message refers to directly. */
  references: string[];
  hasLink: boolean;
  /** Characters after expansion. Each node counts as one, so that empty text cannot multiply without bound. */
  size: number;
  depth: number;
}

/** `Text` is text or a number. */
export type VariableType = 'Text' | 'String' | 'Number' | 'Date';

export interface VariableUse {
  name: string;
  type: VariableType;
  /** The type is only suggested by a selector's keys, so a declaration may overrule it. */
  guessed?: boolean | undefined;
  /** For a selector, the keys of its variants, the default one last. */
  keys?: { key: string; span: Span }[] | undefined;
  /** The user's function that the variable is handed to. */
  via?: string | undefined;
  span: Span;
}

/** A slot, as one place in a message writes it. */
export interface SlotUse {
  name: string;
  /** `empty` wraps, but has nothing between its tags. */
  form: 'alone' | 'wrapping' | 'empty';
  span: Span;
}

/** An internal link, with the place where its destination is written. */
export interface MessageLink {
  to: Pattern;
  name: Pattern;
  source: Source;
  span: Span;
}

/** The state of resolving one entry. */
export interface Resolution {
  findings: Findings;
  report: Report;
  functionNames: string[];
  /** Inside a term that is being used: the arguments of that use. A term sees no others. */
  termArguments: Map<string, string | number> | undefined;
  /** Notes that the term shows a variable that it was not given. */
  lacks(name: string): void;
  /** Whether the entry is already broken or too long, so that its expanded text is neither whole nor safe to walk. */
  isHopeless(): boolean;
  /** The message or term that a reference names; nothing if it is unknown or broken, which has been reported. */
  follow(id: string, span: Span, termArguments?: Map<string, string | number>): Message | undefined;
}

/** Findings for a message that holds nothing yet. */
export function noFindings(): Findings {
  return { variables: [], slots: [], internalLinks: [], references: [], hasLink: false, size: 0, depth: 0 };
}

/** The plural categories, which are the only words that a number can match. */
export const PLURAL_KEYS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Whether a number can match a variant's key. */
export function isNumericKey(key: string): boolean {
  return PLURAL_KEYS.includes(key) || /^-?\d/.test(key);
}
