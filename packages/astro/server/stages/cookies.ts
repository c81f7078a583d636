// A browser sends a cookie only to URLs under its path, and under `auto` the site's code does not know the locales' URLs.
// So a cookie for `/admin` is set for `/es/admin` too, and one without a path gets the path that it would without us.
import { site } from 'virtual:vi18n/site';
import type { AstroCookies } from 'astro';
import { hasParameters } from '../../../runtime/route.ts';
import { prefixOf } from '../../../runtime/url.ts';
import { encodePath, splitLocale, withoutBase } from '../../../runtime/url-paths.ts';
import { pages } from '../state/pages.ts';
import type { Address } from './auto.ts';

const PATH = /;\s*path\s*=\s*(\/[^;]*?)\s*(?=;|$)/i;

/** Makes `set` and `delete` go by the URL that the site's code sees, when they are given no path. */
export function defaultCookiePath(cookies: AstroCookies, pathname: string): void {
  const { set, delete: remove }: AstroCookies = Object.getPrototypeOf(cookies);
  const withPath = <Options extends { path?: string }>(options?: Options) => ({
    ...options,
    path: options?.path ?? folderOf(pathname),
  });
  cookies.set = (key, value, options) => set.call(cookies, key, value, withPath(options));
  cookies.delete = (key, options) => remove.call(cookies, key, withPath(options));
}

/** A response that also sets each of its cookies, and each of Astro's, for the same pages in the other locales. */
export function localizeCookies(
  response: Response,
  cookies: AstroCookies,
  { servedAt, writtenFor }: Address,
): Response {
  const given = response.headers.getSetCookie();
  const isMoved = servedAt.pathname !== writtenFor.pathname;
  const own = given.map((it) => (isMoved && !PATH.test(it) ? `${it}; Path=${folderOf(writtenFor.pathname)}` : it));
  const copies = [...own, ...cookies.headers()].flatMap((cookie) =>
    findOtherPaths(PATH.exec(cookie)?.[1] ?? folderOf(writtenFor.pathname)).map(
      (path) => `${cookie.replace(PATH, '')}; Path=${path}`,
    ),
  );
  if (copies.length === 0 && String(own) === String(given)) return response;
  const changed = new Response(response.body, response);
  changed.headers.delete('set-cookie');
  for (const cookie of [...own, ...copies]) changed.headers.append('set-cookie', cookie);
  return changed;
}

/** For `/admin`: `/es/admin`, and `/es/gestion/usuarios` if that is the translated path of `/admin/users`. */
function findOtherPaths(cookiePath: string): string[] {
  const written = withoutBase(site.routing, cookiePath);
  if (!written || splitLocale(written, site.prefixes).tag !== undefined) return [];
  const isUnder = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);
  const fixedPart = (route: string): string => encodePath(route.replace(/\/[^/]*\[.*/, ''));
  const paths = site.pages.flatMap(({ kind, writtenRoute, routes }) => {
    const [start, isOpen] = [fixedPart(writtenRoute), hasParameters(writtenRoute)];
    if (kind === 'excluded' || !(isUnder(start, written) || (isOpen && isUnder(written, start)))) return [];
    return pages.tags.flatMap((tag) => {
      const served = routes[tag] === undefined ? undefined : fixedPart(routes[tag]);
      if (served === undefined) return [];
      if (!isUnder(start, written)) return served + written.slice(start.length);
      const usual = prefixOf(site.routing, tag) + written;
      return isUnder(served, usual) ? usual : served;
    });
  });
  const outermost = [...new Set(paths)].filter(
    (path, _, all) => path !== written && !all.some((it) => it !== path && isUnder(path, it)),
  );
  return outermost.map((path) => site.routing.base + path);
}

/** A browser's path for a cookie that has none: `/` for `/login`, and `/login` for `/login/`. */
function folderOf(pathname: string): string {
  return pathname.slice(0, pathname.lastIndexOf('/')) || '/';
}
