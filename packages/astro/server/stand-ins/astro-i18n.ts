// What a site gets when it imports `astro:i18n`. Astro's own URL helpers know nothing of translated paths, or, under
// manual routing, of a prefix for the default locale.
import * as astro from 'astro:i18n';
import { endsInSlash, names, origin, routing } from 'virtual:vi18n/urls';
import type { APIContext, MiddlewareHandler } from 'astro';
import { currentDetours, keepLocale } from '#page';
import { findRule, localizeUrl, prefixOf } from '../../../runtime/url.ts';
import { decodePart, encodePath } from '../../../runtime/url-paths.ts';

export * from 'astro:i18n';

type Options = astro.GetLocaleOptions;

/** The path of a page in a locale. */
export function getRelativeLocaleUrl(locale: string, path = '', options: Options = {}): string {
  return keepLocale(findUrl(locale, path, options));
}

/** The full URL of a page in a locale. */
export function getAbsoluteLocaleUrl(locale: string, path = '', options: Options = {}): string {
  const url = getRelativeLocaleUrl(locale, path, options);
  // As in Astro, the root's slash is there only if every page has one.
  return origin && url === '/' && !endsInSlash ? origin : origin + url;
}

/** The path of a page in each locale. */
export function getRelativeLocaleUrlList(path?: string, options?: Options): string[] {
  return names.map(({ code }) => getRelativeLocaleUrl(code, path, options));
}

/** The full URL of a page in each locale. */
export function getAbsoluteLocaleUrlList(path?: string, options?: Options): string[] {
  return names.map(({ code }) => getAbsoluteLocaleUrl(code, path, options));
}

/** Whether the reader's URL names a locale, which under `auto` the site's own `url` does not show. */
export function requestHasLocale({ originPathname, url }: APIContext): boolean {
  return astro.pathHasLocale(url.pathname) || astro.pathHasLocale(originPathname);
}

/** The locales are routed already, so Astro's middleware for that has nothing left to do. */
export function middleware(): MiddlewareHandler {
  return (_, next) => next();
}

function findUrl(locale: string, path: string, options: Options): string {
  const tag = names.find(({ aliases }) => aliases.includes(locale))?.tag;
  // Astro has the error for a locale that the site lacks.
  if (tag === undefined) return astro.getRelativeLocaleUrl(locale, path, options);

  const route = `/${path.replace(/^\/+/, '')}`;
  const key = encodePath(decodePart(route.replace(/[?#].*/, '')));
  const detours = currentDetours();
  const rule = findRule(routing, key);
  const isExcludedPage = rule?.shared && rule.ending !== '';
  const isException = rule?.paths?.[tag] !== undefined || detours?.[tag]?.[key] !== undefined || isExcludedPage;
  if (isException && !options.prependWith) return localizeUrl({ ...routing, detours }, route, tag);

  // Otherwise it is spelled as Astro would, which a site that had an `i18n` block has published.
  const joined = `${routing.base}/${options.prependWith ?? ''}/${prefixOf(routing, tag)}${route}`.replace(/\/+/g, '/');
  const bare = joined.replace(/\/$/, '');
  return endsInSlash ? `${bare}/` : bare || '/';
}
