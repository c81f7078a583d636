import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { formatPlace } from '../../diagnostics/terminal.ts';
import { clip, count } from '../../diagnostics/wording.ts';
import type { ExtractedFile } from '../../extract/extract.ts';
import { groupBy } from '../../runtime/group.ts';

/** One line for each text that would move. */
export function formatMoves(files: ExtractedFile[]): string {
  const lines = files.flatMap(({ file, moved }) =>
    moved.map(({ line, column, id, literal, translatedIn }) => {
      const others = translatedIn.length > 0 ? `, with its text in ${translatedIn.join(', ')}` : '';
      return `  ${file}:${line}:${column}  ${id} = ${clip(literal.replace(/\s+/g, ' ').trim())}${others}`;
    }),
  );
  return [`${count(lines.length, 'text')} can move:`, ...lines].join('\n');
}

/** One line for each text that is left, with its reason. Those with one fix stand together, above it. */
export function formatLeft(left: Diagnostic[]): string {
  const groups = Array.from(
    groupBy(left, ({ hint }) => hint),
    ([hint, same]) => [...same.map((it) => `  ${formatPlace(it)}  ${it.message}`), `  hint: ${hint}`].join('\n'),
  );
  const silence =
    'To keep one as it is, put a comment with vi18n-ignore on its line or above it, or vi18n-ignore-file in its file.';
  return [`${count(left.length, 'text')} left in the code:`, ...groups, silence].join('\n\n');
}
