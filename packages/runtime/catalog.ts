import type { Language, Pattern } from './pattern.ts';
import type { Routing } from './url.ts';

/** A locale, as a page sees it. */
export interface Locale {
  /** The canonical BCP 47 tag, for `lang`: `pt-BR`. */
  tag: string;
  /** The direction of the locale's script, for `dir`. */
  dir: 'ltr' | 'rtl';
  /** The language's name in itself: `Español`. */
  label: string;
}

/** All that it takes to render messages for the readers of one locale.  */
export interface Catalog extends Locale, Language {
  /** This locale's tag, then the tags that it falls back to, in order. */
  chain: string[];
  timeZone: string;
  /** Messages by id, fallbacks included. An attribute is under `id.attribute`. */
  messages: Record<string, Pattern>;
  /** Without it, internal links stay as they were written. */
  routing?: Routing;
  /** The built-in functions and the user's. */
  functions: Record<string, MessageFunction>;
  /** What `Intl` gave on the server, so that a browser with other `Intl` data hydrates the same text. */
  formatted?: Record<string, string>;
  /** Hears of each result of `Intl`, with its key in `formatted`. */
  onFormat?: (key: string, text: string, id: string) => void;
  /** Gives the text for an id that `messages` lacks. Without it, such an id is an error. */
  onMissing?: (id: string) => string;
}

/** The part of a catalog that is plain JSON. */
export type CatalogData = Omit<Catalog, 'functions' | 'onFormat' | 'onMissing'>;

/**
 * A function that messages can call. It gets the call's one positional argument, its named arguments, and the tag to
 * use with `Intl`. What it returns is text, a number or a date, never markup.
 */
// biome-ignore lint/suspicious/noExplicitAny: each function narrows its own parameters, and the generated types read them.
export type MessageFunction = (value: any, options: any, locale: string) => unknown;

/** One rendering of one message. */
export interface Scope {
  catalog: Catalog;
  /** The language of the text being rendered, which is not the catalog's for a fallback. */
  language: Language;
  id: string;
  args: Record<string, unknown> | undefined;
}

/** The public part of a catalog's locale. */
export function localeOf({ tag, dir, label }: Locale): Locale {
  return { tag, dir, label };
}

/** A table's own entry, so that a key such as `constructor` is as ordinary as any other. */
export function own<Item>(table: Record<string, Item>, key: unknown): Item | undefined {
  return Object.hasOwn(table, key as string) ? table[key as string] : undefined;
}

/** The message with this id, else the text of the catalog's handler, else an error. */
export function getMessage(catalog: Catalog, id: string): Pattern {
  return own(catalog.messages, id) ?? catalog.onMissing?.(id) ?? fail(id);
}

/** Throws a short error: this code reaches browsers, and the server adds the advice. */
export function fail(missing: string): never {
  throw new Error(`vi18n: missing ${missing}`);
}
