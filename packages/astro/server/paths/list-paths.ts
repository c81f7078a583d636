// Runs a page's own `getStaticPaths` once for each locale, with that locale current.
import { loadPageModule } from 'virtual:vi18n/page-modules';
import { site } from 'virtual:vi18n/site';
import type { GetStaticPaths, GetStaticPathsItem } from 'astro';
import type { EntryVersion } from '../../../content/entries/entries.ts';
import { findSubjects } from '../../../content/entries/subjects.ts';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import type { Params } from '../../../runtime/route.ts';
import { prefixOf } from '../../../runtime/url.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import type { AmendedStaticPaths } from '../../model/built-data.ts';
import { isEndpoint, isRedirect, type Page } from '../../model/page.ts';
import { localRouteOf } from '../../model/paths/pages.ts';
import { type ListedPath, PathList } from '../../model/paths/path-list.ts';
import { catalogOf, startRendering } from '../state/catalogs.ts';
import { renderings } from '../state/current.ts';
import { createPaginate } from './paginate.ts';

/** What one `getStaticPaths` gave. `item` is a path as Astro is to get it. */
export interface Listing {
  list: PathList<ListedPath & { item: GetStaticPathsItem }>;
  /** A collection with a folder for each locale that it read, if it then listed no path. */
  emptiedBy: string | undefined;
}

/** By function, so that under `astro dev` the results go when their page, or anything that it imports, is saved. */
const listings = new WeakMap<GetStaticPaths, Map<string, Promise<Listing>>>();

/** The paths of a page in a locale. A redirect has those of its target. */
export async function listPaths(page: Page, tag: string): Promise<Listing> {
  const file = (isRedirect(page) && page.source.page) || page.file;
  const module = await loadPageModule(file);
  const amended = module?.getStaticPaths as AmendedStaticPaths | undefined;
  if (module && !(amended && 'own' in amended))
    throw astroChanged(`load ${file} under the id of its file, so that we can amend its exports`, site.astroVersion);
  if (!amended?.own) throw new DiagnosticsError([diagnose('missing-static-paths', undefined, page.file)]);

  const known = listings.get(amended.own) ?? new Map<string, Promise<Listing>>();
  const key = `${tag} ${page.file}`;
  const listing = known.get(key) ?? run(page, tag, amended.own, amended.looksUp);
  listings.set(amended.own, known.set(key, listing));
  return listing;
}

/** Has a `getStaticPaths` run again the next time, since content may have changed. */
export function forgetPaths(own: GetStaticPaths | undefined): void {
  if (own) listings.delete(own);
}

async function run(page: Page, tag: string, own: GetStaticPaths, looksUp: boolean): Promise<Listing> {
  const isAuto = site.auto && page.kind !== 'excluded' && !isEndpoint(page);
  const rendering = { ...startRendering(tag, { notesReads: true }), isAuto };
  const all = await renderings.run(rendering, () =>
    own({ paginate: createPaginate(page, tag), routePattern: page.route }),
  );
  if (!Array.isArray(all) || !all.every((item) => item?.params))
    throw new Error(`getStaticPaths() in ${page.file} has to return an array of objects that have \`params\`.`);
  const prefix = prefixOf(site.routing, tag).slice(1);
  const items =
    page.kind === 'by-parameter' ? all.filter(({ params }) => (params[page.parameter] ?? '') === prefix) : all;

  const collections = [...rendering.collections];
  // An endpoint that draws a post's card often has the post's id for its parameter, and only a title in its props.
  const subjects = findSubjects(items, { collections, tag, looksUp: looksUp || isEndpoint(page) });
  const paths = items.map((item) => {
    const subject = subjects.get(item);
    const params = withHiddenSlug(item.params, subject);
    return { params, writtenParams: item.params, props: item.props, subject, item: { ...item, params } };
  });
  const messageIds = new Map([...rendering.read].flatMap((id) => textOf(id, tag).map((text) => [text, id])));
  const hidesEntries = ({ name }: { name: string }): boolean | undefined =>
    site.content.collections[name]?.hidesFolders;
  return {
    list: new PathList(localRouteOf(page), paths, messageIds),
    emptiedBy:
      items.length > 0 ? undefined : collections.find((it) => hidesEntries(it) && it.list(tag).length > 0)?.name,
  };
}

/** The site's code has made these parameters from the id that it was shown, and the URL is to have the entry's slug. */
function withHiddenSlug<Given extends Params>(params: Given, subject: EntryVersion | undefined): Given {
  if (!subject?.hiddenSlug) return params;
  const { entry, hiddenSlug } = subject;
  const replace = (value: unknown): unknown =>
    `/${value}`.endsWith(`/${entry.id}`) ? String(value).slice(0, -entry.id.length) + hiddenSlug : value;
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, replace(value)])) as Given;
}

/** The text of a message, if it needs no arguments. */
function textOf(id: string, tag: string): string[] {
  const pattern = catalogOf(tag).messages[id];
  const content = typeof pattern === 'object' && 'language' in pattern ? pattern.children : pattern;
  return typeof content === 'string' ? [content.normalize()] : [];
}
