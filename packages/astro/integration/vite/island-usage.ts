import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { LEAF_ID } from '../../model/imported-data.ts';
import { findIdPatterns, matchIds, pickMessages } from '../../model/message-ids.ts';
import type { EntryPoint, IslandUsage } from '../../model/payload.ts';
import { packageFile } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';
import { IMPORTED } from './imported-files.ts';
import type { ScannedModules } from './name-ids.ts';

/** Where the browser's files go: their folder in the output, and the start of their URLs. */
export interface Assets {
  folder: string;
  prefix: string;
}

/**
 * Works out which messages each of the browser's entry points can use, and tells the server's code, which was built
 * earlier and has not yet run.
 */
export function islandUsage(
  project: Project,
  scanned: ScannedModules,
  assets: Assets,
  tellServer: (usage: IslandUsage) => void,
): Plugin {
  return {
    name: 'astro-vi18n:island-usage',
    apply: 'build',
    sharedDuringBuild: true,
    generateBundle(_, bundle) {
      if (this.environment.config.consumer !== 'client') return;
      const chunks = new Map(
        Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? [[file.fileName, file] as const] : [])),
      );
      const entries = [...chunks.values()].flatMap(
        (chunk) => (chunk.isEntry && describeEntry(chunk, chunks, this, scanned, project)) || [],
      );
      const loadsCatalogs = [...chunks.values()].some(
        ({ modules }) => modules[packageFile('./browser/load-catalog.js')]?.renderedLength,
      );
      const catalogs = loadsCatalogs ? emitCatalogs(entries, this, project, assets) : undefined;
      tellServer({ entries, catalogs });
    },
  };
}

/** A module counts if the entry imports it, however late, and its code is left after tree shaking. */
function describeEntry(
  entry: Rolldown.OutputChunk,
  chunks: Map<string, Rolldown.OutputChunk>,
  context: Rolldown.PluginContext,
  scanned: ScannedModules,
  { compilation }: Project,
): EntryPoint | undefined {
  const loaded = reach(entry.fileName, (name) => [
    ...(chunks.get(name)?.imports ?? []),
    ...(chunks.get(name)?.dynamicImports ?? []),
  ]);
  const rendered = new Map([...loaded].flatMap((name) => Object.entries(chunks.get(name)?.modules ?? {})));
  const imported = reach(entry.facadeModuleId ?? '', (id) => {
    const info = context.getModuleInfo(id);
    return [...(info?.importedIds ?? []), ...(info?.dynamicallyImportedIds ?? [])];
  });
  const uses = (file: string): boolean =>
    imported.has(packageFile(file)) && Boolean(rendered.get(packageFile(file))?.renderedLength);
  if (!uses('./browser/page-catalog.js')) return undefined;

  const patterns = [...imported].flatMap((id) => {
    const included = scanned.get(id);
    return included ? [...included, ...findIdPatterns(rendered.get(id)?.code ?? '')] : [];
  });
  return {
    file: path.posix.basename(entry.fileName),
    makesUrls: uses('../runtime/url.js'),
    code: loaded.size === 1 ? entry.code.trim() : undefined,
    ids: [...matchIds(patterns, compilation.locales[0]?.catalog.messages ?? {})],
    values: [...imported].flatMap((id) => (id.startsWith(IMPORTED) && rendered.get(id)?.code?.match(LEAF_ID)) || []),
  };
}

/** Writes a file for each locale, for `<LocaleProvider locale>`, and gives the start of their URLs. */
function emitCatalogs(
  entries: EntryPoint[],
  context: Rolldown.PluginContext,
  { compilation }: Project,
  assets: Assets,
): string {
  const ids = new Set(entries.flatMap((entry) => entry.ids));
  const sources = compilation.locales.map(
    ({ catalog }) =>
      [catalog.tag, JSON.stringify({ ...catalog, messages: pickMessages(catalog.messages, ids) })] as const,
  );
  const start = `${assets.folder}/messages.${createHash('sha256').update(sources.join()).digest('base64url').slice(0, 8)}.`;
  for (const [tag, source] of sources) context.emitFile({ type: 'asset', fileName: `${start}${tag}.json`, source });
  return `${assets.prefix}/${start}`;
}

function reach(start: string, next: (from: string) => string[]): Set<string> {
  const reached = new Set([start]);
  for (const item of reached) for (const found of next(item)) reached.add(found);
  return reached;
}
