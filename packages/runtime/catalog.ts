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

/** All that it takes to render messages for the readers of one locale. The required fields are plain JSON. */
export interface Catalog extends Locale, Language {
  /** This locale's tag, then the tags that it falls back to, in order. */
  chain: string[];
  timeZone: string;
  /** Messages by id, fallbacks included. An attribute is under `id.attribute`. */
  messages: Record<string, Pattern>;
  /** Without it, internal links stay as they were written. */
  routing?: Routing;
  functions?: Record<string, MessageFunction>;
  /** Replaces the calls to `Intl`, so that a browser can repeat the results of the build. */
  intl?: IntlCall;
  /** Gives the text for an id that `messages` lacks. Without it, such an id is an error. */
  onMissing?: (id: string) => string;
}

/**
 * A function that messages can call. It gets the call's one positional argument, its named arguments, and the tag to
 * use with `Intl`. What it returns is text or a number, never markup.
 */
// biome-ignore lint/suspicious/noExplicitAny: each function narrows its own parameters, and the generated types read them.
export type MessageFunction = (value: any, options: any, locale: string) => string | number;

/** One rendering of one message. */
export interface Scope {
  catalog: Catalog;
  /** The language of the text being rendered, which is not the catalog's for a fallback. */
  language: Language;
  id: string;
  args: Record<string, unknown> | undefined;
}

/** Formats a number or a date, or finds a number's plural category. `key` identifies the formatter. */
export type IntlCall = (key: string, value: number | Date, run: () => string, id: string) => string;

/** The public part of a catalog's locale. */
export function localeOf({ tag, dir, label }: Locale): Locale {
  return { tag, dir, label };
}

/** The message with this id, if there is one. An id such as `constructor` is as ordinary as any other. */
export function findMessage({ messages }: Catalog, id: string): Pattern | undefined {
  return Object.hasOwn(messages, id) ? messages[id] : undefined;
}

/** The message with this id, else the text of the catalog's handler, else an error. */
export function getMessage(catalog: Catalog, id: string): Pattern {
  return findMessage(catalog, id) ?? catalog.onMissing?.(id) ?? fail(`message "${id}"`);
}

/** Throws a short error: this code reaches browsers, and the server adds the advice. */
export function fail(missing: string): never {
  throw new Error(`astro-vi18n: missing ${missing}`);
}
