// The editor's first view: the page's locales and its entries.
import { needsWork } from '../../model/editor.ts';
import type { ToolbarData } from '../../model/payload.ts';
import { badge, element } from './elements.ts';
import type { Found } from './find.ts';

/** What a row does when it is chosen, and when the focus comes to it. */
export interface RowActions {
  open(key: string): void;
  mark(key: string): void;
}

/** Links to the page in each locale. */
export function showLocales({ locales }: ToolbarData): HTMLElement {
  const links = locales.map(({ tag, label, url, isCurrent }) =>
    element('a', { href: url + location.hash, lang: tag, ariaCurrent: isCurrent ? 'true' : null }, label),
  );
  return element('nav', { ariaLabel: 'This page in each locale' }, ...links);
}

/** All the entries of a page, so that the keyboard reaches each. Those that need work come first. */
export function showList(entries: Found[], actions: RowActions): HTMLElement {
  const clickable = entries.filter(({ ranges }) => ranges.length > 0);
  const others = entries.filter(({ ranges }) => ranges.length === 0);
  const groups: [string, Found[]][] = [
    ['Needs work', clickable.filter(needsWork)],
    ['Cannot be clicked', others.toSorted((a, b) => +needsWork(b) - +needsWork(a))],
    ['On the page', clickable.filter((it) => !needsWork(it))],
  ];
  const sections = groups.flatMap(([title, own]) =>
    own.length === 0
      ? []
      : [
          element('h2', {}, `${title} (${own.length})`),
          element('ul', { ariaLabel: title }, ...own.map((it) => showRow(it, actions))),
        ],
  );
  const isDone = entries.some(({ state }) => state !== 'source') && !entries.some(needsWork);
  const summary = isDone && element('p', {}, 'None of the texts below needs work.');
  return element('div', { className: 'list' }, summary, ...sections);
}

function showRow(
  { key, state, parts: [part], ranges, hiddenIn = 'not shown now' }: Found,
  actions: RowActions,
): HTMLElement {
  const row = element(
    'button',
    { type: 'button', value: key, onclick: () => actions.open(key), onfocus: () => actions.mark(key) },
    element('span', { className: 'text', dir: 'auto' }, part?.fields.at(-1)?.text || part?.source.at(-1)),
    state !== 'source' && state !== 'translated' && badge(state),
    element('small', {}, ranges.length > 0 ? key : `${hiddenIn} · ${key}`),
  );
  return element('li', {}, row);
}
