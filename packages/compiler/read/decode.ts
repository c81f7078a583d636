import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate, type Source } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';

/** The text of a file as people save it: UTF-8, or UTF-16 with a byte-order mark, with any line endings. */
export function decode(file: string, bytes: Uint8Array): Source | Diagnostic {
  const encoding = encodingOf(bytes);
  const read = (fatal: boolean): Source => ({
    file,
    text: new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n'),
  });
  try {
    const source = read(true);
    // UTF-16 without its mark, and UTF-32, decode without complaint, but are full of these.
    if (!source.text.includes('\0')) return source;
  } catch {
    // Read again below, leniently, to find the place.
  }
  const source = read(false);
  const start = Math.max(0, source.text.includes('\0') ? source.text.indexOf('\0') : source.text.indexOf('\ufffd'));
  return diagnose('bad-encoding', locate(source, { start, end: start + 1 }), encoding.slice(0, 6).toUpperCase());
}

/** The encoding that a file's byte-order mark names. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
