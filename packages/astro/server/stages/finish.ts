import { isDev } from 'virtual:vi18n/site';
import { readDocument } from '../../html/document.ts';
import { applyEdits } from '../../html/edits.ts';
import { localizeServerIslands } from '../../internals/server-islands.ts';
import { readBuiltData } from '../built-data.ts';
import type { Rendering } from '../current.ts';
import { defaultLocale } from '../paths/pages.ts';
import { embedIslandData } from './island-data.ts';
import { localizeRedirect } from './redirects.ts';

/** The one way out for a response. If there is nothing to do to its HTML, it is streamed as it is. */
export async function finish(rendered: Response, rendering: Rendering): Promise<Response> {
  const response = localizeRedirect(rendered, rendering);
  if (!isEditable(response) || !mayNeedEdits(rendering)) return response;

  const bytes = await response.arrayBuffer();
  const html = decodeUtf8(bytes);
  if (html === undefined || !hasScripts(html)) return new Response(bytes, response);

  const headers = new Headers(response.headers);
  headers.delete('content-length');
  const document = readDocument(html);
  const edits = [
    ...(await embedIslandData(document, rendering)),
    ...(rendering.catalog.tag === defaultLocale
      ? []
      : await localizeServerIslands(document, headers, rendering.catalog.tag)),
  ];
  return new Response(applyEdits(html, edits), { status: response.status, statusText: response.statusText, headers });
}

function mayNeedEdits({ catalog }: Rendering): boolean {
  const { islands, hasServerIslands } = readBuiltData();
  return isDev || islands.entries.length > 0 || (hasServerIslands && catalog.tag !== defaultLocale);
}

function hasScripts(html: string): boolean {
  return html.includes('<script');
}

/** Whether it is HTML that is neither compressed nor said to be in another encoding. */
function isEditable({ body, headers }: Response): boolean {
  const type = headers.get('content-type')?.toLowerCase() ?? '';
  const charset = /charset="?([\w-]+)/.exec(type)?.[1] ?? 'utf-8';
  return body !== null && type.startsWith('text/html') && /^utf-?8$/.test(charset) && !headers.has('content-encoding');
}

/** Nothing, if these bytes could not be written back as they were. */
function decodeUtf8(bytes: ArrayBuffer): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
