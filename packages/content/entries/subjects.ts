// Finds the subject of a page: the one entry that it is about, as opposed to those that it lists. That
// decides the page's alternates, so it has to be known before any page is rendered.
import { groupBy } from '../../runtime/group.ts';
import type { Params } from '../../runtime/route.ts';
import type { Entries, Entry, EntryVersion } from './entries.ts';

/** One result of `getStaticPaths`. */
interface Path {
  params: Params;
  props?: Record<string, unknown> | undefined;
}

/** What a page's `getStaticPaths` had to go by. */
export interface Reading {
  /** The collections that it read. */
  collections: Entries[];
  tag: string;
  /** The page calls `getEntry`, so its parameters may be all that ties it to an entry. */
  looksUp: boolean;
}

/** For each path that shows one entry, that entry. A path that lists entries has none. */
export function findSubjects(items: Path[], reading: Reading): Map<Path, EntryVersion> {
  if (reading.collections.length === 0) return new Map();
  const found = items.map((item) => ({ item, ...findCandidate(item, reading) }));
  // Many paths may be given one entry, such as a featured post. It is then the subject only of the path that is named after it.
  const uses = groupBy(found, ({ version }) => version);
  return new Map(
    found.flatMap(({ item, version, isNamed }) =>
      version && (isNamed || uses.get(version)?.length === 1) ? [[item, version]] : [],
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
  { params, props = {} }: Path,
  { collections, tag, looksUp }: Reading,
): { version?: EntryVersion | undefined; isNamed: boolean } {
  const objects = [props, ...Object.values(props)].filter(
    (it): it is Record<string, unknown> => typeof it === 'object' && it !== null,
  );
  const byId = (id: unknown): EntryVersion[] =>
    collections.flatMap((entries) => {
      const entry = typeof id === 'string' ? entries.get(tag, id) : undefined;
      return (entry && entries.versionOf(entry)) ?? [];
    });
  // A site may pass the entry itself, or an object of its own that keeps the entry's id.
  const given = objects.flatMap((object) => {
    const entries = collections.find(({ name }) => name === object.collection);
    return entries?.versionOf(object) ?? byId(object.id ?? object.slug);
  });

  const named = given.find(({ entry }) => namesEntry(params, entry));
  if (named) return { version: named, isNamed: true };
  const isList =
    'page' in params || objects.some((it) => Array.isArray(it) && it.some((item) => typeof item?.id === 'string'));
  if (isList && given.length === 0) return { isNamed: false };
  if (given.length > 0) return { version: isList ? undefined : given[0], isNamed: false };
  return { version: looksUp ? Object.values(params).flatMap(byId)[0] : undefined, isNamed: true };
}
