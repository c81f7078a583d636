import { catalogs } from 'virtual:vi18n/catalogs';
import { dev, isDev } from 'virtual:vi18n/site';
import { toScriptJson } from '../../runtime/html.ts';
import { type IslandUsage, TOOLBAR_ID, type ToolbarData } from '../islands/payload.ts';
import { currentChoices } from './alternates.ts';
import { catalogOf } from './catalogs.ts';
import type { Rendering } from './current.ts';
import { findNeeds, findScripts, payloadElement } from './embed.ts';

let usage: Promise<IslandUsage> | undefined;

/** What the browser's code uses; nothing if it uses no messages, and pages can be streamed as they are. */
export async function loadUsage(): Promise<IslandUsage | undefined> {
  // Imported late so that it is a file of its own, which is filled in once the browser's code has been built.
  usage ??= import('virtual:vi18n/usage').then(({ readUsage }) => JSON.parse(readUsage()));
  return isDev || (await usage).entries.length > 0 ? usage : undefined;
}

/** Puts the messages that a page's scripts need into the page. `read` has the ids that were read in rendering it. */
export async function finishPage(
  response: Response,
  rendering: Rendering,
  islands: IslandUsage,
  read: Set<string>,
): Promise<Response> {
  const isPlainHtml =
    response.headers.get('content-type')?.startsWith('text/html') && !response.headers.has('content-encoding');
  if (!response.body || !isPlainHtml) return response;

  let html = await response.text();
  if (html.includes('<astro-island') || html.includes('type="module"')) {
    const scripts = findScripts(html);
    // The dev server has no bundle to go by, so there the browser narrows the messages down.
    const needs = isDev
      ? { ids: Object.keys(catalogOf(rendering.catalog.tag).messages), makesUrls: true }
      : findNeeds(islands, scripts);
    const data =
      (needs ? payloadElement(rendering, needs, islands.catalogs) : '') +
      (isDev ? await toolbarElement(rendering, read) : '');
    html = html.slice(0, scripts.insertAt) + data + html.slice(scripts.insertAt);
  }
  const finished = new Response(html, response);
  finished.headers.delete('content-length');
  return finished;
}

async function toolbarElement({ catalog }: Rendering, read: Set<string>): Promise<string> {
  const gaps = JSON.parse(catalogs[catalog.tag]?.gaps ?? '{}');
  const data: ToolbarData = { root: dev.root, gaps, used: [...read], locales: await currentChoices() };
  return `<script type="application/json" id="${TOOLBAR_ID}">${toScriptJson(data)}</script>`;
}
