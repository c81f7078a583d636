import { type GetTextTranslation, po } from 'gettext-parser';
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
  /** The translator's own comments. */
  comments: string[];
  /** Hashes of the entry as it was exported. */
  base: { msgid: string; msgstr: string } | undefined;
}

/** A PO file, without its obsolete entries. */
export interface PoFile {
  file: string;
  headers: Record<string, string | undefined>;
  entries: PoEntry[];
}

/** Starts the comment that holds an entry's hashes. It is a translator's comment, the only kind that every tool keeps. */
export const BASE_COMMENT = 'vi18n:';

/** Reads a PO file. An entry that cannot be read is reported, and spoils no other. */
export function readPoFile(file: string, bytes: Uint8Array, diagnostics: Diagnostic[]): PoFile | undefined {
  const text = decodePo(file, bytes, diagnostics);
  if (text === undefined) return undefined;
  const result: PoFile = { file, headers: {}, entries: [] };
  for (const { lines, start } of splitEntries(text)) {
    const line =
      start +
      Math.max(
        0,
        lines.findIndex((it) => /^\s*msgstr/.test(it)),
      );
    try {
      const entry = parseEntry(lines);
      if (entry.msgid !== '' || entry.msgctxt) result.entries.push(toEntry(entry, line));
      else
        result.headers = Object.fromEntries(
          Array.from((entry.msgstr[0] ?? '').matchAll(/^([\w-]+): *(.*)$/gm), ([, name, value]) => [name, value]),
        );
    } catch {
      diagnostics.push(diagnose('po-syntax', { file, line }));
    }
  }
  return result;
}

/** A byte-order mark wins over the header, since editors add one without changing that. */
function decodePo(file: string, bytes: Uint8Array, diagnostics: Diagnostic[]): string | undefined {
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
  return text;
}

/** The parser gives no lines, so each entry is given to it alone. */
function splitEntries(text: string): { lines: string[]; start: number }[] {
  const entries: { lines: string[]; start: number }[] = [];
  let isComplete = true;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (isComplete && /^\s*(?:#|msgctxt|msgid\b)/.test(line)) {
      entries.push({ lines: [], start: index + 1 });
      isComplete = false;
    }
    if (entries.length === 0 && line.trim() !== '') entries.push({ lines: [], start: index + 1 });
    entries.at(-1)?.lines.push(line);
    isComplete ||= /^\s*(?:msgstr|#~)/.test(line);
  }
  return entries.filter(({ lines }) => lines.some((it) => /^\s*[^#\s]/.test(it)));
}

function parseEntry(lines: string[]): GetTextTranslation {
  const fields = lines.filter((it) => /^\s*msgstr/.test(it));
  // The parser would take the fields in the order that they come, and a stray quote for the start of more text.
  const isInOrder = fields.every((it, index) => Number(/^\s*msgstr\[(\d+)/.exec(it)?.[1] ?? 0) === index);
  const isWellFormed = lines.every((it) =>
    /^\s*(?:#.*|(?:msg\w+(?:\[\d+\])?)?\s*(?:"(?:\\.|[^"\\])*"\s*)*)$/s.test(it),
  );
  const [entry] = Object.values(po.parse(`${lines.join('\n')}\n`).translations).flatMap((byId) => Object.values(byId));
  if (!entry?.msgstr || !isInOrder || !isWellFormed) throw new SyntaxError('Not an entry.');
  return entry;
}

function toEntry(
  { msgctxt = '', msgid, msgid_plural: plural, msgstr, comments }: GetTextTranslation,
  line: number,
): PoEntry {
  const own = comments?.translator?.split('\n') ?? [];
  const [, source, translation] =
    own
      .findLast((it) => it.startsWith(BASE_COMMENT))
      ?.trim()
      .split(/\s+/) ?? [];
  return {
    line,
    context: msgctxt,
    msgid: plural === undefined ? [msgid] : [msgid, plural],
    msgstr,
    isFuzzy: /\bfuzzy\b/.test(comments?.flag ?? ''),
    comments: own.filter((it) => !it.startsWith(BASE_COMMENT)),
    base: source && translation ? { msgid: source, msgstr: translation } : undefined,
  };
}
