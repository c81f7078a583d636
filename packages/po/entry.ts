// The one shape in which a message's text, a Markdown paragraph and a string of a data file are translated.
import type { Place } from '../diagnostics/diagnostic.ts';

/** A translation by plural category. Without a plural, there is only `other`. */
export type Fields = Map<string, string>;

/** A text of the site in one locale, as a translator sees it. */
export interface Entry {
  /** Its `msgctxt`: `inbox[0]` for a message, and `src/blog/tea.md#title` for a part of a file. */
  context: string;
  /** For a plural, the singular and the plural. */
  source: string[];
  /** Each field is empty if there is none. */
  translation: Fields;
  /** The hashes that an export may have noted for that translation, if there are several. */
  hashes?: string[];
  state: 'missing' | 'stale' | 'translated';
  /** Its translation is a draft that nobody has accepted or edited. That may be stale as well. */
  isDraft: boolean;
  /** Whether these fields say what the translation does, though they may be spelled in another way. */
  isSame(fields: Fields): boolean;
  /** Whether it is known to be the rewording of the entry that had this context. */
  succeeds?(context: string): boolean;
  /** Where the translation stands. */
  locate?(): Place | undefined;
  describe(): Description;
}

/** What helps a translator with an entry. */
export interface Description {
  notes: string[];
  references: string[];
  flags: string[];
}

/** What someone has typed for an entry. To send its translation unchanged says that it is still right. */
export interface Submission<Kind extends Entry = Entry> {
  entry: Kind;
  /** An empty field was offered and left empty. One that is absent was not offered. */
  fields: Fields;
  /** It was made from an older source. */
  isStale: boolean;
  /** A machine wrote it. */
  isDraft?: boolean;
  /** Where to report on it. */
  place: Partial<Place>;
}

/** The file that a context names, if it is that of content. */
export function fileOf(context: string): string | undefined {
  return /^.*?\.\w+(?=#)/s.exec(context)?.[0];
}

/** The file or the message that a context is a part of. */
export function ownerOf(context: string): string {
  return fileOf(context) ?? context.replace(/\[.*/, '');
}

/** An entry's texts on one line, for a report. */
export function joinTexts(texts: Iterable<string>): string {
  return [...new Set(texts)].filter(Boolean).join(' / ');
}
