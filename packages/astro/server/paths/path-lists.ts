import { loadPageModule } from 'virtual:vi18n/page-modules';
import { isDev, site } from 'virtual:vi18n/site';
import type { GetStaticPaths, GetStaticPathsItem } from 'astro';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { type Params, parametersOf } from '../../../runtime/route.ts';
import { prefixOf } from '../../../runtime/url.ts';
import { astroChanged } from '../../internals/changed.ts';
import type { AmendedStaticPaths } from '../../internals/page-exports.ts';
import type { Page } from '../../routes/site.ts';
import { catalogOf, startRendering } from '../catalogs.ts';
import type { EntryText } from '../content/entries.ts';
import { findSubjects } from '../content/subjects.ts';
import { renderings } from '../current.ts';
import { localRouteOf } from './pages.ts';
import { createPaginate } from './paginate.ts';

/** The paths of one page in one locale. */
export interface PathList {
  items: GetStaticPathsItem[];
  /** The keys that identify a path across locales, the most telling first. */
  keysOf(params: Params): string[];
  byKey: Map<string, GetStaticPathsItem>;
  /** The entry that a path is about. */
  subjectOf(params: Params): EntryText | undefined;
  /** A collection with a folder for each locale that it read, if it then listed no path. */
  emptiedBy?: string | undefined;
}

type OwnFunction = AmendedStaticPaths<GetStaticPaths> & { own: GetStaticPaths };

const NO_PATHS: PathList = { items: [], byKey: new Map(), keysOf: () => [], subjectOf: () => undefined };

/** By function, so that under `astro dev` the results go when their page, or anything that it imports, is saved. */
const listsByFunction = new WeakMap<GetStaticPaths, Map<string, Promise<PathList>>>();

/** In a build, a list never changes. Each page asks for that of every locale. */
const settled = new Map<Page, Map<string, Promise<PathList>>>();

/** Runs a page's `getStaticPaths` with a locale current, once. */
export function listPaths(page: Page, tag: string): Promise<PathList> {
  if (isDev) return findList(page, tag);
  const lists = settled.get(page) ?? new Map<string, Promise<PathList>>();
  if (!lists.has(tag)) settled.set(page, lists.set(tag, findList(page, tag)));
  return lists.get(tag) as Promise<PathList>;
}

async function findList(page: Page, tag: string): Promise<PathList> {
  const amended = await findOwnFunction(page);
  if (!amended) return NO_PATHS;
  const { own } = amended;
  const lists = listsByFunction.get(own) ?? new Map<string, Promise<PathList>>();
  const key = `${tag} ${page.file}`;
  const list = lists.get(key) ?? runGetStaticPaths(page, tag, amended);
  listsByFunction.set(own, lists.set(key, list));
  return list;
}

/** Has a `getStaticPaths` run again the next time, since content may have changed. */
export function forgetPaths(own: GetStaticPaths | undefined): void {
  if (own) listsByFunction.delete(own);
}

/** The path of a list that has the first of these keys. */
export function findByKeys({ byKey }: PathList, keys: string[]): GetStaticPathsItem | undefined {
  return keys.map((key) => byKey.get(key)).find(Boolean);
}

const modules = new Map<string, ReturnType<typeof loadPageModule>>();

/** The `getStaticPaths` that a page's file exports; for a redirect, its target's. A deployed server has none. */
async function findOwnFunction({ file, redirect }: Page): Promise<OwnFunction | undefined> {
  const source = redirect?.page ?? file;
  const loading = modules.get(source) ?? loadPageModule(source);
  if (!isDev) modules.set(source, loading);
  const module = await loading;
  if (!module && !redirect) return undefined;

  const amended = module?.getStaticPaths as AmendedStaticPaths<GetStaticPaths> | undefined;
  if (module && !(amended && 'own' in amended))
    throw astroChanged(`load ${source} under the id of its file, so that we can amend its exports`, site.astroVersion);
  if (!amended?.own) throw new DiagnosticsError([diagnose('missing-static-paths', undefined, file)]);
  return { ...amended, own: amended.own };
}

async function runGetStaticPaths(page: Page, tag: string, amended: OwnFunction): Promise<PathList> {
  const isAuto = site.auto && page.kind !== 'shared' && !page.isEndpoint;
  const rendering = { ...startRendering(tag, { notesReads: true }), isAuto };
  const options = { paginate: createPaginate(page, tag), routePattern: page.route };
  const all = await renderings.run(rendering, () => amended.own(options));
  if (!Array.isArray(all) || !all.every((item) => item?.params)) {
    throw new Error(`getStaticPaths() in ${page.file} has to return an array of objects that have \`params\`.`);
  }
  const { localeParameter } = page;
  const prefix = prefixOf(site.routing, tag).slice(1);
  const items = localeParameter ? all.filter(({ params }) => (params[localeParameter] ?? '') === prefix) : all;

  // A slug that is the text of a message is the same slug in every language.
  const idsByText = new Map([...rendering.read].flatMap((id) => textOf(id, tag).map((text) => [text, id])));
  const valuesOf = (params: Params): string[] =>
    parametersOf(localRouteOf(page)).map((name) =>
      String(params[name] ?? '')
        .replace(/^\/|\/$/g, '')
        .normalize(),
    );
  const shelves = [...rendering.shelves];
  const subjects = findSubjects(items, { shelves, tag, looksUp: amended.looksUp });
  const subjectsByValues = new Map<string, EntryText>();
  const keys = new Map<string, string[]>();
  const byKey = new Map<string, GetStaticPathsItem>();
  for (const item of items) {
    const { params, props } = item;
    const values = valuesOf(params);
    const own = `values ${values.join('\0')}`;
    const given: unknown = props?.translationKey;
    const found =
      given === undefined
        ? [`messages ${values.map((value) => idsByText.get(value) ?? value).join('\0')}`, own]
        : [`key ${given} ${params.page}`];
    const subject = subjects.get(item);
    if (subject) subjectsByValues.set(own, subject);
    if (subject && given === undefined) found.unshift(findFreeKey(`entry ${subject.key}`, byKey));
    keys.set(own, found);
    for (const key of found) if (!byKey.has(key)) byKey.set(key, item);
  }
  const ownKeyOf = (params: Params): string => `values ${valuesOf(params).join('\0')}`;
  return {
    items,
    byKey,
    keysOf: (params) => keys.get(ownKeyOf(params)) ?? [],
    subjectOf: (params) => subjectsByValues.get(ownKeyOf(params)),
    emptiedBy:
      items.length > 0
        ? undefined
        : shelves.find((it) => site.content.collections[it.name]?.hidesFolders && it.list(tag).length > 0)?.name,
  };
}

/** An entry may have several paths, which then pair in their order. */
function findFreeKey(key: string, taken: Map<string, unknown>): string {
  let number = 1;
  while (taken.has(`${key} ${number}`)) number++;
  return `${key} ${number}`;
}

/** The text of a message, if it needs no arguments. */
function textOf(id: string, tag: string): string[] {
  const catalog = catalogOf(tag);
  const pattern = catalog.messages[id];
  const content = typeof pattern === 'object' && 'language' in pattern ? pattern.children : pattern;
  return typeof content === 'string' ? [content.normalize()] : [];
}
