import { readFileSync, statSync } from 'node:fs';
import { type ParseError, parse as parseJsonc, printParseErrorCode } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { type Document, isNode, parseDocument } from 'yaml';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { decode } from '../../compiler/read/decode.ts';
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import { locate, type Source } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { parseFlatYaml } from './flat-yaml.ts';

/** Front matter, or all that a data file holds. */
export type Data = Record<string, unknown>;

/** A Markdown or data file, read. */
export interface TextFile {
  source: Source;
  data: Data;
  /** What a data file holds if that is a list. `data` is then empty. */
  list?: unknown[];
  /** It is an empty data file, or its data is one bare value, as `title:Té` is without its space. */
  isShapeless?: boolean;
  /** Its lines end in a bare carriage return, so Astro finds no front matter in it. */
  hasOnlyReturns?: boolean;
  /** Where the Markdown starts. A data file has none, so there it is the end. */
  bodyStart: number;
  /** Why it could not be read whole. */
  problem?: Diagnostic;
}

/** The extensions of Markdown files. */
export const MARKDOWN = /\.(?:mdx?|markdown|mdown|mkdn?|mdwn|mdoc)$/;

/** The extensions of data files. */
const DATA = /\.(?:json|ya?ml|toml)$/;

const FRONT_MATTER = /^(?:\ufeff|\s*\n)?(---|\+\+\+)(.*?\n)(?:---|\+\+\+)/s;

const cache = new Map<string, { version: string; file: TextFile }>();
const documents = new WeakMap<TextFile, Document>();

/** Reads a file, unless it is as it was the last time. */
export function readTextFile(root: string, absolute: string): TextFile {
  const stats = statSync(absolute, { throwIfNoEntry: false });
  const version = `${stats?.size} ${stats?.mtimeMs}`;
  const known = cache.get(absolute);
  if (known?.version === version) return known.file;
  // Under `astro dev`, a file can go between two looks.
  const file = parseBytes(projectPath(root, absolute), stats ? readFileSync(absolute) : new Uint8Array());
  cache.set(absolute, { version, file });
  return file;
}

/** Splits a file's text into its data and its Markdown. */
export function parseTextFile(source: Source): TextFile {
  const { file, text } = source;
  const [whole = '', fence, frontMatter = ''] = MARKDOWN.test(file)
    ? (FRONT_MATTER.exec(text) ?? [])
    : [text, '', text];
  const bodyStart = whole.length;
  try {
    const isToml = fence === '+++' || file.endsWith('.toml');
    const data = isToml ? parseToml(frontMatter) : file.endsWith('.json') ? parseJson(source) : parseYaml(frontMatter);
    if (Array.isArray(data) && !MARKDOWN.test(file)) return { source, data: {}, list: data, bodyStart };
    if (isPlainObject(data) && text.trim() !== '') return { source, data, bodyStart };
    const isShapeless = !MARKDOWN.test(file) || (data !== null && !isPlainObject(data));
    return { source, data: {}, bodyStart, ...(isShapeless && { isShapeless }) };
  } catch (error) {
    const {
      message,
      linePos,
      line = linePos?.[0].line ?? 1,
    } = error as Error & { line?: number; linePos?: [{ line: number }] };
    const reason = message.replace(/(?: at line \d+|\n).*/s, '');
    return {
      source,
      data: {},
      bodyStart,
      problem: diagnose(
        'bad-front-matter',
        { file, line },
        { kind: 'other', text: reason },
        MARKDOWN.test(file),
        'error',
      ),
    };
  }
}

/** A file's data, be it an object or a list. A file that has none agrees with `like`, if that is a list. */
export function dataOf({ data, list }: TextFile, like?: unknown): Data | unknown[] {
  return list ?? (Array.isArray(like) && Object.keys(data).length === 0 ? [] : data);
}

/** Where a value stands in a file. For TOML, that is only the file. */
export function locateValue(file: TextFile, path: (string | number)[]): Place | Pick<Place, 'file'> {
  const span = findValue(file, path);
  return span ? locate(file.source, span) : { file: file.source.file };
}

/** The offsets of a value as it is written, with its quotes. */
export function findValue(file: TextFile, path: (string | number)[]): { start: number; end: number } | undefined {
  // JSON is YAML too, and the fence above front matter starts a YAML document.
  const document =
    documents.get(file) ?? parseDocument(file.source.text.slice(0, file.bodyStart), { uniqueKeys: false });
  documents.set(file, document);
  const node = document.getIn(path, true);
  const [start, end] = (isNode(node) && node.range) || [];
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** The Markdown of a file. */
export function bodyOf({ source, bodyStart }: TextFile): string {
  return source.text.slice(bodyStart);
}

/** Whether a value is a table of further values, and not a list or a date. */
export function isPlainObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function parseBytes(file: string, bytes: Uint8Array): TextFile {
  const decoded = decode(file, bytes);
  // Astro reads every file as UTF-8, and would publish any other as it came out.
  const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
  const hasOnlyReturns = !bytes.includes(0x0a) && bytes.includes(0x0d);
  if ('text' in decoded && !isUtf16)
    return hasOnlyReturns ? { ...parseTextFile(decoded), hasOnlyReturns } : parseTextFile(decoded);
  const problem = 'text' in decoded ? diagnose('bad-encoding', { file, line: 1 }, 'UTF-8') : decoded;
  return { ...parseTextFile({ file, text: new TextDecoder().decode(bytes) }), problem };
}

/** Comments and trailing commas are allowed. The parser that allows them is the slower one, but it tells the line. */
function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    const errors: ParseError[] = [];
    const data = parseJsonc(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (!errors[0]) return data;
    const { error, offset } = errors[0];
    const reason = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
    throw Object.assign(new Error(reason.toLowerCase()), { line: locate(source, { start: offset, end: offset }).line });
  }
}

/** With the options that Astro uses. */
function parseYaml(text: string): unknown {
  const flat = parseFlatYaml(text);
  if (flat) return flat;
  const parse = (yaml: string): Document =>
    parseDocument(yaml, { customTags: ['timestamp'], merge: true, schema: 'core' });
  const document = parse(text);
  const [error] = document.errors;
  if (!error) return document.toJS();
  // Astro 6 and 7.0 have a parser that lets a quoted text or a list in brackets go on at the start of a line.
  const isUnindented = /^Missing closing|must be sufficiently indented/.test(error.message);
  const indented = isUnindented ? parse(text.replace(/^(?=[^\s#-])(?![^\s:"']+:(?:\s|$))/gm, ' ')) : document;
  if (indented.errors.length > 0) throw error;
  return indented.toJS();
}

/** Whether a file is of a kind that can have translations: Markdown or data. */
export function isTextFile(file: string): boolean {
  return MARKDOWN.test(file) || DATA.test(file);
}
