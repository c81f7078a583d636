import path from 'node:path';
import { findLinks } from '../content/text/markdown.ts';
import type { TextFile } from '../content/text/text-file.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import { decodePart } from '../runtime/url-paths.ts';
import type { PageLink } from './scan-page.ts';

const ORIGIN_PART = /^https?:\/\/[^/]*/;

/** Where a link is written in a Markdown file. */
export interface MarkdownLink {
  source: Source;
  span: Span;
  href: string;
}

/** The Markdown that a built site was made from. */
export interface MarkdownSources {
  /** The files that a locale's readers are shown. */
  filesOf(tag: string): TextFile[];
  /** The file that a page is about, if that is known. */
  fileAt(url: string): string | undefined;
  /** The URL that links write for the page of a file's text, if that is known. */
  urlOf(file: string): string | undefined;
  /** The URLs that a path may have become in a locale, without their endings. */
  spellingsOf(pathname: string, tag: string): string[];
}

/** Makes a function that traces a link on a built page back to the Markdown that wrote it. No file is read before then. */
export function createTracer(
  sources: MarkdownSources,
): (link: PageLink, pageUrl: string, tag: string) => MarkdownLink[] {
  const linksByFile = new Map<TextFile, MarkdownLink[]>();
  const linksOf = (file: TextFile): MarkdownLink[] => {
    const links =
      linksByFile.get(file) ?? findLinks(file).map(({ href, ...span }) => ({ href, span, source: file.source }));
    linksByFile.set(file, links);
    return links;
  };

  return (link, pageUrl, tag) => {
    const candidates = sources
      .filesOf(tag)
      .flatMap(linksOf)
      .filter(({ href }) => becomes(href, link.href, (pathname) => sources.spellingsOf(pathname, tag)));
    const own = candidates.filter(({ source }) => source.file === sources.fileAt(pageUrl));
    // A link that depends on its page may be right in one file and wrong in another.
    const dependsOnPage = ({ href }: MarkdownLink): boolean => !/^(?:\/|https?:)/.test(href);
    if (own.length > 0) return own;
    return candidates.length === 1 ? candidates : candidates.filter((it) => !dependsOnPage(it));
  };
}

/** For a link that names a file, as `[the chain](./chain.md)` does, the URL of that file's page. */
export function findPageOfFile({ href, source }: MarkdownLink, sources: MarkdownSources): string | undefined {
  const url = sources.urlOf(path.posix.join(path.posix.dirname(source.file), decodePart(href.replace(/[?#].*/, ''))));
  return url && decodePart(url);
}

/** Whether a URL as it is written can have become the one on a page. */
function becomes(written: string, built: string, spellingsOf: (pathname: string) => string[]): boolean {
  const origin = ORIGIN_PART.exec(written)?.[0];
  if (origin !== undefined && origin !== ORIGIN_PART.exec(built)?.[0]) return false;
  const [from, to] = [written, built].map((url) => decodePart(url.replace(ORIGIN_PART, ''))) as [string, string];
  if (from === to) return true;
  const [[fromPath = '', fromRest], [toPath = '', toRest]] = [from, to].map((url) => url.split(/(?=[?#])(.*)/s)) as [
    string[],
    string[],
  ];
  if (fromRest !== toRest || fromPath === '') return false;
  const bare = (it: string): string => it.replace(/(?:\/index\.html|\.html|\/)$/, '');
  if (fromPath.startsWith('/')) return spellingsOf(bare(fromPath)).some((it) => bare(decodePart(it)) === bare(toPath));
  return bare(toPath).endsWith(`/${bare(fromPath).replace(/^(?:\.\.?\/)+/, '')}`);
}
