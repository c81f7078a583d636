// Astro's file loader still checks and stores every entry. It is run again for each translation, on the merged data.
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { file, LoaderContext } from 'astro/loaders';
import { stringify as writeToml } from 'smol-toml';
import { stringify as writeYaml } from 'yaml';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { writeStoredId } from '../entries/store-ids.ts';
import type { SiteContent } from '../files/site-content.ts';
import { createReporter, type WatchedRecord, watch } from './load-collection.ts';

/** Loads a `file` loader's collection with its translations. The stand-in finds it among the integration's hooks. */
export type LoadFile = (astroFile: typeof file, args: Parameters<typeof file>, context: LoaderContext) => Promise<void>;

type Stored = Parameters<LoaderContext['store']['set']>[0];

/** The file that a `file` loader reads, as a path from the project's root. */
export function toFile(fileName: string, root: string): string {
  return projectPath(root, fileURLToPath(new URL(fileName, pathToFileURL(`${root}${path.sep}`))));
}

/** Makes the function that loads such collections. */
export function createFileLoader(content: SiteContent, record: WatchedRecord): LoadFile {
  return async (astroFile, [fileName, options], context) => {
    const { root } = content.site.config;
    const source = toFile(fileName, root);
    const reportOn = createReporter(content, context);
    const { watcher: _, store, ...unwatched } = context;
    const read = async (given: typeof options): Promise<Stored[]> => {
      const entries: Stored[] = [];
      const collector = { ...store, clear: () => {}, set: (entry: Stored) => entries.push(entry) > 0 };
      await astroFile(fileName, given).load({ ...unwatched, store: collector });
      return entries;
    };

    const load = async (): Promise<void> => {
      const { diagnostics, texts } = content.readFile(context.collection, source);
      reportOn(diagnostics);
      const originals = await read(options);
      const entries = [...originals];
      for (const version of [...(texts[0]?.values() ?? [])].slice(1).filter((it) => content.isShown(it))) {
        const data = content.mergedData(version);
        const parser = options?.parser;
        const own = await read({ parser: () => (parser ? parser(serialize(data, source)) : (data as never)) });
        const ids = new Map(originals.map((it) => [it.id, it]));
        for (const [index, entry] of own.entries()) {
          // The merged data has the source's order, so an item with a slug of its own is found by its place.
          const original = ids.get(entry.id) ?? originals[index];
          if (!original || isDeepStrictEqual(entry, original)) continue;
          const id = writeStoredId({ sourceId: original.id, tag: version.tag, id: entry.id });
          entries.push({ ...entry, id, filePath: version.file });
        }
      }
      store.clear();
      for (const entry of entries) store.set(entry);
    };

    await load();
    const stem = path.resolve(root, source).replace(/\w+$/, '');
    context.watcher?.add(path.dirname(stem));
    watch(content, record, (changed) => changed.startsWith(stem), context, load);
  };
}

/** A site's own parser takes text, in the format of the source. */
function serialize(data: unknown, source: string): string {
  if (source.endsWith('.json')) return JSON.stringify(data);
  return source.endsWith('.toml') ? writeToml(data) : writeYaml(data, { version: '1.1' });
}
