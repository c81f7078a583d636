// What the record of accepted translations says of one file. Beside the line for the whole file, which every release has
// read, it has lines whose ids end in a suffix. Each holds two hashes, and none says where its passage stands, so a
// passage keeps its line when it moves.
//
//   ./tea.md#p       a source's passage, and its translation
//   ./tea.md#todo    a source's passage that is not translated yet, twice; or once and NO_HASH, if that is meant
//   ./tea.md#frame   the source's frame, and the translation's
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Acceptance } from '../../compiler/freshness/record.ts';
import { groupBy } from '../../runtime/group.ts';
import { acceptText, recordIdOf } from '../text/fingerprint.ts';
import { dataOf, type TextFile } from '../text/text-file.ts';
import { readBody } from './markdown-blocks.ts';
import { readDataPassages } from './plain-text.ts';

/** Stands for a text that is not there to be hashed. */
export const NO_HASH = '0000000000';

/** One locale's part of the record. */
export type LocaleRecord = ReadonlyMap<string, Acceptance[]>;

/** A file's lines. */
export interface Accepted {
  /** The id that they are under, without a suffix. */
  id: string;
  file: Acceptance[];
  passages: Acceptance[];
  todo: Acceptance[];
  frame: Acceptance[];
}

const SUFFIXES = { file: '', passages: '#p', todo: '#todo', frame: '#frame' };

const finders = new WeakMap<object, WeakMap<LocaleRecord, AcceptedFiles>>();
const NO_RECORD: LocaleRecord = new Map();

/**
 * The lines of a source file in one locale's record. If it has none, it may have been renamed, and then gets those of a
 * file that is gone. Which files are gone is looked up once for each `reading`.
 */
export function findAccepted(
  reading: { root: string },
  given: LocaleRecord | undefined,
  { source, translation, isNamed }: { source: TextFile; translation: TextFile | undefined; isNamed: boolean },
): Accepted {
  const record = given ?? NO_RECORD;
  const byRecord = finders.get(reading) ?? new WeakMap<LocaleRecord, AcceptedFiles>();
  const finder = byRecord.get(record) ?? new AcceptedFiles(record, reading.root);
  finders.set(reading, byRecord.set(record, finder));
  return finder.find(source.source.file, () => {
    if (!translation) return [];
    const passages = [...readDataPassages(dataOf(translation), translation.source), ...readBody(translation).passages];
    return [
      acceptText(source, translation, isNamed).translation,
      ...passages.filter((it) => it.isProse).map(({ hash }) => hash),
    ];
  });
}

class AcceptedFiles {
  readonly #record: LocaleRecord;
  readonly #root: string;
  #orphans: Map<string, { id: string }[]> | undefined;

  constructor(record: LocaleRecord, root: string) {
    this.#record = record;
    this.#root = root;
  }

  /** @param listHashes Gives the hashes of the translation: first as a whole, and then by passage. */
  find(sourceFile: string, listHashes: () => string[]): Accepted {
    const own = this.#read(recordIdOf(sourceFile));
    if (own.file.length + own.frame.length > 0) return own;
    this.#orphans ??= this.#findOrphans();
    const hashes = this.#orphans.size > 0 ? listHashes() : [];
    const found = groupBy(
      hashes.flatMap((hash) => this.#orphans?.get(hash) ?? []),
      ({ id }) => id,
    );
    const [id, shared] = [...found].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    // A heading or two may be the same by chance.
    const isRenamed =
      id !== undefined &&
      (this.#read(id).file.some((it) => it.translation === hashes[0]) ||
        (shared?.length ?? 0) * 2 >= hashes.length - 1);
    return isRenamed ? this.#read(id) : own;
  }

  #read(id: string): Accepted {
    const linesOf = (kind: keyof typeof SUFFIXES): Acceptance[] => this.#record.get(id + SUFFIXES[kind]) ?? [];
    return { id, file: linesOf('file'), passages: linesOf('passages'), todo: linesOf('todo'), frame: linesOf('frame') };
  }

  #findOrphans(): Map<string, { id: string }[]> {
    const isGone = (id: string): boolean =>
      !existsSync(path.resolve(this.#root, id.replace(/(?:%[\dA-F]{2})+/g, decodeURIComponent)));
    const ids = [...this.#record.keys()].filter((id) => /^\.\/.*\.\w+$/.test(id) && isGone(id));
    const lines = ids.flatMap((id) => {
      const { file, passages, todo } = this.#read(id);
      return [...file, ...passages, ...todo].map(({ translation }) => ({ id, translation }));
    });
    return groupBy(lines, ({ translation }) => translation);
  }
}

/** A file's lines by id. They take the place of those that it had, under whichever name. */
export function toLines(now: Accepted, before: Accepted): Map<string, Acceptance[]> {
  const kinds = Object.keys(SUFFIXES) as (keyof typeof SUFFIXES)[];
  const distinct = (lines: Acceptance[]): Acceptance[] => [
    ...new Map(lines.map((it) => [`${it.source} ${it.translation} ${it.isDraft === true}`, it])).values(),
  ];
  return new Map([
    ...kinds.map((kind): [string, Acceptance[]] => [before.id + SUFFIXES[kind], []]),
    ...kinds.map((kind): [string, Acceptance[]] => [now.id + SUFFIXES[kind], distinct(now[kind])]),
  ]);
}
