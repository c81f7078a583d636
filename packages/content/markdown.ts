// Just enough of Markdown to say on which line a heading or a link is. What a page shows comes from Astro's processor.
import type { Span } from '../diagnostics/source.ts';
import type { TextFile } from './text-file.ts';

/** A heading, with the span of its line. */
export interface Heading extends Span {
  depth: number;
}

/** A URL, with its span. */
export interface WrittenLink extends Span {
  href: string;
}

const CONTAINERS = /^(?:[ \t]*(?:>|[-*+][ \t]|\d+[.)][ \t]))*/;
const URLS = [
  /\]\(\s*<([^>\n]*)>/dg,
  /\]\(\s*((?:[^\s()<]|\([^\s()]*\))+)/dg,
  /^ {0,3}\[[^\]^\n]+\]:[ \t]*<?([^\s>]+)/dgm,
  /\b(?:href|src|action)=["']([^"'\n]*)/dg,
  /(?<![("'])(https?:\/\/[^\s<>)"']*[^\s<>)"'.,;:])/dg,
];

/** A source is compared with each of its translations. */
const headingsByFile = new WeakMap<TextFile, Heading[]>();

/** The headings of a file, in order. */
export function findHeadings(file: TextFile): Heading[] {
  const known = headingsByFile.get(file);
  if (known) return known;
  const headings: Heading[] = [];
  headingsByFile.set(file, headings);
  let paragraph: Span | undefined;
  for (const { 0: line, index: start } of proseOf(file).matchAll(/^.*$/gm)) {
    const span = { start, end: start + line.length };
    // Most lines are prose, or blank.
    if (!/^[^\p{L}]/u.test(line)) {
      paragraph = line === '' ? undefined : span;
      continue;
    }
    const content = line.replace(CONTAINERS, '');
    const hashes = /^ {0,3}(#{1,6})(?:\s|$)/.exec(content)?.[1];
    const underline = paragraph && /^ {0,3}(=+|-+)\s*$/.exec(line)?.[1];
    if (hashes) headings.push({ ...span, depth: hashes.length });
    else if (paragraph && underline) headings.push({ ...paragraph, depth: underline.startsWith('=') ? 1 : 2 });
    const isPlainText =
      !hashes && !underline && content === line && /^ {0,3}[^\s<|]/.test(line) && !/^[-*_\s]+$/.test(line);
    paragraph = isPlainText ? span : undefined;
  }
  return headings;
}

/** The URLs that a file links to or loads. */
export function findLinks(file: TextFile): WrittenLink[] {
  const prose = proseOf(file).replace(/(`+)[^`\n]+\1/g, blank);
  return URLS.flatMap((pattern) =>
    Array.from(prose.matchAll(pattern), ({ 1: href = '', indices }) => {
      const [start = 0, end = 0] = indices?.[1] ?? [];
      return { href, start, end };
    }),
  );
}

/** Whether a file gives any element an id by hand. */
export function pinsIds(file: TextFile): boolean {
  return /<\w[^>]*\sid=|\{#[\w-]/.test(proseOf(file));
}

/** The file's text with spaces in the place of its front matter, its code blocks and its comments. */
function proseOf({ source: { text }, bodyStart }: TextFile): string {
  if (!/```|~~~|<!--|\{\/\*/.test(text)) return blank(text.slice(0, bodyStart)) + text.slice(bodyStart);
  let fence: string | undefined;
  const body = text.slice(bodyStart).replace(/^.+$/gm, (line) => {
    const [, signs, rest = ''] = /^\s*(`{3,}|~{3,})(.*)/.exec(line.replace(CONTAINERS, '')) ?? [];
    const wasInCode = fence !== undefined;
    if (fence === undefined) fence = rest.includes('`') ? undefined : signs;
    else if (signs?.startsWith(fence) && rest.trim() === '') fence = undefined;
    return wasInCode || fence !== undefined ? blank(line) : line;
  });
  return blank(text.slice(0, bodyStart)) + body.replace(/<!--.*?-->|\{\/\*.*?\*\/\}/gs, blank);
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}
