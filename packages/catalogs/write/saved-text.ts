import { existsSync, readFileSync } from 'node:fs';
import { decode, encodingOf } from '../../compiler/read/decode.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';

/** A file's text with `\n` for every line ending, and the way back to bytes as its owner saves them. */
export interface SavedText {
  text: string;
  /** A line that is as it was keeps its own ending. Others get the file's first. */
  encode(text: string): Uint8Array;
}

/** Reads a catalog that is about to be edited. One that does not exist yet is empty. */
export function readSavedText(absolute: string, file: string): SavedText {
  const bytes = existsSync(absolute) ? readFileSync(absolute) : Buffer.alloc(0);
  const source = decode(file, bytes);
  if (!('text' in source)) throw new DiagnosticsError([source]);
  const encoding = encodingOf(bytes);
  const saved = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const bom = saved.startsWith('\ufeff') ? '\ufeff' : '';
  const endings = new Map<string, string[]>();
  for (const [, line = '', ending = ''] of saved.slice(bom.length).matchAll(/([^\r\n]*)(\r\n?|\n)/g))
    if (!endings.get(line)?.push(ending)) endings.set(line, [ending]);
  const usual = /\r\n?|\n/.exec(saved)?.[0] ?? '\n';

  return {
    text: source.text,
    encode(text) {
      const used = new Map<string, number>();
      const restored = text.replace(/([^\n]*)\n/g, (_, line: string) => {
        const index = used.get(line) ?? 0;
        used.set(line, index + 1);
        return line + (endings.get(line)?.[index] ?? usual);
      });
      const encoded = Buffer.from(bom + restored, encoding === 'utf-8' ? 'utf8' : 'utf16le');
      return encoding === 'utf-16be' ? encoded.swap16() : encoded;
    },
  };
}
