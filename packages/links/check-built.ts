import type { CompiledLocale } from '../compiler/assemble.ts';
import type { MessageLink } from '../compiler/resolve/message.ts';
import { sketch } from '../compiler/resolve/patterns.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { groupBy } from '../runtime/group.ts';
import { localizeUrl, type Routing } from '../runtime/url.ts';
import { localeOfUrl, type Prefixes } from '../runtime/url-paths.ts';
import type { BuiltFile, BuiltSite } from './built-site.ts';
import { Failures, type Reporting } from './failures.ts';
import { createTracer } from './markdown-origins.ts';
import { destinationOf, findMiss, type Miss, matcherOf, ORIGIN, VARIABLE } from './targets.ts';

/** A built site, and how to check it. */
export interface LinkCheck extends Reporting {
  site: BuiltSite;
  routing: Routing;
  prefixes: Prefixes;
  /** The default locale first. */
  locales: CompiledLocale[];
  /** The origin that the site is published at, if it is known. */
  origin: string | undefined;
  hasRedirectTemplate: boolean;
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

const STATUS_FILE = /\/(?:404|500)(?:\.html|\/)?$/;

/** Follows a link from a page's URL. It gives nothing if the link lands, or is not ours to check. */
type Follow = (href: string, from: string) => Miss | undefined;

/**
 * Checks every internal link of every message, rendered or not, and then every internal link of the built HTML. A
 * failure that began in a message, or in Markdown, is reported at its line.
 */
export function checkBuiltLinks(check: LinkCheck): Diagnostic[] {
  const { site, routing, prefixes, locales } = check;
  const failures = new Failures(site, routing, prefixes);
  const follow = createFollower(check);
  const traceToMarkdown = createTracer(check.markdown);
  const origins = new Map(
    locales.map((locale) => [locale.catalog.tag, checkMessages(locale, check, follow, failures)]),
  );

  // Astro writes the template of redirects out too, with no destination filled in.
  const template = check.hasRedirectTemplate ? site.find(`${routing.base}/3xx.html`) : undefined;
  for (const file of site.files) {
    if (file === template) continue;
    const tag = localeOfUrl(routing, prefixes, file.url) ?? locales[0]?.catalog.tag ?? '';
    const from = baseOf(file);
    let texts: ReturnType<BuiltSite['linkTextsOf']> | undefined;
    for (const link of file.page?.links ?? file.feed ?? []) {
      const miss = follow(link.href, from);
      if (file.feed && lacksBase(link.href, check))
        failures.add({ path: new URL(link.href).pathname, isPartial: false }, 'lenient', undefined, file.url);
      // A status page has no URL of its own in any language, whatever a theme's alternates say.
      if (!miss || (link.isAlternate && STATUS_FILE.test(file.url))) continue;
      const namesOrigin = new URL(link.href, from).origin !== ORIGIN;
      const strictness = link.strictness === 'plain' && namesOrigin && !link.isAlternate ? 'other' : link.strictness;
      const candidates = findOrigins(link.href, origins.get(tag));
      if (candidates.length > 0) texts ??= site.linkTextsOf(file);
      // Links to one place are met in the order of their texts.
      const text = texts?.get(link.href)?.shift() ?? '';
      const messages = candidates.filter(({ name }) =>
        sketch(name, VARIABLE)
          .split(VARIABLE)
          .every((part) => text.includes(part)),
      );
      const written = messages.length > 0 ? messages : traceToMarkdown(link, file.url, tag);
      for (const message of written.length > 0 ? written : [undefined])
        failures.add(miss, strictness, message, file.url);
    }
  }
  return failures.toDiagnostics(check);
}

/** Checks the links of one locale's messages, and gives them by the URL that they render as. */
function checkMessages(
  { catalog, links }: CompiledLocale,
  check: LinkCheck,
  follow: Follow,
  failures: Failures,
): Origins {
  const { routing, prefixes } = check;
  // A page that the locale lacks is reached in the nearest one that has it.
  const nearestFirst = [...new Set([...catalog.chain, ...Object.keys(prefixes)])];
  const urlOf = (link: MessageLink): string => {
    const inLocale = (tag: string): string => localizeUrl(routing, destinationOf(link), tag);
    const hasPage = (tag: string): boolean => !('path' in (follow(inLocale(tag), ORIGIN) ?? {}));
    return inLocale(nearestFirst.find(hasPage) ?? catalog.tag);
  };

  const byUrl = groupBy(links, urlOf);
  for (const [url, sameLinks] of byUrl) {
    // A link to an id alone means something else on each page that shows it.
    const miss = url.startsWith('#') ? undefined : follow(url, ORIGIN);
    if (miss) for (const link of sameLinks) failures.add(miss, 'plain', link);
  }
  const patterns = [...byUrl].flatMap(([url, sameLinks]): Origins['patterns'] =>
    url.includes(VARIABLE) ? [[matcherOf(url), sameLinks]] : [],
  );
  return { byUrl, patterns };
}

/** Most links are the same on every page, so those that are not relative are followed once. */
function createFollower({ site, origin, isIgnored, isServedElsewhere }: LinkCheck): Follow {
  const known = new Map<string, Miss | null>();
  return (href, from) => {
    const isShared = (href[0] === '/' && from.startsWith(ORIGIN)) || href.startsWith('https://');
    const found = isShared ? known.get(href) : undefined;
    if (found !== undefined) return found ?? undefined;
    const url = URL.parse(href, from);
    // Other sites may share the origin, outside the base.
    const isOurs = url?.origin === ORIGIN || (url?.origin === origin && site.contains(url?.pathname ?? ''));
    let miss = url && isOurs ? findMiss(site, url) : undefined;
    if (url && miss && (isIgnored(url.pathname) || ('path' in miss && isServedElsewhere(miss.path)))) miss = undefined;
    if (isShared) known.set(href, miss ?? null);
    return miss;
  };
}

/** Another site may have the URL, but a feed that was made from Astro's `site` alone more likely means a page of this one. */
function lacksBase(href: string, { site, origin, routing, isIgnored }: LinkCheck): boolean {
  const url = URL.parse(href);
  if (!url || url.origin !== origin || url.pathname === '/' || site.contains(url.pathname)) return false;
  return !isIgnored(url.pathname) && site.find(routing.base + url.pathname) !== undefined;
}

function baseOf({ url, page }: BuiltFile): string {
  const base = page?.base;
  return (base === undefined ? undefined : URL.parse(base, ORIGIN + url)?.href) ?? ORIGIN + url;
}

/** The messages that link to a place. */
function findOrigins(href: string, origins: Origins | undefined): MessageLink[] {
  return [
    ...(origins?.byUrl.get(href) ?? []),
    ...(origins?.patterns ?? []).flatMap(([matcher, links]) => (matcher.test(href) ? links : [])),
  ];
}
