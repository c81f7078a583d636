import type { CompiledLocale } from '../compiler/assemble.ts';
import type { MessageLink } from '../compiler/resolve/message.ts';
import { sketch } from '../compiler/resolve/patterns.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { groupBy } from '../runtime/group.ts';
import { localizeUrl, type Routing } from '../runtime/url.ts';
import { splitLocale, withoutBase } from '../runtime/url-paths.ts';
import type { BuiltFile, BuiltSite } from './built-site.ts';
import { Failures } from './failures.ts';
import type { PageLink, ScannedPage } from './html.ts';
import { destinationOf, findMiss, type Miss, matcherOf, ORIGIN, VARIABLE } from './targets.ts';

/** What the check of a built site works from. */
export interface LinkCheck {
  site: BuiltSite;
  routing: Routing;
  /** The default locale first. */
  locales: CompiledLocale[];
  /** The origin that the site is published at, if it is known. */
  origin: string | undefined;
  severity: Diagnostic['severity'];
  /** Whether the user asked for no check of a URL's path. */
  isIgnored(pathname: string): boolean;
  /** Whether something other than these files may serve a URL's path: a server, or another machine's build. */
  isServedElsewhere(pathname: string): boolean;
}

/** A locale's message links by URL. `patterns` are those of them that have variables. */
interface Origins {
  byUrl: Map<string, MessageLink[]>;
  patterns: [RegExp, MessageLink[]][];
}

/**
 * Checks every internal link of every message, rendered or not, and then every internal link of the built HTML. A
 * failure that began in a message is reported at its line.
 */
export function checkBuiltLinks(check: LinkCheck): Diagnostic[] {
  const { site, routing, locales } = check;
  const tags = locales.map(({ catalog }) => catalog.tag);
  const failures = new Failures(site, routing, tags);
  const follow = createFollower(check);

  const origins = new Map<string | undefined, Origins>();
  for (const { catalog, links } of locales) {
    const byUrl = groupBy(links, (link) => localizeUrl(routing, destinationOf(link), catalog.tag));
    for (const [url, twins] of byUrl) {
      // A link to an id alone means something else on each page that shows it.
      const miss = url.startsWith('#') ? undefined : follow(url, ORIGIN);
      if (miss) for (const link of twins) failures.add(miss, link);
    }
    const patterns = [...byUrl].flatMap(([url, twins]): Origins['patterns'] =>
      url.includes(VARIABLE) ? [[matcherOf(url), twins]] : [],
    );
    origins.set(catalog.tag, { byUrl, patterns });
  }

  for (const file of site.files) {
    if (!file.page) continue;
    const from = baseOf(file, file.page);
    for (const link of file.page.links) {
      const isOwnAlternate = link.isAlternate && check.origin !== undefined && link.href.startsWith(`${check.origin}/`);
      const miss = follow(isOwnAlternate ? link.href.slice(check.origin?.length) : link.href, from);
      if (!miss) continue;
      const { tag = tags[0] } = splitLocale(withoutBase(routing, file.url) ?? '', tags);
      const messages = findOrigins(link, origins.get(tag) ?? { byUrl: new Map(), patterns: [] });
      for (const message of messages.length > 0 ? messages : [undefined]) failures.add(miss, message, file.url);
    }
  }
  return failures.toDiagnostics(check.severity);
}

/** Most links are the same on every page, so those that start at the root are followed once. */
function createFollower({
  site,
  isIgnored,
  isServedElsewhere,
}: LinkCheck): (href: string, from: string) => Miss | undefined {
  const known = new Map<string, Miss | undefined>();
  return (href, from) => {
    const isFromRoot = href.startsWith('/') && from.startsWith(ORIGIN);
    if (isFromRoot && known.has(href)) return known.get(href);
    const url = URL.parse(href, from);
    let miss = url?.origin === ORIGIN ? findMiss(site, url) : undefined;
    if (url && miss && (isIgnored(url.pathname) || ('path' in miss && isServedElsewhere(miss.path)))) miss = undefined;
    if (isFromRoot) known.set(href, miss);
    return miss;
  };
}

function baseOf({ url }: BuiltFile, { base }: ScannedPage): string {
  return (base === undefined ? undefined : URL.parse(base, ORIGIN + url)?.href) ?? ORIGIN + url;
}

/** The messages that could have written this link, going by its destination and its text. */
function findOrigins({ href, text }: PageLink, { byUrl, patterns }: Origins): MessageLink[] {
  const candidates = [
    ...(byUrl.get(href) ?? []),
    ...patterns.flatMap(([matcher, links]) => (matcher.test(href) ? links : [])),
  ];
  return candidates.filter(({ name }) =>
    sketch(name, VARIABLE)
      .split(VARIABLE)
      .every((part) => text.includes(part)),
  );
}
