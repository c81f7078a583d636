/** The shape of a site's URLs. It is plain JSON, so the build and the browser make the same links. */
export interface Routing {
  /** Astro's `base`, without a trailing slash. */
  base: string;
  /** The URL of the site's root. */
  home: string;
  /** The locale whose pages have no prefix, if any. */
  unprefixed?: string | undefined;
  /** The path segment of each locale for which that is not its tag in lower case. */
  prefixes?: Record<string, string> | undefined;
  /** What follows a page's path: a slash, `.html` or nothing. */
  ending: string;
  /** The exceptions for single paths. Paths are percent-encoded and have no trailing slash; the root is empty. */
  fixed?: Record<string, UrlRule>;
  /** The exceptions for routes with parameters. The first that matches applies. */
  rules: (UrlRule & { match: string })[];
  /** Where the rules would lead nowhere, because a locale lacks a page or gives it another slug. */
  detours?: Detours | undefined;
}

/** By locale and then by path, the URL that a link leads to. */
export type Detours = Record<string, Record<string, string>>;

/** An exception to "base, locale prefix, path, ending". */
export interface UrlRule {
  /** A regular expression for the paths, if there are several. */
  match?: string;
  /** One copy serves every locale: a file, an endpoint, or a page that is not localized. */
  shared?: boolean | undefined;
  ending?: string | undefined;
  /** Translated paths by locale, as replacements for the whole path. */
  paths?: Record<string, string> | undefined;
}

/** The URL of a route in a locale. A destination that does not start with a slash is left as it is. */
export function localizeUrl(routing: Routing | undefined, to: string, locale: string): string {
  if (to[0] !== '/') return to;
  const url = new URL(`http://_${to}`);
  // Empty segments go, so that no variable can turn a path into `//another.host`.
  const written = url.pathname.replace(/\/(?=\/|$)/g, '');
  const suffix = url.search + url.hash;
  if (!routing) return (written || '/') + suffix;

  const path = composePath(written);
  const detour = routing.detours?.[locale]?.[path];
  if (detour) return detour + suffix;

  const rule = findRule(routing, path);
  // A file keeps the name that it has on disk, composed or not.
  if (rule?.shared) return toUrl(routing, rule.ending === '' ? written : path, rule.ending) + suffix;
  const translated = rule?.paths?.[locale];
  const local = translated === undefined ? path : path.replace(new RegExp(rule?.match ?? '.*'), translated);
  return toUrl(routing, prefixOf(routing, locale) + local, rule?.ending) + suffix;
}

/** What a locale's paths start with: `/es`, or nothing. */
export function prefixOf({ unprefixed, prefixes }: Pick<Routing, 'unprefixed' | 'prefixes'>, locale: string): string {
  return locale === unprefixed ? '' : `/${prefixes?.[locale] ?? locale.toLowerCase()}`;
}

/** The URL of a percent-encoded path that already has its locale prefix. The root is the empty path. */
export function toUrl(routing: Routing, path: string, ending = routing.ending): string {
  return path ? routing.base + path + ending : routing.home;
}

/** The rule for a path. One that no rule claims is a file when it has an extension, and otherwise an ordinary page. */
export function findRule({ fixed, rules }: Routing, path: string): UrlRule | undefined {
  return fixed?.[path] ?? [...rules, FILE].find((rule) => new RegExp(rule.match).test(path));
}

/** A percent-encoded path with each letter and its accents as one character, which is how Astro names pages' files. */
export function composePath(path: string): string {
  // Each run of encoded characters past ASCII, with the plain letter before it, if that is not part of an escape.
  return path.replace(/%[0-7].|[a-z]?(?:%[89a-f].)+/gi, (run) => {
    try {
      return run.length > 3 ? encodeURI(decodeURI(run).normalize()) : run;
    } catch {
      return run;
    }
  });
}

const FILE = { match: '\\.\\w+$', shared: true, ending: '' };
