import { site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { LOCALE_PARAMETER } from '../../model/astro-routes.ts';
import { readsOwnUrl } from '../../model/page.ts';
import { isAtEdge } from '../internals/request-state.ts';
import { currentRendering, renderings } from '../state/current.ts';
import { pages } from '../state/pages.ts';
import { invalidateEveryLocale } from './cache.ts';
import { defaultCookiePath } from './cookies.ts';

/**
 * Makes a middleware's context, or a page's `Astro`, look as it would at the page's own route. Under `auto` that goes
 * for its URL too, so that the site's code never sees a locale there.
 */
export function present(context: APIContext): void {
  const { catalog, map, links } = currentRendering();
  const page = pages.find(context.routePattern, catalog.tag);
  // Astro goes by any segment of the path, and would take `/tags/es` for Spanish. Starlight counts on that.
  if (page || !site.hasStarlight)
    Object.defineProperty(context, 'currentLocale', { value: site.codes[catalog.tag], configurable: true });
  if (page) {
    delete context.params[LOCALE_PARAMETER];
    context.routePattern = page.route;
    const listed = map?.listOf(page, catalog.tag).at(context.params);
    if (listed?.subject?.hiddenSlug) Object.assign(context.params, listed.writtenParams);
  }
  if (links && !context.isPrerendered && !isAtEdge(context)) invalidateEveryLocale(context, links);

  const hidesLocale = page
    ? page.kind !== 'excluded' && !readsOwnUrl(page)
    : isAtEdge(context) || context.routePattern === '/404';
  if (!site.auto || !hidesLocale || !links) return;
  const written = links.toWritten(context.url.pathname, catalog.tag, page);
  if (page) context.routePattern = page.writtenRoute;
  if (written === context.url.pathname) return;
  context.url.pathname = written;
  // An edge function asks the real server for the request's URL.
  if (!isAtEdge(context)) presentRequest(context.request, written);
  if (!context.isPrerendered) defaultCookiePath(context.cookies, written);
}

/** A guard may read `request.url`. So does Astro, once the page is done, to render an error page in its place. */
function presentRequest(request: Request, pathname: string): Request {
  const real = (): string => Reflect.get(Request.prototype, 'url', request);
  const written = (): string => Object.assign(new URL(real()), { pathname }).href;
  return Object.defineProperties(request, {
    url: { get: () => (renderings.getStore() ? written() : real()), configurable: true },
    clone: { value: () => presentRequest(Request.prototype.clone.call(request), pathname), configurable: true },
  });
}
