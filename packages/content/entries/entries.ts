// The entries of a collection as pages get them. Astro's store has every version of every text side by side:
//
//   tea                              the source
//   tea::vi18n::es::vi18n::te        its Spanish translation, whose slug is "te"
//
// A Spanish page asks for the collection, and gets one entry, with the id "te". This code runs with the pages.
import { groupBy } from '../../runtime/group.ts';
import { type ContentFacts, isForeign } from './language.ts';
import { readStoredId } from './store-ids.ts';

/** An entry of a collection, as far as we look at it. */
export interface Entry {
  id: string;
  collection: string;
  data: Record<string, unknown>;
  filePath?: string;
  digest?: string | number | undefined;
  rendered?: { metadata?: { headings?: { depth: number; slug: string; text: string }[] } };
}

/** A text in one locale, as an entry. */
export interface EntryVersion {
  /** Names the text, and so is the same for each of its versions. No text of another collection has it. */
  key: string;
  /** The locale that it is written in. */
  tag: string;
  /** The entry, with the id that the site's code sees. */
  entry: Entry;
  /**
   * Its slug, if that is the id of another text's source. A link that writes that id means the other text, so the site's
   * code sees this one under its own source's id, and only its URL has the slug.
   */
  hiddenSlug?: string | undefined;
  /** The default locale's version, if there is one. */
  source: Entry | undefined;
  /** All versions of the text, by locale. */
  versions: Map<string, EntryVersion>;
}

/** The version of each text that one locale's readers get. */
interface Shown {
  versions: EntryVersion[];
  byId: Map<string, EntryVersion>;
}

/** A collection's entries in every locale. */
export class Entries {
  readonly name: string;
  readonly #facts: ContentFacts;
  /** By the id of its source, each text's versions. */
  readonly #texts: Map<string, EntryVersion['versions']>;
  readonly #byFile: Map<string | undefined, EntryVersion>;
  /** The entries of a `file` loader share their file, so there it takes the id as well. */
  readonly #byFileAndId: Map<string, EntryVersion>;
  readonly #byLocale = new Map<string, Shown>();

  constructor(name: string, stored: Entry[], facts: ContentFacts) {
    this.name = name;
    this.#facts = facts;
    // A source keeps its place among the others, wherever its translations are stored.
    const sourcesFirst = stored.toSorted((a, b) => Number(isTranslation(a)) - Number(isTranslation(b)));
    const groups = groupBy(sourcesFirst, ({ id }) => readStoredId(id).sourceId);
    this.#texts = new Map(Array.from(groups, ([id, entries]) => [id, this.#toVersions(id, entries, groups)]));
    const versions = [...this.#texts.values()].flatMap((it) => [...it.values()]);
    this.#byFile = new Map(versions.map((it) => [it.entry.filePath, it]));
    this.#byFileAndId = new Map(versions.map((it) => [`${it.entry.filePath} ${it.entry.id}`, it]));
    // A translation that is picked by folder is stored as an entry of its own, so every locale gets it.
    for (const { file, tag, source } of facts.collections[name]?.picked ?? []) {
      const [own, original] = [this.#byFile.get(file), source === undefined ? undefined : this.#byFile.get(source)];
      if (own) Object.assign(own, { tag, key: (original ?? own).key, source: original?.entry });
    }
  }

  list(tag: string): Entry[] {
    return this.#inLocale(tag).versions.map((version) => this.#show(version, tag));
  }

  /** By an entry's id in that locale, or by its source's. */
  get(tag: string, id: string): Entry | undefined {
    const version = this.#inLocale(tag).byId.get(id);
    return version && this.#show(version, tag);
  }

  versionOf({ filePath, id }: Partial<Pick<Entry, 'filePath' | 'id'>>): EntryVersion | undefined {
    const sharesFiles = this.#facts.collections[this.name]?.sharesFiles;
    return sharesFiles ? this.#byFileAndId.get(`${filePath} ${id}`) : this.#byFile.get(filePath);
  }

  #inLocale(tag: string): Shown {
    const known = this.#byLocale.get(tag);
    if (known) return known;
    const bySourceId = [...this.#texts].flatMap(([id, versions]) => {
      const version = nearestVersion({ versions }, this.#facts.chains[tag]);
      return version ? [[id, version] as const] : [];
    });
    const versions = bySourceId.map(([, version]) => version);
    const shown = { versions, byId: new Map([...bySourceId, ...versions.map((it) => [it.entry.id, it] as const)]) };
    this.#byLocale.set(tag, shown);
    return shown;
  }

  /** As with Astro, each call gets data of its own, since a page may add to it, as with the title of the next post. */
  #show({ entry, tag: written }: EntryVersion, tag: string): Entry {
    const data = copyData(entry.data) as Entry['data'];
    const isMissing = written === this.#facts.defaultLocale && isForeign(written, tag, this.#facts);
    // Under `missing: 'flag'`, the title of an untranslated entry is in brackets, as an untranslated message is.
    if (this.#facts.flagsMissing && isMissing && typeof data.title === 'string') data.title = `[${data.title}]`;
    return copy(entry, { data });
  }

  #toVersions(sourceId: string, entries: [Entry, ...Entry[]], texts: Map<string, unknown>): EntryVersion['versions'] {
    const versions = new Map<string, EntryVersion>();
    const source = isTranslation(entries[0]) ? undefined : entries[0];
    // An incremental build keys a page by its entry's digest, and a translation also shows what its sources say.
    const digest = entries[0].digest && entries.map((entry) => entry.digest).join(' ');
    for (const stored of entries) {
      const { id, tag = this.#facts.defaultLocale } = readStoredId(stored.id);
      const hiddenSlug = id !== sourceId && texts.has(id) ? id : undefined;
      const data =
        hiddenSlug && stored.data.slug === id ? { ...stored.data, slug: source?.data.slug ?? sourceId } : stored.data;
      const entry = stored === source ? stored : copy(stored, { id: hiddenSlug ? sourceId : id, digest, data });
      versions.set(tag, { key: `${this.name} ${sourceId}`, tag, entry, hiddenSlug, source, versions });
    }
    return versions;
  }
}

/** The version of a text that the readers of a locale get, given that locale's fallback chain. */
export function nearestVersion(
  { versions }: Pick<EntryVersion, 'versions'>,
  chain: string[] = [],
): EntryVersion | undefined {
  return chain.map((it) => versions.get(it)).find(Boolean);
}

function isTranslation({ id }: Entry): boolean {
  return readStoredId(id).tag !== undefined;
}

/** Astro marks an entry that was read without its content with a hidden symbol, which a spread would lose. */
function copy(entry: Entry, changes?: Partial<Entry>): Entry {
  const copied = { ...entry, ...changes };
  for (const symbol of Object.getOwnPropertySymbols(entry)) Object.defineProperty(copied, symbol, { value: true });
  return copied;
}

/** An image stays the same object, since Astro notes each use of it. */
function copyData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData);
  if (value instanceof Date) return new Date(value);
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain || ('src' in value && 'format' in value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, copyData(it)]));
}
