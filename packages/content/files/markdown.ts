// Says where a Markdown file's headings and links are. What a page shows comes from the site's own processor.
import { createRequire } from 'node:module';
import type { Nodes } from 'mdast';
import type { Span } from '../../diagnostics/source.ts';
import { forEachTag, hasAttribute, readAttributes, type Tag } from '../../html/tags.ts';
import { findUrls } from '../../html/urls.ts';
import { bodyOf, type TextFile } from './text-file.ts';

/** A heading, with its span. */
export interface Heading extends Span {
  depth: number;
}

/** A URL, with its span. */
export interface WrittenLink extends Span {
  href: string;
}

/** A source is compared with each of its translations. */
const headingsByFile = new WeakMap<TextFile, Heading[]>();

/** The headings of a file, in order. */
export function findHeadings(file: TextFile): Heading[] {
  const headings =
    headingsByFile.get(file) ??
    readNodes(file).flatMap(({ node, ...span }) => (node.type === 'heading' ? { ...span, depth: node.depth } : []));
  headingsByFile.set(file, headings);
  return headings;
}

/** The URLs that a file links to or loads. */
export function findLinks(file: TextFile): WrittenLink[] {
  const nodes = readNodes(file);
  const written = nodes.flatMap(({ node, start, end }) => {
    if (!('url' in node)) return [];
    // With an escape in it, a URL is not spelled as it is read. The whole link then stands for it.
    const at = file.source.text.slice(start, end).lastIndexOf(node.url);
    return { href: node.url, ...(at < 0 ? { start, end } : { start: start + at, end: start + at + node.url.length }) };
  });
  const inTags = readTags(file, nodes).flatMap(findUrls);
  return [...written, ...inTags.map(({ url, attribute: { start, end } }) => ({ href: url, start, end }))];
}

/** Whether a file gives any element an id by hand: `<span id="tea">`, or `## Tea {#tea}`. */
export function pinsIds(file: TextFile): boolean {
  const nodes = readNodes(file);
  const hasId = ({ node }: Placed): boolean => node.type === 'text' && /\{#[\w-]/.test(node.value);
  return nodes.some(hasId) || readTags(file, nodes).some((tag) => hasAttribute(tag, 'id'));
}

/** A node, with its span in the whole file. */
export type Placed = Span & { node: Nodes };

const load = createRequire(import.meta.url);

/** Every node, in reading order. The parser is native code, so only a site with translations loads it. */
export function readNodes(file: TextFile): Placed[] {
  const { markdownToMdast, mdxToMdast }: typeof import('satteri') = load('satteri');
  const placed: Placed[] = [];
  const visit = (node: Nodes): void => {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    placed.push({ node, start: file.bodyStart + start, end: file.bodyStart + end });
    if ('children' in node) node.children.forEach(visit);
  };
  const options = { features: { frontmatter: false } };
  try {
    visit((file.source.file.endsWith('.mdx') ? mdxToMdast : markdownToMdast)(bodyOf(file), options));
  } catch {
    // Astro has the error for MDX that is broken, and a plugin may allow more than we do. All text is Markdown.
    visit(markdownToMdast(bodyOf(file), options));
  }
  return placed;
}

/** The start tags in a file's raw HTML, and those of its JSX. */
function readTags({ source: { text } }: TextFile, nodes: Placed[]): Tag[] {
  return nodes.flatMap(({ node, start: offset, end: limit }) => {
    const tags: Tag[] = [];
    const add = (name: string, start: number, end: number): void =>
      void tags.push({ name, attributes: readAttributes(text, name, offset + start, offset + end) });
    if (/^(?:html|mdxJsx)/.test(node.type)) forEachTag(text.slice(offset, limit), add, () => {});
    // The children of JSX are nodes of their own.
    return node.type === 'html' ? tags : tags.slice(0, 1);
  });
}
