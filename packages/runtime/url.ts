/** The shape of a site's URLs. It is plain JSON, so the build and the browser make the same links. */
export interface Routing {
  /** Astro's `base`, without a trailing slash. */
  base: string;
  /** The URL of the site's root. */
  home: string;
  /** The locale whose pages have no prefix, if any. */
  unprefixed?: string | undefined;
  /** What follows a page's path: a slash, `.html` or nothing. */
  ending: string;
  /** The exceptions for single paths. Paths are percent-encoded and have no trailing slash; the root is empty. */
  fixed?: Record<string, UrlRule>;
  /** The exceptions for routes with parameters. The first that matches applies. */
  rules: (UrlRule & { match: string })[];
}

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
  const path = url.pathname.replace(/\/(?=\/|$)/g, '');
  const suffix = url.search + url.hash;
  if (!routing) return (path || '/') + suffix;

  const rule = findRule(routing, path);
  const prefix = rule?.shared || locale === routing.unprefixed ? '' : `/${locale.toLowerCase()}`;
  const translated = rule?.paths?.[locale];
  const local = prefix + (translated === undefined ? path : path.replace(new RegExp(rule?.match ?? '.*'), translated));
  return toUrl(routing, local, rule?.ending) + suffix;
}

/** The URL of a percent-encoded path that already has its locale prefix. The root is the empty path. */
export function toUrl(routing: Routing, path: string, ending = routing.ending): string {
  return path ? routing.base + path + ending : routing.home;
}

/** The rule for a path. One that no rule claims is a file when it has an extension, and otherwise an ordinary page. */
export function findRule({ fixed, rules }: Routing, path: string): UrlRule | undefined {
  return fixed?.[path] ?? [...rules, FILE].find((rule) => new RegExp(rule.match).test(path));
}

const FILE = { match: '\\.\\w+$', shared: true, ending: '' };
