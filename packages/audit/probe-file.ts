// Makes the translation that a Markdown or data file has in the audit's build: the source, with all that a translator
// would get of it marked.
import { markLetters } from '../compiler/pseudo.ts';
import { Comparison } from '../content/prose/comparison.ts';
import type { Passage, Piece } from '../content/prose/passage.ts';
import { writeBody } from '../content/prose/write-body.ts';
import { joinFile, writeData } from '../content/prose/write-data.ts';
import { writePieces } from '../content/prose/write-pieces.ts';
import { readNodes } from '../content/text/markdown.ts';
import { applyChanges, type Change, valueAt } from '../content/text/merge.ts';
import { findFixed, isAboutLength, type Schema } from '../content/text/schemas.ts';
import { dataOf, isPlainObject, type TextFile } from '../content/text/text-file.ts';
import { kindOfName, shapeOf } from '../source/prose.ts';

/** A file's probe, and what was and was not marked in it. */
export interface ProbeFile {
  source: TextFile;
  text: string;
  /** The source's prose. A page that still shows any of it has not read the translation. */
  marked: string[];
  /** What a translator can change only by hand: a tag, an author. */
  unmarked: string[];
  /** Those of them that are tags or categories. */
  tags: string[];
  /** The strings in its code, such as the title of a block. A page shows them just as they are written. */
  inCode: string[];
}

/** How a file's data is marked. */
export interface ProbeOptions {
  schema?: Schema | undefined;
  /** Values that the probe gets in the place of the source's, such as a translation's slug. */
  own?: Record<string, unknown>;
  /** Leaves out what could as well be a key, as in `name: GitHub`. */
  isCautious?: boolean;
}

const NOT_ACCEPTED = { id: '', file: [], passages: [], todo: [], frame: [] };

/** The probe of a file. */
export function createProbeFile(source: TextFile, { schema, own, isCautious }: ProbeOptions = {}): ProbeFile {
  const comparison = new Comparison({ source, translation: undefined, isNamed: false, accepted: NOT_ACCEPTED, schema });
  const passages = comparison.pairs.map((it) => it.source);
  const isMarked = ({ isProse, isDoubtful }: Passage): boolean => isProse && !(isCautious && isDoubtful);
  const typed = new Map(passages.filter(isMarked).map((it) => [it, it.pieces.map(mark)]));

  const original = dataOf(source);
  const changes = [...typed].flatMap(([passage, pieces]): Change[] =>
    passage.path ? [{ path: passage.path, value: writePieces(pieces, passage, ({ text }) => text, false) }] : [],
  );
  const data = applyChanges(original, fitLengths(changes, original, schema));
  const head = writeData(isPlainObject(data) ? { ...data, ...own } : data, source.source.file, source, undefined);
  const body = writeBody(comparison, new Map([...typed].filter(([{ path }]) => !path)));

  const isFixed = findFixed(original, schema);
  const isSetting = ({ path = [] }: Passage): boolean =>
    isFixed(path) || kindOfName(String(path.findLast((it) => typeof it === 'string'))) === 'code';
  return {
    source,
    text: joinFile(head, body.text),
    marked: [...typed.keys()].flatMap(textsOf),
    unmarked: passages.filter((it) => !isMarked(it) && !isSetting(it)).flatMap(textsOf),
    inCode: listTextsInCode(source),
    tags: passages.filter(({ path = [] }) => /^(?:tags|categor(?:y|ies))$/i.test(String(path[0]))).flatMap(textsOf),
  };
}

function mark(piece: Piece): Piece {
  return typeof piece === 'string' ? markLetters(piece) : piece;
}

function textsOf({ pieces }: Passage): string[] {
  return pieces.filter((it) => typeof it === 'string');
}

/** The marks make a text longer, which a schema may not allow. */
function fitLengths(changes: Change[], original: unknown, schema: Schema | undefined): Change[] {
  const objections = schema?.(applyChanges(original, changes)) ?? [];
  const tooLong = new Set(objections.flatMap(({ code, path }) => (isAboutLength(code) ? String(path) : [])));
  return changes.map(({ path, value }) => {
    const cut = (): string =>
      String(value)
        .slice(0, String(valueAt(original, path)).length)
        .replace(/\p{L}$/u, '.');
    return { path, value: tooLong.has(String(path)) ? cut() : value };
  });
}

/** The strings beside a block of code, in a directive's braces, and in the expressions of MDX. */
function listTextsInCode(file: TextFile): string[] {
  return readNodes(file).flatMap(({ node, start, end }) => {
    const written = file.source.text.slice(start, end);
    const isLabelled = node.type === 'code' || node.type.endsWith('Directive');
    if (!isLabelled && !node.type.startsWith('mdx')) return [];
    const code = isLabelled ? (written.split('\n')[0] ?? '') : written;
    const strings = Array.from(code.matchAll(/(["'`])(.*?)\1|>([^<>{}]+)</g), (it) => it[2] ?? it[3] ?? '');
    return isLabelled
      ? strings.flatMap((it) => it.split('/'))
      : strings.filter((it) => !['code', 'word'].includes(shapeOf(it)));
  });
}
