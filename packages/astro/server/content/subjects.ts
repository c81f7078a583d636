// Which entry a page is about. It decides the page's alternates, so it has to be known before any page is rendered.
import type { GetStaticPathsItem } from 'astro';
import { groupBy } from '../../../runtime/group.ts';
import type { Params } from '../../../runtime/route.ts';
import type { Entry, EntryText, Shelf } from './entries.ts';

/** What a page's `getStaticPaths` had to go by. */
export interface Reading {
  /** The collections that it read. */
  shelves: Shelf[];
  tag: string;
  /** The page calls `getEntry`, so its parameters may be all that ties it to an entry. */
  looksUp: boolean;
}

/** For each path that shows one entry, that entry. A path that lists entries has none. */
export function findSubjects(items: GetStaticPathsItem[], reading: Reading): Map<GetStaticPathsItem, EntryText> {
  if (reading.shelves.length === 0) return new Map();
  const found = items.map((item) => ({ item, ...findCandidate(item, reading) }));
  // An entry that many paths are given, as a featured post is, is the subject of none that is not named after it.
  const uses = groupBy(found, ({ text }) => text);
  return new Map(
    found.flatMap(({ item, text, isNamed }) =>
      text && (isNamed || uses.get(text)?.length === 1) ? [[item, text]] : [],
    ),
  );
}

/** Whether a URL's parameters spell an entry's id. */
export function namesEntry(params: Params, { id }: Entry): boolean {
  const path = `/${Object.values(params)
    .filter((value) => value !== undefined)
    .join('/')}`.replace(/\/$/, '');
  return path.endsWith(`/${id}`) || (path !== '' && `/${id}`.endsWith(path));
}

function findCandidate(
  { params, props = {} }: GetStaticPathsItem,
  { shelves, tag, looksUp }: Reading,
): { text?: EntryText | undefined; isNamed: boolean } {
  const objects = [props, ...Object.values(props)].filter(
    (it): it is Record<string, unknown> => typeof it === 'object' && it !== null,
  );
  const byId = (id: unknown): EntryText[] =>
    shelves.flatMap((shelf) => {
      const entry = typeof id === 'string' ? shelf.get(tag, id) : undefined;
      return (entry && shelf.describe(entry)) ?? [];
    });
  // A site may pass the entry itself, or an object of its own that keeps the entry's id.
  const given = objects.flatMap((object) => {
    const shelf = shelves.find(({ name }) => name === object.collection);
    return shelf?.describe(object) ?? byId(object.id ?? object.slug);
  });

  const named = given.find(({ entry }) => namesEntry(params, entry));
  if (named) return { text: named, isNamed: true };
  const isList =
    'page' in params || objects.some((it) => Array.isArray(it) && it.some((item) => typeof item?.id === 'string'));
  if (isList && given.length === 0) return { isNamed: false };
  if (given.length > 0) return { text: isList ? undefined : given[0], isNamed: false };
  return { text: looksUp ? Object.values(params).flatMap(byId)[0] : undefined, isNamed: true };
}
