// Reads a line of an entry into words, values and the spans around them.
import type { Dialect } from './dialects.ts';

/** What is not for translating: a placeholder, code, an address, an image. */
export interface Value {
  id: number;
  /** As the entry spells it. */
  form: string;
}

/** A link, an emphasis or a pair of tags, with what is inside it. */
export interface Span {
  id: number;
  /** The element of HTML that is most like it. */
  element: string;
  open: string;
  close: string;
  children: Part[];
}

/** A string is text as a reader sees it. */
export type Part = string | Value | Span;

/** A sign that has not met its partner yet, and what has come since. */
interface Opening {
  open: string;
  children: Part[];
}

/** Reads a line. A sign without a partner becomes a value, so that it comes back as it is. */
export function readParts(line: string, dialect: Dialect): Part[] {
  const reader = new PartReader();
  let done = 0;
  for (const { 0: sign, index, groups = {} } of line.matchAll(dialect.signs)) {
    reader.addText(line.slice(done, index));
    done = index + sign.length;
    if (groups.escape) reader.addText(sign.slice(1));
    else if (groups.stars) reader.addStars(sign, /\S/.test(line.charAt(index - 1)));
    else if (groups.mark && !reader.close(sign, dialect.marks[sign] as string, (it) => it === sign)) reader.open(sign);
    else if (groups.link) reader.addLink(sign);
    else if (groups.tag) reader.addTag(sign);
    else if (groups.value) reader.addValue(sign);
  }
  reader.addText(line.slice(done));
  return reader.finish();
}

/** Whether a part is a span. */
export function isSpan(part: Part): part is Span {
  return typeof part !== 'string' && 'children' in part;
}

/** The text and the values of some parts, in reading order. */
export function listLeaves(parts: Part[]): (string | Value)[] {
  return parts.flatMap((it) => (isSpan(it) ? listLeaves(it.children) : it));
}

/** The text of some parts, with a space for each value. */
export function textOf(parts: Part[]): string {
  return listLeaves(parts)
    .map((it) => (typeof it === 'string' ? it : ' '))
    .join('');
}

class PartReader {
  /** The first is the line itself. */
  readonly #stack: Opening[] = [{ open: '', children: [] }];
  #count = 0;

  get #top(): Opening {
    return this.#stack.at(-1) as Opening;
  }

  addText(text: string): void {
    if (text !== '') this.#top.children.push(text);
  }

  addValue(form: string): void {
    this.#top.children.push({ id: ++this.#count, form });
  }

  addLink(sign: string): void {
    if (sign === '[') this.open(sign);
    else if (!this.close(sign, 'a', (it) => it === '[')) this.addValue(sign);
  }

  addTag(sign: string): void {
    const nameOf = (tag: string): string | undefined => /^<\/?([^\s>]+)/.exec(tag)?.[1];
    if (!sign.startsWith('</')) this.open(sign);
    else if (!this.close(sign, 'span', (it) => nameOf(it) === nameOf(sign))) this.addValue(sign);
  }

  /** One run of stars may close two spans, and `***a* b**` opens two. */
  addStars(run: string, mayClose: boolean): void {
    let left = run.length;
    while (mayClose && left > 0) {
      const opening = this.#stack.findLast(({ open }) => open.startsWith('*'));
      if (!opening) break;
      const stars = '*'.repeat(Math.min(left, opening.open.length));
      const outer = opening.open.slice(stars.length);
      opening.open = stars;
      if (outer) this.#stack.splice(this.#stack.indexOf(opening), 0, { open: outer, children: [] });
      this.close(stars, stars === '*' ? 'em' : 'strong', (it) => it === stars);
      left -= stars.length;
    }
    if (left > 0) this.open('*'.repeat(left));
  }

  open(open: string): void {
    this.#stack.push({ open, children: [] });
  }

  /** Closes the nearest opening that fits, if there is one. */
  close(close: string, element: string, fits: (open: string) => boolean): boolean {
    const depth = this.#stack.findLastIndex(({ open }) => fits(open));
    if (depth < 1) return false;
    this.#unwindTo(depth);
    const { open, children } = this.#stack.pop() as Opening;
    if (children.length === 0) this.addValue(open + close);
    else this.#top.children.push({ id: ++this.#count, element, open, close, children });
    return true;
  }

  finish(): Part[] {
    this.#unwindTo(0);
    return this.#top.children;
  }

  #unwindTo(depth: number): void {
    while (this.#stack.length > depth + 1) {
      const { open, children } = this.#stack.pop() as Opening;
      if (open === '[') this.addText(open);
      else this.addValue(open);
      this.#top.children.push(...children);
    }
  }
}
