import { site } from 'virtual:vi18n/site';
import type { GetStaticPathsItem } from 'astro';
import type { Locale } from '../../../runtime/catalog.ts';
import { hasParameters, type Params, routeExpression } from '../../../runtime/route.ts';
import { prefixOf } from '../../../runtime/url.ts';
import { encodePath } from '../../../runtime/url-paths.ts';
import { isStatusPage, listsPaths, type Page } from '../../routes/site.ts';
import { type EntryText, nearestVersion } from '../content/entries.ts';
import { findFallback } from '../content/language.ts';
import type { Rendering } from '../current.ts';
import { commonPathOf, localRouteOf, pathOf, renameParams, translations, urlOf } from './pages.ts';
import { findByKeys, listPaths, type PathList } from './path-lists.ts';

/** A page in one locale. */
export interface Alternate extends Locale {
  page: Page;
  /** The file whose text it shows, if it is about one. */
  file: string | undefined;
  /** If it is untranslated, the locale whose text it shows. */
  fallback: string | undefined;
  url: string;
  /** Its URL's path, without the base and the ending. */
  path: string;
  /** The path that a link to it writes in that locale. */
  commonPath: string;
}

/** Where the language picker sends a reader. `isSamePage` is false where the locale lacks the page. */
export interface Choice extends Locale {
  url: string;
  isCurrent: boolean;
  isSamePage: boolean;
}

/** A page without parameters has the same alternates in every locale. */
const fixedAlternates = new Map<Page, Promise<Alternate[]>>();

/** A page in each locale that has it, its own included. */
export async function findAlternates(page: Page, tag: string, params: Params): Promise<Alternate[]> {
  // A hand-written `es/blog/hello.astro` stands in for one path of `blog/[slug].astro`.
  const standsIn =
    page.kind === 'hand-written' && !listsPaths(page) && (await findGenerated(pathOf(page, tag, params), tag));
  if (standsIn) return findAlternates(standsIn.page, tag, standsIn.params);

  const keys = listsPaths(page) ? (await listPaths(page, tag)).keysOf(params) : undefined;
  const alternates: Alternate[] = [];
  // A page that stands beside its translations, as one that picks a language does, is none of them.
  const versions = page.kind === 'shared' ? new Map([[tag, page]]) : translations.get(page.commonRoute);
  for (const locale of site.locales) {
    const translation = versions?.get(locale.tag);
    if (!translation || translation.redirect) continue;
    const renamed = translation === page ? params : renameParams(params, localRouteOf(page), localRouteOf(translation));
    const list = listsPaths(translation) ? await listPaths(translation, locale.tag) : undefined;
    const isItself = translation === page && locale.tag === tag;
    const item = list && findByKeys(list, isItself ? [] : (keys ?? list.keysOf(renamed)));
    if (!list || isItself) alternates.push(describeAlternate(translation, locale, renamed, list?.subjectOf(renamed)));
    else if (item) alternates.push(describeListed(translation, locale, list, item));
  }
  return alternates;
}

/** The alternates of the page that is being rendered. An error page has none. */
export async function alternatesOf({ page, params = {}, catalog, subject }: Rendering): Promise<Alternate[]> {
  if (!page || isStatusPage(page)) return [];
  if (subject && !listsPaths(page) && page.kind === 'localized') return findByEntry(page, params, subject);
  if (page.kind !== 'localized' || hasParameters(page.route)) return findAlternates(page, catalog.tag, params);
  const alternates = fixedAlternates.get(page) ?? findAlternates(page, catalog.tag, params);
  fixedAlternates.set(page, alternates);
  return alternates;
}

/** For each locale, the page that is being rendered if the locale has it, else the locale's home page if there is one. */
export async function findChoices(rendering: Rendering): Promise<Choice[]> {
  const current = rendering.catalog.tag;
  const urls = new Map((await alternatesOf(rendering)).map(({ tag, url }) => [tag, url]));
  const choices: Choice[] = [];
  for (const { tag, dir, label } of site.locales) {
    const url = urls.get(tag) ?? (await findHome(tag));
    if (url) choices.push({ tag, dir, label, url, isCurrent: tag === current, isSamePage: urls.has(tag) });
  }
  return choices;
}

const listed = new WeakMap<PathList, Map<GetStaticPathsItem, Alternate>>();

/** Each path is an alternate of every other locale's, so it is described once. */
function describeListed(page: Page, locale: Locale, list: PathList, item: GetStaticPathsItem): Alternate {
  const known = listed.get(list) ?? new Map<GetStaticPathsItem, Alternate>();
  const alternate = known.get(item) ?? describeAlternate(page, locale, item.params, list.subjectOf(item.params));
  listed.set(list, known.set(item, alternate));
  return alternate;
}

function describeAlternate(page: Page, locale: Locale, params: Params, subject: EntryText | undefined): Alternate {
  return {
    ...locale,
    page,
    file: subject?.entry.filePath ?? (page.markdown && page.file),
    fallback: findFallback(page, locale.tag, subject),
    url: urlOf(page, locale.tag, params),
    path: encodePath(pathOf(page, locale.tag, params)),
    commonPath: commonPathOf(page, params),
  };
}

/** With no list of paths to go by, a page that is about an entry is wherever that entry is, under its id there. */
function findByEntry(page: Page, params: Params, subject: EntryText): Alternate[] {
  const ids = [subject.entry.id, subject.source?.id];
  return site.locales.flatMap((locale) => {
    const translation = translations.get(page.commonRoute)?.get(locale.tag);
    if (translation && translation !== page) return describeAlternate(translation, locale, params, undefined);
    const version = nearestVersion(subject, locale.tag);
    if (!version) return hasParameters(page.route) ? [] : describeAlternate(page, locale, params, undefined);
    const values = Object.entries(params).map(([name, value]) => [
      name,
      ids.includes(String(value)) ? version.entry.id : value,
    ]);
    return describeAlternate(page, locale, Object.fromEntries(values), version);
  });
}

async function findHome(tag: string): Promise<string | undefined> {
  const index = translations.get('/')?.get(tag);
  const home = index ? { page: index, params: {} } : await findGenerated(prefixOf(site.routing, tag), tag);
  return home && urlOf(home.page, tag, home.params);
}

/** The page whose `getStaticPaths` lists a path in a locale, if any does. */
async function findGenerated(path: string, tag: string): Promise<{ page: Page; params: Params } | undefined> {
  for (const page of site.pages) {
    const route = page.routes[tag];
    if (
      page.kind !== 'localized' ||
      page.redirect ||
      !route ||
      !listsPaths(page) ||
      !new RegExp(routeExpression(route)).test(encodePath(path))
    )
      continue;
    const item = (await listPaths(page, tag)).items.find(({ params }) => pathOf(page, tag, params) === path);
    if (item) return { page, params: item.params };
  }
  return undefined;
}
