import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Data, isPlainObject } from '../text/text-file.ts';

/** A file's data, and the absolute path of that file. */
export interface Located {
  data: Data;
  absolute: string;
}

/** The relative paths that Astro imports from front matter. */
const IMPORTED_FILE = /^[^/\n][^\n\0]*\.(?:a?png|jpe?g|tiff?|webp|gif|svg|avif|astro|[jt]sx|vue|svelte)$/i;

/** A translation's data, with all that it leaves out taken from the nearest of its sources. A list is taken whole. */
export function inheritData(translation: Located, sources: Located[]): Data {
  const folder = path.dirname(translation.absolute);
  return sources.reduce(
    (data, source) => fillGaps(data, rebase(source.data, path.dirname(source.absolute), folder) as Data),
    translation.data,
  );
}

function fillGaps(own: Data, source: Data): Data {
  const merged = Object.entries(own).map(([key, value]) => {
    const inherited = Object.hasOwn(source, key) ? source[key] : undefined;
    return [key, isPlainObject(value) && isPlainObject(inherited) ? fillGaps(value, inherited) : value];
  });
  return { ...source, ...Object.fromEntries(merged) };
}

/**
 * Parsed data, with each path that only `inheritData` had changed back as its source wrote it. A schema turns the path
 * of an `image()` into something else, so what is still the same string is plain text, which the page may use in any way.
 */
export function restorePlainPaths(parsed: unknown, rebased: unknown, written: unknown): unknown {
  if (typeof parsed === 'string') return parsed === rebased ? written : parsed;
  const isNested = (it: unknown): it is Data => Array.isArray(it) || isPlainObject(it);
  if (isNested(parsed) && isNested(rebased) && isNested(written))
    for (const key of Object.keys(rebased).filter((it) => Object.hasOwn(parsed, it) && rebased[it] !== written[it]))
      parsed[key] = restorePlainPaths(parsed[key], rebased[key], written[key]);
  return parsed;
}

/** A copy in which each path to an image or a layout still leads there from another folder. */
function rebase(value: unknown, from: string, to: string): unknown {
  if (Array.isArray(value)) return value.map((item) => rebase(item, from, to));
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, rebase(it, from, to)]));

  const mayBePath = typeof value === 'string' && from !== to && IMPORTED_FILE.test(value);
  if (!mayBePath || !existsSync(path.resolve(from, value))) return value;
  const relative = path.relative(to, path.resolve(from, value)).split(path.sep).join('/');
  return relative.startsWith('../') ? relative : `./${relative}`;
}
