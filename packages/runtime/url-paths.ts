import type { Routing } from './url.ts';

// The way back, from a URL to its parts. Browsers need none of this.

/** A URL's path without the base and without a trailing slash, if it is under the base. The root is the empty path. */
export function withoutBase({ base }: Pick<Routing, 'base'>, pathname: string): string | undefined {
  return `${pathname}/`.startsWith(`${base}/`) ? pathname.slice(base.length).replace(/\/$/, '') : undefined;
}

/** Splits a path into the locale that its first segment names, if any, and the rest. `es.html` names one too. */
export function splitLocale(path: string, tags: readonly string[]): { tag?: string; rest: string } {
  const [prefix = '', name] = /^\/([^/.]+)(?:\.html$|(?=\/)|$)/.exec(path) ?? [];
  const tag = tags.find((it) => it.toLowerCase() === name);
  return tag === undefined ? { rest: path } : { tag, rest: path.slice(prefix.length) };
}

/** The prefix of a locale's pages. */
export function prefixOf(tag: string, unprefixed: string | undefined): string {
  return tag === unprefixed ? '' : `/${tag.toLowerCase()}`;
}

/** A file's path as it is spelled in a URL. */
export function encodePath(path: string): string {
  return new URL(`http://_${path.normalize().replace(/[%?#\\]/g, encodeURIComponent)}`).pathname.replace(/\/$/, '');
}

/** Decodes a part of a URL as a host does. Text that is not validly encoded stands for itself. */
export function decodePart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
