import { site } from 'virtual:vi18n/site';
import type { APIContext, MiddlewareNext } from 'astro';
import { decodePart, splitLocale, withoutBase } from '../../runtime/url-paths.ts';
import { isStatusPage, listsPaths, type Page } from '../routes/site.ts';
import { defaultLocale, families, pathOf, tags } from './pages.ts';
import { findByKeys, listPaths } from './path-lists.ts';

/** Renders `page`, the target of a rewrite, as a reader of `tag` would get it: its props, or its hand-written twin. */
export async function continueRewrite(
  context: APIContext,
  next: MiddlewareNext,
  page: Page | undefined,
  tag: string,
): Promise<Response> {
  const { pathname } = context.url;
  const path = decodePart(withoutBase(site.routing, pathname) ?? pathname);
  const goTo = (target: string): Promise<Response> =>
    next(site.routing.base + target + (pathname.endsWith('/') || !target ? '/' : ''));

  if (splitLocale(path, tags).tag !== undefined) {
    // Astro goes by the files written so far, so in a concurrent build it can miss a locale of a generated route.
    const missed =
      (!page || isStatusPage(page)) &&
      site.pages.find((it) => it.kind === 'localized' && it.routes[tag] === path && it !== page);
    return missed ? goTo(missed.route.replace(/^\/$/, '')) : next();
  }

  const twin = page && families.get(page.family)?.get(tag);
  if (!twin || tag === defaultLocale) return next();
  const keys = listsPaths(page) ? (await listPaths(page, defaultLocale)).keysOf(context.params) : [];
  const item = listsPaths(twin) ? findByKeys(await listPaths(twin, tag), keys) : { params: context.params, props: {} };
  if (item && twin !== page) return goTo(pathOf(twin, tag, item.params));
  Object.assign(context.params, item?.params);
  Object.assign(context.props, item?.props);
  return next();
}
