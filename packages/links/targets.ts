import type { MessageLink } from '../compiler/resolve/message.ts';
import { sketch } from '../compiler/resolve/patterns.ts';
import { escapeRegExp } from '../runtime/route.ts';
import { decodePart } from '../runtime/url-paths.ts';
import type { BuiltFile, BuiltSite } from './built-site.ts';

/** Stands for a variable in a destination. It is made of characters that URLs leave as they are. */
export const VARIABLE = '_vi18n_variable_';

/** The origin under which relative links are resolved. Nothing is ever requested from it. */
export const ORIGIN = 'http://site.invalid';

/** Why a link does not land. */
export type Miss = ({ path: string } | { file: BuiltFile; id: string }) & {
  /** It lands on some hosts, or for some readers. */
  isPartial: boolean;
};

const MOST_REDIRECTS = 8;

/** Astro tells an error page that it is at `/404/`, so its canonical link often says so. A host shows it there too. */
const STATUS_PAGE = /(\/(?:404|500))\/$/;

/** Fragments that ask for no element: the top of the page, `#!` for a link that goes nowhere, and a script's routes. */
const NO_ELEMENT = /^(?:top|[!/].*)?$/i;

/** A message link's destination as it is written, with `VARIABLE` for each variable. */
export function destinationOf({ to }: MessageLink): string {
  return sketch(to, VARIABLE);
}

/** A part of a URL as a diagnostic shows it: decoded, with `{…}` for each variable. */
export function readable(text: string): string {
  return decodePart(text).replaceAll(VARIABLE, '{…}');
}

/** Matches what a text with variables can become. */
export function matcherOf(text: string): RegExp {
  return new RegExp(`^${escapeRegExp(text).replace(new RegExp(`(?:${VARIABLE})+`, 'g'), '[^/]*')}$`);
}

/** Follows a link into the built site. With variables, it lands if some value of them would make it land. */
export function findMiss(site: BuiltSite, { pathname, hash }: URL): Miss | undefined {
  const path = pathname.includes(VARIABLE) ? matcherOf(pathname) : undefined;
  const files = path
    ? site.files.filter(({ url }) => path.test(url))
    : [site.find(pathname.replace(STATUS_PAGE, '$1.html')) ?? site.find(pathname) ?? []].flat();
  const [first] = files;
  if (!first) return { path: pathname, isPartial: site.findLookalike(pathname) !== undefined };

  const fragment = hash.slice(1).replace(/:~:.*/, '');
  if (NO_ELEMENT.test(fragment)) return undefined;
  const targets = files.map((file) => followRedirects(site, file));
  if (targets.some((file) => hasId(file, fragment))) return undefined;

  const file = targets[0] ?? first;
  const refresh = file.page?.refresh;
  const isPartial = refresh !== undefined && hasId(followRedirects(site, findFrom(site, file, refresh)), fragment);
  return { file, id: decodePart(fragment), isPartial };
}

/** Only the ids of a built page are known, so any other target is given the benefit of the doubt. */
function hasId(file: BuiltFile | undefined, fragment: string): boolean {
  const ids = file?.page?.ids;
  if (!ids || ids.has(fragment) || ids.has(decodePart(fragment))) return true;
  if (!fragment.includes(VARIABLE)) return false;
  const matcher = matcherOf(decodePart(fragment));
  return [...ids].some((id) => matcher.test(id));
}

function followRedirects(site: BuiltSite, start: BuiltFile | undefined): BuiltFile | undefined {
  let file = start;
  for (let hop = 0; hop < MOST_REDIRECTS && file?.page?.redirect; hop++)
    file = findFrom(site, file, file.page.redirect);
  return file;
}

function findFrom(site: BuiltSite, from: BuiltFile, href: string): BuiltFile | undefined {
  const target = URL.parse(href, ORIGIN + from.url);
  return target?.origin === ORIGIN ? site.find(target.pathname) : undefined;
}
