import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findFiles } from '../compiler/read/catalog-files.ts';
import { type Routing, toUrl } from '../runtime/url.ts';
import { decodePart, encodePath, withoutBase } from '../runtime/url-paths.ts';
import { type ScannedPage, scanHtml } from './html.ts';

/** A file of the built site. */
export interface BuiltFile {
  /** The URL that readers use for it. */
  url: string;
  /** Present for HTML. */
  page: ScannedPage | undefined;
}

/** The files of an output folder, found by URL as a static host finds them. */
export class BuiltSite {
  readonly #files = new Map<string, BuiltFile>();
  readonly #folder: string;
  readonly #routing: Routing;

  constructor(folder: string, routing: Routing) {
    this.#folder = folder;
    this.#routing = routing;
    this.readNewFiles();
  }

  get files(): BuiltFile[] {
    return [...this.#files.values()];
  }

  /** Takes in the files that have been written since the folder was last read. */
  readNewFiles(): void {
    for (const file of findFiles(this.#folder, '**', { dot: true })) {
      const name = `/${file}`.normalize();
      if (this.#files.has(name)) continue;
      const page = file.endsWith('.html') ? scanHtml(readFileSync(path.join(this.#folder, file), 'utf8')) : undefined;
      this.#files.set(name, { url: urlOf(name, this.#routing), page });
    }
  }

  /** The file that a URL's path leads to. */
  find(pathname: string): BuiltFile | undefined {
    const local = withoutBase(this.#routing, pathname);
    if (local === undefined) return undefined;
    const name = decodePart(local).normalize();
    const index = this.#files.get(`${name}/index.html`);
    return pathname.endsWith('/') ? index : (this.#files.get(name) ?? this.#files.get(`${name}.html`) ?? index);
  }
}

function urlOf(file: string, routing: Routing): string {
  const [, name = '', page] = /^(.*?)(\/index\.html|\.html)?$/s.exec(file) ?? [];
  const isBare = routing.ending === '';
  return toUrl(routing, encodePath(name), page === undefined || isBare ? '' : page === '.html' ? page : '/');
}
