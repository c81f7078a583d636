import { site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import type { Params } from '../../../runtime/route.ts';
import { localeOfUrl } from '../../../runtime/url-paths.ts';
import { isPatternOf, LOCALE_PARAMETER } from '../../model/astro-routes.ts';
import { ACTIONS_ROUTE, LOCALE_QUERY, PAGE_HEADER, serverIslandRoute } from '../../model/names.ts';
import { isEndpoint, isStatusPage, type Page } from '../../model/page.ts';
import { pages } from '../state/pages.ts';

/** What a URL asks for. */
export interface Destination {
  tag: string;
  /** Absent for an endpoint, and for a page of another integration. */
  page: Page | undefined;
  params: Params;
  /** The URL is a page's own, and no locale is served there: the reader is to be sent on to one. */
  choosesLocale: boolean;
  /** It is no page of ours, and yet `auto` reaches it: a server island, or one of Starlight's docs that we translate. */
  isGuest: boolean;
}

const DOCS_ROUTE = '/[...slug]';

/** Finds the locale and the page of a request. A URL that names no locale is in `current`. */
export function locate(context: APIContext, current = pages.defaultLocale): Destination {
  const tag = namedLocale(context) ?? current;
  const page = pages.find(context.routePattern, tag);
  const { [LOCALE_PARAMETER]: _, ...params } = context.params;
  const choosesLocale =
    page !== undefined && isPatternOf(context.routePattern, page.route) && !isServedAtOwnRoute(page);
  const isGuest = [serverIslandRoute(site), site.content.docs && DOCS_ROUTE].includes(context.routePattern);
  return { tag, page, params, choosesLocale, isGuest };
}

/** Hosts look for an error page at its own route, and readers of a feed that was there go on asking for it. */
function isServedAtOwnRoute(page: Page): boolean {
  const isKept = isStatusPage(page) || isEndpoint(page) || page.kind === 'by-parameter';
  return isKept || Object.values(page.routes).includes(page.route);
}

/** Server islands and actions have paths of their own, so the page that asks for them says which locale it is in. */
function namedLocale({ url, request, routePattern }: APIContext): string | undefined {
  if (routePattern === serverIslandRoute(site))
    return pages.tags.find((tag) => tag === url.searchParams.get(LOCALE_QUERY));
  if (routePattern !== ACTIONS_ROUTE) return localeOfUrl(site.routing, site.prefixes, url.pathname);

  // Only a request that was written by hand lacks the header. A referrer policy may hide its page, or name another.
  const asker = request.headers.get(PAGE_HEADER) ?? URL.parse(request.headers.get('referer') ?? '')?.pathname;
  return localeOfUrl(site.routing, site.prefixes, asker ?? '');
}
