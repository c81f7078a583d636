// What the editor in the dev toolbar and the dev server say to each other.
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import type { Locale } from '../../runtime/catalog.ts';

/** Where the dev server answers the editor. */
export const EDITOR_URL = '/@vi18n/editor';

/** In a reading, it stands for any text. No message and no passage can hold it. */
export const WILDCARD = '\0';

/** A run of letters and digits. */
export const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** A text with this many letters is not on a page by chance. */
export const LETTERS_OF_A_GUESS = 12;

/** How an entry stands. In the default locale, every one is a `source`. */
export type State = 'missing' | 'stale' | 'unreviewed' | 'inherited' | 'translated' | 'source';

/** A message or a passage, as the editor shows it. */
export interface PageEntry {
  /** A message's id, or `src/blog/tea.md#title`. */
  key: string;
  /** The locale that it is saved in. For a file that the page's locale inherits, that is the one that has the file. */
  locale: Locale;
  state: State;
  /** Each way in which it, or a line of it, can read on the page. */
  readings: string[];
  /** The page is not known to use it, but seems to have its words. */
  isGuess: boolean;
  /** A message has one for each outcome of its selectors, and a passage has just one. */
  parts: Part[];
  /** Where it is written. A missing one is placed at its source. */
  place: Pick<Place, 'file' | 'line'>;
  /** A hash of the files that it was read from. */
  version: string;
}

/** One whole text of an entry. */
export interface Part {
  /** For a plural, the singular and the plural. */
  source: string[];
  /** How the source has changed since it was translated, if git knows. */
  changes?: { text: string; type: 'kept' | 'added' | 'removed' }[] | undefined;
  notes: string[];
  /** A plural has one for each form, with some of the numbers that take it. */
  fields: { text: string; numbers?: string | undefined }[];
}

/** What is wrong, and its fix. */
export type Problem = Pick<Diagnostic, 'severity' | 'message' | 'hint'>;

/** Asks for a page's entries. */
export interface ListRequest {
  action: 'list';
  tag: string;
  /** The ids and the files that the page has read, and the patterns of ids that its scripts name. */
  used: string[];
  /** All the text of the page, folded. */
  text: string;
}

/** The answer to that. `problems` say why something cannot be edited. */
export interface Listing {
  entries: PageEntry[];
  sourceLocale?: Locale | undefined;
  problems: Problem[];
}

/** Has what was typed for an entry checked, or checked and saved. */
export interface EditRequest extends Pick<PageEntry, 'key' | 'version'> {
  action: 'check' | 'save';
  tag: string;
  /** The text of each field, part after part. */
  texts: string[];
}

/** The answer to that. */
export interface Verdict {
  /** `changed` means that a file is no longer as the browser saw it. */
  outcome: 'taken' | 'refused' | 'changed';
  problems: Problem[];
}

/** The letters and digits of a text. Markdown and HTML change its spaces, quotes and dashes, but leave those. */
export function fold(text: string): string {
  return text.match(WORD)?.join('') ?? '';
}

/** Whether an entry waits for a translator. */
export function needsWork({ state }: Pick<PageEntry, 'state'>): boolean {
  return state === 'missing' || state === 'stale' || state === 'unreviewed';
}
