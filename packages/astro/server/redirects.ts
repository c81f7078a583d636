import { site } from 'virtual:vi18n/site';
import { fillRoute, hasParameters, type Params, routeExpression } from '../../runtime/route.ts';
import { localizeUrl } from '../../runtime/url.ts';
import { splitLocale, withoutBase } from '../../runtime/url-paths.ts';
import type { Page } from '../routes/site.ts';
import type { Rendering } from './current.ts';
import { defaultLocale, families, tags } from './pages.ts';

const ROUTES = [...families.keys()].map((route) => new RegExp(routeExpression(route)));

/** The answer of a configured redirect in one locale, or in none, where it leads to the unprefixed URL. */
export function respondWithRedirect(
  { to, status }: NonNullable<Page['redirect']>,
  params: Params,
  tag: string | undefined,
): Response {
  const target = hasParameters(to) ? encodeURI(fillRoute(to, params) || '/') : to;
  return new Response(null, { status, headers: { location: localizeLocation(target, tag) } });
}

/** Keeps a page's redirect in the reader's locale, unless it names a locale, or `href` was told which one. */
export function localizeRedirect(response: Response, { catalog, chosenUrls }: Rendering): Response {
  const location = response.headers.get('location');
  const localized = location && !chosenUrls.has(location) ? localizeLocation(location, catalog.tag) : location;
  if (!localized || localized === location) return response;
  const copy = new Response(response.body, response);
  copy.headers.set('location', localized);
  return copy;
}

function localizeLocation(location: string, tag: string | undefined): string {
  if (!/^\/(?![/\\])/.test(location)) return location;
  const { pathname, search, hash } = new URL(`http://_${location}`);
  const path = withoutBase(site.routing, pathname) ?? pathname.replace(/\/$/, '');
  const route = path.replace(/\.html$/, '');
  const isPage = !splitLocale(path, tags).tag && ROUTES.some((expression) => expression.test(route));
  const routing = tag ? site.routing : { ...site.routing, unprefixed: defaultLocale };
  return isPage ? localizeUrl(routing, (route || '/') + search + hash, tag ?? defaultLocale) : location;
}
