// Which language a text is in for a reader. This code runs with the pages, and knows the site only by these facts.

/** What the server knows of a site's content. */
export interface ContentFacts {
  defaultLocale: string;
  /** For each locale, its own tag and then those that it falls back to. */
  chains: Record<string, string[]>;
  /** The collections whose entries can be translated. */
  collections: Record<string, CollectionFacts>;
  /** For each locale, those of its chain that its readers take for their own language. */
  ownLanguage: Record<string, string[]>;
  /** The locales that have no translation at all. */
  untranslated: string[];
  /** The site's modules that read entries and may keep them, for the error that says so. */
  entryKeepers: string[];
  /** Starlight's pages and locales, if we translate its docs. */
  docs: { paths: string[]; tags: string[] } | undefined;
  /** `missing: 'flag'`. */
  flagsMissing: boolean;
}

export interface CollectionFacts {
  /** Whether it has a folder for a locale, which its ids do not show. */
  hidesFolders: boolean;
  /** Whether one file holds many entries, as that of a `file` loader does. */
  sharesFiles: boolean;
  /** The translations that the site's own code picks by folder, and their sources, as paths from the project's root. */
  picked: { file: string; tag: string; source: string | undefined }[];
}

/** Whether text that is written in one locale is in another language for the readers of `tag`. */
export function isForeign(written: string, tag: string, { ownLanguage }: ContentFacts): boolean {
  return written !== tag && !ownLanguage[tag]?.includes(written);
}

/**
 * The locale whose text a page shows in the place of a translation, if it is untranslated.
 * @param written The locale of the page's own text, if it is about one.
 */
export function findFallback(written: string | undefined, tag: string, facts: ContentFacts): string | undefined {
  if (written !== undefined && isForeign(written, tag, facts)) return written;
  return facts.untranslated.includes(tag) ? facts.defaultLocale : undefined;
}

type Headings = { depth: number; slug: string }[];

/** The id of each heading of a translation, with that of its source's. If the two outlines differ, nothing is guessed. */
export function pairHeadings(own: Headings, original: Headings): [own: string, original: string][] {
  // The processor adds a heading above the footnotes, which only one of the two may have.
  const [ours = [], theirs = []] = [own, original].map((all) => all.filter(({ slug }) => slug !== 'footnote-label'));
  if (ours.length !== theirs.length || ours.some(({ depth }, index) => depth !== theirs[index]?.depth)) return [];
  return ours.map(({ slug }, index) => [slug, theirs[index]?.slug ?? slug]);
}
