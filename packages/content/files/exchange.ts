// One source file in one locale, as entries for a translator, and the way back into the translated file. In the
// default locale, each passage is its own translation, and the way back leads into the source.
import type { Acceptance, AcceptedRecord } from '../../compiler/freshness/record.ts';
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { recordPairs } from '../prose/acceptance.ts';
import { checkTyped } from '../prose/check-typed.ts';
import type { Comparison, Pair } from '../prose/comparison.ts';
import { readBody } from '../prose/markdown-blocks.ts';
import { innerPassages, type Passage, type Piece } from '../prose/passage.ts';
import { readDataPassages, readValue } from '../prose/plain-text.ts';
import { ShortForms } from '../prose/short-forms.ts';
import { writeBody } from '../prose/write-body.ts';
import { hasValue, joinFile, planData, writeData } from '../prose/write-data.ts';
import { writePieces } from '../prose/write-pieces.ts';
import { replaceValue } from '../prose/write-source.ts';
import { applyChanges, compareData, valueAt } from '../text/merge.ts';
import { dataOf, locateValue, parseTextFile, type TextFile } from '../text/text-file.ts';
import { compareFile } from './compare-file.ts';
import type { Version } from './pairing.ts';
import type { SiteContent } from './site-content.ts';

/** A passage as its translator sees it. */
export interface ProseEntry {
  /** Unique in its file, and the same for as long as its source text is: a key of the data, or a hash. */
  key: string;
  source: string;
  /** Empty if there is none. */
  translation: string;
  state: Pair['state'];
  isDraft: boolean;
  /** Its text is Markdown, and not a plain value. */
  isMarkdown: boolean;
  /** It may be a name or a setting. */
  isDoubtful: boolean;
  /** Its file was accepted without it. */
  isLeftOut: boolean;
  sourceHash: string;
  /** For a stale one, the `sourceHash` that it was translated from, if that is known. */
  earlierHash: string | undefined;
  notes: string[];
  /** Its line in the source. */
  line: number;
  /** Its line in the translation, if it is there. */
  translationLine: number | undefined;
}

/** A translated file, with the texts that could be taken. */
export interface WrittenFile {
  /** Absent if no byte changes. */
  text: string | undefined;
  /** By id, this file's lines of the record. They take the place of those that the ids have. */
  lines: Map<string, Acceptance[]>;
  /** An error means that the entry was not taken. */
  problems: Map<ProseEntry, Diagnostic>;
}

export class FileExchange {
  /** The translation's path from the project's root. It need not exist. */
  readonly file: string;
  /** In reading order. There are none if there is an obstacle. */
  readonly entries: ProseEntry[] = [];
  /** Why the translation must not be written. */
  readonly obstacle: Diagnostic | undefined;
  /** Notices for the prose that cannot be an entry. */
  readonly leftOut: Diagnostic[] = [];
  /** The translations in the file whose source is gone. `write` removes them. */
  readonly dropped: string[];
  readonly #comparison: Comparison;
  readonly #isSource: boolean;
  readonly #inherited: () => unknown;
  readonly #pairs = new Map<ProseEntry, Pair & { forms: ShortForms }>();

  constructor(content: SiteContent, version: Version, tag: string, record: AcceptedRecord) {
    const { file, comparison } = compareFile(content, version, tag, record);
    const source = content.contentOf(version);
    this.file = file;
    this.#comparison = comparison;
    this.#isSource = file === version.file;
    this.#inherited = () => (content.find(file) && !version.isNamed ? content.completeData(file, {}) : dataOf(source));
    this.obstacle = version.withheld?.get(tag) ?? findObstacle(comparison);
    this.dropped = comparison.dropped.filter((it) => it.isProse && !comparison.history.isStandIn(it)).map(show);

    const keys = new Map<string, number>();
    for (const compared of this.obstacle ? [] : comparison.pairs.filter((it) => it.source.isProse)) {
      const pair: Pair = this.#isSource ? { ...compared, translation: compared.source, state: 'translated' } : compared;
      const name = pair.source.path?.join('.') ?? pair.source.hash.slice(0, 6);
      keys.set(name, (keys.get(name) ?? 0) + 1);
      const list = this.#findOwnList(pair);
      if (!list) this.#addEntry(pair, keys.get(name) === 1 ? name : `${name}-${keys.get(name)}`);
      else if (!this.leftOut.some(({ message }) => message === list.message)) this.leftOut.push(list);
    }
  }

  /** Checks each text, and gives the file with the good ones in it. A text that is the entry's own confirms it. */
  write(typed: ReadonlyMap<ProseEntry, { text: string; isStale: boolean; isDraft?: boolean }>): WrittenFile {
    const comparison = this.#comparison;
    const { source, translation } = comparison.files;
    const problems = new Map<ProseEntry, Diagnostic>();
    const entryOf = new Map(Array.from(this.#pairs, ([entry, pair]) => [pair.source, entry]));
    const refuse = (passage: Passage, problem: Diagnostic): void =>
      void problems.set(entryOf.get(passage) as ProseEntry, problem);

    const texts = new Map<Passage, Piece[]>();
    for (const [entry, { text }] of typed) {
      const pair = this.#pairs.get(entry) as Pair & { forms: ShortForms };
      // A stale one is written again, since its source's links may have changed.
      if (text === entry.translation && entry.state === 'translated') continue;
      const pieces = text === entry.source ? pair.source.pieces : pair.forms.read(text);
      const problem = Array.isArray(pieces)
        ? checkTyped(pieces, pair.source, pair.translation, { typed: text, source: entry.source })
        : pieces;
      if (problem) problems.set(entry, problem);
      if (Array.isArray(pieces) && problem?.severity !== 'error') texts.set(pair.source, pieces);
    }

    const values = this.#writeValues(texts, refuse);
    const body = writeBody(comparison, new Map([...texts].filter(([{ path }]) => !path)));
    for (const [passage, problem] of body.refused) refuse(passage, problem);
    if (this.#isSource) return { text: writeSource(source, values, body.text, refuse), lines: new Map(), problems };
    const taken = new Map([...typed].filter(([entry]) => problems.get(entry)?.severity !== 'error'));
    if (taken.size === 0) return { text: undefined, lines: new Map(), problems };

    const head = writeData(planData(comparison, values, this.#inherited()), this.file, source, translation);
    const text = joinFile(head, body.text);
    const pairs = comparison.pairs.map((pair): Pair => {
      const { source: passage } = pair;
      const value = values.get(passage);
      const own =
        value === undefined
          ? (body.passages.get(passage) ?? pair.translation)
          : readValue(value, passage.path ?? [], source.source);
      const given = taken.get(entryOf.get(passage) as ProseEntry);
      if (given)
        return {
          source: passage,
          translation: own,
          state: given.isStale ? 'stale' : 'translated',
          isDraft: given.isDraft,
        };
      return { ...pair, translation: own, ...(!passage.isProse && { state: 'translated' }) };
    });
    const isLeftOut = ({ source }: Pair): boolean => source.isDoubtful === true || comparison.history.isLeftOut(source);
    const frame = !body.isRebuilt && comparison.hasStaleFrame ? comparison.files.accepted.frame[0]?.source : undefined;
    const lines = recordPairs(comparison, parseTextFile({ file: this.file, text }), pairs, isLeftOut, frame);
    return { text: text === translation?.source.text ? undefined : text, lines, problems };
  }

  /** Whether the source has lost, moved or changed something that is no entry, and the translation has not followed. */
  get isBehind(): boolean {
    const { isInStep, hasStaleFrame, dropped, pairs } = this.#comparison;
    const isOld = ({ source, translation }: Pair): boolean =>
      !source.isProse &&
      !source.path &&
      translation !== undefined &&
      translation.hash !== source.hash &&
      this.#comparison.history.knowsTranslation(translation) &&
      !this.#comparison.history.knowsSource(source);
    return !isInStep || hasStaleFrame || dropped.length > 0 || pairs.some(isOld);
  }

  /** The first of the `dropped` translations that is no machine's draft, and where it stands. */
  findDroppedWork(): { text: string; place: Partial<Place> } | undefined {
    const { dropped, history } = this.#comparison;
    const found = dropped.find((it) => it.isProse && !history.isStandIn(it) && !history.isDraft(it, it));
    return found && { text: show(found), place: this.#comparison.placeOf(found) };
  }

  #addEntry(pair: Pair, key: string): void {
    const { source, state, earlierHash } = pair;
    const { files } = this.#comparison;
    const own = state === 'missing' ? undefined : (pair.translation ?? source);
    const forms = new ShortForms(source, own, state === 'translated');
    const doubt = source.isDoubtful ? ['If this is a name or a setting, leave it empty.'] : [];
    const entry: ProseEntry = {
      key,
      source: forms.show(source),
      translation: own ? forms.show(own) : '',
      state,
      isDraft: pair.isDraft === true,
      isMarkdown: forms.isMarkdown,
      isDoubtful: source.isDoubtful === true,
      isLeftOut: this.#comparison.history.isLeftOut(source),
      sourceHash: source.hash,
      earlierHash,
      notes: [`This is ${source.role}.`, ...doubt, ...forms.notes],
      line: findLine(files.source, source),
      translationLine: own && own === pair.translation ? findLine(files.translation as TextFile, own) : undefined,
    };
    this.entries.push(entry);
    this.#pairs.set(entry, { ...pair, forms });
  }

  /** The texts for the data, without those that the collection's schema refuses. */
  #writeValues(
    texts: Map<Passage, Piece[]>,
    refuse: (passage: Passage, problem: Diagnostic) => void,
  ): Map<Passage, string> {
    const { source, schema } = this.#comparison.files;
    const original = dataOf(source);
    const values = new Map<Passage, string>();
    for (const [passage, pieces] of texts) {
      if (!passage.path) continue;
      // The space around a text may part it from its neighbours on a page.
      const [, before, after] = /^(\s*).*?(\s*)$/s.exec(valueAt(original, passage.path) as string) ?? [];
      values.set(passage, `${before}${writePieces(pieces, passage, ({ text }) => text, false)}${after}`);
    }
    const changed = applyChanges(
      original,
      Array.from(values, ([{ path = [] }, value]) => ({ path, value })),
    );
    const objections = new Map(
      (values.size > 0 ? schema?.(changed) : [])?.map(({ path, message }) => [String(path), message]),
    );
    for (const passage of values.keys()) {
      const objection = objections.get(String(passage.path));
      if (objection !== undefined && values.delete(passage))
        refuse(passage, diagnose('refused-value', undefined, objection));
    }
    return values;
  }

  /** A list in front matter is taken whole, so one that was written by hand with other items is not ours to change. */
  #findOwnList({ source: { path = [] } }: Pair): Diagnostic | undefined {
    const { files, history } = this.#comparison;
    const list = path.slice(
      0,
      Math.max(
        0,
        path.findIndex((it) => typeof it === 'number'),
      ),
    );
    if (files.isNamed || list.length === 0 || !files.translation || !hasValue(files.translation.data, list))
      return undefined;
    const [theirs, ours] = [files.source, files.translation].map((it) =>
      readDataPassages(valueAt(it.data, list), it.source),
    ) as [Passage[], Passage[]];
    const originals = new Set(theirs.map(({ hash }) => hash));
    const isOurs = ours.every(
      (it) =>
        history.knowsTranslation(it) || originals.has(it.hash) || (!it.isProse && files.accepted.frame.length > 0),
    );
    if (isOurs || theirs.map(({ path }) => path).join(' ') === ours.map(({ path }) => path).join(' ')) return undefined;
    return diagnose('own-list', locateValue(files.translation, list), list.join('.'));
  }
}

/** The entries of any text of a source file, such as an older one, by their `sourceHash`. */
export function listSources(file: string, text: string): Map<string, string> {
  const content = parseTextFile({ file, text });
  const body = readBody(content).passages.flatMap((it) => [it, ...innerPassages(it)]);
  const passages = [...readDataPassages(dataOf(content), content.source), ...body];
  return new Map(passages.filter(({ isProse }) => isProse).map((it) => [it.hash, show(it)]));
}

/** A source with new values and new Markdown, unless no byte changes. */
function writeSource(
  source: TextFile,
  values: Map<Passage, string>,
  body: string,
  refuse: (passage: Passage, problem: Diagnostic) => void,
): string | undefined {
  let file = source;
  for (const [passage, value] of values) {
    const edited = replaceValue(file, passage.path ?? [], value);
    if (edited) file = edited;
    else refuse(passage, diagnose('unsafe-text', undefined, 'shared'));
  }
  const text = file.source.text.slice(0, file.bodyStart) + body;
  return text === source.source.text ? undefined : text;
}

function show(passage: Passage): string {
  return new ShortForms(passage, undefined, false).show(passage);
}

function findObstacle({
  files: { source, translation, isNamed },
  parting,
  history,
}: Comparison): Diagnostic | undefined {
  for (const file of translation ? [source, translation] : [source]) {
    const reason = file.problem?.message ?? readBody(file).failure;
    if (reason) return diagnose('unexchanged-file', { file: file.source.file, line: file.problem?.line ?? 1 }, reason);
  }
  if (!translation || !isNamed) return parting;
  // The file is written from what it changes, so what has no place in its source would be lost.
  const own = dataOf(translation, dataOf(source));
  const isKnown = (path: Passage['path'] & {}): boolean =>
    readDataPassages(valueAt(own, path), translation.source).every((it) => history.knowsTranslation(it) || !it.isProse);
  const misfit = compareData(dataOf(source), own).misfits.find(({ path }) => !isKnown(path) || history.isEmpty);
  return (
    parting ??
    (misfit &&
      diagnose('unexchanged-file', locateValue(translation, misfit.path), 'This value has no place in its source.'))
  );
}

/** To parse the data again for each value would take long, so its key and its start are searched for. */
function findLine({ source, bodyStart }: TextFile, { pieces: [start], path, span }: Passage): number {
  if (!path) return locate(source, span).line;
  const head = source.text.slice(0, bodyStart);
  const byText = typeof start === 'string' ? head.indexOf(/^[^\n"'\\]{0,30}/.exec(start)?.[0] ?? '') : -1;
  const at = byText > 0 ? byText : Math.max(0, head.indexOf(String(path[0])));
  return locate(source, { start: at, end: at }).line;
}
