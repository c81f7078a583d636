import path from 'node:path';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import { isInside } from '../../compiler/read/catalog-files.ts';
import { compareText, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { groupBy } from '../../runtime/group.ts';
import { hasProse } from '../text/data-prose.ts';
import { applyChanges, type Change, compareData } from '../text/merge.ts';
import type { Schema } from '../text/schemas.ts';
import { type Data, dataOf, type TextFile } from '../text/text-file.ts';
import { type NamedFiles, readNamedFiles } from './beside.ts';
import { type Collection, type ContentSettings, readCollection, readVersion } from './collection.ts';
import { measureContent, type Standing } from './coverage.ts';
import type { Glob } from './find-texts.ts';
import { findImports, type Imports } from './imports.ts';
import { inheritData } from './inherit.ts';
import type { Text, Version } from './pairing.ts';

/** What has to be known of a site to translate its content. Under `astro dev`, any of it can change between two looks. */
export interface ContentSite extends Pick<ContentSettings, 'prefixes' | 'pickingLocales'> {
  config: { root: string; srcDir: string };
  isDev: boolean;
  /** If the site uses Starlight, the locales that it serves too. */
  docsLocales?: string[] | undefined;
  settings: Pick<ContentSettings, 'stale'> & {
    missing: 'warn' | 'error' | 'flag';
    unreviewed: ContentSettings['stale'];
  };
  /** The default locale first. */
  tags: string[];
  /** For each locale, its own tag and then those that it falls back to. */
  chains: Record<string, string[]>;
  catalogs: {
    outline: { record: AcceptedRecord; locales: { catalog: { tag: string }; inherits: string[]; isPseudo: boolean }[] };
  };
}

/** The name under which the Markdown pages are kept. No collection can have it. */
const PAGES = '';

/** The collection that Starlight makes its pages from. It is ours only if the site loads it with `glob`. */
const DOCS = 'docs';

/** A site's Markdown pages, collections and imported files, with their translations. There are none without `auto`. */
export class SiteContent {
  /** Changes whenever anything is read again. */
  revision = 0;
  readonly site: ContentSite;
  /** By the name of its collection. Only the command and the editor have them. */
  readonly schemas = new Map<string, Schema>();
  /** The paths of Starlight's pages, without a locale. Only a loader knows them. */
  docPaths: string[] = [];
  readonly #collections = new Map<string, Collection>();
  /** By the name of its collection, the file of each `file` loader. */
  readonly #loaded = new Map<string, NamedFiles & { source: string }>();
  #imports: Imports = { byFile: new Map(), reaches: () => false };
  #imported: NamedFiles | undefined;
  readonly #contents = new WeakMap<Version, TextFile>();
  #byFile: Map<string, { text: Text; version: Version; collection: Collection }> | undefined;

  constructor(site: ContentSite) {
    this.site = site;
  }

  /** The texts under `pages/`. */
  get pages(): Collection | undefined {
    return this.#collections.get(PAGES);
  }

  /** Starlight's docs, if we translate them. */
  get docs(): Collection | undefined {
    return this.site.docsLocales && this.#collections.get(DOCS);
  }

  /** The Markdown and data files that the site's code imports. */
  get imported(): NamedFiles | undefined {
    return this.#imported;
  }

  /**
   * The collections whose entries depend on the locale. That of a `file` loader does once it has a translation. They are
   * in the order of their names: Astro loads them in any order, and an incremental build would take that for a change.
   */
  get collections(): Map<string, Collection> {
    const globbed = [...this.#collections].filter(([name]) => name !== PAGES);
    const loaded = [...this.#loaded].filter(([, { translated }]) => translated.size > 0);
    return new Map([...globbed, ...loaded].sort(([a], [b]) => compareText(a, b)));
  }

  /** Every text of the site. A named file that is also among other texts is listed once. */
  get texts(): Text[] {
    const isListed = (text: Text): boolean =>
      [...text.values()].every(({ isNamed, file }) => !isNamed || this.find(file)?.text === text);
    return this.#all.flatMap(({ texts }) => texts).filter(isListed);
  }

  get diagnostics(): Diagnostic[] {
    const all = this.#all.flatMap(({ diagnostics }) => diagnostics);
    return [...new Map(all.map((it) => [JSON.stringify(it), it])).values()];
  }

  /** Where two of these have one file, the later one has the say. */
  get #all(): Collection[] {
    return [...(this.#imported ? [this.#imported] : []), ...this.#loaded.values(), ...this.#collections.values()];
  }

  /** Finds again the files that the site's code imports. */
  readImports(): void {
    const { root, srcDir } = this.site.config;
    this.#imports = findImports(root, srcDir);
    this.#imported = this.#readNamed([...this.#imports.byFile.keys()]);
  }

  /** Reads the file of a `file` loader, given its path from the project's root. */
  readFile(name: string, source: string): Collection {
    const files = { ...this.#readNamed([source]), source };
    this.#loaded.set(name, files);
    return files;
  }

  /** Reads the Markdown pages again. Those at an excluded route need no translation. */
  readPages(glob: Glob, isExcluded: (route: string) => boolean): void {
    const pages = this.#read(PAGES, glob);
    const isLocalized = (text: Text): boolean =>
      text.size > 1 || ![...text.values()].some(({ plainEntry }) => isExcluded(routeOf(plainEntry)));
    pages.texts = pages.texts.filter(isLocalized);
  }

  /** Reads a glob collection. */
  readCollection(name: string, glob: Glob): Collection | undefined {
    const { tags, docsLocales, pickingLocales } = this.site;
    const picking = docsLocales && name === DOCS ? { pickingLocales: docsLocales, isDocs: true } : { pickingLocales };
    return tags.length === 0 ? undefined : this.#read(name, glob, picking);
  }

  /** Reads again the collections that a file lies in, or else all of them. */
  refresh(changed?: string): void {
    const holds = (folder: string): boolean => changed === undefined || isInside(folder, changed);
    for (const [name, collection] of this.#collections)
      if (name !== PAGES && holds(collection.base)) this.readCollection(name, collection);
    for (const [name, { base, source }] of this.#loaded)
      if (holds(path.dirname(path.resolve(base, source)))) this.readFile(name, source);
  }

  /** The text that a file is a version of, given its path from the project's root. */
  find(file: string): { text: Text; version: Version; collection: Collection } | undefined {
    this.#byFile ??= new Map(
      this.#all.flatMap((collection) =>
        collection.texts.flatMap((text) =>
          Array.from(text.values(), (version) => [version.file, { text, version, collection }] as const),
        ),
      ),
    );
    return this.#byFile.get(file);
  }

  /** The schema of the collection that a file is in, if that is known. */
  schemaOf(file: string): Schema | undefined {
    const { collection } = this.find(file) ?? {};
    const [name] = [...this.#collections, ...this.#loaded].find(([, it]) => it === collection) ?? [];
    return name === undefined ? undefined : this.schemas.get(name);
  }

  /** What a file holds. It can change only under `astro dev`. */
  contentOf(version: Version): TextFile {
    const { config, isDev } = this.site;
    const content = this.#contents.get(version) ?? readVersion(config.root, version);
    if (!isDev) this.#contents.set(version, content);
    return content;
  }

  /** Whether readers get a file. Under `'fallback'`, a stale or unreviewed one gives way to its source, if that can take its place. */
  isShown(version: Version): boolean {
    if (version.isImported) return false;
    const { stale, unreviewed } = this.site.settings;
    const found = stale === 'fallback' || unreviewed === 'fallback' ? this.find(version.file) : undefined;
    if (!found || (found.collection.picked.has(found.version) && !found.collection.isDocs)) return true;
    const { isStale, hasDrafts } = found.collection.progress.get(found.version) ?? {};
    return !(isStale && stale === 'fallback') && !(hasDrafts && unreviewed === 'fallback');
  }

  /** The versions that a translation takes its missing data from, the nearest first. */
  sourcesOf(file: string): Version[] {
    const { text, version } = this.find(file) ?? {};
    const fallbacks = version && !version.isImported ? (this.site.chains[version.tag] ?? []).slice(1) : [];
    return fallbacks.map((tag) => text?.get(tag)).filter((it): it is Version => it !== undefined && this.isShown(it));
  }

  /** A file's data, with what it leaves out taken from its sources. Paths `as written` may lead nowhere from its folder. */
  completeData(file: string, data: Data, paths: 'rebased' | 'as written' = 'rebased'): Data {
    const version = this.find(file)?.version;
    if (version?.isNamed) return this.mergedData(version) as Data;
    const absolute = (it: string): string => path.resolve(this.site.config.root, paths === 'rebased' ? it : file);
    const sources = this.sourcesOf(file).map((it) => ({ data: this.contentOf(it).data, absolute: absolute(it.file) }));
    return inheritData({ data, absolute: absolute(file) }, sources);
  }

  /** What the translations of a named file change in it, along a fallback chain. The nearest one's changes come last. */
  changesIn(text: Text, chain: string[]): Change[] {
    const source = text.get(this.site.tags[0] as string) as Version;
    const original = dataOf(this.contentOf(source));
    const translations = chain.flatMap((tag) => text.get(tag) ?? []).filter((it) => it !== source && this.isShown(it));
    return translations.toReversed().flatMap((it) => compareData(original, dataOf(this.contentOf(it))).changes);
  }

  /** All the data of a named file, as the readers of one of its versions get it. */
  mergedData({ file, tag }: Version): unknown {
    const { chains, tags } = this.site;
    const text = this.find(file)?.text as Text;
    const source = this.contentOf(text.get(tags[0] as string) as Version);
    return applyChanges(dataOf(source), this.changesIn(text, chains[tag] ?? []));
  }

  /** How a locale stands with each text. */
  measure(tag: string): Standing[] {
    const { catalogs, tags } = this.site;
    const inherits = catalogs.outline.locales.find(({ catalog }) => catalog.tag === tag)?.inherits ?? [tag];
    // A file of names and settings has nothing to export, and so would be missing for ever.
    const isCounted = ({ source }: Standing): boolean =>
      this.find(source.file)?.text.size !== 1 || hasProse(this.contentOf(source));
    return measureContent(this.#all, tags[0] as string, inherits).filter(isCounted);
  }

  /** Says which translations each locale lacks, and which hold drafts. Call it once every collection has been read. */
  findGaps(): Diagnostic[] {
    const { catalogs, settings } = this.site;
    return catalogs.outline.locales.flatMap(({ catalog: { tag }, isPseudo }) => {
      const standings = isPseudo ? [] : this.measure(tag);
      const drafts = standings.flatMap(({ hasDrafts, translation }) =>
        hasDrafts && translation?.tag === tag ? translation.file : [],
      );
      return [
        ...this.#describeMissing(tag, standings),
        ...(drafts.length > 0 ? [diagnose('unreviewed-files', undefined, tag, drafts, settings.unreviewed)] : []),
      ];
    });
  }

  /**
   * A named file only ever warns, since sites were published with `missing: 'error'` before such files were counted. So
   * does one whose translation is withheld, which such a site was published with.
   */
  #describeMissing(tag: string, standings: Standing[]): Diagnostic[] {
    const { settings, tags } = this.site;
    const missing = groupBy(
      standings.filter(({ status, translation }) => status === 'missing' && !translation),
      ({ source }) =>
        settings.missing === 'error' && !source.isNamed && !source.withheld?.has(tag) ? 'error' : 'warning',
    );
    // Pages that pick by folder show nothing in the place of a missing file.
    const shownIn = this.site.pickingLocales.includes(tag) ? undefined : tags[0];
    return Array.from(missing, ([severity, some]) => {
      const files = some.map(({ source }) => source.file);
      return diagnose('missing-files', undefined, tag, files, standings.length, shownIn, severity);
    });
  }

  #read(name: string, { base, patterns }: Glob, picking: Partial<ContentSettings> = {}): Collection {
    const collection = readCollection({ base, patterns }, { ...this.#startReading(), ...picking });
    this.#collections.set(name, collection);
    return collection;
  }

  #readNamed(sources: string[]): NamedFiles {
    return readNamedFiles(sources, this.#imports, { ...this.#startReading(), srcDir: this.site.config.srcDir });
  }

  /** Drops what was worked out from the files as they were, and gives the settings to read them by. */
  #startReading(): ContentSettings {
    const { catalogs, config, prefixes, settings } = this.site;
    this.#byFile = undefined;
    this.revision++;
    return { root: config.root, prefixes, record: catalogs.outline.record, stale: settings.stale, pickingLocales: [] };
  }
}

/** The route of a file under `pages/`. */
export function routeOf(entry: string): string {
  return `/${entry.replace(/\.\w+$/, '')}`.replace(/\/index$/, '') || '/';
}
