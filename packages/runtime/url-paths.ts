import type { Routing } from './url.ts';

// The way back, from a URL to its parts. Browsers need none of this.

/** For each locale, the default one first, the path segment that names it. */
export type Prefixes = Record<string, string>;

/** A URL's path without the base and without a trailing slash, if it is under the base. The root is the empty path. */
export function withoutBase({ base }: Pick<Routing, 'base'>, pathname: string): string | undefined {
  return `${pathname}/`.startsWith(`${base}/`) ? pathname.slice(base.length).replace(/\/$/, '') : undefined;
}

/** Splits a path into the locale that its first segment names, if any, and the rest. `es.html` names one too. */
export function splitLocale(path: string, prefixes: Prefixes): { tag?: string; rest: string } {
  const [prefix = '', segment] = /^\/([^/.]+)(?:\.html$|(?=\/)|$)/.exec(path) ?? [];
  for (const tag in prefixes) if (prefixes[tag] === segment) return { tag, rest: path.slice(prefix.length) };
  return { rest: path };
}

/** The locale that a URL's path names, after the base. */
export function localeOfUrl(routing: Pick<Routing, 'base'>, prefixes: Prefixes, pathname: string): string | undefined {
  return splitLocale(withoutBase(routing, pathname) ?? pathname, prefixes).tag;
}

/** A page's path as it is spelled in a URL. */
export function encodePath(path: string): string {
  return encodeFileName(path.normalize());
}

/** A file's path as it is spelled in a URL, character for character. */
export function encodeFileName(path: string): string {
  return new URL(`http://_${path.replace(/[%?#\\]/g, encodeURIComponent)}`).pathname.replace(/\/$/, '');
}

/** A path made from a request's parameters, in which Astro leaves `/`, `?` and the other reserved signs encoded. */
export function encodeRequestedPath(path: string): string {
  return encodePath(path).replace(/%25(?=2[346BCF]|3[ABDF]|40)/gi, '%');
}

/** Decodes a part of a URL as a host does. Text that is not validly encoded stands for itself. */
export function decodePart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
