// Astro's glob loader still reads, checks and renders every file. This tells it which, and under which ids.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { glob, LoaderContext } from 'astro/loaders';
import { isInside } from '../../compiler/read/catalog-files.ts';
import { recordFile } from '../../compiler/read/input.ts';
import type { Collection, Glob } from '../../content/collection.ts';
import { folderOf, type Version } from '../../content/pairing.ts';
import { isTextFile } from '../../content/text-file.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { log, report } from '../integration/report.ts';
import type { Project } from '../project/project.ts';
import { findSameIds, type GlobOptions, generateId, planIds } from './entry-ids.ts';
import { readStoredId } from './store-ids.ts';

/** Loads a glob collection with its translations. virtual/astro-loaders.ts finds it among the integration's hooks. */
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

/** Makes the function that loads a project's glob collections. */
export function createLoader(project: Project): LoadCollection {
  return async (astroGlob, options, context) => {
    const glob = toGlob(options, project.config.root);
    let reported = new Set<string>();
    const load = async (): Promise<boolean> => {
      const collection = project.content.readCollection(context.collection, glob);
      if (!collection) return false;
      const ids = planIds(project, collection, options);
      collection.diagnostics.push(...findSameIds(project, collection, ids));
      if (!project.isDev) report(collection.diagnostics, context.logger);
      else
        log(
          collection.diagnostics.filter((it) => !reported.has(formatDiagnostic(it))),
          context.logger,
        );
      reported = new Set(collection.diagnostics.map(formatDiagnostic));

      forgetOutdated(project, ids, context);
      await astroGlob(amendOptions(project, collection, ids, options)).load(amendContext(context));
      return true;
    };

    if (await load()) watch(project, glob, context, load);
    else await astroGlob(options).load(context);
  };
}

/** Astro keeps an entry whose own file is unchanged, but a translation's data depends on its sources too. */
function forgetOutdated({ content }: Project, ids: Map<Version, string>, { meta, store }: LoaderContext): void {
  for (const [version, id] of ids) {
    const sources = content.sourcesOf(version.file).map((it) => [it.file, content.contentOf(it).data]);
    const digest = createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
    if (meta.get(`vi18n ${version.file}`) === digest) continue;
    meta.set(`vi18n ${version.file}`, digest);
    store.delete(id);
  }
}

function amendOptions(
  { content }: Project,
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

function amendContext({ watcher, ...context }: LoaderContext): LoaderContext {
  const { store, parseData } = context;
  return {
    ...context,
    store: { ...store, set: (entry) => entry.id !== LEFT_OUT && store.set(entry) },
    parseData: async (entry) =>
      entry.id === LEFT_OUT ? entry.data : parseData({ ...entry, id: readStoredId(entry.id).id }),
  };
}

/** One file's change can alter other entries, so all are loaded again. Astro passes over those that are unchanged. */
function watch(
  project: Project,
  { base }: Glob,
  { watcher, logger }: LoaderContext,
  load: () => Promise<unknown>,
): void {
  let loading: Promise<unknown> = Promise.resolve();
  let isWaiting = false;
  const reload = (file: string): void => {
    const isRecord = file === recordFile(project.folders) && project.settings.stale === 'fallback';
    if (isWaiting || !(isRecord || (isInside(base, file) && isTextFile(file)))) return;
    isWaiting = true;
    loading = loading
      // An editor empties a file before it writes it, and the watcher drops a change that closely follows another.
      .then(() => new Promise((resolve) => setTimeout(resolve, 60)))
      .then(() => {
        isWaiting = false;
        if (isRecord) project.catalogs.recompile();
        return load();
      })
      .catch((error: Error) => logger.error(`Failed to reload ${file}: ${error.message}`));
  };
  watcher?.add(base);
  for (const event of ['add', 'change', 'unlink'] as const) watcher?.on(event, reload);
}
