import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { decodeXML } from 'entities/decode';
import { findFiles } from '../../../compiler/read/catalog-files.ts';
import { escapeHtml } from '../../../runtime/html.ts';
import { encodePath } from '../../../runtime/url-paths.ts';
import { alternatesByUrl, isHidden, type SitemapInput } from './sitemap.ts';

const ENTRY = /<url>.*?<\/url>/gs;
const STATUS_PAGE = /\/(?:404|500|3xx)\/?$/;

/**
 * Corrects what a site's own `sitemap()` wrote, whose options are out of our reach: its entries get their alternates,
 * and those for error pages, redirects and untranslated pages go.
 */
export function mendSitemap(output: string, input: SitemapInput): void {
  const files = findFiles(output, '*.xml').map((name) => {
    const file = path.join(output, name);
    return { file, xml: readFileSync(file, 'utf8') };
  });
  const sitemaps = files.filter(({ xml }) => xml.includes('<urlset'));
  // It spells URLs its own way, so they are compared by the page that they reach.
  const pageOf = (url: string): unknown => input.site.find(new URL(url).pathname) ?? url.replace(/\/$/, '');
  const listed = new Map(
    sitemaps
      .flatMap(({ xml }) => xml.match(ENTRY) ?? [])
      .map((entry) => [pageOf(locationOf(entry)), locationOf(entry)]),
  );
  const alternates = new Map(
    Array.from(
      alternatesByUrl(input, (url) => listed.has(pageOf(url))),
      ([url, links]) => [pageOf(url), links],
    ),
  );

  const hidden = input.hiddenRoutes.map((route) => input.routing.base + encodePath(route));
  const unwanted = new Set(
    [...input.untranslated, ...hidden].map((url) => pageOf(new URL(url, input.config.site).href)),
  );

  const linkTo = ({ lang, url }: { lang: string; url: string }): string =>
    `<xhtml:link rel="alternate" hreflang="${lang}" href="${escapeHtml(listed.get(pageOf(url)) ?? url)}"/>`;
  const mend = (entry: string): string => {
    const location = locationOf(entry);
    const links = alternates.get(pageOf(location));
    if (links) return `${entry.replace(/<xhtml:link [^>]*>|<\/url>$/g, '')}${links.map(linkTo).join('')}</url>`;
    return STATUS_PAGE.test(location) || unwanted.has(pageOf(location)) || isHidden(input, new URL(location).pathname)
      ? ''
      : entry;
  };
  for (const { file, xml } of sitemaps) {
    const declared = xml.includes('xmlns:xhtml=')
      ? xml
      : xml.replace('<urlset', '$& xmlns:xhtml="http://www.w3.org/1999/xhtml"');
    writeFileSync(file, declared.replace(ENTRY, mend));
  }
}

function locationOf(entry: string): string {
  return decodeXML(/<loc>([^<]*)/.exec(entry)?.[1] ?? '');
}
