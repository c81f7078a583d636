import { site } from 'virtual:vi18n/site';
import { localizeLink, withoutChosenMarks } from '../../../html/localize/url.ts';
import { fillRoute, hasParameters, type Params, routeExpression } from '../../../runtime/route.ts';
import { localizeUrl, type Routing } from '../../../runtime/url.ts';
import { encodeRequestedPath, localeOfUrl, splitLocale, withoutBase } from '../../../runtime/url-paths.ts';
import type { Page, Redirect } from '../../model/page.ts';
import { loadMap } from '../paths/load-map.ts';
import type { PageRendering } from '../state/current.ts';
import { pages } from '../state/pages.ts';
import { type Address, describeLinks } from './auto.ts';

const ROUTES = [...pages.byWrittenRoute.keys()].map((route) => new RegExp(routeExpression(route)));

/** The answer of a configured redirect in one locale, or in none, where it leads to the unprefixed URL. */
export async function respondWithRedirect(
  page: Page & { source: Redirect },
  served: Params,
  tag: string | undefined,
): Promise<Response> {
  const { to, status } = page.source;
  const { map, links } = await loadMap();
  const locale = tag ?? pages.defaultLocale;
  const params = map.listOf(page, locale).at(served)?.writtenParams ?? served;
  // What the user wrote may hold an origin, a query or a fragment, so only the values are encoded.
  const encoded = Object.entries(params).map(([name, value]) => [name, encodeRequestedPath(`/${value ?? ''}`)]);
  const target = hasParameters(to) ? toLocation(fillRoute(to, Object.fromEntries(encoded)) || '/') : to;
  const routing = tag ? links.routing : { ...site.routing, unprefixed: locale };
  return new Response(null, { status, headers: { location: localizeLocation(target, routing, locale) } });
}

/** Keeps a redirect in the reader's locale, unless it names a locale, or `href` was told which one. */
export function localizeRedirect(
  response: Response,
  rendering: PageRendering,
  address: Address,
  referer: string | null,
): Response {
  const location = response.headers.get('location');
  if (!location) return response;
  const { page, catalog, chosenUrls, isAuto, links } = rendering;
  // An endpoint has one URL for all locales, so the reader's is that of the page whose form or link led here.
  const from = site.auto && !page ? URL.parse(referer ?? '') : null;
  const readerLocale =
    from?.host === address.servedAt.host ? localeOfUrl(site.routing, site.prefixes, from.pathname) : undefined;

  let localized = location;
  // Under `auto` its spelling is kept, or middleware that redirects to another spelling would do so without end.
  if (isAuto) localized = withoutChosenMarks(localizeLink(location, describeLinks(rendering, address)));
  else if (chosenUrls.has(location)) return response;
  else if (readerLocale)
    localized = localizeLink(location, {
      ...describeLinks(rendering, address),
      toLocale: (path) => links.toServed(path, readerLocale),
    });
  else if (page && page.kind !== 'excluded') localized = localizeLocation(location, links.routing, catalog.tag);
  if (localized === location) return response;
  const copy = new Response(response.body, response);
  copy.headers.set('location', localized);
  if (readerLocale) copy.headers.append('vary', 'Referer');
  return copy;
}

function localizeLocation(location: string, routing: Routing, tag: string): string {
  if (!/^\/(?![/\\])/.test(location)) return location;
  const { pathname, search, hash } = new URL(`http://_${location}`);
  const path = withoutBase(routing, pathname) ?? pathname.replace(/\/$/, '');
  const route = path.replace(/\.html$/, '');
  const isPage = !splitLocale(path, site.prefixes).tag && ROUTES.some((expression) => expression.test(route));
  return isPage ? localizeUrl(routing, (route || '/') + search + hash, tag) : location;
}

/** A header takes only ASCII. */
function toLocation(url: string): string {
  return url.replace(/[^!-~]+/g, encodeURI);
}
