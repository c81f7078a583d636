// Makes an entry's text of an engine's reply. Each sign in it is the source's own, put back by its id, so a reply can
// only choose the words and their order.
import { quote } from '../diagnostics/wording.ts';
import type { Reply, Run } from './answer.ts';
import { ADDRESSES } from './dialects.ts';
import { isSpan, listLeaves, type Part, type Span, textOf, type Value } from './parts.ts';
import { type Line, sampleFor } from './question.ts';
import { isBreak, showValue } from './request.ts';

/** Why a reply cannot be used. The message completes "The answer …". */
export class UnfitReply extends Error {}

/** A word, a space or a value of a reply. */
interface Atom {
  content: string | Value;
  within: number[];
}

/** A reader would see these as they stand, or a page would make a link of them. */
const STRAY = new RegExp(String.raw`[{}*\x60]|<[\p{L}/!]|\]\(|${ADDRESSES.source}`, 'gu');

/** @throws {UnfitReply} */
export function rebuildLine(line: Line, { runs, foreign }: Reply): string {
  if (foreign) throw new UnfitReply(`adds the element <${foreign}>`);
  const values = listLeaves(line.parts).filter((it) => typeof it !== 'string');
  const atoms = tidySpaces(recoverValues(toAtoms(runs, values), values, line), textOf(line.parts));

  const words = atoms.map(({ content }) => (typeof content === 'string' ? content : ' ')).join('');
  if (!/\p{L}/u.test(words) && values.length === 0) throw new UnfitReply('has no words');
  const stray = words.match(STRAY)?.find((it) => !textOf(line.parts).includes(it));
  if (stray) throw new UnfitReply(`adds ${quote(stray)}`);
  const isOptional = (it: Value): boolean => isBreak(it) || sampleFor(it.form, line)?.isOnly === true;
  const lost = values.find((it) => !isOptional(it) && !atoms.some(({ content }) => content === it));
  if (lost) throw new UnfitReply(`leaves out ${quote(lost.form)}`);
  return write(atoms, line.parts, line);
}

/** A value counts once, though an engine may split its element in two. */
function toAtoms(runs: Run[], values: Value[]): Atom[] {
  const unseen = new Set(values);
  return runs.flatMap(({ text, within }): Atom[] => {
    const value = values.find(({ id }) => within.includes(id));
    if (value) return unseen.delete(value) ? [{ content: value, within }] : [];
    const spaced = text.replace(/[ \p{Cc}\u2028\u2029]+/gu, ' ');
    return (spaced.match(/ |[^ ]+/g) ?? []).map((content) => ({ content, within }));
  });
}

/** An engine may drop a value's element and keep its text. */
function recoverValues(given: Atom[], values: Value[], line: Line): Atom[] {
  let atoms = given;
  for (const value of values.filter((it) => !isBreak(it) && !given.some(({ content }) => content === it))) {
    const pattern = new RegExp(String.raw`(?<![\dA-Z])${showValue(value, line)}(?!\d)`, 'i');
    const index = atoms.findIndex(({ content }) => typeof content === 'string' && pattern.test(content));
    const { content, within = [] } = atoms[index] ?? {};
    if (typeof content !== 'string') continue;
    const [before = '', ...after] = content.split(pattern);
    const pieces = [before, value, after.join(showValue(value, line))].filter((it) => it !== '');
    atoms = atoms.toSpliced(index, 1, ...pieces.map((it) => ({ content: it, within })));
  }
  return atoms;
}

/** Drops the spaces that engines add: at the ends, twice, around a line break, and between a word and its comma. */
function tidySpaces(atoms: Atom[], source: string): Atom[] {
  const single = atoms.filter(({ content }, index) => content !== ' ' || atoms[index - 1]?.content !== ' ');
  const isEdge = (it: Atom | undefined): boolean => !it || (typeof it.content !== 'string' && isBreak(it.content));
  const isAdded = (before: Atom | undefined, after: Atom | undefined): boolean =>
    isEdge(before) ||
    isEdge(after) ||
    (typeof after?.content === 'string' && /^[.,)]+$/.test(after.content) && !/\p{L} [.,)]/u.test(source)) ||
    (typeof before?.content === 'string' && /[(¿¡]$/.test(before.content));
  return single.filter(({ content }, index) => content !== ' ' || !isAdded(single[index - 1], single[index + 1]));
}

/** Writes some atoms, with each span of `parts` around those that it holds. Spans nest just as they do in the source. */
function write(atoms: Atom[], parts: Part[], line: Line): string {
  const spans = parts.filter(isSpan).sort((a, b) => Number(isNeeded(b)) - Number(isNeeded(a)));
  const owners: (Span | undefined)[] = atoms.map(() => undefined);
  for (const span of spans) {
    const [start, end] = findExtent(span, atoms, spans, owners) ?? [];
    if (start !== undefined) owners.fill(span, start, end);
    else if (isNeeded(span))
      throw new UnfitReply(`leaves out the link or the tag around ${quote(textOf(span.children))}`);
  }

  let [written, text] = ['', ''];
  for (const [index, { content }] of atoms.entries()) {
    const span = owners[index];
    if (span && span === owners[index - 1]) continue;
    if (!span && typeof content === 'string') text += content;
    else {
      const inner = span && write(atoms.slice(index, owners.lastIndexOf(span) + 1), span.children, line);
      written += line.dialect.escape(text) + (span ? span.open + inner + span.close : (content as Value).form);
      text = '';
    }
  }
  return written + line.dialect.escape(text);
}

/**
 * Where a span starts and ends. One that an engine has split takes in the words between its pieces, as in
 * "<a>reglas</a> de <a>casa</a>". If another span is among those, it keeps its longest piece.
 */
function findExtent(
  { id }: Span,
  atoms: Atom[],
  siblings: Span[],
  owners: (Span | undefined)[],
): [start: number, end: number] | undefined {
  const pieces: [number, number][] = [];
  let isParted = true;
  for (const [index, { content, within }] of atoms.entries()) {
    const isOwn = within.includes(id) && !owners[index];
    if (!isOwn) isParted ||= owners[index] !== undefined || siblings.some((it) => within.includes(it.id));
    if (!isOwn || content === ' ') continue;
    pieces.push([isParted ? index : (pieces.pop()?.[0] as number), index + 1]);
    isParted = false;
  }
  return pieces.sort(([a, b], [c, d]) => d - c - (b - a))[0];
}

/** A sentence is still right without its emphasis, but not without a link or a tag. */
function isNeeded({ element, children }: Span): boolean {
  return element === 'a' || element === 'span' || children.some((it) => isSpan(it) && isNeeded(it));
}
