// Writes new values into the data of a source file. Its owner's comments, order and layout stay as they are.
import { isDeepStrictEqual } from 'node:util';
import type { DataPath } from '../text/data-prose.ts';
import { applyChanges, valueAt } from '../text/merge.ts';
import { dataOf, findValue, parseTextFile, type TextFile } from '../text/text-file.ts';

/** A file with one string of its data replaced. Nothing if that would change any other value, as through a YAML alias. */
export function replaceValue(file: TextFile, path: DataPath, value: string): TextFile | undefined {
  const { text } = file.source;
  const wanted = applyChanges(dataOf(file), [{ path, value }]);
  for (const { start, end } of findSpellings(file, path)) {
    const written = text.slice(start, end).trimEnd();
    // A string as JSON writes it is one in YAML and in TOML too.
    for (const spelling of [...spellAlike(written, value), JSON.stringify(value)]) {
      const edited = parseTextFile({
        ...file.source,
        text: text.slice(0, start) + spelling + text.slice(start + written.length),
      });
      if (isDeepStrictEqual(applyChanges(dataOf(edited), []), wanted)) return edited;
    }
  }
  return undefined;
}

/** Where a value may be written. TOML's parser gives no offsets, so there the value is searched for. */
function findSpellings(file: TextFile, path: DataPath): { start: number; end: number }[] {
  const found = findValue(file, path);
  if (found) return [found];
  const value = valueAt(dataOf(file), path) as string;
  const strings = file.source.text
    .slice(0, file.bodyStart)
    .matchAll(/""".*?"""|'''.*?'''|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/gs);
  const [word = ''] = /\p{L}+/u.exec(value) ?? [];
  return [...strings].flatMap(({ 0: it, index }) =>
    it.includes(word) ? { start: index, end: index + it.length } : [],
  );
}

/** A value in the style that its place has, if that is single quotes or none. */
function spellAlike(written: string, value: string): string[] {
  if (written.startsWith("'")) return [`'${value.replaceAll("'", "''")}'`];
  return /^["|>]/.test(written) ? [] : [value];
}
