// Finds the slips in a translation that a parser takes without complaint. Each may be meant, so the file is used.
import { distance } from 'fastest-levenshtein';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type DataPath, listDataProse } from '../text/data-prose.ts';
import { type Data, dataOf, findValue, isPlainObject, locateValue, type TextFile } from '../text/text-file.ts';

/** A key of a translation that seems to stand for another. */
export interface OddKey {
  file: string;
  path: DataPath;
  diagnostic: Diagnostic;
}

/** What any translation may add. */
const OWN_KEYS = /^(?:slug|draft|lang|language|locale|dir|\$schema|translat\w+)$/;
const CURLY = /^[“„‘‚”’＂][^“”„＂]*[”“’‘＂]$/;
const MAY_BE_ODD = /[“„‘‚”’＂，、]| #\S/;

/** Finds the keys that the source lacks, and that are like one that the translation leaves out or leaves as it is. */
export function findOddKeys(translation: TextFile, source: TextFile): OddKey[] {
  const { file } = translation.source;
  const visit = (own: Data, original: Data, parents: DataPath): OddKey[] =>
    Object.keys(own).flatMap((key) => {
      const [value, inherited] = [own[key], original[key]];
      if (Object.hasOwn(original, key))
        return isPlainObject(value) && isPlainObject(inherited) ? visit(value, inherited, [...parents, key]) : [];
      const meant = OWN_KEYS.test(key) ? undefined : findMeant(key, own, original);
      if (meant === undefined) return [];
      const path = [...parents, key];
      const diagnostic = diagnose('unknown-key', locateValue(translation, path), key, meant, source.source.file);
      return { file, path, diagnostic };
    });
  return visit(translation.data, source.data, []);
}

/** Finds the keys that were left without a value, where the source has prose. */
export function findBlanks(translation: TextFile, source: TextFile): Diagnostic[] {
  const isBlank = (key: string): boolean =>
    translation.data[key] === null && listDataProse(source.data[key], [key]).length > 0;
  return Object.keys(translation.data)
    .filter(isBlank)
    .map((key) => diagnose('misread-text', locateValue(translation, [key]), 'blank', key));
}

/** Finds the first heading whose `#` is followed by a space that Markdown does not take for one. */
export function findOddHeading({ source, bodyStart }: TextFile): Diagnostic[] {
  const found = /#[\u00a0\u3000]/.test(source.text) && /^#{1,6}[\u00a0\u3000].*/m.exec(source.text.slice(bodyStart));
  if (!found) return [];
  const start = bodyStart + found.index;
  return [diagnose('misread-text', locate(source, { start, end: start + found[0].length }), 'heading', found[0])];
}

/** Takes back the warnings about keys that a collection's schema has. */
export async function dropKnownKeys(
  collection: { oddKeys: OddKey[]; diagnostics: Diagnostic[] },
  isKnown: (key: OddKey) => boolean | Promise<boolean>,
): Promise<void> {
  const wrong = new Set<Diagnostic>();
  for (const key of collection.oddKeys) if (await isKnown(key)) wrong.add(key.diagnostic);
  collection.diagnostics = collection.diagnostics.filter((it) => !wrong.has(it));
}

/** Finds the values without straight quotes in which YAML reads punctuation otherwise than their writer would. */
export function findOddMarks(translation: TextFile, source: TextFile): Diagnostic[] {
  const { file, text } = translation.source;
  if (/\.(?:json|toml)$/.test(file) || !MAY_BE_ODD.test(text.slice(0, translation.bodyStart))) return [];
  const hasComments = / #\S/.test(text.slice(0, translation.bodyStart));

  const visit = (own: unknown, original: unknown, path: DataPath): Diagnostic[] => {
    if (typeof own === 'object' && own !== null)
      return Object.entries(own).flatMap(([key, it]) =>
        visit(it, (original as Data | undefined)?.[key], [...path, Array.isArray(own) ? Number(key) : key]),
      );
    if (typeof own !== 'string' || own === original) return [];
    const isQuoted = CURLY.test(own) && !/^["'“‘]/.test(String(original));
    const isJoined = typeof path.at(-1) === 'number' && /[，、]/.test(own) && !String(original).includes(',');
    const span = isQuoted || isJoined || hasComments ? findValue(translation, path) : undefined;
    if (!span || text.slice(span.start, span.end) !== own) return [];

    const isInBrackets = /[[,]\s*$/.test(text.slice(Math.max(0, span.start - 20), span.start));
    const isCut = /^ #\S/.test(text.slice(span.end, span.end + 3));
    const kind = isQuoted ? 'quotes' : isJoined && isInBrackets ? 'comma' : isCut ? 'comment' : undefined;
    return kind ? [diagnose('misread-text', locateValue(translation, path), kind, own)] : [];
  };
  return visit(dataOf(translation), dataOf(source), []);
}

function findMeant(key: string, own: Data, original: Data): string | undefined {
  const leftOut = Object.keys(original).filter((it) => !Object.hasOwn(own, it) || own[it] === original[it]);
  const near = Object.keys(original).filter((it) => isNear(fold(key), fold(it)));
  if (near.length > 0) return near.find((it) => leftOut.includes(it));

  // A key that was translated, as `judul` or `标题` for `title`, is like it only in its place and in holding prose.
  const isForeign = /\P{ASCII}|^[A-Z]/u.test(key) || !Object.keys(own).some((it) => Object.hasOwn(original, it));
  if (!isForeign || typeof own[key] !== 'string') return undefined;
  const prose = leftOut.filter((it) => listDataProse(original[it], [it]).length > 0);
  const unknown = Object.keys(own).filter((it) => !Object.hasOwn(original, it) && !OWN_KEYS.test(it));
  return prose[unknown.indexOf(key)];
}

/** `Título` gives `titulo`, and `title：Té` gives `title`. */
function fold(key: string): string {
  return key
    .normalize('NFKD')
    .replace(/:.*|[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

/** `titel` and `descrizione` are near `title` and `description`. `time` and `titleShort` are not. */
function isNear(key: string, meant: string): boolean {
  if (key.includes(meant)) return key.length - meant.length <= 1;
  const sorted = (it: string): string => [...it].sort().join('');
  const allowed = key.slice(0, 3) === meant.slice(0, 3) ? Math.ceil(meant.length / 3) : meant.length > 4 ? 1 : 0;
  return distance(key, meant) <= allowed || sorted(key) === sorted(meant);
}
