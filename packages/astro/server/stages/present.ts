import { site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { isAtEdge } from '../../internals/request-state.ts';
import { LOCALE_PARAMETER } from '../../routes/astro-routes.ts';
import { currentRendering, renderings } from '../current.ts';
import { toWrittenPath } from '../paths/page-links.ts';
import { findPage } from '../paths/pages.ts';

/**
 * Makes a middleware's context, or a page's `Astro`, look as it would at the page's own route. Under `auto` that goes
 * for its URL too, so that the site's code never sees a locale there.
 */
export function present(context: APIContext): void {
  const { catalog, index } = currentRendering();
  const page = findPage(context.routePattern, catalog.tag);
  // Astro goes by any segment of the path, and would take `/tags/es` for Spanish. Starlight counts on that.
  if (page || !site.hasStarlight)
    Object.defineProperty(context, 'currentLocale', { value: site.codes[catalog.tag], configurable: true });
  if (page) {
    delete context.params[LOCALE_PARAMETER];
    context.routePattern = page.route;
  }

  const hidesLocale = page
    ? page.kind !== 'shared' && !page.readsOwnUrl
    : isAtEdge(context) || context.routePattern === '/404';
  if (!site.auto || !hidesLocale || !index) return;
  const written = toWrittenPath(context.url.pathname, catalog.tag, page, index);
  if (page) context.routePattern = page.commonRoute;
  if (written === context.url.pathname) return;
  context.url.pathname = written;
  // An edge function asks the real server for the request's URL.
  if (!isAtEdge(context)) presentRequest(context.request, written);
}

/** A guard may read `request.url`. So does Astro, once the page is done, to render an error page in its place. */
function presentRequest(request: Request, pathname: string): void {
  const real = Reflect.get(Request.prototype, 'url', request);
  const written = Object.assign(new URL(real), { pathname }).href;
  Object.defineProperty(request, 'url', { get: () => (renderings.getStore() ? written : real), configurable: true });
}
