// Draws a box around each text, in a layer above the page, and tells which one is clicked.
import { needsWork } from '../../model/editor.ts';
import { badge, element } from './elements.ts';
import type { Found } from './find.ts';

/** The outlines of a page's entries. */
export class Outlines {
  readonly layer = element('div', { className: 'outlines', ariaHidden: 'true' });
  #entries: Found[] = [];
  #marked: string | undefined;
  #boxes: { entry: Found; rect: DOMRect; box: HTMLElement }[] = [];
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
    const isInView = ranges
      .map((it) => it.getBoundingClientRect())
      .some((it) => it.top >= 0 && it.bottom <= innerHeight);
    if (!isInView) ranges[0]?.startContainer.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
    this.#redraw();
  }

  #redraw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const places = this.#entries.flatMap((entry) => entry.ranges.flatMap(measure).map((rect) => ({ entry, rect })));
      this.#boxes = places.map(({ entry, rect }) => {
        const className = `outline ${entry.state} ${entry.key === this.#marked ? 'marked' : ''}`;
        const box = element('div', { className }, needsWork(entry) && badge(entry.state));
        for (const side of ['top', 'left', 'width', 'height'] as const) box.style[side] = `${rect[side]}px`;
        return { entry, rect, box };
      });
      this.layer.dir = getComputedStyle(document.body).direction;
      this.layer.replaceChildren(...this.#boxes.map(({ box }) => box));
    });
  }

  /** The smallest box under the pointer, since a message may stand in another's slot. */
  #boxAt({ target, clientX: x, clientY: y }: MouseEvent): { entry: Found; box: HTMLElement } | undefined {
    if (this.layer.hidden || (target as Element).localName === 'astro-dev-toolbar') return undefined;
    return this.#boxes
      .filter(({ rect }) => x >= rect.left && x <= rect.right && y >= rect.top && y <= rect.bottom)
      .sort((a, b) => a.rect.width * a.rect.height - b.rect.width * b.rect.height)[0];
  }
}

/** The box of a text, unless it has been scrolled out of the window, or out of a part of the page. */
function measure(range: Range): DOMRect[] {
  const rect = range.getBoundingClientRect();
  if (rect.width === 0 || rect.bottom < 0 || rect.top > innerHeight) return [];
  for (let parent = range.commonAncestorContainer.parentElement; parent?.offsetParent; parent = parent.parentElement) {
    if (getComputedStyle(parent).overflow === 'visible') continue;
    const { top, right, bottom, left } = parent.getBoundingClientRect();
    if (rect.bottom <= top || rect.top >= bottom || rect.right <= left || rect.left >= right) return [];
  }
  return [rect];
}
