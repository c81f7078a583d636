// Astro keeps a collection's entries by id, and has no room for anything else of ours. So a translation's id there
// says what it translates, and the site's code is given the plain one.

/** What an entry's id in Astro's store says of it. */
export interface StoredId {
  /** The id of its source, which is the same in every locale. */
  sourceId: string;
  /** Absent for the default locale. */
  tag: string | undefined;
  /** The id that the site's code sees. It differs from `sourceId` if the translation has a slug of its own. */
  id: string;
}

const SEPARATOR = '::vi18n::';

/** The id under which a translation is stored. */
export function writeStoredId({ sourceId, tag, id }: StoredId & { tag: string }): string {
  return [sourceId, tag, id].join(SEPARATOR);
}

/** Reads an id of Astro's store. */
export function readStoredId(stored: string): StoredId {
  const [sourceId = stored, tag, id = sourceId] = stored.split(SEPARATOR);
  return { sourceId, tag, id };
}
