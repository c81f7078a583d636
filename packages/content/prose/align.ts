// Works out which passage of a translation stands for which of its source, when the source may have changed since.
// The record pairs those that are as they were. The others are paired by where they stand between those.
import { type Acceptance, isUnreviewed } from '../../compiler/freshness/record.ts';
import { groupBy } from '../../runtime/group.ts';
import type { Accepted } from './accepted.ts';
import { identityOf, innerPassages, isHeld, type Passage } from './passage.ts';

/** By passage of the source, its translation's. */
export type Alignment = Map<Passage, Passage>;

/** What the record knows of the passages of one file. */
export class History {
  readonly isEmpty: boolean;
  readonly #sources: Map<string, Acceptance[]>;
  readonly #translated: Set<string>;
  readonly #todo: Map<string, string>;

  constructor({ passages, todo }: Accepted) {
    this.isEmpty = passages.length + todo.length === 0;
    this.#sources = groupBy(passages, ({ translation }) => translation);
    this.#translated = new Set(passages.map(({ source }) => source));
    this.#todo = new Map(todo.map(({ source, translation }) => [source, translation]));
  }

  /** The hashes of the passages that one of the translation was made from. None if someone has written it since. */
  sourcesOf({ hash }: Passage): string[] {
    return this.#sources.get(hash)?.map(({ source }) => source) ?? [];
  }

  /** Whether a translation is an unreviewed draft. Two sources may have the same one, and each has its own review. */
  isDraft(source: Passage, { hash }: Passage): boolean {
    const lines = this.#sources.get(hash) ?? [];
    const own = lines.filter((it) => it.source === source.hash);
    return isUnreviewed(own.length > 0 ? own : lines, hash);
  }

  /** Whether a passage of the translation is a copy that stands in for one. */
  isStandIn({ hash }: Passage): boolean {
    return this.#todo.get(hash) === hash && !this.#sources.has(hash);
  }

  /** Whether a passage of the translation is as it was recorded. */
  knowsTranslation(passage: Passage): boolean {
    return this.#sources.has(passage.hash) || this.isStandIn(passage);
  }

  /** Whether the source had a passage just so. */
  knowsSource({ hash }: Passage): boolean {
    return this.#translated.has(hash) || this.#todo.has(hash);
  }

  /** Whether a passage of the source had a translation. */
  wasTranslated({ hash }: Passage): boolean {
    return this.#translated.has(hash);
  }

  /** Whether a passage of the source was accepted without one. */
  isLeftOut({ hash }: Passage): boolean {
    return this.#todo.has(hash) && this.#todo.get(hash) !== hash;
  }
}

/** Pairs the passages of two bodies of Markdown. */
export function alignBodies(sources: Passage[], translations: Passage[], history: History): Alignment {
  const aligned = alignByRecord(sources, translations, history);
  const places = new Map(sources.map((it, index) => [it, index]));
  const placeOf = new Map(Array.from(aligned, ([source, own]) => [own, places.get(source) as number]));
  const freeFrom = (start: number, step: 1 | -1): Passage[] => {
    const run: Passage[] = [];
    for (let at = start; sources[at] && !aligned.has(sources[at] as Passage); at += step)
      run.push(sources[at] as Passage);
    return step > 0 ? run : run.reverse();
  };

  let [previous, gap] = [-1, [] as Passage[]];
  const closeGap = (next: number): void => {
    for (const candidates of gap.length > 0 ? [() => freeFrom(previous + 1, 1), () => freeFrom(next - 1, -1)] : []) {
      const found = alignRuns(candidates(), gap, history);
      for (const [source, own] of found) aligned.set(source, own);
      const taken = new Set(found.map(([, own]) => own));
      gap = gap.filter((it) => !taken.has(it));
    }
    [previous, gap] = [next, []];
  };
  for (const own of translations)
    if (placeOf.has(own)) closeGap(placeOf.get(own) as number);
    else gap.push(own);
  closeGap(sources.length);

  // One that was both moved and changed is known only if it is the only one, and something in it is the same.
  const used = new Set(aligned.values());
  const [[source, otherSource], [own, other]] = [
    sources.filter((it) => !aligned.has(it)),
    translations.filter((it) => !used.has(it)),
  ];
  if (source && own && !otherSource && !other && source.role === own.role && sharedBy(source, own) > 0.2)
    aligned.set(source, own);
  return aligned;
}

/** Pairs the strings of two files' data: by their keys, unless the record shows that an item of a list has moved. */
export function alignData(sources: Passage[], translations: Passage[], history: History): Alignment {
  const byPath = new Map(translations.map((it) => [String(it.path), it]));
  const hashes = new Set(sources.map(({ hash }) => hash));
  const mayHaveMoved = (source: Passage, own: Passage): boolean => {
    const earlier = history.isStandIn(own) ? [own.hash] : history.sourcesOf(own);
    return (
      own.path?.some((it) => typeof it === 'number') === true &&
      !earlier.includes(source.hash) &&
      earlier.some((it) => hashes.has(it))
    );
  };
  const pairByPath = (isPair: (source: Passage, own: Passage) => boolean): void => {
    const used = new Set(aligned.values());
    for (const source of sources) {
      const own = byPath.get(String(source.path));
      if (own && !aligned.has(source) && !used.has(own) && isPair(source, own)) aligned.set(source, own);
    }
  };
  const aligned: Alignment = new Map();
  pairByPath((source, own) => !mayHaveMoved(source, own));
  const used = new Set(aligned.values());
  const loose = translations.filter((it) => !used.has(it) && history.knowsTranslation(it));
  for (const pair of alignByRecord(
    sources.filter((it) => !aligned.has(it)),
    loose,
    history,
  ))
    aligned.set(...pair);
  pairByPath(() => true);
  return aligned;
}

/** Pairs the passages inside two that are a pair, such as their images' texts. Those may have changed places. */
export function alignInner(source: Passage, translation: Passage): Alignment {
  const listKeys = ({ pieces }: Passage): [string, Passage][] =>
    pieces
      .filter(isHeld)
      .flatMap((held) => (held.passages ?? []).map((it): [string, Passage] => [identityOf(held) + it.role, it]));
  const byKey = groupBy(listKeys(translation), ([key]) => key);
  const aligned: Alignment = new Map(
    listKeys(source).flatMap(
      ([key, it]) =>
        byKey
          .get(key)
          ?.splice(0, 1)
          .map(([, own]) => [it, own] as const) ?? [],
    ),
  );
  const used = new Set(aligned.values());
  const rest = groupBy(
    innerPassages(translation).filter((it) => !used.has(it)),
    ({ role }) => role,
  );
  for (const it of innerPassages(source)) {
    const own = aligned.has(it) ? undefined : rest.get(it.role)?.shift();
    if (own) aligned.set(it, own);
  }
  return aligned;
}

function alignByRecord(sources: Passage[], translations: Passage[], history: History): Alignment {
  // Where both have the same passages in the same order, equal ones must not change places.
  const isMadeFrom = (own: Passage, { hash }: Passage): boolean =>
    own.hash === hash || history.sourcesOf(own).includes(hash);
  const aligned: Alignment = new Map();
  for (const [index, own] of translations.entries()) {
    const source = sources[index];
    if (source && sources.length === translations.length && isMadeFrom(own, source)) aligned.set(source, own);
  }
  const used = new Set(aligned.values());
  const free = groupBy(
    sources.filter((it) => !aligned.has(it)),
    ({ hash }) => hash,
  );
  for (const own of translations.filter((it) => !used.has(it))) {
    const source = [...history.sourcesOf(own), own.hash]
      .map((hash) => free.get(hash))
      .find((it) => it?.length)
      ?.shift();
    if (source) aligned.set(source, own);
  }
  return aligned;
}

/** Past so many pairs to weigh, two runs are paired only as far as they agree from their start. */
const MOST_PAIRS = 250_000;

/** Pairs two runs of passages in their order, so that those that are paired are as alike as they can be. */
function alignRuns(sources: Passage[], translations: Passage[], history: History): [Passage, Passage][] {
  const parting = [...sources, undefined].findIndex((it, index) => !it || it.role !== translations[index]?.role);
  const isSameShape = parting === sources.length && parting === translations.length;
  if (isSameShape || sources.length * translations.length > MOST_PAIRS)
    return sources.slice(0, parting).map((it, index) => [it, translations[index] as Passage]);

  type Path = { score: number; pair?: [Passage, Passage]; before?: Path };
  let row: Path[] = Array.from({ length: translations.length + 1 }, () => ({ score: 0 }));
  for (const source of sources) {
    const next: Path[] = [{ score: 0 }];
    for (const [index, own] of translations.entries()) {
      const [before, above, left] = [row[index], row[index + 1], next[index]] as [Path, Path, Path];
      const score = source.role === own.role ? before.score + likenessOf(source, own, history) : 0;
      const skipping = above.score >= left.score ? above : left;
      next.push(score > skipping.score ? { score, pair: [source, own], before } : skipping);
    }
    row = next;
  }
  const pairs: [Passage, Passage][] = [];
  for (let path = row.at(-1); path?.pair; path = path.before) pairs.unshift(path.pair);
  return pairs;
}

function likenessOf(source: Passage, own: Passage, history: History): number {
  const lengths = [textOf(source).length, textOf(own).length];
  // Of a pair that the record does not have, one side has changed, and seldom both.
  const hasOneChanged = history.knowsSource(source) !== history.knowsTranslation(own);
  return 1 + 2 * sharedBy(source, own) + Math.min(...lengths) / Math.max(1, ...lengths) + (hasOneChanged ? 4 : 0);
}

/** From 0 to 1. Two languages share few words, but they do share names, numbers, code and links. */
function sharedBy(source: Passage, own: Passage): number {
  const stemsOf = (passage: Passage): Set<string> =>
    new Set(
      textOf(passage)
        .toLowerCase()
        .match(/(?<!\p{L})\p{L}{4}|\d+/gu),
    );
  const [ours, theirs] = [stemsOf(own), stemsOf(source)];
  return [...ours].filter((it) => theirs.has(it)).length / Math.max(1, Math.min(ours.size, theirs.size));
}

function textOf({ pieces }: Passage): string {
  return pieces.map((it) => (typeof it === 'string' ? it : it.text)).join(' ');
}
