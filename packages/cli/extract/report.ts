import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { formatPlace, printable } from '../../diagnostics/terminal.ts';
import { clip, count, list } from '../../diagnostics/wording.ts';
import type { EditedFile } from '../../extract/extract.ts';
import type { Crash } from '../../proof/build.ts';
import { withoutProbes } from '../../proof/probe.ts';
import type { Proof, PutBack } from '../../proof/prove.ts';
import { groupBy } from '../../runtime/group.ts';
import { decodePart } from '../../runtime/url-paths.ts';

/** One line for each text that would move. */
export function formatMoves(files: EditedFile[]): string {
  const lines = files.flatMap(({ moved }) =>
    moved.map(({ place, id, literal, move: { translations = [] } }) => {
      const others =
        translations.length > 0 ? `, with its text in ${translations.map(({ tag }) => tag).join(', ')}` : '';
      return `  ${formatPlace(place)}  ${id} = ${clip(literal.replace(/\s+/g, ' ').trim())}${others}`;
    }),
  );
  return [`${count(lines.length, 'text')} can move:`, ...lines].join('\n');
}

/** What has been written. `catalogs` starts with the default locale's. */
export function formatMoved(files: EditedFile[], [own, ...others]: string[]): string {
  const moved = files.flatMap((it) => it.moved);
  const translations = moved.flatMap(({ move }) => move.translations ?? []);
  const more = others.length > 0 ? `, and ${count(translations.length, 'translation')} to ${list(others, 4)}` : '';
  return `Moved ${count(moved.length, 'text')} from ${count(files.length, 'file')} to ${own}${more}.`;
}

/** A move that failed the proof, with its page and what changed there. */
export function describePutBack({ candidate: { module, move, place }, standard, fault }: PutBack): Diagnostic {
  const text = module.text.slice(move.span.start, move.span.end).replace(/^(['"`])(.*)\1$/s, '$2');
  const where = fault.path && ` on ${withoutProbes(decodePart(fault.path))}`;
  const change = `It is put back. ${standard === 'same' ? 'Once it is moved' : 'Once it is translated'}, ${fault.change}${where}.`;
  return diagnose('text-put-back', place, text, change, standard === 'same');
}

/** How much the proof covers. */
export function formatProof({ pages, kept, putBack, unseen, unexplained }: Proof): string {
  const unsure = new Set(unexplained.map(({ path }) => path));
  if (unsure.has(''))
    return `Nothing was proved: ${unexplained.map(({ change }) => change).join(', ')}, even with no text moved.`;
  const where = list([...new Set(unseen.map(({ module }) => module.file))]);
  return [
    `Compared ${count(pages - unsure.size, 'page')} before and after, and with the moved texts changed. ${count(putBack.length, 'text')} had to be put back.`,
    unseen.length > 0
      ? `No built page shows ${unseen.length} of the ${count(kept.length, 'moved text')}, so only the rules vouch for them. They are in ${where}.`
      : 'Built pages show all the moved texts, so 0 rest on the rules alone.',
    ...(unsure.size > 0
      ? [`Nothing was proved of ${list([...unsure])}, which came out otherwise even with no text moved.`]
      : []),
  ].join('\n');
}

/** Why there is no proof. */
export function formatUnbuilt({ failure, path }: { failure: Crash; path?: string }): string {
  const reason = failure.message
    .split('\n')
    .slice(0, 20)
    .map((line) => `  ${printable(line)}`);
  return [
    `The site did not build before any edit${path ? `, at ${path}` : ''}:`,
    ...reason,
    'So the texts were moved by the rules alone, and nothing was proved. Read the changes before you commit them.',
  ].join('\n');
}

/** One line for each text that is left, with its reason. Those with one fix stand together, above it. */
export function formatLeft(left: Diagnostic[]): string {
  const groups = Array.from(
    groupBy(left, ({ hint }) => hint),
    ([hint, same]) =>
      [...same.map((it) => `  ${formatPlace(it)}  ${printable(it.message)}`), `  hint: ${hint}`].join('\n'),
  );
  const silence =
    'To keep one as it is, put a comment with vi18n-ignore on its line or above it, or vi18n-ignore-file in its file.';
  return [`${count(left.length, 'text')} left in the code:`, ...groups, silence].join('\n\n');
}
