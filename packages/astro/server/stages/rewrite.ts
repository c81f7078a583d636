import { site } from 'virtual:vi18n/site';
import type { APIContext, MiddlewareNext } from 'astro';
import { decodePart, encodePath, splitLocale, withoutBase } from '../../../runtime/url-paths.ts';
import { isStatusPage, listsPaths } from '../../routes/site.ts';
import { defaultLocale, pathOf, translations } from '../paths/pages.ts';
import { findByKeys, listPaths } from '../paths/path-lists.ts';
import type { Destination } from './locate.ts';

/**
 * How to go on after a rewrite, so that its target is what a reader of the locale would get: with that locale's props,
 * or as the hand-written translation.
 */
export async function continueInLocale(
  { page, tag, params }: Destination,
  context: APIContext,
  next: MiddlewareNext,
  cause: 'rewrite' | 'next',
): Promise<() => Promise<Response>> {
  const { pathname, search } = context.url;
  const path = decodePart(withoutBase(site.routing, pathname) ?? pathname);
  const stay = (): Promise<Response> => next();
  const goTo = (target: string) => (): Promise<Response> =>
    next(site.routing.base + encodePath(target) + (pathname.endsWith('/') || !target ? '/' : '') + search);

  if (splitLocale(path, site.prefixes).tag !== undefined) {
    // Astro goes by the files written so far, so in a concurrent build it can miss a locale of a shared route.
    const isMissed = !page || isStatusPage(page);
    const missed =
      isMissed && site.pages.find((it) => it.kind === 'localized' && it.routes[tag] === path && it !== page);
    return missed ? goTo(missed.route.replace(/^\/$/, '')) : stay;
  }

  const translation = page && translations.get(page.commonRoute)?.get(tag);
  if (!translation || tag === defaultLocale) return stay;
  if (!listsPaths(translation)) return translation === page ? stay : goTo(pathOf(translation, tag, params));

  const keys = listsPaths(page) ? (await listPaths(page, defaultLocale)).keysOf(params) : [];
  const item = findByKeys(await listPaths(translation, tag), keys);
  if (!item) return stay;
  // After `next(url)` Astro works out the props anew, so they cannot be handed over.
  if (translation !== page || cause === 'next') return goTo(pathOf(translation, tag, item.params));
  Object.assign(context.params, item.params);
  Object.assign(context.props, item.props);
  return stay;
}
