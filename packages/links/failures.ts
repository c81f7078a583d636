import type { MessageLink } from '../compiler/resolve/message.ts';
import { type Diagnostic, tidy } from '../diagnostics/diagnostic.ts';
import { closest, createSuggester } from '../diagnostics/nearest.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { unlistedEndpointHint } from '../diagnostics/tables/site.ts';
import type { Routing } from '../runtime/url.ts';
import { decodePart, type Prefixes, splitLocale, withoutBase } from '../runtime/url-paths.ts';
import type { BuiltSite } from './built-site.ts';
import { findPageOfFile, type MarkdownLink, type MarkdownSources } from './markdown-origins.ts';
import type { Strictness } from './scan-page.ts';
import { destinationOf, type Miss, readable } from './targets.ts';

type WrittenLink = MessageLink | MarkdownLink;

/** What it takes to report a failure. */
export interface Reporting {
  severities: Record<Strictness, Diagnostic['severity']>;
  markdown: MarkdownSources;
  /** The route of the endpoint that would have made a missing file, had it been built for the locales of these pages. */
  endpointOf(pathname: string, pages: string[]): string | undefined;
}

interface Failure {
  link: WrittenLink | undefined;
  miss: Miss;
  /** That of each link that has failed so. One that lands for some readers does not count as plain. */
  kinds: Set<Strictness>;
  /** The pages that lack the id. */
  targets: Set<string>;
  /** The pages that show the link. */
  pages: Set<string>;
}

/** Gathers broken links so that each is reported once, however many pages and locales show it. */
export class Failures {
  readonly #failures = new Map<WrittenLink | string, Failure>();
  readonly #site: BuiltSite;
  readonly #routing: Routing;
  readonly #prefixes: Prefixes;

  constructor(site: BuiltSite, routing: Routing, prefixes: Prefixes) {
    this.#site = site;
    this.#routing = routing;
    this.#prefixes = prefixes;
  }

  /** Notes a miss, with the message that it began in and the page that shows it, as far as those are known. */
  add(miss: Miss, strictness: Strictness, link: WrittenLink | undefined, page?: string): void {
    const key = link ?? ('path' in miss ? this.#routeOf(miss.path) : `#${miss.id}`);
    const failure = this.#failures.get(key) ?? { link, miss, kinds: new Set(), targets: new Set(), pages: new Set() };
    this.#failures.set(key, failure);
    failure.kinds.add(strictness === 'plain' && miss.isPartial ? 'other' : strictness);
    if ('file' in miss) failure.targets.add(decodePart(miss.file.url));
    if (page !== undefined) failure.pages.add(decodePart(page));
  }

  /** Each failure, with the nearest destination that exists. */
  toDiagnostics({ severities, markdown, endpointOf }: Reporting): Diagnostic[] {
    const urls = (): string[] =>
      this.#site.files.filter(({ url }) => !/\.(?:js|css|map)$/.test(url)).map(({ url }) => decodePart(url));
    const suggestUrl = createSuggester(urls, closest);
    const suggestRoute = createSuggester(() => [...new Set(urls().map((url) => this.#routeOf(url)))], closest);

    const describe = ({ link, miss, targets, pages }: Failure): Diagnostic => {
      const place = link && locate(link.source, link.span);
      if ('file' in miss) {
        const near = closest(miss.id, miss.file.page?.ids ?? [], 3);
        const shownOn = [...pages].filter((page) => !link || !targets.has(page));
        return diagnose('broken-anchor', place, [...targets], readable(miss.id), near, shownOn);
      }
      const lookalike = this.#site.findLookalike(miss.path);
      if (lookalike) return diagnose('lookalike-link', place, miss.path, lookalike.url, [...pages]);

      // A translator writes routes, and a page's author sees URLs.
      const message = link && 'to' in link ? link : undefined;
      const written = readable(message ? destinationOf(message).replace(/[?#].*/, '') : miss.path);
      const underBase = this.#site.contains(written) ? written : this.#routing.base + written;
      const pageOfFile = link && 'href' in link ? findPageOfFile(link, markdown) : undefined;
      const guess = pageOfFile ?? (message ? suggestRoute(written) : suggestUrl(underBase));
      const suggestion = guess === written ? undefined : guess;
      const broken = diagnose('broken-link', place, readable(miss.path), written, suggestion, [...pages], !!link);
      const endpoint = endpointOf(miss.path, [...pages]);
      return endpoint ? { ...broken, hint: unlistedEndpointHint(endpoint) } : broken;
    };
    return tidy(
      Array.from(this.#failures.values(), (failure) => ({
        ...describe(failure),
        severity: severities[(['plain', 'other'] as const).find((it) => failure.kinds.has(it)) ?? 'lenient'],
      })),
    );
  }

  #routeOf(url: string): string {
    const path = withoutBase(this.#routing, url);
    return path === undefined ? url : splitLocale(path, this.#prefixes).rest.replace(/\.html$/, '') || '/';
  }
}
