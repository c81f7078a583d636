// Lays a translation over the data of its source. It can change values, and never the shape, so the source's types hold.
import type { DataPath } from './data-prose.ts';
import { type Data, isPlainObject } from './text-file.ts';

/** A value that a translation replaces. The path is the source's. */
export interface Change {
  path: DataPath;
  value: unknown;
}

/** A part of a translation that has no place in its source. The path is the translation's. */
export interface Misfit {
  path: DataPath;
  reason: 'key' | 'id' | 'extra' | 'moved' | 'type';
  /** The key or the id that was written, or else what the source has there. */
  detail: string;
  /** The keys or the ids that the source has. */
  known?: string[];
}

/** What a translation changes. Objects are paired by key, and the items of lists by `id` or `slug`, or else by position. */
export function compareData(source: unknown, translation: unknown): { changes: Change[]; misfits: Misfit[] } {
  const changes: Change[] = [];
  const misfits: Misfit[] = [];
  const visit = (original: unknown, own: unknown, path: DataPath, ownPath: DataPath): void => {
    // `null` holds the place of an item that needs no translation.
    if (own === null) return;
    if (typeOf(own) !== typeOf(original)) misfits.push({ path: ownPath, reason: 'type', detail: typeOf(original) });
    else if (Array.isArray(own) && Array.isArray(original)) {
      const findPlace = createPlacer(original);
      for (const [index, item] of own.entries()) {
        const place = findPlace(item, index);
        if (typeof place !== 'number') misfits.push({ ...place, path: [...ownPath, index] });
        else visit(original[place], withoutId(item), [...path, place], [...ownPath, index]);
      }
    } else if (isPlainObject(own) && isPlainObject(original)) {
      for (const [key, value] of Object.entries(own))
        if (Object.hasOwn(original, key)) visit(original[key], value, [...path, key], [...ownPath, key]);
        else if (key !== '$schema')
          misfits.push({ path: [...ownPath, key], reason: 'key', detail: key, known: Object.keys(original) });
    } else changes.push({ path, value: own });
  };
  visit(source, translation, [], []);
  return { changes, misfits };
}

/** A copy of some data with changes made to it. A later change of one value wins. */
export function applyChanges(source: unknown, changes: Change[]): unknown {
  const changed = copy(source);
  for (const { path, value } of changes) (valueAt(changed, path.slice(0, -1)) as Data)[path.at(-1) ?? ''] = value;
  return changed;
}

/** The value that a path leads to. */
export function valueAt(data: unknown, path: DataPath): unknown {
  return path.reduce((value, key) => (value as Data)[key], data);
}

/** Unlike `structuredClone`, this parts the uses of one YAML anchor, which may be translated differently. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return isPlainObject(value) ? Object.fromEntries(Object.entries(value).map(([key, it]) => [key, copy(it)])) : value;
}

/** Makes a function that says which of a source's items an item of its translation stands for. */
function createPlacer(items: unknown[]): (item: unknown, index: number) => number | Omit<Misfit, 'path'> {
  const places = new Map<string, Map<string | undefined, number>>();
  const placesBy = (key: string): Map<string | undefined, number> => {
    const found = places.get(key) ?? new Map(items.map((it, index) => [fieldOf(it, key), index]));
    found.delete(undefined);
    places.set(key, found);
    return found;
  };
  return (item, index) => {
    const id = fieldOf(item, 'id');
    if (id !== undefined && id === fieldOf(items[index], 'id')) return index;
    if (id !== undefined)
      return placesBy('id').get(id) ?? { reason: 'id', detail: id, known: [...placesBy('id').keys()].map(String) };
    const bySlug = placesBy('slug').get(fieldOf(item, 'slug'));
    if (bySlug !== undefined) return bySlug;
    if (index >= items.length) return { reason: 'extra', detail: String(items.length) };

    // An item that repeats the address of another was written for that one, before the source's list changed.
    const isOfAnother = (key: string): boolean =>
      /(?:url|href|link|path)$/i.test(key) &&
      fieldOf(item, key) !== fieldOf(items[index], key) &&
      placesBy(key).has(fieldOf(item, key));
    const telling = isPlainObject(item) ? Object.keys(item).find(isOfAnother) : undefined;
    return telling === undefined ? index : { reason: 'moved', detail: telling };
  };
}

function fieldOf(item: unknown, key: string): string | undefined {
  const value = isPlainObject(item) ? item[key] : undefined;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** An id names an item and is no part of its translation, so `"1"` may stand for `1`. */
function withoutId(item: unknown): unknown {
  return isPlainObject(item) && fieldOf(item, 'id') !== undefined ? { ...item, id: null } : item;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Date) return 'a date';
  if (typeof value === 'boolean') return 'true or false';
  return typeof value === 'string' ? 'text' : typeof value === 'object' ? 'an object' : 'a number';
}
