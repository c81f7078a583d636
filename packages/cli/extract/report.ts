import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { formatPlace, printable } from '../../diagnostics/terminal.ts';
import { clip, count, list } from '../../diagnostics/wording.ts';
import type { Candidate, EditedFile } from '../../extract/extract.ts';
import type { Crash } from '../../proof/build.ts';
import { withoutProbes } from '../../proof/probe.ts';
import type { Proof, PutBack } from '../../proof/prove.ts';
import { groupBy } from '../../runtime/group.ts';
import { decodePart } from '../../runtime/url-paths.ts';

/** One line for each text that would move, and for each other edit. */
export function formatMoves(files: EditedFile[]): string {
  const moved = files.flatMap((it) => it.moved);
  const texts = textsOf(moved).map(({ place, id, literal, move: { translations = [] } }) => {
    const others = translations.length > 0 ? `, with its text in ${translations.map(({ tag }) => tag).join(', ')}` : '';
    return `  ${formatPlace(place)}  ${id} = ${clip(literal.replace(/\s+/g, ' ').trim())}${others}`;
  });
  const edits = editsOf(moved).map(
    (it) => `  ${formatPlace(it.place)}  ${printable(clip(codeOf(it).replace(/\s+/g, ' ')))}`,
  );
  return [
    ...(texts.length > 0 ? [`${count(texts.length, 'text')} can move:`, ...texts] : []),
    ...(edits.length > 0 ? [`${countKinds(editsOf(moved))} can follow the locale:`, ...edits] : []),
  ].join('\n');
}

/** What has been written. `catalogs` starts with the default locale's. */
export function formatMoved(files: EditedFile[], [own, ...others]: string[]): string {
  const moved = files.flatMap((it) => it.moved);
  const [texts, edits] = [textsOf(moved), editsOf(moved)];
  const translations = texts.flatMap(({ move }) => move.translations ?? []);
  const more = others.length > 0 ? `, and ${count(translations.length, 'translation')} to ${list(others, 4)}` : '';
  return [
    ...(texts.length > 0
      ? [`Moved ${count(texts.length, 'text')} from ${count(filesOf(texts).length, 'file')} to ${own}${more}.`]
      : []),
    ...(edits.length > 0 ? [`Made ${countKinds(edits)} follow the locale, in ${list(filesOf(edits))}.`] : []),
  ].join('\n');
}

/** A move that failed the proof, with its page and what changed there. */
export function describePutBack({ candidate, standard, fault }: PutBack): Diagnostic {
  const { move, place } = candidate;
  const text = codeOf(candidate).replace(/^(['"`])(.*)\1$/s, '$2');
  const where = fault.path && ` on ${withoutProbes(decodePart(fault.path))}`;
  const [same, changed] = move.edit
    ? ['Once it follows the locale', 'In another locale']
    : ['Once it is moved', 'Once it is translated'];
  const change = `It is put back. ${standard === 'same' ? same : changed}, ${fault.change}${where}.`;
  return diagnose(move.edit ? 'edit-put-back' : 'text-put-back', place, text, change, standard === 'same');
}

/** How much the proof covers. */
export function formatProof({ pages, kept, putBack, unseen, unexplained }: Proof): string {
  const unsure = new Set(unexplained.map(({ path }) => path));
  if (unsure.has(''))
    return `Nothing was proved: ${unexplained.map(({ change }) => change).join(', ')}, even with no text moved.`;
  const [texts, formats] = [textsOf(unseen), editsOf(unseen)];
  const failed = countKinds(putBack.map(({ candidate }) => candidate)) || '0 texts';
  return [
    `Compared ${count(pages - unsure.size, 'page')} before and after, and with the moved texts changed. ${failed} had to be put back.`,
    texts.length > 0
      ? `No built page shows ${texts.length} of the ${count(textsOf(kept).length, 'moved text')}, so only the rules vouch for them. They are in ${list(filesOf(texts))}.`
      : 'Built pages show all the moved texts, so 0 rest on the rules alone.',
    ...(formats.length > 0
      ? [`Only the rules vouch for ${countKinds(formats)} that no built page shows, in ${list(filesOf(formats))}.`]
      : []),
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

function textsOf<Item extends Candidate>(candidates: Item[]): Item[] {
  return candidates.filter(({ move }) => !move.edit);
}

function editsOf(candidates: Candidate[]): Candidate[] {
  return candidates.filter(({ move }) => move.edit);
}

function filesOf(candidates: Candidate[]): string[] {
  return [...new Set(candidates.map(({ module }) => module.file))];
}

function codeOf({ module, move }: Candidate): string {
  const { start, end } = move.edit?.node ?? move.span;
  return module.text.slice(start, end);
}

/** As in "2 formats and 1 link". */
function countKinds(candidates: Candidate[]): string {
  const byKind = groupBy(candidates, ({ move }) => move.edit?.kind ?? 'text');
  return Array.from(byKind, ([kind, same]) => count(same.length, kind)).join(' and ');
}
