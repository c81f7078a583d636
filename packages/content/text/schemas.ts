// Asks a collection's own schema which strings a translation may change. Only the command and the editor know the schemas: in a build,
// Astro applies them itself.
import { z } from 'zod';
import { markLetters } from '../../compiler/pseudo.ts';
import type { DataPath } from './data-prose.ts';
import { isPlainObject } from './text-file.ts';

/** What a schema has against one value. */
export interface Objection {
  path: DataPath;
  /** Zod's name for the kind, such as `too_big`. */
  code: string;
  message: string;
}

/** Holds a file's data to its collection's schema. It objects to every image and reference, since those are not text. */
export type Schema = (data: unknown) => Objection[];

/** A schema of Zod, as far as we use one. */
interface ZodSchema {
  safeParse(data: unknown): { error?: { issues: Objection[] } };
}

/** A collection's `schema`. */
export type GivenSchema = ZodSchema | ((context: { image(): unknown }) => ZodSchema);

/** Makes a schema from a collection's. With a `file` loader, that is for each item of the file. */
export function toSchema(given: GivenSchema, isForItems: boolean): Schema {
  let zod: ZodSchema | undefined;
  const check: Schema = (data) => {
    try {
      zod ??= typeof given === 'function' ? given({ image: () => z.never() }) : given;
      return zod.safeParse(data).error?.issues ?? [];
    } catch {
      // It is asynchronous, or calls what only Astro has. The build still applies it.
      return [];
    }
  };
  if (!isForItems) return check;
  return (data) =>
    Object.entries(data as object).flatMap(([key, item]) =>
      check(item).map((it) => ({ ...it, path: [Array.isArray(data) ? Number(key) : key, ...it.path] })),
    );
}

/** Makes a test for the values that have to stay as they are: one of a list of choices, a date, a reference, a URL. */
export function findFixed(data: unknown, schema: Schema | undefined): (path: DataPath) => boolean {
  const objections = schema?.(mapStrings(data, markLetters)) ?? [];
  const fixed = objections.filter(({ code, path }) => !isAboutLength(code) && path.length > 0);
  const keys = new Set(fixed.map(({ path }) => JSON.stringify(path)));
  return (path) => keys.has(JSON.stringify(path));
}

/** Whether an objection is only to how long a value is. */
export function isAboutLength(code: string): boolean {
  return code === 'too_big' || code === 'too_small';
}

/** A copy of some data in which each string is changed. */
export function mapStrings(
  value: unknown,
  change: (text: string, path: DataPath) => string,
  path: DataPath = [],
): unknown {
  if (Array.isArray(value)) return value.map((item, index) => mapStrings(item, change, [...path, index]));
  if (!isPlainObject(value)) return typeof value === 'string' ? change(value, path) : value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, mapStrings(it, change, [...path, key])]));
}
