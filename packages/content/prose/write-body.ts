// Writes the Markdown of a translation, and checks the result: read again, it has to have the structure that it was
// written from, and in each new passage just what its translator asked for.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { bodyOf, type TextFile } from '../text/text-file.ts';
import { alignInner } from './align.ts';
import type { Comparison, Pair } from './comparison.ts';
import { readBody } from './markdown-blocks.ts';
import { type Held, identityOf, isHeld, type Passage, type Piece, rewrite } from './passage.ts';
import { indentOf, writePieces } from './write-pieces.ts';

/** The Markdown of a translation, written. */
export interface WrittenBody {
  text: string;
  /** By passage of the source, what stands for it now. */
  passages: Map<Passage, Passage>;
  /** The passages whose new text could not be taken. */
  refused: Map<Passage, Diagnostic>;
  /** It was written from the source, and not from the translation as it was. */
  isRebuilt: boolean;
}

/** Writes a translation with new texts for some of the source's passages. */
export function writeBody(comparison: Comparison, typed: ReadonlyMap<Passage, Piece[]>): WrittenBody {
  const writer = new BodyWriter(comparison);
  const refused = new Map<Passage, Diagnostic>();
  const taken = new Map(typed);
  const careful = new Set<Passage>();
  for (;;) {
    const { faults, ...written } = writer.write(taken, careful);
    // Only by trying each alone can the one be found that has changed the structure.
    const breaks = ([passage, pieces]: [Passage, Piece[]]): boolean =>
      !writer.write(new Map([[passage, pieces]]), careful).faults;
    const culprits = faults ?? new Map([...taken].filter(breaks).map(([passage]) => [passage, 'structure'] as const));
    if (faults?.size === 0) return { ...written, refused };
    if (culprits.size === 0) {
      for (const passage of taken.keys()) refused.set(passage, diagnose('unsafe-text', undefined, 'structure'));
      return {
        text: bodyOf(comparison.files.translation ?? comparison.files.source),
        passages: new Map(),
        refused,
        isRebuilt: false,
      };
    }
    for (const [passage, fault] of culprits) {
      if (fault === 'emphasis' && !careful.has(passage)) careful.add(passage);
      else if (taken.delete(passage)) refused.set(passage, diagnose('unsafe-text', undefined, fault));
    }
  }
}

type Fault = 'structure' | 'emphasis' | 'markup';

class BodyWriter {
  /** The file whose frame is kept. */
  readonly #base: TextFile;
  readonly #isRebuilt: boolean;
  /** By a passage of either file. */
  readonly #pairs = new Map<Passage | undefined, Pair>();

  constructor({ files: { source, translation, accepted }, pairs, isInStep }: Comparison) {
    // A frame that is still an older source's has nothing of its own, so it can follow the source.
    const isOutdated = (own: string): boolean =>
      own !== readBody(source).frame && accepted.frame.some((it) => it.source === own);
    this.#base = translation && isInStep && !isOutdated(readBody(translation).frame) ? translation : source;
    this.#isRebuilt = this.#base === source;
    for (const pair of pairs) this.#pairs.set(pair.source, pair).set(pair.translation, pair);
  }

  /** `faults` is absent if the structure has changed. */
  write(
    typed: ReadonlyMap<Passage, Piece[]>,
    careful: Set<Passage>,
  ): Omit<WrittenBody, 'refused'> & { faults?: Map<Passage, Fault> } {
    const base = this.#base;
    const writeHeld = ({ text, start = 0, passages = [] }: Held): string => rewrite(text, start, passages, writeAt);
    const writeAt = (place: Passage): string => {
      const { source = place, translation, state } = this.#pairs.get(place) ?? {};
      const pieces = typed.get(source);
      if (pieces) return writePieces(pieces, place, writeHeld, careful.has(source));
      const followsSource = state === 'missing' || (state === 'stale' && !source.isProse);
      const kept = translation && !(followsSource && translation.hash !== source.hash) ? translation : source;
      // One that has moved, as into a list, is spelled anew.
      const { start, end } = kept.span;
      const text = kept.source.text.slice(start, end);
      const fits =
        kept === place ||
        (kept.syntax === place.syntax && (!text.includes('\n') || indentOf(kept) === indentOf(place)));
      if (!fits) return writePieces(kept.pieces, place, writeHeld, false);
      return rewrite(
        text,
        start,
        kept.pieces.filter(isHeld).flatMap((it) => it.passages ?? []),
        writeAt,
      );
    };

    const before = readBody(base);
    const text = rewrite(bodyOf(base), base.bodyStart, before.passages, writeAt);
    const after = readBody({ source: { file: base.source.file, text }, data: {}, bodyStart: 0 });
    const written = { text, passages: new Map<Passage, Passage>(), isRebuilt: this.#isRebuilt };
    const hasSameRoles =
      before.passages.length === after.passages.length &&
      before.passages.every((it, index) => it.role === after.passages[index]?.role);
    if (after.failure || after.frame !== before.frame || !hasSameRoles) return written;

    for (const [index, now] of after.passages.entries()) {
      const { source } = this.#pairs.get(before.passages[index]) as Pair;
      written.passages.set(source, now);
      for (const pair of alignInner(source, now)) written.passages.set(...pair);
    }
    const faults = [...typed].flatMap(([source, pieces]) => {
      const fault = findFault(pieces, written.passages.get(source));
      return fault ? [[source, fault] as const] : [];
    });
    return { ...written, faults: new Map(faults) };
  }
}

/** How what was written differs from what was typed. An address that became a link by itself is no fault. */
function findFault(typed: Piece[], written: Passage | undefined): Fault | undefined {
  if (!written) return 'structure';
  const listMarkup = (pieces: Piece[]): string => {
    const markup = pieces.flatMap((it) => {
      if (typeof it === 'string' || it.type === 'sign') return [];
      if (!isHeld(it)) return it.text;
      return it.type === 'link' || /^(?:address|sign|line)$/.test(it.name) ? [] : identityOf(it);
    });
    return markup.join('\0');
  };
  const countLinks = (pieces: Piece[]): number => pieces.filter((it) => isHeld(it) && it.type === 'link').length;
  const countStars = (pieces: Piece[]): number =>
    pieces
      .filter((it) => typeof it === 'string')
      .join('')
      .replace(/[^*~]/g, '').length;
  if (listMarkup(typed) !== listMarkup(written.pieces) || countLinks(written.pieces) < countLinks(typed))
    return 'markup';
  return countStars(written.pieces) > countStars(typed) ? 'emphasis' : undefined;
}
