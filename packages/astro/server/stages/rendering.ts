import { isDev, site } from 'virtual:vi18n/site';
import { readBuiltData } from '../built-data.ts';
import { startRendering } from '../catalogs.ts';
import type { Rendering } from '../current.ts';
import { loadPathIndex } from '../paths/path-index.ts';
import { recordFormatting } from './island-data.ts';
import type { Destination } from './locate.ts';

/** Gathers all that `t` and `href` need, since they cannot wait for anything once the page runs. */
export async function prepareRendering({ tag, page, params, isServerIsland }: Destination): Promise<Rendering> {
  const index = await loadPathIndex();
  const isAuto = site.auto && (page ? page.kind !== 'shared' : isServerIsland);
  const rendering = { ...startRendering(tag, { notesReads: isDev }), page, params, index, isAuto };
  rendering.catalog.routing = { ...site.routing, detours: index.detours };
  if (isDev || readBuiltData().islands.entries.length > 0) recordFormatting(rendering);
  return rendering;
}
