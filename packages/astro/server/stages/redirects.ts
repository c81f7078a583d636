import { site } from 'virtual:vi18n/site';
import { fillRoute, hasParameters, type Params, routeExpression } from '../../../runtime/route.ts';
import { localizeUrl, type Routing } from '../../../runtime/url.ts';
import { encodeRequestedPath, splitLocale, withoutBase } from '../../../runtime/url-paths.ts';
import { CHOSEN_MARK, localizeLink } from '../../html/localize-url.ts';
import type { Page } from '../../routes/site.ts';
import type { Rendering } from '../current.ts';
import { defaultLocale, translations } from '../paths/pages.ts';
import { loadPathIndex } from '../paths/path-index.ts';
import { type Address, describeLinks } from './auto.ts';

const ROUTES = [...translations.keys()].map((route) => new RegExp(routeExpression(route)));

/** The answer of a configured redirect in one locale, or in none, where it leads to the unprefixed URL. */
export async function respondWithRedirect(page: Page, params: Params, tag: string | undefined): Promise<Response> {
  const { to, status } = page.redirect as NonNullable<Page['redirect']>;
  // What the user wrote may hold an origin, a query or a fragment, so only the values are encoded.
  const encoded = Object.entries(params).map(([name, value]) => [name, encodeRequestedPath(`/${value ?? ''}`)]);
  const target = hasParameters(to) ? toLocation(fillRoute(to, Object.fromEntries(encoded)) || '/') : to;
  const routing = tag
    ? { ...site.routing, detours: (await loadPathIndex()).detours }
    : { ...site.routing, unprefixed: defaultLocale };
  return new Response(null, { status, headers: { location: localizeLocation(target, routing, tag ?? defaultLocale) } });
}

/** Keeps a page's redirect in the reader's locale, unless it names a locale, or `href` was told which one. */
export function localizeRedirect(response: Response, rendering: Rendering, address: Address): Response {
  const { page, catalog, chosenUrls, isAuto } = rendering;
  const location = response.headers.get('location');
  if (!location || !page || page.kind === 'shared' || (chosenUrls.has(location) && !isAuto)) return response;
  // Under `auto` its spelling is kept, or middleware that redirects to another spelling would do so without end.
  const localized = isAuto
    ? localizeLink(location, describeLinks(rendering, address)).replace(CHOSEN_MARK, '')
    : localizeLocation(location, catalog.routing ?? site.routing, catalog.tag);
  if (localized === location) return response;
  const copy = new Response(response.body, response);
  copy.headers.set('location', localized);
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
