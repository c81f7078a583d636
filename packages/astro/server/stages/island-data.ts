import { catalogs } from 'virtual:vi18n/catalogs';
import { dev, isDev, site } from 'virtual:vi18n/site';
import type { HtmlDocument } from '../../../html/document.ts';
import { type Edit, insert } from '../../../html/edits.ts';
import { toScriptJson } from '../../../runtime/html.ts';
import type { Routing } from '../../../runtime/url.ts';
import { pickMessages } from '../../model/message-ids.ts';
import { PAYLOAD_CLASS, type Payload, TOOLBAR_ID, type ToolbarData } from '../../model/payload.ts';
import { findEntryPoints } from '../internals/island-markup.ts';
import { findChoices } from '../markup/picker.ts';
import { readBuiltData } from '../state/built-data.ts';
import { catalogOf } from '../state/catalogs.ts';
import type { Rendering } from '../state/current.ts';

/** What a page's scripts need. */
interface Needs {
  ids: Iterable<string>;
  /** The ids of values in imported files. */
  values: string[];
  makesUrls: boolean;
}

/** Adds the messages that a page's scripts need, where they are in place before any of those scripts. */
export function embedIslandData(document: HtmlDocument, rendering: Rendering): Edit[] {
  const { firstScript, entries } = findEntryPoints(document, readBuiltData().islands.entries);
  if (firstScript === undefined) return [];
  const at = document.headEnd ?? firstScript;

  if (isDev) {
    // The dev server has no bundle to go by, so there the browser narrows the messages down.
    const { tag } = rendering.catalog;
    const everything = {
      ids: Object.keys(catalogOf(tag).messages),
      values: Object.keys(site.imported[tag] ?? {}),
      makesUrls: true,
    };
    return [insert(at, payloadElement(rendering, everything) + toolbarElement(rendering))];
  }
  if (entries.length === 0) return [];
  const needs = {
    ids: new Set(entries.flatMap(({ ids }) => ids)),
    values: entries.flatMap(({ values }) => values),
    makesUrls: entries.some((it) => it.makesUrls),
  };
  return [insert(at, payloadElement(rendering, needs))];
}

/** Makes a rendering note what `Intl` gives, so that its islands can hydrate with the same text. */
export function recordFormatting({ catalog, formatted }: Rendering): void {
  catalog.onFormat = (key, text, id) => {
    const results = formatted.get(id) ?? {};
    results[key] = text;
    formatted.set(id, results);
  };
}

/** It is data, so no content security policy objects to it. */
function payloadElement(rendering: Rendering, { ids, values, makesUrls }: Needs): string {
  const { tag, routing } = rendering.catalog;
  const { functions, onFormat, onMissing, routing: _, messages: all, ...catalog } = catalogOf(tag);
  const messages = pickMessages(all, ids);
  const formatted: Payload['formatted'] = {};
  for (const [id, results] of rendering.formatted) if (Object.hasOwn(messages, id)) Object.assign(formatted, results);
  // The browser keeps the messages of earlier pages, which a router may have brought in another locale.
  for (const id of values) Object.assign(messages, { [tag + id]: site.imported[tag]?.[id] });
  const payload: Payload = {
    ...catalog,
    ...(makesUrls && routing && { routing: forOneLocale(routing, tag) }),
    messages,
    formatted: pickMessages(formatted, Object.keys(formatted)),
    catalogs: readBuiltData().islands.catalogs,
  };
  return `<script type="application/json" class="${PAYLOAD_CLASS}">${toScriptJson(payload)}</script>`;
}

/** Every locale's detours would make a page grow with the number of locales. */
function forOneLocale({ detours, ...routing }: Routing, tag: string): Routing {
  const own = detours?.[tag];
  return own ? { ...routing, detours: { [tag]: own } } : routing;
}

function toolbarElement(rendering: Rendering): string {
  const { tag } = rendering.catalog;
  const gaps = [
    JSON.parse(catalogs[tag]?.gaps ?? '[]'),
    site.content.gaps[tag] ?? [],
    site.unreviewed[tag] ?? [],
  ].flat();
  const data: ToolbarData = { root: dev.root, tag, gaps, used: [...rendering.read], locales: findChoices(rendering) };
  return `<script type="application/json" id="${TOOLBAR_ID}">${toScriptJson(data)}</script>`;
}
