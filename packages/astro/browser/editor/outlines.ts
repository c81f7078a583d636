// Draws a box around each text, in a layer above the page, and tells which one is clicked.
import { needsWork } from '../../model/editor.ts';
import { badge, element } from './elements.ts';
import type { Found } from './find.ts';

/** A text that starts within this many pixels of the window's lower edge is hardly seen. */
const EDGE = 60;

/** One outline, as it was last drawn. */
interface Box {
  entry: Found;
  range: Range;
  rect: DOMRect;
  box: HTMLElement;
}

/** The outlines of a page's entries. */
export class Outlines {
  readonly layer = element('div', { className: 'outlines', ariaHidden: 'true' });
  #entries: Found[] = [];
  #marked: string | undefined;
  #boxes: Box[] = [];
  #frame = 0;

  /** Follows the page until `signal` is aborted. A click on a text goes to `onPick`, and the page does not get it. */
  watch(signal: AbortSignal, onPick: (key: string) => void): void {
    const options = { signal, capture: true };
    for (const type of ['scroll', 'resize', 'load', 'transitionend', 'animationend'])
      addEventListener(type, () => this.#redraw(), options);
    const hover = (event: MouseEvent): void => {
      const hit = this.#boxAt(event);
      for (const { box } of this.#boxes) box.classList.toggle('hovered', box === hit?.box);
    };
    const pick = (event: MouseEvent): void => {
      // A click that comes from the keyboard has no place.
      const hit = event.detail > 0 && this.#boxAt(event);
      if (!hit) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      onPick(hit.entry.key);
    };
    addEventListener('mousemove', hover, options);
    addEventListener('click', pick, options);
  }

  /** Outlines these entries from now on. */
  show(entries: Found[]): void {
    this.#entries = entries;
    this.#redraw();
  }

  /** Makes one entry stand out, and scrolls to it unless it is in view. */
  mark(key: string | undefined): void {
    this.#marked = key;
    const ranges = this.#entries.find((it) => it.key === key)?.ranges ?? [];
    const isCentral = (range: Range): boolean =>
      isInView(range) && range.getBoundingClientRect().top < innerHeight - EDGE;
    if (!ranges.some(isCentral))
      ranges[0]?.startContainer.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
    this.#redraw();
  }

  #redraw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const places = this.#entries.flatMap((entry) => entry.ranges.filter(isInView).map((range) => ({ entry, range })));
      this.#boxes = places.map(({ entry, range }) => {
        const rect = range.getBoundingClientRect();
        const className = `outline ${entry.state} ${entry.key === this.#marked ? 'marked' : ''}`;
        const box = element('div', { className }, needsWork(entry) && badge(entry.state));
        for (const side of ['top', 'left', 'width', 'height'] as const) box.style[side] = `${rect[side]}px`;
        return { entry, range, rect, box };
      });
      this.layer.dir = getComputedStyle(document.body).direction;
      this.layer.replaceChildren(...this.#boxes.map(({ box }) => box));
    });
  }

  /** The smallest box under the pointer, since a message may stand in another's slot. A control counts as its text. */
  #boxAt({ target, clientX: x, clientY: y }: MouseEvent): Box | undefined {
    if (this.layer.hidden || !(target instanceof Element) || target.localName === 'astro-dev-toolbar') return undefined;
    const under = this.#boxes
      .filter(({ rect }) => x >= rect.left && x <= rect.right && y >= rect.top && y <= rect.bottom)
      .sort((a, b) => a.rect.width * a.rect.height - b.rect.width * b.rect.height);
    const control = target.closest('a, button');
    return (
      under.find(({ range }) => range.intersectsNode(target)) ??
      under[0] ??
      this.#boxes.find(({ range }) => control?.contains(range.commonAncestorContainer))
    );
  }
}

/** A text may have been scrolled out of the window, or out of a part of the page. */
function isInView(range: Range): boolean {
  const rect = range.getBoundingClientRect();
  for (let parent = range.commonAncestorContainer.parentElement; parent?.offsetParent; parent = parent.parentElement) {
    if (getComputedStyle(parent).overflow === 'visible') continue;
    const { top, right, bottom, left } = parent.getBoundingClientRect();
    if (rect.bottom <= top || rect.top >= bottom || rect.right <= left || rect.left >= right) return false;
  }
  return rect.width > 0 && rect.bottom > 0 && rect.top < innerHeight;
}
