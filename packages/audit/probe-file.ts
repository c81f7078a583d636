// Makes the translation that a Markdown or data file has in the audit's build: the source, with its prose marked.
import MagicString from 'magic-string';
import { stringify as stringifyToml } from 'smol-toml';
import { stringify as stringifyYaml } from 'yaml';
import { markLetters } from '../compiler/pseudo.ts';
import { listDataProse } from '../content/files/data-prose.ts';
import { type Placed, readNodes } from '../content/files/markdown.ts';
import { valueAt } from '../content/files/merge.ts';
import { findFixed, isAboutLength, mapStrings, type Schema } from '../content/files/schemas.ts';
import { dataOf, isPlainObject, MARKDOWN, type TextFile } from '../content/files/text-file.ts';
import type { Span } from '../diagnostics/source.ts';
import { hasWords, kindOfName, shapeOf } from '../source/prose.ts';

/** A file's probe, and what was and was not marked in it. */
export interface ProbeFile {
  source: TextFile;
  text: string;
  /** The source's prose. A page that still shows any of it has not read the translation. */
  marked: string[];
  /** What a translator can change, but that may be a key, so that to mark it could break the page: a tag, a name. */
  unmarked: string[];
}

/** What is text to the parser, but syntax to a plugin or to HTML: entities, URLs, directives, alerts, math and the like. */
const NOT_PROSE =
  /&#?\w+;|(?:https?:\/\/|www\.)\S+|(?<![^\s[(]):+[\w+-]+:?|\[![\w-]+\]|\[\[toc\]\]|\$\$[^$]*\$\$|\$[^$\n]+\$|\{[^{}]*\}/gi;

/** In raw HTML: what is not text for readers. */
const MARKUP = /<(script|style|pre|code)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)|<[^<>]*>/gis;
const MARKUP_IN_DATA = new RegExp(`${MARKUP.source}|\\]\\([^)]*\\)`, MARKUP.flags);
const ATTRIBUTE = /([\w:-]+)=(["'])([^"'<>]*)\2/g;

/** How a file's data is marked. */
export interface ProbeOptions {
  schema?: Schema | undefined;
  /** Values that the probe gets in the place of the source's, such as a translation's slug. */
  own?: Record<string, unknown>;
  /** Leaves out what could as well be a key, as in `name: GitHub`. */
  isCautious?: boolean;
}

/** The probe of a file. */
export function createProbeFile(source: TextFile, options: ProbeOptions = {}): ProbeFile {
  const { file, text } = source.source;
  const probe: ProbeFile = { source, text: '', marked: [], unmarked: [] };
  const data = markData(dataOf(source), options, probe);
  const withOwn = isPlainObject(data) ? { ...data, ...options.own } : data;
  if (file.endsWith('.json')) return { ...probe, text: JSON.stringify(withOwn) };
  if (file.endsWith('.toml')) return { ...probe, text: stringifyToml(withOwn) };
  const yaml = stringifyYaml(withOwn, { customTags: ['timestamp'], defaultStringType: 'QUOTE_DOUBLE' });
  if (!MARKDOWN.test(file)) return { ...probe, text: yaml };

  const body = new MagicString(text).remove(0, source.bodyStart);
  for (const { start, end } of readNodes(source).flatMap((it) => findProse(it, text, probe))) {
    probe.marked.push(text.slice(start, end));
    body.overwrite(start, end, markProse(text.slice(start, end)));
  }
  return { ...probe, text: `---\n${yaml}---${source.bodyStart > 0 ? '' : '\n'}${body}` };
}

function markData(data: unknown, { schema, isCautious }: ProbeOptions, probe: ProbeFile): unknown {
  const isFixed = findFixed(data, schema);
  const marked = mapStrings(data, (text, path) => {
    if (isFixed(path)) return text;
    const [prose] = listDataProse(text, path);
    const key = String(path.findLast((it) => typeof it === 'string'));
    if (prose?.isSure || (prose && !isCautious && !/^authors?$/.test(key))) {
      probe.marked.push(text);
      return markOutside(MARKUP_IN_DATA, text, markProse);
    }
    if (kindOfName(key) !== 'code' && hasWords(text)) probe.unmarked.push(text);
    return text;
  });
  // The marks make a text longer, which a schema may not allow.
  const tooLong = new Set(schema?.(marked).flatMap(({ code, path }) => (isAboutLength(code) ? String(path) : [])));
  return mapStrings(marked, (text, path) =>
    tooLong.has(String(path)) ? text.slice(0, String(valueAt(data, path)).length).replace(/\p{L}$/u, '.') : text,
  );
}

/** The spans of a node's own prose. Those of its children are theirs. */
function findProse({ node, start, end }: Placed, text: string, probe: ProbeFile): Span[] {
  const written = text.slice(start, end);
  // A plugin's directive has its props in braces.
  if (node.type === 'text') probe.unmarked.push(...readProps(written.match(/\{.*?\}/g)?.join() ?? ''));
  if (node.type === 'text') return start < end ? [{ start, end }] : [];
  if (node.type === 'html') probe.unmarked.push(...readProps(written));
  if (node.type === 'code') probe.unmarked.push(...readProps(node.meta ?? ''));
  if ('alt' in node && node.alt) probe.unmarked.push(node.alt);
  if ('title' in node && node.title) probe.unmarked.push(node.title);
  // An MDX file is its translator's, with all the strings in its expressions.
  if (/^mdx(?:jsEsm|\w+Expression)$/.test(node.type)) probe.unmarked.push(...readStrings(written));
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
    const opening = text
      .slice(
        start,
        start + ((node.children[0]?.position?.start.offset ?? Infinity) - (node.position?.start.offset ?? 0)),
      )
      .slice(0, end - start);
    probe.unmarked.push(...readProps(opening), ...readStrings(opening));
  }
  return node.type === 'html' ? between(MARKUP, written, start) : [];
}

function markProse(text: string): string {
  return markOutside(NOT_PROSE, text, markLetters);
}

function markOutside(pattern: RegExp, text: string, mark: (part: string) => string): string {
  const marked = new MagicString(text);
  for (const { start, end } of between(pattern, text, 0)) marked.overwrite(start, end, mark(text.slice(start, end)));
  return marked.toString();
}

/** The stretches of a text that lie between the matches of a pattern. */
function between(pattern: RegExp, text: string, offset: number): Span[] {
  const edges = [
    0,
    ...Array.from(text.matchAll(pattern), (it) => [it.index, it.index + it[0].length]).flat(),
    text.length,
  ];
  return edges.flatMap((start, index) => {
    const end = edges[index + 1] ?? start;
    return index % 2 === 0 && start < end ? { start: offset + start, end: offset + end } : [];
  });
}

function readProps(tags: string): string[] {
  return Array.from(tags.matchAll(ATTRIBUTE)).flatMap(([, name = '', , value = '']) =>
    kindOfName(name) === 'code' ? [] : value.split('/'),
  );
}

function readStrings(code: string): string[] {
  const strings = Array.from(code.matchAll(/(["'`])(.*?)\1|>([^<>{}]+)</g), (it) => it[2] ?? it[3] ?? '');
  return strings.filter((it) => !['code', 'word'].includes(shapeOf(it)));
}
