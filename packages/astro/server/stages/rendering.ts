import { isDev, site } from 'virtual:vi18n/site';
import { readBuiltData } from '../built-data.ts';
import { startRendering } from '../catalogs.ts';
import type { Rendering } from '../current.ts';
import { loadPathIndex } from '../paths/path-index.ts';
import { recordFormatting } from './island-data.ts';
import type { Destination } from './locate.ts';

/** Gathers all that `t` and `href` need, since they cannot wait for anything once the page runs. */
export async function prepareRendering({ tag, page, params }: Destination): Promise<Rendering> {
  const { detours } = await loadPathIndex();
  const rendering = { ...startRendering(tag, { notesReads: isDev }), page, params };
  rendering.catalog.routing = { ...site.routing, detours };
  if (isDev || readBuiltData().islands.entries.length > 0) recordFormatting(rendering);
  return rendering;
}
