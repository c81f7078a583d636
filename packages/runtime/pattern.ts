// The compiled form of a message. It is plain JSON, with every reference already expanded.

/** A compiled message, or any part of one. */
export type Pattern = string | Value | Selection | Markup | Pattern[];

/** A value that is known only when the message is rendered. */
export type Value = ({ variable: string } | { literal: string | number } | Call) & {
  number?: Intl.NumberFormatOptions & Intl.PluralRulesOptions;
  date?: Intl.DateTimeFormatOptions;
  /** The value stands in a link's destination, and is percent-encoded. */
  encode?: true;
};

interface Call {
  call: string;
  operand: Value;
  options: FunctionOptions;
}

/** A choice between variants, by exact key first and then by plural category. */
export interface Selection {
  select: Value;
  variants: [key: string, variant: Pattern][];
  otherwise: Pattern;
}

/** Anything that has children. Plain text keeps the children and drops the rest. */
export type Markup = Line | Inline | Link | Slot | Borrowed;

/** One line of a markdown message. An empty line is the empty string. */
export interface Line {
  line: 'p' | 'h' | 'li';
  children: Pattern;
}

interface Inline {
  tag: string;
  children: Pattern;
}

interface Link {
  to: Pattern;
  newTab: boolean;
  children: Pattern;
}

interface Slot {
  slot: string;
  /** The slot as it was written, which is what plain text shows. */
  children: string;
}

/** Text from a fallback locale, which keeps the plural rules and the direction of its own language. */
interface Borrowed {
  language: Language;
  children: Pattern;
}

/** What formatting needs to know of a language. */
export interface Language {
  tag: string;
  dir: 'ltr' | 'rtl';
  /** The tag that `Intl` is given. It differs from `tag` for a language that `Intl` does not know. */
  formatAs: string;
}

/** The named arguments of a call in a message: `{ SHOUT($name, volume: 3) }` has `{ volume: 3 }`. */
export type FunctionOptions = Record<string, string | number>;
