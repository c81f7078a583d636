import { readFileSync, statSync } from 'node:fs';
import { parse as parseToml } from 'smol-toml';
import { parseDocument } from 'yaml';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { decode } from '../../compiler/read/decode.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { parseFlatYaml } from './flat-yaml.ts';

/** Front matter, or all that a data file holds. */
export type Data = Record<string, unknown>;

/** A Markdown or data file, read. */
export interface TextFile {
  source: Source;
  data: Data;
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
    const data = isToml ? parseToml(frontMatter) : parseYaml(frontMatter, file.endsWith('.json'));
    return { source, data: isPlainObject(data) ? data : {}, bodyStart };
  } catch (error) {
    const {
      message,
      linePos,
      line = linePos?.[0].line ?? 1,
    } = error as Error & { line?: number; linePos?: [{ line: number }] };
    const reason = message.replace(/(?: at line \d+|\n).*/s, '');
    return { source, data: {}, bodyStart, problem: diagnose('bad-front-matter', { file, line }, reason) };
  }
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
  if ('text' in decoded && !isUtf16) return parseTextFile(decoded);
  const problem = 'text' in decoded ? diagnose('bad-encoding', { file, line: 1 }, 'UTF-8') : decoded;
  return { ...parseTextFile({ file, text: new TextDecoder().decode(bytes) }), problem };
}

/** With the options that Astro uses. JSON is YAML too, except that it may repeat a key. */
function parseYaml(text: string, isJson: boolean): unknown {
  const flat = parseFlatYaml(text);
  if (flat) return flat;
  const document = parseDocument(text, { customTags: ['timestamp'], merge: true, schema: 'core', uniqueKeys: !isJson });
  if (document.errors[0]) throw document.errors[0];
  return document.toJS();
}

/** Whether a file is of a kind that can have translations: Markdown or data. */
export function isTextFile(file: string): boolean {
  return MARKDOWN.test(file) || DATA.test(file);
}
