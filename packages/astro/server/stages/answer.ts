import { isDev, site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { SITE_REPORT_ROUTE } from '../../internals/names.ts';
import { checkRequestState } from '../../internals/request-state.ts';
import { isPatternOf, LOCALE_PARAMETER } from '../../routes/astro-routes.ts';
import { findAlternates } from '../paths/alternates.ts';
import { isLeftOut } from '../paths/pages.ts';
import { reportSite } from '../paths/path-index.ts';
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
    page.hidesOwnRoute &&
    isPatternOf(context.routePattern, page.route) &&
    !Object.values(page.routes).includes(page.route)
  )
    return new Response(null, { status: context.isPrerendered && !isDev ? 200 : 404 });
  if (context.isPrerendered && isLeftOut(tag)) return new Response(null);
  if (page.redirect)
    return respondWithRedirect(page, params, page.kind === 'localized' && !choosesLocale ? tag : undefined);
  if (!choosesLocale) return undefined;

  const alternates = await findAlternates(page, tag, params);
  // With an unprefixed default locale, this is the file's own path of a page that has another there.
  return redirectToLocale(context, site.routing.unprefixed ? alternates.slice(0, 1) : alternates);
}
