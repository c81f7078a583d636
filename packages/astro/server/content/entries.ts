import { site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { groupBy } from '../../../runtime/group.ts';
import { readStoredId } from '../../content/store-ids.ts';
import { defaultLocale } from '../paths/pages.ts';

/** An entry of a collection, as far as we look at it. */
export interface Entry {
  id: string;
  collection: string;
  data: Record<string, unknown>;
  filePath?: string;
  digest?: string | number;
  rendered?: { metadata?: { headings?: MarkdownHeading[] } };
}

/** An entry as one version of a text. */
export interface EntryText {
  /** The same for every version, in all collections. */
  key: string;
  /** The locale that it is written in. */
  tag: string;
  /** The entry, with the id that the site's code sees. */
  entry: Entry;
  /** The default locale's version, if there is one. */
  source: Entry | undefined;
  /** All versions, by locale. */
  versions: Map<string, EntryText>;
}

/** A collection's entries in every locale. Each call gives copies, as Astro does. */
export interface Shelf {
  name: string;
  list(tag: string): Entry[];
  /** By an entry's id in that locale, or by its source's. */
  get(tag: string, id: string): Entry | undefined;
  describe(entry: Pick<Entry, 'filePath'>): EntryText | undefined;
}

/** The version of a text that a locale's readers get. */
export function nearestVersion({ versions }: Pick<EntryText, 'versions'>, tag: string): EntryText | undefined {
  return site.chains[tag]?.map((it) => versions.get(it)).find(Boolean);
}

/** Sorts the entries of Astro's store into texts. */
export function indexEntries(name: string, stored: Entry[]): Shelf {
  // A source keeps its place among the others, wherever its translations are stored.
  const sourcesFirst = stored.toSorted((a, b) => Number(isTranslation(a)) - Number(isTranslation(b)));
  const texts = Array.from(
    groupBy(sourcesFirst, ({ id }) => readStoredId(id).sourceId),
    ([sourceId, entries]) => ({
      sourceId,
      versions: toVersions(`${name} ${sourceId}`, entries),
    }),
  );
  const byFile = new Map(
    texts.flatMap(({ versions }) => Array.from(versions.values(), (it) => [it.entry.filePath, it] as const)),
  );
  // A translation that is picked by folder is stored as an entry of its own, so every locale gets it.
  for (const { file, tag, source } of site.content.collections[name]?.picked ?? []) {
    const [own, original] = [byFile.get(file), source === undefined ? undefined : byFile.get(source)];
    if (own) Object.assign(own, { tag, key: (original ?? own).key, source: original?.entry });
  }

  const byLocale = new Map<string, { entries: Entry[]; byId: Map<string, Entry> }>();
  const inLocale = (tag: string): { entries: Entry[]; byId: Map<string, Entry> } => {
    let found = byLocale.get(tag);
    if (!found) {
      const shown = texts.flatMap((text) => {
        const version = nearestVersion(text, tag);
        return version ? { sourceId: text.sourceId, entry: flagIfMissing(version, tag) } : [];
      });
      const ids = [
        ...shown.map((it) => [it.sourceId, it.entry] as const),
        ...shown.map((it) => [it.entry.id, it.entry] as const),
      ];
      found = { entries: shown.map(({ entry }) => entry), byId: new Map(ids) };
      byLocale.set(tag, found);
    }
    return found;
  };

  return {
    name,
    list: (tag) => inLocale(tag).entries.map((entry) => copy(entry)),
    get(tag, id) {
      const entry = inLocale(tag).byId.get(id);
      return entry && copy(entry);
    },
    describe: ({ filePath }) => byFile.get(filePath),
  };
}

function toVersions(key: string, entries: [Entry, ...Entry[]]): Map<string, EntryText> {
  const versions = new Map<string, EntryText>();
  const source = isTranslation(entries[0]) ? undefined : entries[0];
  // An incremental build keys a page by its entry's digest, and a translation also shows what its sources say.
  const digest = entries.map((entry) => entry.digest).join(' ');
  for (const stored of entries) {
    const { id, tag = defaultLocale } = readStoredId(stored.id);
    versions.set(tag, { key, tag, entry: stored === source ? stored : copy(stored, { id, digest }), source, versions });
  }
  return versions;
}

function isTranslation({ id }: Entry): boolean {
  return readStoredId(id).tag !== undefined;
}

/** Under `missing: 'flag'`, the title of an untranslated entry is in brackets, as an untranslated message is. */
function flagIfMissing({ entry, tag: written }: EntryText, tag: string): Entry {
  const isMissing = written === defaultLocale && !site.content.ownLanguage[tag]?.includes(written);
  const { title } = entry.data;
  return site.content.flagsMissing && isMissing && typeof title === 'string'
    ? copy(entry, { data: { ...entry.data, title: `[${title}]` } })
    : entry;
}

/** Astro marks an entry that was read without its content with a hidden symbol, which a spread would lose. */
function copy(entry: Entry, changes?: Partial<Entry>): Entry {
  const copied = { ...entry, ...changes };
  for (const symbol of Object.getOwnPropertySymbols(entry)) Object.defineProperty(copied, symbol, { value: true });
  return copied;
}
