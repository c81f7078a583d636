// An imported file is loaded once for all locales. So each value that is translated becomes a getter, which asks for
// the current locale's. The server and the browser share this code, so that an island hydrates with the same text.

/** The values of a file that any locale translates, each with its id and the keys that lead to it. */
export type Leaves = [id: string, ...path: (string | number)[]][];

/** What `translateData` needs to know of the page. */
export interface Reader {
  /** The current locale, if there is one. */
  tag(): string | undefined;
  /** A value in that locale, if it is translated there. */
  read(id: string, tag: string): unknown;
  /** Told when the top level of a module reads a value, and so gets the source's. */
  onEarlyRead?(id: string, module: string): void;
}

/** Matches the id of a value. No message can have such an id. */
export const LEAF_ID = /#vi18n[\w-]{8}/g;

type Node = Record<string | number, unknown>;

let loading: string | undefined;

/**
 * Called before and after the top level of each of the site's modules. That code runs once, during whichever page
 * comes first, so it must get no locale's text. A module that throws or awaits does not reach the second call in time.
 */
export function noteLoading(module?: string): void {
  loading = module;
  if (module) queueMicrotask(noteLoading);
}

/** A copy of some data, in which the leaves follow the current locale. */
export function translateData(data: unknown, leaves: Leaves, reader: Reader): unknown {
  const copies = new Set<unknown>();
  const holder: Node = { data };
  for (const [id, ...path] of leaves) {
    const keys = ['data', ...path];
    const last = keys.pop() as string | number;
    let parent: Node | undefined = holder;
    for (const key of keys) {
      const child: unknown = parent?.[key];
      // A Vite plugin may give other data than the file holds.
      if (!parent || typeof child !== 'object' || child === null) parent = undefined;
      else {
        if (!copies.has(child)) parent[key] = Array.isArray(child) ? [...child] : { ...child };
        parent = parent[key] as Node;
        copies.add(parent);
      }
    }
    if (parent && last in parent) defineLeaf(parent, last, id, reader);
  }
  return holder.data;
}

/** What a page assigns holds for its own locale, and what the top level of a module assigns holds for all. */
function defineLeaf(parent: Node, key: string | number, id: string, reader: Reader): void {
  const source = parent[key];
  const assigned = new Map<string | undefined, unknown>();
  const currentTag = (): string | undefined => (loading ? undefined : reader.tag());
  Object.defineProperty(parent, key, {
    get() {
      if (loading) reader.onEarlyRead?.(id, loading);
      const tag = currentTag();
      if (assigned.has(tag) || assigned.has(undefined)) return assigned.get(assigned.has(tag) ? tag : undefined);
      const value = tag === undefined ? undefined : reader.read(id, tag);
      return value === undefined ? source : source instanceof Date ? new Date(value as string) : value;
    },
    set: (value) => void assigned.set(currentTag(), value),
  });
}
