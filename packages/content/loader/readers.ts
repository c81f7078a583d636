// Astro parses a file before it asks us for its id, and its parsers take less than ours do.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { LoaderContext } from 'astro/loaders';
import type { Collection } from '../files/collection.ts';
import { parseFlatYaml } from '../text/flat-yaml.ts';
import { dataOf, MARKDOWN, parseTextFile } from '../text/text-file.ts';

/** How Astro reads the files with one extension. */
interface EntryType {
  getEntryInfo(file: { contents: string; fileUrl: URL }): unknown;
}

/**
 * Keeps Astro from failing on a file that is left out, on a byte-order mark before data, and on comments or trailing
 * commas in JSON. Astro does not promise `entryTypes`. Without it, such a file stops the build with Astro's own error.
 */
export function amendReaders({ base, unused, progress }: Collection, context: LoaderContext): LoaderContext {
  const { entryTypes } = context as { entryTypes?: Map<string, EntryType> };
  if (!entryTypes) return context;
  const leftOut = new Set(unused.map((it) => path.join(base, it)));
  const amend = (type: EntryType): EntryType => ({
    ...type,
    async getEntryInfo(given) {
      if (leftOut.size > 0 && leftOut.has(fileURLToPath(given.fileUrl)))
        return type.getEntryInfo({ ...given, contents: '' });
      try {
        return await type.getEntryInfo(given);
      } catch (error) {
        const file = given.fileUrl.pathname;
        const text = given.contents.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
        const read = parseTextFile({ file, text });
        if (read.problem) throw error;
        return type.getEntryInfo({ ...given, contents: file.endsWith('.json') ? JSON.stringify(dataOf(read)) : text });
      }
    },
  });
  const translations = new Set(Array.from(progress.keys(), ({ entry }) => path.join(base, entry)));
  const amended = new Map(
    Array.from(entryTypes, ([extension, type]) => [
      extension,
      amend(MARKDOWN.test(extension) ? hasten(type, translations) : type),
    ]),
  );
  return { ...context, entryTypes: amended } as LoaderContext;
}

/**
 * A translation's front matter is mostly a title and a description, and Astro's YAML parser takes 4% of a large blog's
 * build to read those. The first such file is read in both ways, and if they differ, Astro reads them all.
 */
function hasten(type: EntryType, translations: Set<string>): EntryType {
  let isAlike: boolean | undefined;
  return {
    ...type,
    async getEntryInfo(given) {
      const [whole = '', rawData] = /^---(\n.*?\n)---/s.exec(given.contents) ?? [];
      const data = rawData && translations.has(fileURLToPath(given.fileUrl)) && parseFlatYaml(rawData);
      if (!data) return type.getEntryInfo(given);
      const info = { data, body: given.contents.slice(whole.length).trim(), slug: data.slug, rawData };
      isAlike ??= isDeepStrictEqual(info, await type.getEntryInfo(given));
      return isAlike ? info : type.getEntryInfo(given);
    },
  };
}
