import { Parser } from 'htmlparser2';
import { toScriptJson } from '../../runtime/html.ts';
import { decodePart } from '../../runtime/url-paths.ts';
import { pickMessages } from '../islands/message-ids.ts';
import { type IslandUsage, PAYLOAD_CLASS, type Payload } from '../islands/payload.ts';
import { catalogOf } from './catalogs.ts';
import type { Rendering } from './current.ts';

/** The scripts that a page runs, and where data can go so that it is there before any of them. */
export interface PageScripts {
  files: Set<string>;
  inline: Set<string>;
  insertAt: number;
}

/** Finds the scripts and islands of a page, or of a part of one. */
export function findScripts(html: string): PageScripts {
  const found: PageScripts = { files: new Set(), inline: new Set(), insertAt: html.length };
  let headEnd: number | undefined;
  let code: string | undefined;
  const parser = new Parser({
    onopentag(tag, attributes) {
      const isModule = tag === 'script' && attributes.type === 'module';
      if (!isModule && tag !== 'astro-island') return;
      found.insertAt = Math.min(found.insertAt, parser.startIndex);
      const url = attributes.src ?? attributes['component-url'];
      if (url === undefined) code = '';
      else found.files.add(decodePart(url.replace(/\?.*/, '').split('/').at(-1) ?? ''));
    },
    ontext(text) {
      if (code !== undefined) code += text;
    },
    onclosetag(tag, isImplied) {
      if (tag === 'head' && !isImplied) headEnd ??= parser.startIndex;
      if (code !== undefined) found.inline.add(code);
      code = undefined;
    },
  });
  parser.end(html);
  return { ...found, insertAt: headEnd ?? found.insertAt };
}

/** What a page's scripts need. */
export interface Needs {
  ids: Iterable<string>;
  makesUrls: boolean;
}

/** What a page's scripts need; nothing if none of them uses messages at all. */
export function findNeeds({ entries }: IslandUsage, { files, inline }: PageScripts): Needs | undefined {
  const present = entries.filter(({ file, code }) => files.has(file) || (code !== undefined && inline.has(code)));
  if (present.length === 0) return undefined;
  return { ids: new Set(present.flatMap(({ ids }) => ids)), makesUrls: present.some(({ makesUrls }) => makesUrls) };
}

/** The element that meets those needs. It is data, so no content security policy objects to it. */
export function payloadElement(rendering: Rendering, { ids, makesUrls }: Needs, catalogs: string | undefined): string {
  const { functions, onFormat, onMissing, routing, messages: all, ...catalog } = catalogOf(rendering.catalog.tag);
  const messages = pickMessages(all, ids);
  const formatted: Payload['formatted'] = {};
  for (const [id, results] of rendering.formatted) if (Object.hasOwn(messages, id)) Object.assign(formatted, results);
  const payload: Payload = {
    ...catalog,
    ...(makesUrls && routing && { routing }),
    messages,
    formatted: pickMessages(formatted, Object.keys(formatted)),
    catalogs,
  };
  return `<script type="application/json" class="${PAYLOAD_CLASS}">${toScriptJson(payload)}</script>`;
}

/** Makes a rendering note what `Intl` gives, so that its islands can hydrate with the same text. */
export function recordFormatting({ catalog, formatted }: Rendering): void {
  catalog.onFormat = (key, text, id) => {
    const results = formatted.get(id) ?? {};
    results[key] = text;
    formatted.set(id, results);
  };
}
