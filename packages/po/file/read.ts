import { isUtf8 } from 'node:buffer';
import { encodingOf } from '../../compiler/read/decode.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';

/** An entry of a PO file. */
export interface PoEntry {
  /** The line of its `msgstr`. */
  line: number;
  context: string;
  msgid: string[];
  msgstr: string[];
  isFuzzy: boolean;
  /** The source that a fuzzy translation was made from, which gettext writes after `#|`. */
  previous?: string[] | undefined;
  /** The translator's own comments. */
  comments: string[];
  /** Hashes of the entry as it was exported. */
  base: { msgid: string; msgstr: string } | undefined;
}

/** A PO file. */
export interface PoFile {
  file: string;
  headers: Record<string, string | undefined>;
  entries: PoEntry[];
  /** The entries behind `#~`, which editors keep and do not show. */
  obsolete: PoEntry[];
}

/** Starts the comment that holds an entry's hashes. It is a translator's comment, the only kind that every tool keeps. */
export const BASE_COMMENT = 'vi18n:';

const QUOTED = /"([^"\\]*(?:\\.[^"\\]*)*)"\s*/gs;
/** A keyword, a text, and any further texts. Each may be absent. */
const FIELD = new RegExp(
  String.raw`^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*(?:${QUOTED.source})?((?:${QUOTED.source})*)$`,
  's',
);
const ESCAPES: Record<string, string | undefined> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Reads a PO file. An entry that cannot be read is reported, and spoils no other. */
export function readPoFile(file: string, bytes: Uint8Array, diagnostics: Diagnostic[]): PoFile | undefined {
  const decoded = decodePo(file, bytes, diagnostics);
  if (decoded === undefined) return undefined;
  const result: PoFile = { file, headers: {}, entries: [], obsolete: [] };
  for (const block of splitEntries(decoded.text)) {
    const entry = parseEntry(block, decoded.charset);
    if (!entry) {
      if (!block.isObsolete) diagnostics.push(diagnose('po-syntax', { file, line: block.line }));
    } else if (entry.msgid[0] !== '' || entry.context) {
      (block.isObsolete ? result.obsolete : result.entries).push(entry);
    } else {
      const headers = (entry.msgstr[0] ?? '').matchAll(/^([\w-]+): *(.*)$/gm);
      result.headers = Object.fromEntries(Array.from(headers, ([, name, value]) => [name, value]));
    }
  }
  return result;
}

/** A byte-order mark wins over the header, since editors add one without changing that. */
function decodePo(
  file: string,
  bytes: Uint8Array,
  diagnostics: Diagnostic[],
): { text: string; charset: string } | undefined {
  const declared = /charset=([\w.:-]+)/i.exec(
    Buffer.from(bytes.subarray(0, 16_384)).toString('latin1').replace(/"\s*"/g, ''),
  )?.[1];
  const hasMark = encodingOf(bytes) !== 'utf-8' || bytes[0] === 0xef;
  const encoding = hasMark || !declared || /^(?:charset|(?:us-)?ascii)$/i.test(declared) ? encodingOf(bytes) : declared;
  const read = (label: string): string | undefined => {
    try {
      return new TextDecoder(label, { fatal: true }).decode(bytes);
    } catch {
      return undefined;
    }
  };
  // Text in an old encoding is next to never valid UTF-8, so such a file has been saved anew.
  const text = (encoding === declared ? read('utf-8') : undefined) ?? read(encoding);
  if (text === undefined || text.includes('\0'))
    return void diagnostics.push(diagnose('po-encoding', { file }, encoding));
  return { text, charset: encoding };
}

/** The lines of one entry, trimmed, and without the `#~` of an obsolete one. */
interface Block {
  line: number;
  comments: string[];
  fields: string[];
  isObsolete: boolean;
}

function splitEntries(text: string): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let isComplete = false;
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const trimmed = written.trim();
    const isObsolete = trimmed.startsWith('#~');
    const line = isObsolete ? trimmed.replace('#~|', '#~#|').slice(2).trim() : trimmed;
    if (line === '') continue;
    const startsAnother = isComplete
      ? (line[0] !== '"' && /^(?:#|msgctxt|msgid\b)/.test(line)) || block?.isObsolete !== isObsolete
      : block?.isObsolete && !isObsolete;
    if (!block || startsAnother) {
      block = { line: index + 1, comments: [], fields: [], isObsolete: false };
      blocks.push(block);
      isComplete = false;
    }
    if (!isComplete && line.startsWith('msgstr')) [block.line, isComplete] = [index + 1, true];
    block.isObsolete ||= isObsolete;
    (line.startsWith('#') ? block.comments : block.fields).push(line);
  }
  return blocks.filter(({ fields }) => fields.length > 0);
}

function parseEntry({ line, comments, fields: lines }: Block, charset: string): PoEntry | undefined {
  const after = (sign: RegExp): string[] => comments.filter((it) => sign.test(it)).map((it) => it.replace(sign, ''));
  const fields = parseFields(lines, charset);
  const translated = [...(fields ?? [])].filter(([name]) => name.startsWith('msgstr'));
  const isInOrder = translated.every(([name], index) => Number(/\d+/.exec(name)?.[0] ?? 0) === index);
  const msgid = sourceIn(fields);
  if (!msgid || translated.length === 0 || !isInOrder) return undefined;
  const isFuzzy = comments.some((it) => /^#,.*\bfuzzy\b/.test(it));
  const own = after(/^#(?![.:,|])\s*/);
  const [, source, translation] = own.findLast((it) => it.startsWith(BASE_COMMENT))?.split(/\s+/) ?? [];
  return {
    line,
    context: fields?.get('msgctxt') ?? '',
    msgid,
    msgstr: translated.map(([, text]) => text),
    isFuzzy,
    previous: isFuzzy ? sourceIn(parseFields(after(/^#\|\s*/), charset)) : undefined,
    comments: own.filter((it) => !it.startsWith(BASE_COMMENT)),
    base: source && translation ? { msgid: source, msgstr: translation } : undefined,
  };
}

function sourceIn(fields: Map<string, string> | undefined): string[] | undefined {
  return fields?.has('msgid') ? ['msgid', 'msgid_plural'].flatMap((it) => fields.get(it) ?? []) : undefined;
}

/** The texts by their keywords, or nothing if a line is not a keyword and quoted texts. */
function parseFields(lines: string[], charset: string): Map<string, string> | undefined {
  const fields = new Map<string, string>();
  let name: string | undefined;
  for (const line of lines) {
    const match = FIELD.exec(line);
    name = match?.[1] ?? name;
    if (!match || name === undefined || (match[1] && fields.has(name))) return undefined;
    const more = match[3] ? match[3].replace(QUOTED, '$1') : '';
    fields.set(name, (fields.get(name) ?? '') + (match[2] ?? '') + more);
  }
  for (const [keyword, text] of fields) if (text.includes('\\')) fields.set(keyword, readEscapes(text, charset));
  return fields;
}

/** A run of numbered escapes, as `msgcat -E` writes them, is bytes in the file's encoding. */
function readEscapes(text: string, charset: string): string {
  return text.replace(/(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\(.)/gs, (run, character: string | undefined) => {
    if (character !== undefined) return ESCAPES[character] ?? character;
    const numbers = run.split('\\').slice(1);
    const bytes = Buffer.from(numbers.map((it) => (it.startsWith('x') ? Number(`0${it}`) : Number.parseInt(it, 8))));
    return new TextDecoder(isUtf8(bytes) ? 'utf-8' : charset).decode(bytes);
  });
}
