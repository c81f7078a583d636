// The editing mode: it keeps the outlines and the panel in step with the page, and with the files behind that.
import type { Locale } from '../../../runtime/catalog.ts';
import { type Listing, needsWork } from '../../model/editor.ts';
import type { ToolbarData } from '../../model/payload.ts';
import { readToolbarData } from '../toolbar-data.ts';
import { element, showProblem } from './elements.ts';
import { type Found, findEntries } from './find.ts';
import { describeSeen, reportLeftOver, showForm } from './form.ts';
import { showList, showLocales } from './list.ts';
import { memory, remember } from './memory.ts';
import { Outlines } from './outlines.ts';
import { readPageText } from './page-text.ts';
import { releaseReloads } from './reloads.ts';
import { ask } from './requests.ts';
import { PAGE_STYLE, PANEL_STYLE } from './style.ts';

/** A page that keeps changing is read again at most this often. */
const FOLLOW_MS = 300;

/** The editor, in the canvas of the toolbar's app. It changes nothing in the page's own DOM. */
export class Editor {
  readonly #outlines = new Outlines();
  readonly #locales = element('div', {});
  readonly #status = element('div', { role: 'status' });
  readonly #view = element('div', {});
  readonly #panel: HTMLElement;
  #session = new AbortController();
  #listing: Partial<Listing> = {};
  #entries: Found[] = [];
  /** What the listing was asked for, and what the view shows. Neither is made again while that stays the same. */
  #asked = '';
  #shown = '';

  /** @param leave Closes the toolbar's app. */
  constructor(canvas: ShadowRoot, leave: () => void) {
    const { layer } = this.#outlines;
    const outlining = element('input', {
      type: 'checkbox',
      checked: true,
      onchange: () => layer.toggleAttribute('hidden'),
    });
    const header = element(
      'header',
      {},
      element('h1', {}, 'Translations'),
      element('label', {}, outlining, 'Click to edit'),
    );
    const properties = { lang: 'en', dir: 'ltr', ariaLabel: 'Translations', tabIndex: -1 };
    this.#panel = element('aside', properties, header, this.#locales, this.#status, this.#view);
    // The page cannot tell that these come from a field, and would take them for its shortcuts.
    for (const type of ['keydown', 'keypress']) this.#panel.addEventListener(type, (event) => event.stopPropagation());
    this.#panel.onkeyup = (event) => {
      event.stopPropagation();
      if (event.key !== 'Escape' || event.isComposing) return;
      if (this.#view.querySelector('form')) this.#go(undefined);
      else leave();
    };
    canvas.adoptedStyleSheets = [PANEL_STYLE];
    canvas.append(layer, this.#panel);
  }

  /** Starts on the page as it is now, at the entry that was open on it. */
  open(): void {
    this.#session = new AbortController();
    const { signal } = this.#session;
    [this.#asked, this.#shown] = ['', ''];
    const path = location.pathname;
    if (memory.path !== path) remember({ path, current: undefined, row: undefined, report: undefined });
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, PAGE_STYLE];
    this.#panel.className = getComputedStyle(document.documentElement).direction;
    this.#view.replaceChildren(element('p', {}, 'Reading the page…'));
    this.#panel.focus();
    this.#outlines.watch(signal, (key) => this.#go(key));

    let isDue = false;
    const follow = async (): Promise<void> => {
      if (isDue) return;
      isDue = true;
      await new Promise((resolve) => setTimeout(resolve, FOLLOW_MS));
      isDue = false;
      if (!signal.aborted) await this.#refresh();
    };
    const observer = new MutationObserver(follow);
    observer.observe(document.documentElement, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    addEventListener('resize', follow, { signal });
    signal.onabort = () => observer.disconnect();
    void this.#refresh();
  }

  /** Leaves the page as it was. */
  close(): void {
    this.#session.abort();
    releaseReloads();
    this.#outlines.show([]);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((it) => it !== PAGE_STYLE);
  }

  /** Finds the entries on the page again. The server is asked only if the page has other words, or `hasNewFiles`. */
  async #refresh(hasNewFiles = false): Promise<void> {
    const { signal } = this.#session;
    const data = readToolbarData();
    if (!data) return this.#view.replaceChildren(element('p', {}, 'This page has no texts to edit.'));
    const request = { action: 'list' as const, tag: data.tag, used: data.used, text: readPageText().text };
    // A clock on the page is no reason to ask again.
    const asked = JSON.stringify(request).replace(/\d/g, '');
    if (hasNewFiles || asked !== this.#asked) {
      this.#asked = asked;
      const listing = await ask(request);
      if (signal.aborted) return;
      // If the server fails, the form stays, with what is typed in it.
      this.#listing = { ...(this.#shown && this.#listing), ...listing };
    }
    this.#entries = findEntries(readPageText(), this.#listing.entries ?? []);
    this.#outlines.show(this.#entries);
    this.#render(data);
  }

  /** Opens an entry, or else the list. */
  #go(key: string | undefined): void {
    remember({ current: key, row: key ?? memory.row, report: undefined });
    this.#render(readToolbarData() as ToolbarData);
    this.#focus();
    if (key === undefined) releaseReloads();
  }

  #render(data: ToolbarData): void {
    const entry = this.#entries.find(({ key }) => key === memory.current);
    const { text = '', problems = [] } = memory.report ?? {};
    const status = [
      element('p', { className: 'report' }, text),
      ...[...problems, ...(this.#listing.problems ?? []), ...(entry ? [] : reportLeftOver(memory.current))].map(
        showProblem,
      ),
    ];
    // A live region is read out whenever it is written to.
    if (status.map((it) => it.textContent).join('') !== this.#status.textContent)
      this.#status.replaceChildren(...status);

    const rows = this.#entries.map((it) => [it.key, it.state, it.ranges.length > 0, describeSeen(it)]);
    const shown = JSON.stringify(entry ? [entry.key, entry.state, describeSeen(entry)] : rows);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const hasFocus = this.#panel.matches(':focus-within') && !this.#panel.querySelector('header :focus');
    const mark = (row: string): void => {
      remember({ row });
      this.#outlines.mark(row);
    };
    const actions = { open: (key: string) => this.#go(key), mark };
    this.#locales.replaceChildren(entry ? '' : showLocales(data));
    this.#view.replaceChildren(entry ? this.#showForm(entry, data) : showList(this.#entries, actions));
    if (hasFocus) this.#focus();
  }

  /** Puts the focus in the form, or else on a row of the list. */
  #focus(): void {
    const field = this.#view.querySelector('textarea');
    if (field) this.#outlines.mark(memory.current);
    const rows = [...this.#view.querySelectorAll('button')];
    (field ?? rows.find(({ value }) => value === memory.row) ?? this.#panel).focus();
  }

  #showForm(entry: Found, { root }: ToolbarData): HTMLElement {
    const { key, locale } = entry;
    const findNext = (isWanted: (it: Found) => boolean): string | undefined => {
      const index = this.#entries.findIndex((it) => it.key === key);
      return [...this.#entries.slice(index + 1), ...this.#entries.slice(0, index)].find(isWanted)?.key;
    };
    return showForm(entry, {
      root,
      sourceLocale: this.#listing.sourceLocale as Locale,
      open: (other) => this.#go(other),
      skip: () => this.#go(findNext(needsWork) ?? findNext(() => true)),
      send: async (action, texts) => {
        // Another entry of the file may have changed. Had this one, the form would have been made anew.
        const { version } = this.#entries.find((it) => it.key === key) ?? entry;
        const verdict = await ask({ action, tag: locale.tag, key, version, texts });
        if (verdict.outcome === 'changed') await this.#refresh(true);
        return verdict;
      },
      onSaved: async (problems, isEdited) => {
        const current = needsWork(entry) ? findNext(needsWork) : undefined;
        remember({ current, row: current ?? key, report: { text: `Saved ${key}.`, problems } });
        // A text that is only accepted is on the page already, so one after another can be accepted without a pause.
        if (isEdited || current === undefined) releaseReloads();
        await this.#refresh(true);
      },
    });
  }
}
