import { site } from 'virtual:vi18n/site';
import type { APIContext, MiddlewareNext } from 'astro';
import { decodePart, encodePath, splitLocale, withoutBase } from '../../../runtime/url-paths.ts';
import { isStatusPage, listsPaths } from '../../model/page.ts';
import type { PageMap } from '../../model/paths/page-map.ts';
import { servedPathOf } from '../../model/paths/pages.ts';
import { pages } from '../state/pages.ts';
import type { Destination } from './locate.ts';

/**
 * How to go on after a rewrite, so that its target is what a reader of the locale would get: with that locale's props,
 * or as the hand-written translation.
 */
export function continueInLocale(
  { page, tag, params }: Destination,
  map: PageMap,
  context: APIContext,
  next: MiddlewareNext,
  cause: 'rewrite' | 'next',
): () => Promise<Response> {
  const { pathname, search } = context.url;
  const path = decodePart(withoutBase(site.routing, pathname) ?? pathname);
  const stay = (): Promise<Response> => next();
  const goTo = (target: string) => (): Promise<Response> =>
    next(site.routing.base + target + (pathname.endsWith('/') || !target ? '/' : '') + search);

  if (splitLocale(path, site.prefixes).tag !== undefined) {
    // Astro goes by the files written so far, so in a concurrent build it can miss a locale of a shared route.
    const isMissed = !page || isStatusPage(page);
    const missed =
      isMissed && site.pages.find((it) => it.kind === 'generated' && it.routes[tag] === path && it !== page);
    return missed ? goTo(encodePath(missed.route)) : stay;
  }

  const translation = page && pages.counterpartOf(page, tag);
  if (!translation || tag === pages.defaultLocale) return stay;
  if (!listsPaths(translation)) return translation === page ? stay : goTo(servedPathOf(translation, tag, params));

  const item = map.listOf(translation, tag).match(map.listOf(page, pages.defaultLocale).traitsAt(params));
  if (!item) return stay;
  // After `next(url)` Astro works out the props anew, so they cannot be handed over.
  if (translation !== page || cause === 'next') return goTo(servedPathOf(translation, tag, item.params));
  Object.assign(context.params, item.writtenParams);
  Object.assign(context.props, item.props);
  return stay;
}
