// What accepting a translated file puts into the record.
import type { Acceptance } from '../../compiler/freshness/record.ts';
import { acceptText, recordIdOf } from '../text/fingerprint.ts';
import type { TextFile } from '../text/text-file.ts';
import { type Accepted, NO_HASH, toLines } from './accepted.ts';
import type { Comparison, Pair } from './comparison.ts';
import { readBody } from './markdown-blocks.ts';

/** The lines that record a translation as made from today's source. What stands in for a translation stays to do. */
export function acceptWhole(comparison: Comparison): Map<string, Acceptance[]> {
  const { pairs, history, isCopy, isInStep } = comparison;
  const accepted = pairs.map((pair): Pair => {
    const { source, translation } = pair;
    const isToDo = translation
      ? (isCopy && source.hash === translation.hash) || history.isStandIn(translation)
      : pair.state === 'missing';
    return { source, translation, state: isToDo ? 'missing' : 'translated' };
  });
  // In a file with another structure, a passage could be paired wrongly, so that is watched only as a whole.
  const isWatched = isInStep || (comparison.files.accepted.frame.length > 0 && !comparison.parting);
  const isLeftOut = ({ source, translation }: Pair): boolean => !translation && !history.isStandIn(source);
  return recordPairs(comparison, comparison.files.translation as TextFile, isWatched ? accepted : undefined, isLeftOut);
}

/**
 * The lines for a translation whose passages stand so.
 * @param isLeftOut Whether a passage is meant to stay without a translation.
 */
export function recordPairs(
  { files: { source, isNamed, accepted } }: Comparison,
  translation: TextFile,
  pairs: Pair[] | undefined,
  isLeftOut: (pair: Pair) => boolean,
  sourceFrame = readBody(source).frame,
): Map<string, Acceptance[]> {
  const whole = acceptText(source, translation, isNamed);
  const now: Accepted = { id: recordIdOf(source.source.file), file: [whole], passages: [], todo: [], frame: [] };
  if (pairs) now.frame.push({ source: sourceFrame, translation: readBody(translation).frame });
  for (const pair of pairs ?? []) {
    const { source: passage, translation: own = passage, state, isDraft, earlierHash = NO_HASH } = pair;
    if (!passage.isProse && passage.path) continue;
    if (state === 'missing')
      now.todo.push({ source: passage.hash, translation: isLeftOut(pair) ? NO_HASH : passage.hash });
    else now.passages.push({ source: state === 'stale' ? earlierHash : passage.hash, translation: own.hash, isDraft });
    if (state === 'stale') whole.source = NO_HASH;
  }
  if (sourceFrame !== readBody(source).frame) whole.source = NO_HASH;
  return toLines(now, accepted);
}
