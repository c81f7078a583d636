import { loadPageModule } from 'virtual:vi18n/page-modules';
import { isDev, site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { pairHeadings } from '../../../content/entries/language.ts';
import { loadMap } from '../paths/load-map.ts';
import { readBuiltData } from '../state/built-data.ts';
import { startRendering } from '../state/catalogs.ts';
import type { PageRendering } from '../state/current.ts';
import { recordFormatting } from './island-data.ts';
import type { Destination } from './locate.ts';

/** Gathers all that `t` and `href` need, since they cannot wait for anything once the page runs. */
export async function prepareRendering({ tag, page, params, isGuest }: Destination): Promise<PageRendering> {
  const { map, links } = await loadMap();
  const isAuto = site.auto && (page ? page.kind !== 'excluded' : isGuest);
  const subject = page && map.listOf(page, tag).at(params)?.subject;
  const notesReads = isDev || tag in site.unreviewed;
  const rendering = { ...startRendering(tag, { notesReads }), page, params, map, links, isAuto, subject };
  const original = page?.source.type === 'markdown' ? page.source.original : undefined;
  if (page && original && original !== page.file)
    rendering.sourceIds = new Map(pairHeadings(await headingsOf(page.file), await headingsOf(original)));
  for (const file of [original, subject?.source?.filePath]) if (file) rendering.read.add(file);
  rendering.catalog.routing = links.routing;
  if (isDev || readBuiltData().islands.entries.length > 0) recordFormatting(rendering);
  return rendering;
}

async function headingsOf(file: string): Promise<MarkdownHeading[]> {
  return ((await loadPageModule(file))?.getHeadings as (() => MarkdownHeading[]) | undefined)?.() ?? [];
}
