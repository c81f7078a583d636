import { isDev, site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { readDocument } from '../../../html/document.ts';
import { applyEdits } from '../../../html/edits.ts';
import { TEXT_MARK } from '../../../html/localize/text.ts';
import { withoutChosenMarks } from '../../../html/localize/url.ts';
import { isEndpoint } from '../../model/page.ts';
import { localizeServerIslands } from '../internals/server-islands.ts';
import { readBuiltData } from '../state/built-data.ts';
import type { PageRendering } from '../state/current.ts';
import { pages } from '../state/pages.ts';
import { type Address, localizeEndpoint, localizePage } from './auto.ts';
import { editBody } from './body.ts';
import { localizeCookies } from './cookies.ts';
import { embedIslandData } from './island-data.ts';
import { hasDrafts, settleNotices } from './notices.ts';
import { localizeRedirect } from './redirects.ts';

/** What is left of the mark of a chosen URL once that is taken apart, and the middle of a translation's id in the store. */
const OUR_MARKS = /vi18n(?:-chosen|::|%3A%3A)/;

/** The one way out for a response. If there is nothing to do to its body, that is streamed as it is. */
export async function finish(
  rendered: Response,
  rendering: PageRendering,
  address: Address,
  context: APIContext,
): Promise<Response> {
  const isLive = site.auto && !context.isPrerendered;
  const redirected = localizeRedirect(
    rendered,
    rendering,
    address,
    isLive ? context.request.headers.get('referer') : null,
  );
  const response = isLive ? localizeCookies(redirected, context.cookies, address) : redirected;
  const type = response.headers.get('content-type')?.toLowerCase() ?? '';
  const { page, isAuto } = rendering;

  if (type.startsWith('text/html') && mayNeedEdits(rendering))
    return editBody(response, address.servedAt, (html, headers) =>
      finishHtml(settleNotices(html, rendering), headers, rendering, address),
    );
  // A prerendered endpoint need not name a type.
  const mayBeFeed = isEndpoint(page) && (type.includes('xml') || /\.(?:xml|rss|atom)$/.test(page?.route ?? ''));
  if (!mayBeFeed || !isAuto) return response;
  return editBody(response, address.servedAt, (xml) =>
    refuseMarks(applyEdits(xml, localizeEndpoint(readDocument(xml, 'xml'), rendering, address)), address),
  );
}

/** Reads a page once, for all that is added to it or changed in it. */
async function finishHtml(html: string, headers: Headers, rendering: PageRendering, address: Address): Promise<string> {
  if (!rendering.isAuto && !html.includes('<script')) return html;
  const { tag } = rendering.catalog;
  const document = readDocument(html);
  const edits = [
    ...(rendering.isAuto ? localizePage(document, rendering, address) : []),
    ...embedIslandData(document, rendering),
    ...(tag === pages.defaultLocale ? [] : await localizeServerIslands(document, headers, tag)),
  ];
  const finished = applyEdits(html, edits);
  return site.auto ? refuseMarks(withoutChosenMarks(finished).replace(TEXT_MARK, ''), address) : finished;
}

/** On a deployed server the text may be a reader's, such as a comment, and must not bring the page down. */
function refuseMarks(text: string, { servedAt }: Address): string {
  const shown = `${servedAt.pathname} ${text}`;
  const at = readBuiltData().pathIndex ? -1 : shown.search(OUR_MARKS);
  if (at < 0) return text;
  throw new DiagnosticsError([
    diagnose('leaked-mark', undefined, servedAt.pathname, shown.slice(Math.max(0, at - 30), at + 40)),
  ]);
}

function mayNeedEdits(rendering: PageRendering): boolean {
  const { catalog, isAuto } = rendering;
  if (hasDrafts(rendering)) return true;
  const { islands, hasServerIslands } = readBuiltData();
  return isAuto || isDev || islands.entries.length > 0 || (hasServerIslands && catalog.tag !== pages.defaultLocale);
}
