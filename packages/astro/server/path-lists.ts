import { isDev } from 'virtual:vi18n/site';
import { findStub } from 'virtual:vi18n/stubs';
import type { GetStaticPaths, GetStaticPathsItem } from 'astro';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Params, parametersOf } from '../../runtime/route.ts';
import type { Page } from '../routes/site.ts';
import { catalogOf, startRendering } from './catalogs.ts';
import { renderings } from './current.ts';
import { createPaginate } from './paginate.ts';

/** A page's module. */
export interface PageModule {
  getStaticPaths?: GetStaticPaths;
}

/** The paths of one page in one locale. */
export interface PathList {
  items: GetStaticPathsItem[];
  /** The keys that identify a path across locales, the most telling first. */
  keysOf(params: Params): string[];
  byKey: Map<string, GetStaticPathsItem>;
}

/** Each stub adds its page. Importing them all from here would make Astro give each page every other's styles. */
const modules = new Map<Page, { module: PageModule; lists: Map<string, Promise<PathList>> }>();

/** Makes a page's `getStaticPaths` known. Under `astro dev` its results are forgotten, since content may have changed. */
export function registerPage(page: Page, module: PageModule): void {
  if (isDev || !modules.has(page)) modules.set(page, { module, lists: new Map() });
}

/** Runs a page's `getStaticPaths` with a locale current, once. */
export async function listPaths(page: Page, tag: string): Promise<PathList> {
  const stub = modules.has(page) ? undefined : findStub(page.file);
  if (stub) await import(/* @vite-ignore */ stub);
  const known = modules.get(page);
  // A server has none of the code of prerendered pages.
  if (!known) return { items: [], byKey: new Map(), keysOf: () => [] };
  const list = known.lists.get(tag) ?? runGetStaticPaths(page, tag, known.module);
  known.lists.set(tag, list);
  return list;
}

/** The path of a list that has the first of these keys. */
export function findByKeys({ byKey }: PathList, keys: string[]): GetStaticPathsItem | undefined {
  return keys.map((key) => byKey.get(key)).find(Boolean);
}

async function runGetStaticPaths(page: Page, tag: string, { getStaticPaths }: PageModule): Promise<PathList> {
  if (!getStaticPaths) throw new DiagnosticsError([diagnose('missing-static-paths', undefined, page.file)]);
  const read = new Set<string>();
  const options = { paginate: createPaginate(page, tag), routePattern: page.route };
  const items = await renderings.run(
    startRendering(tag, (id) => read.add(id)),
    () => getStaticPaths(options),
  );
  if (!Array.isArray(items) || !items.every((item) => item?.params)) {
    throw new Error(`getStaticPaths() in ${page.file} has to return an array of objects that have \`params\`.`);
  }

  // A slug that is the text of a message is the same slug in every language.
  const idsByText = new Map([...read].flatMap((id) => textOf(id, tag).map((text) => [text, id])));
  const valuesOf = (params: Params): string[] =>
    parametersOf(page.route).map((name) =>
      String(params[name] ?? '')
        .replace(/^\/|\/$/g, '')
        .normalize(),
    );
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
    keys.set(own, found);
    for (const key of found) if (!byKey.has(key)) byKey.set(key, item);
  }
  return { items, byKey, keysOf: (params) => keys.get(`values ${valuesOf(params).join('\0')}`) ?? [] };
}

/** The text of a message, if it needs no arguments. */
function textOf(id: string, tag: string): string[] {
  const catalog = catalogOf(tag);
  const pattern = catalog.messages[id];
  const content = typeof pattern === 'object' && 'language' in pattern ? pattern.children : pattern;
  return typeof content === 'string' ? [content.normalize()] : [];
}
