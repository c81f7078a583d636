import path from 'node:path';
import type { AcceptedRecord } from '../../compiler/freshness/record.ts';
import { isInside } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Collection, type ContentSettings, type Glob, readCollection, readVersion } from './collection.ts';
import { measureContent, type Standing } from './coverage.ts';
import { inheritData } from './inherit.ts';
import type { Text, Version } from './pairing.ts';
import type { Data, TextFile } from './text-file.ts';

/** What has to be known of a site to translate its content. Under `astro dev`, any of it can change between two looks. */
export interface ContentSite extends Pick<ContentSettings, 'prefixes' | 'pickingLocales'> {
  config: { root: string };
  isDev: boolean;
  settings: Pick<ContentSettings, 'stale'> & { missing: 'warn' | 'error' | 'flag' };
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

/** A site's Markdown pages and glob collections, with their translations. There are none without `auto`. */
export class SiteContent {
  /** Changes whenever anything is read again. */
  revision = 0;
  readonly site: ContentSite;
  readonly #collections = new Map<string, Collection>();
  readonly #contents = new WeakMap<Version, TextFile>();
  #byFile: Map<string, { text: Text; version: Version; collection: Collection }> | undefined;

  constructor(site: ContentSite) {
    this.site = site;
  }

  /** The texts under `pages/`. */
  get pages(): Collection | undefined {
    return this.#collections.get(PAGES);
  }

  /** The collections by name, without the pages. */
  get collections(): Map<string, Collection> {
    return new Map([...this.#collections].filter(([name]) => name !== PAGES));
  }

  /** Every text of the site. */
  get texts(): Text[] {
    return [...this.#collections.values()].flatMap(({ texts }) => texts);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#collections.values()].flatMap(({ diagnostics }) => diagnostics);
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
    return this.site.tags.length === 0 ? undefined : this.#read(name, glob, this.site.pickingLocales);
  }

  /** Reads again the collections that a file lies in, or else all of them. */
  refresh(changed?: string): void {
    for (const [name, collection] of this.collections)
      if (changed === undefined || isInside(collection.base, changed)) this.readCollection(name, collection);
  }

  /** The text that a file is a version of, given its path from the project's root. */
  find(file: string): { text: Text; version: Version; collection: Collection } | undefined {
    this.#byFile ??= new Map(
      [...this.#collections.values()].flatMap((collection) =>
        collection.texts.flatMap((text) =>
          Array.from(text.values(), (version) => [version.file, { text, version, collection }] as const),
        ),
      ),
    );
    return this.#byFile.get(file);
  }

  /** What a file holds. It can change only under `astro dev`. */
  contentOf(version: Version): TextFile {
    const { config, isDev } = this.site;
    const content = this.#contents.get(version) ?? readVersion(config.root, version);
    if (!isDev) this.#contents.set(version, content);
    return content;
  }

  /** Whether readers get a file. With `stale: 'fallback'`, a stale translation gives way to its source, if that can take its place. */
  isShown(version: Version): boolean {
    const collection = this.site.settings.stale === 'fallback' ? this.find(version.file)?.collection : undefined;
    return !collection?.stale.has(version) || collection.picked.has(version);
  }

  /** The versions that a translation takes its missing data from, the nearest first. */
  sourcesOf(file: string): Version[] {
    const { text, version } = this.find(file) ?? {};
    const fallbacks = version ? (this.site.chains[version.tag] ?? []).slice(1) : [];
    return fallbacks.flatMap((tag) => text?.get(tag) ?? []).filter((it) => this.isShown(it));
  }

  /** A file's data, with what it leaves out taken from its sources. Paths `as written` may lead nowhere from its folder. */
  completeData(file: string, data: Data, paths: 'rebased' | 'as written' = 'rebased'): Data {
    const absolute = (it: string): string => path.resolve(this.site.config.root, paths === 'rebased' ? it : file);
    const sources = this.sourcesOf(file).map((it) => ({ data: this.contentOf(it).data, absolute: absolute(it.file) }));
    return inheritData({ data, absolute: absolute(file) }, sources);
  }

  /** How a locale stands with each text. */
  measure(tag: string): Standing[] {
    const { catalogs, tags } = this.site;
    const inherits = catalogs.outline.locales.find(({ catalog }) => catalog.tag === tag)?.inherits ?? [tag];
    return measureContent([...this.#collections.values()], tags[0] as string, inherits);
  }

  /** One diagnostic for each locale that lacks translations. Only once every collection has been read is it whole. */
  findMissing(): Diagnostic[] {
    const { catalogs, settings, tags } = this.site;
    return catalogs.outline.locales.flatMap(({ catalog: { tag }, isPseudo }) => {
      const standings = isPseudo ? [] : this.measure(tag);
      const missing = standings.flatMap(({ status, source }) => (status === 'missing' ? source.file : []));
      const severity = settings.missing === 'error' ? 'error' : 'warning';
      // Pages that pick by folder show nothing in the place of a missing file.
      const shownIn = this.site.pickingLocales.includes(tag) ? undefined : tags[0];
      return missing.length > 0
        ? diagnose('missing-files', undefined, tag, missing, standings.length, shownIn, severity)
        : [];
    });
  }

  #read(name: string, { base, patterns }: Glob, pickingLocales: string[] = []): Collection {
    const { catalogs, config, prefixes, settings } = this.site;
    const collection = readCollection(
      { base, patterns },
      { root: config.root, prefixes, record: catalogs.outline.record, stale: settings.stale, pickingLocales },
    );
    this.#collections.set(name, collection);
    this.#byFile = undefined;
    this.revision++;
    return collection;
  }
}

/** The route of a file under `pages/`. */
export function routeOf(entry: string): string {
  return `/${entry.replace(/\.\w+$/, '')}`.replace(/\/index$/, '') || '/';
}
