import type { Place } from './diagnostic.ts';

/** The text of a file, with `\n` for every line ending. */
export interface Source {
  file: string;
  text: string;
}

/** A range of offsets in a source. */
export interface Span {
  start: number;
  end: number;
}

const lineStarts = new WeakMap<Source, number[]>();

/** The line and column of a span. Its length stops at the end of its first line. */
export function locate(source: Source, { start, end }: Span): Place {
  const starts = linesOf(source);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= start) low = middle;
    else high = middle - 1;
  }
  const lineStart = starts[low] ?? 0;
  const lineEnd = (starts[low + 1] ?? source.text.length + 1) - 1;
  return {
    file: source.file,
    line: low + 1,
    column: start - lineStart + 1,
    length: Math.max(1, Math.min(end, lineEnd) - start),
    excerpt: source.text.slice(lineStart, lineEnd),
  };
}

function linesOf(source: Source): number[] {
  let starts = lineStarts.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf('\n'); at >= 0; at = source.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStarts.set(source, starts);
  }
  return starts;
}
