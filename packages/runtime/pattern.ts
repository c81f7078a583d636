// The compiled form of a message. It is plain JSON, with every reference already expanded.

/** A compiled message, or any part of one. */
export type Pattern = string | Value | Selection | Markup | Pattern[];

/** A value that is known only when the message is rendered: a call if it has one, else a literal, else a variable. */
export type Value = (Call | { call?: undefined; literal?: string | number }) & {
  /** For a call, the variable that it starts from, which is named if it is missing. */
  variable?: string | undefined;
  /** The options for `Intl`, if the value turns out to be a number or a date. */
  format?: object;
};

interface Call {
  call: string;
  operand: Value;
  literal?: undefined;
  options?: FunctionOptions;
}

/** A value that chooses between variants. */
export type Selection = Value & { variants: Record<string, Pattern>; else: Pattern };

/** Anything that has children, which when empty are `[]` and never `''`. Plain text keeps the children and drops the rest. */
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

/** A link, whose children are its name. */
export interface Link {
  to: Pattern;
  /** Starts with a route, which gets the base and the reader's locale. */
  isRoute: boolean;
  newTab: boolean;
  children: Pattern;
}

interface Slot {
  slot: string;
  /** Whether the page's element gets the children. If not, they are the slot as it was written, for plain text to show. */
  wraps?: true;
  children: Pattern;
}

/** Text from a fallback locale, which keeps the plural rules and the direction of its own language. */
export interface Borrowed {
  language: Language;
  children: Pattern;
}

/** What formatting needs to know of a language. */
export interface Language {
  tag: string;
  dir: 'ltr' | 'rtl';
  /** The tag that `Intl` is given. It differs from `tag` for a language that `Intl` does not know. */
  formatAs: string;
  /** The tag for plural rules, if `Intl` has those for another than it has numbers and dates. */
  pluralsAs?: string;
}

/** The named arguments of a call in a message: `{ SHOUT($name, volume: 3) }` has `{ volume: 3 }`. */
export type FunctionOptions = Record<string, string | number>;
