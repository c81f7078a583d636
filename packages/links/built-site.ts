import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findFiles } from '../compiler/read/catalog-files.ts';
import { withProgress } from '../diagnostics/progress.ts';
import { type Routing, toUrl } from '../runtime/url.ts';
import { decodePart, encodeFileName, withoutBase } from '../runtime/url-paths.ts';
import { type ReadPage, readPage } from './read-page.ts';
import { type KnownTags, type PageLink, readLinkTexts, type ScannedPage, scanFeed } from './scan-page.ts';

/** A file of the built site. */
export interface BuiltFile {
  /** The URL that readers use for it. */
  url: string;
  /** Its absolute path. */
  file: string;
  /** Present for HTML. */
  page: ScannedPage | undefined;
  /** The URLs in it, if it is a feed. */
  feed?: PageLink[];
}

const MAY_BE_FEED = /\.(?:xml|rss|atom)$|\/(?:feed|rss|atom)$/;

/** The files of an output folder, found by URL as a static host finds them: character for character. */
export class BuiltSite {
  #files = new Map<string, BuiltFile>();
  readonly #tags: KnownTags = new Map();
  readonly #pages: Map<string, ReadPage>;
  readonly #folder: string;
  readonly #routing: Routing;

  /** `pages` are those that have been read already, by their absolute paths. */
  constructor(folder: string, routing: Routing, pages = new Map<string, ReadPage>()) {
    this.#pages = pages;
    this.#folder = folder;
    this.#routing = routing;
    this.refresh();
  }

  get files(): BuiltFile[] {
    return [...this.#files.values()];
  }

  /** Takes in what other integrations have written, changed or removed since the folder was last read. */
  refresh(): void {
    const names = findFiles(this.#folder, '**', { dot: true }).map((file) => `/${file}`);
    this.#files = new Map(Array.from(withProgress('Reading pages', names), (name) => [name, this.#read(name)]));
  }

  /** Whether a URL's path is under the site's base. */
  contains(pathname: string): boolean {
    return withoutBase(this.#routing, pathname) !== undefined;
  }

  /** The file that a URL's path leads to. */
  find(pathname: string): BuiltFile | undefined {
    const local = withoutBase(this.#routing, pathname);
    if (local === undefined) return undefined;
    const name = decodePart(local);
    const index = this.#files.get(`${name}/index.html`);
    return pathname.endsWith('/') ? index : (this.#files.get(name) ?? this.#files.get(`${name}.html`) ?? index);
  }

  /** The file that a path would lead to if accents were stored the other way: joined to their letters, or apart. */
  findLookalike(pathname: string): BuiltFile | undefined {
    const spellings = ['NFC', 'NFD'].map((form) => decodePart(pathname).normalize(form));
    return spellings.map((it) => this.find(encodeFileName(it) + (it.endsWith('/') ? '/' : ''))).find(Boolean);
  }

  /** The texts of a page's links, by destination. Only a link that fails needs them, so the page is read again. */
  linkTextsOf({ file }: BuiltFile): ReturnType<typeof readLinkTexts> {
    return readLinkTexts(readFileSync(file, 'utf8'));
  }

  #read(name: string): BuiltFile {
    const url = urlOf(name, this.#routing);
    const file = path.join(this.#folder, name);
    if (MAY_BE_FEED.test(name)) return { url, file, page: undefined, feed: scanFeed(readFileSync(file, 'utf8')) };
    if (!name.endsWith('.html')) return { url, file, page: undefined };
    const read = readPage(file, this.#tags, this.#pages.get(file));
    this.#pages.set(file, read);
    return { url, file, page: read.page };
  }
}

function urlOf(file: string, routing: Routing): string {
  const [, name = '', page] = /^(.*?)(\/index\.html|\.html)?$/s.exec(file) ?? [];
  const isBare = routing.ending === '';
  return toUrl(routing, encodeFileName(name), page === undefined || isBare ? '' : page === '.html' ? page : '/');
}
