// Which pages translate each other. Given that `/blog/[slug]` lists `tea` in English and `te` in Spanish, and that both
// are about one text, the alternates of either are `/blog/tea/` and `/es/blog/te/`.
import { type EntryVersion, nearestVersion } from '../../../content/entries/entries.ts';
import { findFallback } from '../../../content/entries/language.ts';
import type { Locale } from '../../../runtime/catalog.ts';
import { hasParameters, type Params, routeExpression } from '../../../runtime/route.ts';
import { prefixOf } from '../../../runtime/url.ts';
import { isRedirect, isStatusPage, isWrittenForLocale, listsPaths, type Page } from '../page.ts';
import {
  localRouteOf,
  type Pages,
  renameParams,
  type ServedPath,
  servedPathOf,
  type WrittenPath,
  writtenPathOf,
} from './pages.ts';
import { type ListedPath, PathList } from './path-list.ts';

/** A page in one locale. */
export interface Alternate extends Locale {
  page: Page;
  /** The file whose text it shows, if it is about one. */
  file: string | undefined;
  /** If it is untranslated, the locale whose text it shows. */
  fallback: string | undefined;
  url: string;
  servedPath: ServedPath;
  /** With the parameters that it has in this locale, so `/blog/te` for the Spanish post. */
  writtenPath: WrittenPath;
}

/** For each page that lists its paths, its list in each locale. */
export type PathLists = Map<Page, Map<string, PathList>>;

const NO_PATHS = new PathList('', []);

/** Every page of a site in every locale. A build has one, made once every `getStaticPaths` has run. */
export class PageMap {
  readonly pages: Pages;
  readonly #lists: PathLists;
  /** Each is an alternate of every other locale's page, so it is described once. */
  readonly #described = new Map<ListedPath | string, Alternate>();

  constructor(pages: Pages, lists: PathLists) {
    this.pages = pages;
    this.#lists = lists;
  }

  /** It is empty on a deployed server, which has none of the code of prerendered pages. */
  listOf(page: Page, tag: string): PathList {
    return this.#lists.get(page)?.get(tag) ?? NO_PATHS;
  }

  /** A page in each locale that has it, its own included. */
  alternatesOf(page: Page, tag: string, params: Params): Alternate[] {
    // A hand-written `es/blog/hello.astro` stands in for one path of `blog/[slug].astro`.
    const generated =
      isWrittenForLocale(page) && !listsPaths(page) && this.#findGenerated(servedPathOf(page, tag, params), tag);
    if (generated) return this.alternatesOf(generated.page, tag, generated.params);

    const own = this.listOf(page, tag);
    const traits = listsPaths(page) ? own.traitsAt(params) : undefined;
    const alternates = this.pages.site.locales.map((locale) => {
      // An excluded page, such as one that picks a language, has no alternates in other locales.
      const other = page.kind === 'excluded' ? locale.tag === tag && page : this.pages.counterpartOf(page, locale.tag);
      if (!other || isRedirect(other) !== isRedirect(page)) return undefined;
      const renamed = other === page ? params : renameParams(params, localRouteOf(page), localRouteOf(other));
      const isItself = other === page && locale.tag === tag;
      const list = this.listOf(other, locale.tag);
      const path = isItself ? own.at(params) : list.match(traits ?? list.traitsAt(renamed));
      if (path) return this.#recall(path, other, locale, path);
      if (listsPaths(other) && !isItself) return undefined;
      const unlisted = { params: renamed, writtenParams: renamed };
      return hasParameters(other.route)
        ? this.#describe(other, locale, unlisted)
        : this.#recall(`${locale.tag} ${other.file}`, other, locale, unlisted);
    });
    return alternates.filter((it) => it !== undefined);
  }

  /** With no list of paths to go by, a page that is about an entry is wherever that entry is, under its id there. */
  alternatesByEntry(page: Page, params: Params, subject: EntryVersion): Alternate[] {
    const ids = [subject.entry.id, subject.source?.id];
    return this.pages.site.locales.flatMap((locale) => {
      const other = this.pages.counterpartOf(page, locale.tag) ?? page;
      const version = other === page ? nearestVersion(subject, this.pages.site.content.chains[locale.tag]) : undefined;
      if (other === page && !version && hasParameters(page.route)) return [];
      const values = Object.entries(params).map(([name, it]) => [
        name,
        version && ids.includes(String(it)) ? version.entry.id : it,
      ]);
      const own = Object.fromEntries(values);
      return this.#describe(other, locale, { params: own, writtenParams: own, subject: version });
    });
  }

  /** For each page of the site, its alternates: `[[/about/, /es/about/], [/blog/tea/, /es/blog/te/], …]`. */
  listAll(): Alternate[][] {
    const seen = new Set<string>();
    const all: Alternate[][] = [];
    for (const page of this.pages.site.pages) {
      const takesAnyParams = !page.prerender && hasParameters(page.route);
      if (isStatusPage(page) || takesAnyParams || (isRedirect(page) && !listsPaths(page))) continue;
      for (const tag of Object.keys(page.routes)) {
        for (const { params } of listsPaths(page) ? this.listOf(page, tag).paths : [{ params: {} }]) {
          if (seen.has(this.pages.urlOf(page, tag, params))) continue;
          const alternates = this.alternatesOf(page, tag, params);
          for (const { url } of alternates) seen.add(url);
          all.push(alternates);
        }
      }
    }
    return all;
  }

  /** The URL of a locale's home page, if it has one. */
  homeOf(tag: string): string | undefined {
    const index = this.pages.byWrittenRoute.get('/')?.get(tag);
    const home = index
      ? { page: index, params: {} }
      : this.#findGenerated(prefixOf(this.pages.site.routing, tag) as ServedPath, tag);
    return home && this.pages.urlOf(home.page, tag, home.params);
  }

  /** If a page is untranslated, the locale whose text it shows instead. */
  fallbackOf(page: Page | undefined, tag: string, subject: EntryVersion | undefined): string | undefined {
    if (!page || page.kind === 'excluded') return undefined;
    const written = subject?.tag ?? (page.source.type === 'markdown' ? page.source.tag : undefined);
    return findFallback(written, tag, this.pages.site.content);
  }

  /** The generated page whose `getStaticPaths` lists a path in a locale, if any does. */
  #findGenerated(path: ServedPath, tag: string): { page: Page; params: Params } | undefined {
    for (const page of this.#lists.keys()) {
      const route = page.kind === 'generated' && !isRedirect(page) ? page.routes[tag] : undefined;
      if (!route || !new RegExp(routeExpression(route)).test(path)) continue;
      const listed = this.listOf(page, tag).paths.find(({ params }) => servedPathOf(page, tag, params) === path);
      if (listed) return { page, params: listed.params };
    }
    return undefined;
  }

  #recall(key: ListedPath | string, page: Page, locale: Locale, path: ListedPath): Alternate {
    const alternate = this.#described.get(key) ?? this.#describe(page, locale, path);
    this.#described.set(key, alternate);
    return alternate;
  }

  #describe(page: Page, locale: Locale, { params, writtenParams, subject }: ListedPath): Alternate {
    return {
      ...locale,
      page,
      file: subject?.entry.filePath ?? (page.source.type === 'markdown' ? page.file : undefined),
      fallback: this.fallbackOf(page, locale.tag, subject),
      url: this.pages.urlOf(page, locale.tag, params),
      servedPath: servedPathOf(page, locale.tag, params),
      writtenPath: writtenPathOf(page, writtenParams),
    };
  }
}
