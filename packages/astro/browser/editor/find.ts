// Decides which entry each text of the page is. The HTML has no markers, so this goes by the words alone.
import { groupBy } from '../../../runtime/group.ts';
import type { PageEntry } from '../../model/editor.ts';
import { findMatches, type Match } from './matches.ts';
import type { PageText, Word } from './page-text.ts';

/** An entry, with the places at which the page has it. */
export interface Found extends PageEntry {
  /** The places that can be seen, and so be clicked. */
  ranges: Range[];
  /** For the first of its other places, what that is, such as `page title` or `alt`. */
  hiddenIn?: string;
  /** The keys of the entries that read the same, so that a click may have meant one of them. */
  twins: Set<string>;
}

/** The entries of a page in its order, and then those that it uses but does not show. */
export function findEntries(page: PageText, entries: PageEntry[]): Found[] {
  const all = entries.map((it): Found => ({ ...it, ranges: [], twins: new Set() }));
  const candidates = all.flatMap((entry) => {
    const matches = entry.readings.flatMap((it) => findMatches(page, it));
    const sure = matches.filter(({ isSure }) => isSure);
    return (sure.length > 0 || entry.isGuess ? sure : matches).map((match) => ({ ...match, entry }));
  });
  // The longest comes first, so that a paragraph keeps the words that are also a short message.
  candidates.sort(
    (a, b) => b.letters.length - a.letters.length || +a.entry.isGuess - +b.entry.isGuess || a.start - b.start,
  );

  const taken = new Set<number>();
  /** By entry, where it first stands in each of its uses. */
  const uses = new Map<Found, Map<string | number, number>>();
  const countOf = (entry: Found): number => uses.get(entry)?.size ?? 0;
  for (const alike of groupBy(candidates, ({ start, end, letters }) => `${start} ${end} ${letters.length}`).values()) {
    const [match] = alike;
    if (match.letters.some((it) => taken.has(it))) continue;
    for (const it of match.letters) taken.add(it);
    // Entries that read the same take turns, in the order in which the page has read them.
    const rivals = alike.map((it) => it.entry).filter(({ isGuess }) => isGuess === match.entry.isGuess);
    const use = nameUse(page.words[match.start] as Word) ?? match.start;
    const entry =
      rivals.find((it) => uses.get(it)?.has(use)) ??
      rivals.reduce((best, it) => (countOf(it) < countOf(best) ? it : best));
    for (const rival of rivals) for (const it of alike) if (it.entry !== rival) rival.twins.add(it.entry.key);
    if (!uses.get(entry)?.has(use)) uses.set(entry, (uses.get(entry) ?? new Map()).set(use, match.start));
    addPlace(entry, page, match);
  }

  const twins = new Set(all.flatMap((it) => [...it.twins]));
  const startOf = (entry: Found): number => Math.min(page.text.length, ...(uses.get(entry)?.values() ?? []));
  return all.filter((it) => !it.isGuess || uses.has(it) || twins.has(it.key)).sort((a, b) => startOf(a) - startOf(b));
}

/** A page repeats one text throughout its head, and in each menu that has the same link. Such places are one use. */
function nameUse({ node }: Word): string | undefined {
  const parent = node instanceof Attr ? node.ownerElement : node.parentElement;
  return parent?.closest('head')?.localName ?? parent?.closest<HTMLAnchorElement>('nav a')?.href;
}

function addPlace(entry: Found, { words }: PageText, { start, end }: Match): void {
  const [head, tail] = [words[start], words[end - 1]] as [Word, Word];
  const { node } = head;
  if (node instanceof Attr) {
    const meta = node.name === 'content' ? node.ownerElement : null;
    entry.hiddenIn ??= meta?.getAttribute('name') ?? meta?.getAttribute('property') ?? node.name;
    return;
  }
  const range = new Range();
  range.setStart(node, start === head.ofNode.start ? 0 : head.offset + start - head.start);
  range.setEnd(tail.node, end === tail.ofNode.end ? (tail.node as Text).length : tail.offset + end - tail.start);
  // A full stop after a link or an emphasis is a node without words.
  const after = end === tail.ofNode.end && head.node !== tail.node && tail.node.parentNode?.nextSibling;
  if (after && after instanceof Text && /^\p{P}+\s*$/u.test(after.data)) range.setEndAfter(after);
  if (isSeen(range, node.parentElement)) entry.ranges.push(range);
  else entry.hiddenIn ??= node.parentElement instanceof HTMLTitleElement ? 'page title' : 'hidden';
}

/** Text for screen readers, and that of a closed `<details>`, is laid out like any other. */
function isSeen(range: Range, parent: HTMLElement | null): boolean {
  if (range.getBoundingClientRect().width === 0) return false;
  if (!parent) return true;
  const isClipped = parent.offsetWidth === 1 || parent.parentElement?.offsetWidth === 1;
  const isFolded = parent.closest('details:not([open]) > :not(summary)') !== null;
  return !isClipped && !isFolded && getComputedStyle(parent).visibility === 'visible';
}
