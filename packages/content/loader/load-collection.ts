// Astro's glob loader still reads, checks and renders every file. This tells it which, and under which ids.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { glob, LoaderContext } from 'astro/loaders';
import { awaitSaved } from '../../compiler/read/await-saved.ts';
import { isInside, projectPath } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { log, report } from '../../diagnostics/report.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { readStoredId } from '../entries/store-ids.ts';
import type { Collection } from '../files/collection.ts';
import type { Glob } from '../files/find-texts.ts';
import { restorePlainPaths } from '../files/inherit.ts';
import { dropKnownKeys, type OddKey } from '../files/odd-data.ts';
import { folderOf, type Version } from '../files/pairing.ts';
import type { SiteContent } from '../files/site-content.ts';
import type { DataPath } from '../text/data-prose.ts';
import { valueAt } from '../text/merge.ts';
import { type Data, isTextFile } from '../text/text-file.ts';
import { findSameIds, type GlobOptions, generateId, listDocPaths, planIds } from './entry-ids.ts';
import { amendReaders } from './readers.ts';

/** Loads a glob collection with its translations. Our stand-in for `astro/loaders` finds it among the integration's hooks. */
export type LoadCollection = (astroGlob: typeof glob, options: GlobOptions, context: LoaderContext) => Promise<void>;

/** The id of the files that Astro's loader is made to find, yet that are not to be stored. */
const LEFT_OUT = '::vi18n-left-out::';

/** The files that a glob loader's options name. */
export function toGlob({ base = '.', pattern }: GlobOptions, root: string): Glob {
  return {
    base: path.resolve(fileURLToPath(new URL(base, pathToFileURL(`${root}${path.sep}`)))),
    patterns: [pattern].flat(),
  };
}

/** The record of accepted translations. With `stale: 'fallback'`, it decides which files are shown. */
export interface WatchedRecord {
  file: string;
  readAgain(): void;
}

/** Makes the function that loads a site's glob collections. */
export function createLoader(content: SiteContent, record: WatchedRecord): LoadCollection {
  return async (astroGlob, options, context) => {
    const glob = toGlob(options, content.site.config.root);
    const reportOn = createReporter(content, context);
    const load = async (): Promise<boolean> => {
      const collection = content.readCollection(context.collection, glob);
      if (!collection) return false;
      const ids = planIds(content, collection, options);
      if (collection.isDocs) content.docPaths = listDocPaths(content, collection, options);
      collection.diagnostics.push(...findSameIds(content, collection, ids));
      await dropKnownKeys(collection, (it) => isInSchema(it, content, context));
      reportOn(collection.diagnostics);

      forgetOutdated(content, ids, context);
      const amended = amendReaders(collection, amendContext(content, context));
      await astroGlob(amendOptions(content, collection, ids, options)).load(amended);
      return true;
    };

    if (!(await load())) return astroGlob(options).load(context);
    context.watcher?.add(glob.base);
    watch(content, record, (file) => isInside(glob.base, file) && isTextFile(file), context, load);
  };
}

/** Makes the function that shows a collection's problems. Under `astro dev` it shows the new ones, and stops nothing. */
export function createReporter({ site }: SiteContent, { logger }: LoaderContext): (found: Diagnostic[]) => void {
  let reported = new Set<string>();
  return (found) => {
    (site.isDev ? log : report)(
      found.filter((it) => !reported.has(formatDiagnostic(it))),
      logger,
    );
    reported = new Set(found.map(formatDiagnostic));
  };
}

/** A loader is not given the schema, but sees which keys it lets through. One that lets any through knows none. */
async function isInSchema(
  { file, path: keys }: OddKey,
  content: SiteContent,
  context: LoaderContext,
): Promise<boolean> {
  const version = content.find(file)?.version as Version;
  const data = content.completeData(file, content.contentOf(version).data);
  const filePath = path.resolve(content.site.config.root, file);
  const keeps = async (given: Data, at: DataPath): Promise<boolean> => {
    try {
      return valueAt(await context.parseData({ id: version.entry, data: given, filePath }), at) !== undefined;
    } catch {
      return false;
    }
  };
  return (await keeps(data, keys)) && !(await keeps({ ...data, [LEFT_OUT]: true }, [LEFT_OUT]));
}

/** Astro keeps an entry whose own file is unchanged, but a translation's data depends on its sources too. */
function forgetOutdated(content: SiteContent, ids: Map<Version, string>, { meta, store }: LoaderContext): void {
  for (const [version, id] of ids) {
    const sources = content.sourcesOf(version.file).map((it) => [it.file, content.contentOf(it).data]);
    const digest = createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
    if (meta.get(`vi18n ${version.file}`) === digest) continue;
    meta.set(`vi18n ${version.file}`, digest);
    store.delete(id);
  }
}

function amendOptions(
  content: SiteContent,
  collection: Collection,
  ids: Map<Version, string>,
  options: GlobOptions,
): GlobOptions {
  const versions = new Map(
    collection.texts.flatMap((text) => Array.from(text.values(), (it) => [it.entry, it] as const)),
  );
  if (ids.size === 0 && collection.unused.length === 0 && [...versions.values()].every((it) => content.isShown(it)))
    return options;

  // A pattern for each translation would take quadratic time to match, so these are broad, and the rest is left out.
  const broad = [...ids.keys()].flatMap((version) => {
    if (version.entry === version.plainEntry) return [];
    const folder = folderOf(version);
    return folder ? `${folder}**/*${path.extname(version.entry)}` : `**/*${/\.[^.]+\.\w+$/.exec(version.entry)?.[0]}`;
  });
  return {
    ...options,
    pattern: [...collection.patterns, ...new Set(broad)],
    generateId(file) {
      const version = versions.get(file.entry);
      if (version ? !content.isShown(version) : isTextFile(file.entry)) return LEFT_OUT;
      // Astro goes on to check and to render with this very object.
      if (version) Object.assign(file.data, content.completeData(version.file, file.data));
      return (version && ids.get(version)) ?? generateId(options, file);
    },
  };
}

function amendContext(content: SiteContent, { watcher, ...context }: LoaderContext): LoaderContext {
  const { store } = context;
  const parseData: LoaderContext['parseData'] = async (entry) => {
    if (entry.id === LEFT_OUT) return entry.data;
    const parsed = await context.parseData({ ...entry, id: readStoredId(entry.id).id });
    const file = projectPath(content.site.config.root, path.resolve(content.site.config.root, entry.filePath ?? ''));
    const isElsewhere = ({ file: source }: Version): boolean => path.dirname(source) !== path.dirname(file);
    const version = content.sourcesOf(file).some(isElsewhere) ? content.find(file)?.version : undefined;
    if (!version) return parsed;
    const { data } = content.contentOf(version);
    return restorePlainPaths(
      parsed,
      content.completeData(file, data),
      content.completeData(file, data, 'as written'),
    ) as typeof parsed;
  };
  return { ...context, parseData, store: { ...store, set: (entry) => entry.id !== LEFT_OUT && store.set(entry) } };
}

/** One file's change can alter other entries, so all are loaded again. Astro passes over those that are unchanged. */
export function watch(
  { site }: SiteContent,
  record: WatchedRecord,
  bearsOn: (file: string) => boolean,
  { watcher, logger }: LoaderContext,
  load: () => Promise<unknown>,
): void {
  let loading: Promise<unknown> = Promise.resolve();
  let isWaiting = false;
  const reload = (file: string): void => {
    const isRecord = [site.settings.stale, site.settings.unreviewed].includes('fallback') && file === record.file;
    if (isWaiting || !(isRecord || bearsOn(file))) return;
    isWaiting = true;
    loading = loading
      .then(() => awaitSaved(file, () => reload(file)))
      .then(() => {
        isWaiting = false;
        if (isRecord) record.readAgain();
        return load();
      })
      .catch((error: Error) => logger.error(`Failed to reload ${file}: ${error.message}`));
  };
  for (const event of ['add', 'change', 'unlink'] as const) watcher?.on(event, reload);
}
