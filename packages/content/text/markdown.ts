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

/** What a build compares between a translation and its source. */
export interface Outline {
  headings: Heading[];
  /** Each as it is written. */
  paragraphs: string[];
  /** Those of Markdown's own links. */
  links: WrittenLink[];
  /** Text that looks like a link that has gone wrong: `[rules] (/rules)`. */
  partedLinks: Span[];
}

const PARTED_LINK = /[[【［][^[\]【】\n]+[\]】］]\s*[(（](?:[/#.]|https?:)[^\s)）]*[)）]?/g;

/** The syntax of common plugins, which is read only in a file that seems to have it. */
const DIRECTIVE = /^[ \t>]*::+\w|(?<!\S):\w[\w-]*[[{]/m;
const MATH = /\$\$|(?<![\\\w])\$[^\s$](?:[^$\n]*[^\s$])?\$(?!\d)/;

/** A source is compared with each of its translations. */
const outlines = new WeakMap<TextFile, Outline>();

/** The outline of a file. */
export function outlineOf(file: TextFile): Outline {
  const known = outlines.get(file);
  if (known) return known;
  const outline: Outline = { headings: [], paragraphs: [], links: [], partedLinks: [] };
  for (const { node, start, end } of readNodes(file)) {
    if (node.type === 'heading') outline.headings.push({ start, end, depth: node.depth });
    else if (node.type === 'paragraph') outline.paragraphs.push(file.source.text.slice(start, end));
    else if (node.type === 'link' || node.type === 'definition') outline.links.push({ start, end, href: node.url });
    else if (node.type === 'text' && /[\]】］]/.test(node.value))
      for (const { 0: text, index } of file.source.text.slice(start, end).matchAll(PARTED_LINK))
        outline.partedLinks.push({ start: start + index, end: start + index + text.length });
  }
  outlines.set(file, outline);
  return outline;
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
type Placed = Span & { node: Nodes };

const load = createRequire(import.meta.url);

/** The tree of a file's Markdown. The parser is native code, so only a site with translations loads it. */
export function parseBody(file: TextFile): { root: Nodes; failure?: string } {
  const { markdownToMdast, mdxToMdast }: typeof import('satteri') = load('satteri');
  const body = bodyOf(file);
  const options = { features: { frontmatter: false, directive: DIRECTIVE.test(body), math: MATH.test(body) } };
  try {
    return { root: (file.source.file.endsWith('.mdx') ? mdxToMdast : markdownToMdast)(body, options) };
  } catch (error) {
    // Astro has the error for MDX that is broken, and a plugin may allow more than we do. All text is Markdown.
    return { root: markdownToMdast(body, options), failure: (error as Error).message };
  }
}

/** Every node, in reading order. */
export function readNodes(file: TextFile): Placed[] {
  const placed: Placed[] = [];
  const visit = (node: Nodes): void => {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    placed.push({ node, start: file.bodyStart + start, end: file.bodyStart + end });
    if ('children' in node) node.children.forEach(visit);
  };
  visit(parseBody(file).root);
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
