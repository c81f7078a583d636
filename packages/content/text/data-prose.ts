// Tells the prose in front matter and in data files from the dates, paths and settings around it.
import { kindOfName, shapeOf } from '../../source/prose.ts';
import { bodyOf, dataOf, isPlainObject, type TextFile } from './text-file.ts';

/** The keys and the indexes that lead to a value: `['main', 0, 'name']`. */
export type DataPath = (string | number)[];

/** A string that readers may see. */
export interface DataProse {
  path: DataPath;
  text: string;
  /** False if it could as well be a name or a key, as in `name: Home` or `category: Tea`. */
  isSure: boolean;
}

/** In code these are settings, but in data they often describe a person or a product. */
const MAY_DESCRIBE = /^(?:role|position|status|action)$/;

/** The strings of some data that are, or may be, prose. They are in the order of the data. */
export function listDataProse(value: unknown, path: DataPath = []): DataProse[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => listDataProse(item, [...path, index]));
  if (isPlainObject(value)) return Object.entries(value).flatMap(([key, it]) => listDataProse(it, [...path, key]));
  if (typeof value !== 'string' || isDate(value)) return [];

  const key = path.findLast((it) => typeof it === 'string') ?? '';
  const kind = MAY_DESCRIBE.test(key) ? 'name' : kindOfName(key);
  const text = value.replace(/<\/?[a-z][^<>]*>|(?<=\])\([^()\s]*\)/gi, ' ').trim();
  // Under a key such as `title`, several words are prose even if they speak of code.
  const shape = kind === 'readable' && /\p{L}{2} +\S*\p{L}/u.test(text) ? 'sentence' : shapeOf(text);
  if (kind === 'code' || shape === 'code' || (shape === 'word' && kind !== 'readable')) return [];
  return [{ path, text: value, isSure: kind === 'readable' || shape === 'sentence' }];
}

/** Whether a file has anything to translate. */
export function hasProse(file: TextFile): boolean {
  return bodyOf(file).trim() !== '' || listDataProse(dataOf(file)).length > 0;
}

/** Such as "Jul 08 2022". `Date.parse` alone would take "Chapter 2" as well. */
function isDate(text: string): boolean {
  return /^\W*(?:[a-z]{3,9}\W+)?\d+\b.*\b\d{4}\b|^\d{4}-\d\d/i.test(text) && !Number.isNaN(Date.parse(text));
}
