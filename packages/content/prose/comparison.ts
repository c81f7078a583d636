// A source and its translation, passage by passage: which are translated, which are stale, and which are still to do.
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { isStaleText } from '../text/fingerprint.ts';
import { compareData } from '../text/merge.ts';
import { findFixed, type Schema } from '../text/schemas.ts';
import { dataOf, locateValue, type TextFile } from '../text/text-file.ts';
import type { Accepted } from './accepted.ts';
import { type Alignment, alignBodies, alignData, alignInner, History } from './align.ts';
import { readBody } from './markdown-blocks.ts';
import { innerPassages, type Passage } from './passage.ts';
import { readDataPassages, readValue } from './plain-text.ts';

/** Two files to compare. The translation need not exist yet. */
export interface Compared {
  source: TextFile;
  translation: TextFile | undefined;
  /** Whether the translation is laid over its source item by item, as that of an imported file is. */
  isNamed: boolean;
  accepted: Accepted;
  schema?: Schema | undefined;
}

/** A passage of the source, and how it stands. */
export interface Pair {
  source: Passage;
  /** What stands in its place in the translation, be it a copy. */
  translation: Passage | undefined;
  state: 'missing' | 'stale' | 'translated';
  /** For a stale one, the hash of what it was translated from, if that is known. */
  earlierHash?: string | undefined;
  /** Its translation is a draft that nobody has accepted or edited. */
  isDraft?: boolean | undefined;
}

/** A shorter passage may well be the same in both languages. */
const WORDS_OF_A_SENTENCE = 5;

export class Comparison {
  readonly files: Compared;
  readonly history: History;
  /** In reading order: the data, and then each passage of the Markdown followed by those inside it. */
  readonly pairs: Pair[];
  /** The passages of the translation whose source is gone. */
  readonly dropped: Passage[];
  /** Where a translation that someone wrote parts from its source's structure, if it does. */
  readonly parting: Diagnostic | undefined;
  /** Whether the translation has the source's passages, in the source's order. */
  readonly isInStep: boolean;
  readonly #isTracked: boolean;
  /** With only a line for the whole file, it is not known which passage has changed. */
  readonly #isAllStale: boolean;

  constructor(files: Compared) {
    const { source, translation, accepted, isNamed, schema } = files;
    this.files = files;
    this.history = new History(accepted);
    this.#isTracked = accepted.frame.length > 0;
    this.#isAllStale =
      !this.#isTracked && translation !== undefined && isStaleText(accepted.file, source, translation, isNamed);

    const isFixed = findFixed(dataOf(source), schema);
    const data = readDataPassages(dataOf(source), source.source).map((it) =>
      it.isProse && isFixed(it.path ?? []) ? { ...it, isProse: false } : it,
    );
    const [body, ownBody] = [readBody(source).passages, translation ? readBody(translation).passages : []];
    const ownData = this.#readOwnData();
    const aligned: Alignment = this.#isTracked ? alignBodies(body, ownBody, this.history) : alignInOrder(body, ownBody);
    this.isInStep = body.length === ownBody.length && body.every((it, index) => aligned.get(it) === ownBody[index]);
    this.parting = this.#findParting(body, ownBody, aligned);
    for (const [passage, own] of [...aligned]) for (const pair of alignInner(passage, own)) aligned.set(...pair);
    for (const pair of alignData(data, ownData, this.history)) aligned.set(...pair);

    this.pairs = [...data, ...body.flatMap((it) => [it, ...innerPassages(it)])].map((it) => {
      const pair = this.#judge(it, aligned.get(it));
      return { ...pair, isDraft: pair.state !== 'missing' && this.history.isDraft(it, pair.translation ?? it) };
    });
    const used = new Set(aligned.values());
    this.dropped = [...ownData, ...ownBody].filter((it) => !used.has(it) && this.history.knowsTranslation(it));
  }

  /** Whether the source's code or layout has changed since it was accepted, and the translation's has not. */
  get hasStaleFrame(): boolean {
    const { source, translation, accepted } = this.files;
    if (!translation || !this.isInStep) return false;
    const [now, own] = [readBody(source).frame, readBody(translation).frame];
    const unchanged = accepted.frame.filter((it) => it.translation === own);
    return now !== own && unchanged.length > 0 && unchanged.every((it) => it.source !== now);
  }

  /** Whether most of the translation's sentences are its source's own. */
  get isCopy(): boolean {
    const body = this.pairs.filter(({ source }) => source.isProse && !source.path);
    const sentences = body.filter(({ source }) => isSentence(source));
    const telling = sentences.length > 0 ? sentences : this.pairs.filter((it) => it.source.isProse && it.translation);
    const copies = telling.filter(
      ({ source, translation }) => source.hash === translation?.hash && !this.history.wasTranslated(source),
    );
    return sentences.length > 0
      ? copies.length * 2 > telling.length
      : copies.length > 0 && copies.length === telling.length;
  }

  /** Where a passage of either file stands. */
  placeOf(passage: Passage): Place | Pick<Place, 'file'> {
    const { source, translation = source } = this.files;
    const file = passage.source === source.source ? source : translation;
    return passage.path ? locateValue(file, passage.path) : locate(file.source, passage.span);
  }

  #readOwnData(): Passage[] {
    const { source, translation, isNamed } = this.files;
    if (!translation) return [];
    if (!isNamed) return readDataPassages(translation.data, translation.source);
    const { changes } = compareData(dataOf(source), dataOf(translation, dataOf(source)));
    return changes.flatMap(({ path, value }) =>
      typeof value === 'string' ? readValue(value, path, translation.source) : [],
    );
  }

  #judge(source: Passage, translation: Passage | undefined): Pair {
    const { history } = this;
    const pair = { source, translation };
    // Data that is the same in both languages is not written again.
    if (!translation)
      return {
        ...pair,
        state: source.path && history.sourcesOf(source).includes(source.hash) ? 'translated' : 'missing',
      };
    const earlier = history.sourcesOf(translation);
    // A list's item that has moved shows at its old place until the file is written again.
    const isMisplaced = String(source.path) !== String(translation.path);
    if (earlier.includes(source.hash) && !isMisplaced) return { ...pair, state: 'translated' };
    if (earlier.length > 0) return { ...pair, state: 'stale', earlierHash: isMisplaced ? source.hash : earlier[0] };
    const isUnchanged =
      source.hash === translation.hash &&
      (isSentence(source) || this.files.translation?.source.text === this.files.source.source.text);
    if (history.isStandIn(translation) || isUnchanged) return { ...pair, state: 'missing' };
    return { ...pair, state: this.#isAllStale ? 'stale' : 'translated' };
  }

  #findParting(body: Passage[], ownBody: Passage[], aligned: Alignment): Diagnostic | undefined {
    const { source, translation } = this.files;
    // With no text at all, there is nothing to lose.
    if (!translation || this.isInStep || translation.source.text.slice(translation.bodyStart).trim() === '')
      return undefined;
    const used = new Set(aligned.values());
    const paired = new Set(Array.from(aligned.keys(), ({ hash }) => hash));
    const isRemoved = (it: Passage): boolean =>
      !this.#isTracked || (it.isProse && this.history.wasTranslated(it) && !paired.has(it.hash));
    const added = ownBody.find((it) => !used.has(it) && !this.history.knowsTranslation(it));
    const removed = body.find((it) => !aligned.has(it) && isRemoved(it));
    // Code that someone has changed by hand would be lost, if the file were written from its source.
    const own = readBody(translation).frame;
    const hasOwnFrame = !this.files.accepted.frame.some((it) => it.source === own) && own !== readBody(source).frame;
    if (!added && !removed && !hasOwnFrame) return undefined;

    const index = [...ownBody, undefined].findIndex((it, at) => !it || aligned.get(body[at] as Passage) !== it);
    const [ours, theirs] = added || removed ? [added, removed] : [ownBody[index], body[index]];
    const end = translation.source.text.trimEnd().length;
    const place = locate(translation.source, (ours ?? ownBody[index])?.span ?? { start: Math.max(0, end - 1), end });
    return diagnose(
      'different-structure',
      place,
      ours?.role,
      theirs?.role,
      theirs && locate(source.source, theirs.span),
    );
  }
}

/** Without a record, passages are pairs for as long as the two files have the same structure. */
function alignInOrder(sources: Passage[], translations: Passage[]): Alignment {
  const parting = [...sources, undefined].findIndex((it, index) => !it || it.role !== translations[index]?.role);
  return new Map(sources.slice(0, parting).map((it, index) => [it, translations[index] as Passage]));
}

function isSentence({ pieces }: Passage): boolean {
  const text = pieces.filter((it) => typeof it === 'string').join(' ');
  return (text.match(/\p{L}+/gu) ?? []).length >= WORDS_OF_A_SENTENCE;
}
