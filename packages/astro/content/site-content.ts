import path from 'node:path';
import { isInside } from '../../compiler/read/catalog-files.ts';
import { type Collection, type Glob, readCollection, readVersion } from '../../content/collection.ts';
import { measureContent, type Standing } from '../../content/coverage.ts';
import { inheritData } from '../../content/inherit.ts';
import type { Text, Version } from '../../content/pairing.ts';
import type { Data, TextFile } from '../../content/text-file.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { hasParameters } from '../../runtime/route.ts';
import type { Project } from '../project/project.ts';
import { matchGlobs } from '../routes/globs.ts';
import { pagesFolder } from '../routes/scan.ts';

/** The name under which the Markdown pages are kept. No collection can have it. */
const PAGES = '';

/** A site's Markdown pages and glob collections, with their translations. There are none without `auto`. */
export class SiteContent {
  /** Changes whenever anything is read again. */
  revision = 0;
  readonly #project: Project;
  readonly #collections = new Map<string, Collection>();
  readonly #contents = new WeakMap<Version, TextFile>();
  #byFile: Map<string, { text: Text; version: Version; collection: Collection }> | undefined;

  constructor(project: Project) {
    this.#project = project;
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

  /** Reads the Markdown pages again. */
  readPages(): void {
    const { config, settings, tags } = this.#project;
    if (!settings.auto || tags.length === 0) return;
    const patterns = [`**/*.{md,markdown,mdown,mkdn,mkd,mdwn${config.hasMdx ? ',mdx' : ''}}`, '!**/_*'];
    const pages = this.#read(PAGES, { base: pagesFolder(config), patterns });
    const isExcluded = matchGlobs(settings.exclude);
    const isLocalized = (text: Text): boolean =>
      text.size > 1 || ![...text.values()].some(({ plainEntry }) => isExcluded(routeOf(plainEntry)));
    pages.texts = pages.texts.filter(isLocalized);
  }

  /** Reads a glob collection. */
  readCollection(name: string, glob: Glob): Collection | undefined {
    return this.#project.tags.length === 0 ? undefined : this.#read(name, glob, this.#pickingLocales);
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
    const { config, isDev } = this.#project;
    const content = this.#contents.get(version) ?? readVersion(config.root, version);
    if (!isDev) this.#contents.set(version, content);
    return content;
  }

  /** Whether readers get a file. With `stale: 'fallback'`, a stale translation gives way to its source, if that can take its place. */
  isShown(version: Version): boolean {
    const collection = this.#project.settings.stale === 'fallback' ? this.find(version.file)?.collection : undefined;
    return !collection?.stale.has(version) || collection.picked.has(version);
  }

  /** The versions that a translation takes its missing data from, the nearest first. */
  sourcesOf(file: string): Version[] {
    const { text, version } = this.find(file) ?? {};
    const fallbacks = version ? (this.#project.chains[version.tag] ?? []).slice(1) : [];
    return fallbacks.flatMap((tag) => text?.get(tag) ?? []).filter((it) => this.isShown(it));
  }

  /** A file's data, with what it leaves out taken from its sources. */
  completeData(file: string, data: Data): Data {
    const { root } = this.#project.config;
    const sources = this.sourcesOf(file).map((it) => ({
      data: this.contentOf(it).data,
      absolute: path.resolve(root, it.file),
    }));
    return inheritData({ data, absolute: path.resolve(root, file) }, sources);
  }

  /** How a locale stands with each text. */
  measure(tag: string): Standing[] {
    const { catalogs, tags } = this.#project;
    const inherits = catalogs.outline.locales.find(({ catalog }) => catalog.tag === tag)?.inherits ?? [tag];
    return measureContent([...this.#collections.values()], tags[0] as string, inherits);
  }

  /** One diagnostic for each locale that lacks translations. Only once every collection has been read is it whole. */
  findMissing(): Diagnostic[] {
    const { catalogs, settings, tags } = this.#project;
    return catalogs.outline.locales.flatMap(({ catalog: { tag }, isPseudo }) => {
      const standings = isPseudo ? [] : this.measure(tag);
      const missing = standings.flatMap(({ status, source }) => (status === 'missing' ? source.file : []));
      const severity = settings.missing === 'error' ? 'error' : 'warning';
      // Pages that pick by folder show nothing in the place of a missing file.
      const shownIn = this.#pickingLocales.includes(tag) ? undefined : tags[0];
      return missing.length > 0
        ? diagnose('missing-files', undefined, tag, missing, standings.length, shownIn, severity)
        : [];
    });
  }

  /** The locales that have hand-written pages with parameters. A locale that only borrows such a page is not one. */
  get #pickingLocales(): string[] {
    const pages = this.#project.plan.pages.filter(({ readsOwnUrl, route }) => readsOwnUrl && hasParameters(route));
    return pages.flatMap(({ localeParameter, route, routes }) =>
      Object.keys(routes).filter((tag) => localeParameter !== undefined || routes[tag] === route),
    );
  }

  #read(name: string, { base, patterns }: Glob, pickingLocales: string[] = []): Collection {
    const { catalogs, config, prefixes, settings } = this.#project;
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
