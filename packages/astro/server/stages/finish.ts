import { isDev, site } from 'virtual:vi18n/site';
import { readDocument } from '../../html/document.ts';
import { applyEdits } from '../../html/edits.ts';
import { TEXT_MARK } from '../../html/localize-text.ts';
import { CHOSEN_MARK } from '../../html/localize-url.ts';
import { localizeServerIslands } from '../../internals/server-islands.ts';
import { readBuiltData } from '../built-data.ts';
import type { Rendering } from '../current.ts';
import { defaultLocale } from '../paths/pages.ts';
import { type Address, localizeEndpoint, localizePage } from './auto.ts';
import { embedIslandData } from './island-data.ts';
import { localizeRedirect } from './redirects.ts';

/** The one way out for a response. If there is nothing to do to its body, that is streamed as it is. */
export async function finish(rendered: Response, rendering: Rendering, address: Address): Promise<Response> {
  const response = localizeRedirect(rendered, rendering, address);
  const type = response.headers.get('content-type')?.toLowerCase() ?? '';

  if (type.startsWith('text/html') && mayNeedEdits(rendering))
    return editText(response, (html, headers) => finishHtml(html, headers, rendering, address));
  // A prerendered endpoint need not name a type.
  const mayBeFeed =
    rendering.page?.isEndpoint && (type.includes('xml') || /\.(?:xml|rss|atom)$/.test(rendering.page.route));
  if (mayBeFeed && rendering.isAuto)
    return editText(response, (xml) => applyEdits(xml, localizeEndpoint(readDocument(xml, 'xml'), rendering, address)));
  return response;
}

/** Reads a page once, for all that is added to it or changed in it. */
async function finishHtml(html: string, headers: Headers, rendering: Rendering, address: Address): Promise<string> {
  if (!rendering.isAuto && !html.includes('<script')) return html;
  const { tag } = rendering.catalog;
  const document = readDocument(html);
  const edits = [
    ...(rendering.isAuto ? await localizePage(document, rendering, address) : []),
    ...(await embedIslandData(document, rendering)),
    ...(tag === defaultLocale ? [] : await localizeServerIslands(document, headers, tag)),
  ];
  const finished = applyEdits(html, edits);
  return site.auto ? finished.replaceAll(CHOSEN_MARK, '').replace(TEXT_MARK, '') : finished;
}

function mayNeedEdits({ catalog, isAuto }: Rendering): boolean {
  const { islands, hasServerIslands } = readBuiltData();
  return isAuto || isDev || islands.entries.length > 0 || (hasServerIslands && catalog.tag !== defaultLocale);
}

/** Changes the text of a response. One that is compressed, or is not UTF-8, stays as it is. */
async function editText(
  response: Response,
  edit: (text: string, headers: Headers) => string | Promise<string>,
): Promise<Response> {
  const { body, status, statusText } = response;
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
  if (!body || !/^utf-?8$/i.test(charset) || response.headers.has('content-encoding')) return response;

  const bytes = await response.arrayBuffer();
  const text = decodeUtf8(bytes);
  if (text === undefined) return new Response(bytes, response);
  const headers = new Headers(response.headers);
  headers.delete('content-length');
  return new Response(await edit(text, headers), { status, statusText, headers });
}

/** Nothing, if these bytes could not be written back as they were. */
function decodeUtf8(bytes: ArrayBuffer): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
