import { loadPageModule } from 'virtual:vi18n/page-modules';
import { isDev, site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { listsPaths } from '../../routes/site.ts';
import { readBuiltData } from '../built-data.ts';
import { startRendering } from '../catalogs.ts';
import { noteHeadings } from '../content/language.ts';
import type { Rendering } from '../current.ts';
import { loadPathIndex } from '../paths/path-index.ts';
import { listPaths } from '../paths/path-lists.ts';
import { recordFormatting } from './island-data.ts';
import type { Destination } from './locate.ts';

/** Gathers all that `t` and `href` need, since they cannot wait for anything once the page runs. */
export async function prepareRendering({ tag, page, params, isServerIsland }: Destination): Promise<Rendering> {
  const index = await loadPathIndex();
  const isAuto = site.auto && (page ? page.kind !== 'shared' : isServerIsland);
  const subject = page && listsPaths(page) ? (await listPaths(page, tag)).subjectOf(params) : undefined;
  const rendering = { ...startRendering(tag, { notesReads: isDev }), page, params, index, isAuto, subject };
  if (page?.markdown?.source) await noteMarkdownPage(rendering, page.file, page.markdown.source);
  if (subject?.source?.filePath) rendering.read.add(subject.source.filePath);
  rendering.catalog.routing = { ...site.routing, detours: index.detours };
  if (isDev || readBuiltData().islands.entries.length > 0) recordFormatting(rendering);
  return rendering;
}

async function noteMarkdownPage(rendering: Rendering, file: string, source: string): Promise<void> {
  rendering.read.add(source);
  if (file === source) return;
  const headingsOf = async (it: string): Promise<MarkdownHeading[]> =>
    ((await loadPageModule(it))?.getHeadings as (() => MarkdownHeading[]) | undefined)?.() ?? [];
  noteHeadings(rendering, await headingsOf(file), await headingsOf(source));
}
