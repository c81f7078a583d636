import { isDev, site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { isPatternOf, LOCALE_PARAMETER } from '../../model/astro-routes.ts';
import { SITE_REPORT_ROUTE } from '../../model/names.ts';
import { isRedirect } from '../../model/page.ts';
import { checkRequestState } from '../internals/request-state.ts';
import { loadMap, reportSite } from '../paths/load-map.ts';
import { isLeftOut } from '../state/pages.ts';
import { redirectToLocale } from './language-redirect.ts';
import type { Destination } from './locate.ts';
import { respondWithRedirect } from './redirects.ts';

/** The response to a request that has nothing to render, and that the site's middleware does not see. */
export async function answer(destination: Destination, context: APIContext): Promise<Response | undefined> {
  const { tag, page, params, choosesLocale } = destination;
  if (context.routePattern === SITE_REPORT_ROUTE) {
    checkRequestState(context);
    return Response.json(await reportSite());
  }
  // A route that locales share matches any first segment, if another integration has it rendered on demand.
  const prefix = context.params[LOCALE_PARAMETER];
  if (prefix !== undefined && prefix !== site.prefixes[tag]) return new Response(null, { status: 404 });
  if (!page) return undefined;

  // Astro writes no file for a response without a body.
  if (
    page.kind === 'beside-source' &&
    isPatternOf(context.routePattern, page.route) &&
    !Object.values(page.routes).includes(page.route)
  )
    return new Response(null, { status: context.isPrerendered && !isDev ? 200 : 404 });
  if (context.isPrerendered && isLeftOut(tag)) return new Response(null);
  if (isRedirect(page))
    return respondWithRedirect(page, params, page.kind === 'generated' && !choosesLocale ? tag : undefined);
  if (!choosesLocale) return undefined;

  const alternates = (await loadMap()).map.alternatesOf(page, tag, params);
  // With an unprefixed default locale, this is the file's own path of a page that has another there.
  return redirectToLocale(context, site.routing.unprefixed ? alternates.slice(0, 1) : alternates);
}
