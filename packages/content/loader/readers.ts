// Astro parses a file before it asks us for its id, and its parsers take less than ours do.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import type { Collection } from '../files/collection.ts';
import { dataOf, parseTextFile } from '../text/text-file.ts';

/** How Astro reads the files with one extension. */
interface EntryType {
  getEntryInfo(file: { contents: string; fileUrl: URL }): unknown;
}

/**
 * Keeps Astro from failing on a file that is left out, on a byte-order mark before data, and on comments or trailing
 * commas in JSON. Astro does not promise `entryTypes`. Without it, such a file stops the build with Astro's own error.
 */
export function amendReaders({ base, unused }: Collection, context: LoaderContext): LoaderContext {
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
  const amended = new Map(Array.from(entryTypes, ([extension, type]) => [extension, amend(type)]));
  return { ...context, entryTypes: amended } as LoaderContext;
}
