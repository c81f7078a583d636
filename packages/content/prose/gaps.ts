// Says what a translated file still needs, for `status`, `check` and the build.
import type { Place } from '../../diagnostics/diagnostic.ts';
import { groupBy } from '../../runtime/group.ts';
import { acceptText, isStaleText } from '../text/fingerprint.ts';
import { outlineOf } from '../text/markdown.ts';
import { bodyOf, type TextFile } from '../text/text-file.ts';
import type { Accepted } from './accepted.ts';
import { type Compared, Comparison, type Pair } from './comparison.ts';
import type { Passage } from './passage.ts';
import { ShortForms } from './short-forms.ts';

/** One passage that needs a translator. */
export interface Gap {
  /** `new` is not in the translation at all, and `removed` is no longer in the source. */
  status: 'stale' | 'new' | 'removed' | 'missing';
  text: string;
  /** In the translation, unless it is not there. */
  place: Place | Pick<Place, 'file'>;
  /** For a stale one, where its source stands. */
  source?: Place | Pick<Place, 'file'> | undefined;
}

/** How a translated file stands. */
export interface Progress {
  /** Its source has changed since it was accepted. */
  isStale: boolean;
  /** Some of it is still in the source's words. */
  isUnfinished: boolean;
  /** Some of it is a draft that nobody has accepted or edited. */
  hasDrafts: boolean;
  /** Empty if the record has only a line for the whole file. */
  gaps: Gap[];
}

const DONE: Progress = { isStale: false, isUnfinished: false, hasDrafts: false, gaps: [] };

/** Measures a translation. Most are as they were accepted, or were never accepted, and those are not cut up. */
export function measureFile(files: Compared & { translation: TextFile }): Progress {
  const { source, translation, accepted, isNamed } = files;
  if (accepted.frame.length === 0) {
    const isStale = accepted.file.length > 0 && isStaleText(accepted.file, source, translation, isNamed);
    const comparison = mayBeCopy(source, translation) ? new Comparison(files) : undefined;
    return comparison?.isCopy
      ? { ...DONE, isStale, isUnfinished: true, gaps: listGaps(comparison).filter((it) => it.status === 'missing') }
      : { ...DONE, isStale };
  }
  const now = acceptText(source, translation, isNamed);
  const isAsAccepted = accepted.file.some((it) => it.source === now.source && it.translation === now.translation);
  if (isAsAccepted && accepted.todo.every((it) => it.source !== it.translation))
    return { ...DONE, hasDrafts: hasDraftLines(accepted) };

  const comparison = new Comparison(files);
  const gaps = listGaps(comparison).filter(({ status }) => status === 'missing' || !isAsAccepted);
  return {
    isStale: !isAsAccepted && (comparison.hasStaleFrame || gaps.some(({ status }) => status !== 'missing')),
    isUnfinished: gaps.some(({ status }) => status === 'missing'),
    hasDrafts: comparison.pairs.some(({ isDraft }) => isDraft),
    gaps,
  };
}

/** After a merge of two branches, a draft's line may stand beside the line that accepts it. */
function hasDraftLines({ passages }: Accepted): boolean {
  const pairs = groupBy(passages, ({ source, translation }) => source + translation);
  return [...pairs.values()].some((lines) => lines.every(({ isDraft }) => isDraft));
}

function listGaps(comparison: Comparison): Gap[] {
  const { history, pairs, dropped, files } = comparison;
  const toGap = (status: Gap['status'], passage: Passage, own: Passage | undefined): Gap => ({
    status,
    text: new ShortForms(passage, undefined, false).show(passage),
    // Finding a value in data takes a further parse, and most gaps are only counted.
    get place() {
      return comparison.placeOf(own ?? passage);
    },
    get source() {
      return status === 'stale' ? comparison.placeOf(passage) : undefined;
    },
  });
  const statusOf = ({ source, translation, state }: Pair): Gap['status'] | undefined => {
    const isChanged = translation !== undefined && translation.hash !== source.hash && history.isStandIn(translation);
    if (state === 'translated' || (source.path && !source.isProse)) return undefined;
    if (state === 'stale' || (isChanged && !source.isProse)) return 'stale';
    if (translation || history.isStandIn(source)) return source.isProse ? 'missing' : undefined;
    const isNew = files.accepted.frame.length > 0 && !history.isLeftOut(source) && !source.isDoubtful;
    return isNew && (source.isProse || !history.knowsSource(source)) ? 'new' : undefined;
  };
  return [
    ...pairs.flatMap((pair) => {
      const status = statusOf(pair);
      return status ? toGap(status, pair.source, pair.translation) : [];
    }),
    ...dropped.map((it) => toGap('removed', it, it)),
  ];
}

function mayBeCopy(source: TextFile, translation: TextFile): boolean {
  if (bodyOf(source).trim() === '') return source.source.text.trim() === translation.source.text.trim();
  const theirs = new Set(outlineOf(source).paragraphs);
  const { paragraphs } = outlineOf(translation);
  return (
    bodyOf(source).trim() === bodyOf(translation).trim() ||
    paragraphs.filter((it) => theirs.has(it)).length * 3 > paragraphs.length
  );
}
