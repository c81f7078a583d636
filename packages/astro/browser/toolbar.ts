import type { DevToolbarApp } from 'astro';
import { matchIds } from '../model/message-ids.ts';
import { type Gap, TOOLBAR_ID, type ToolbarData } from '../model/payload.ts';
import { namedIds } from './named-ids.ts';

const STYLE = `
  h1 { margin: 0 0 12px; font-size: 20px; color: #fff; }
  nav { display: flex; flex-wrap: wrap; gap: 8px; margin-block-end: 16px; }
  nav a { padding: 4px 12px; border: 1px solid #545864; border-radius: 999px; color: #fff; text-decoration: none; }
  nav a[aria-current] { background: #fff; color: #13151a; }
  ul { margin: 0; padding: 0; overflow: auto; list-style: none; }
  li { display: flex; gap: 12px; align-items: center; padding: 6px 0; border-block-start: 1px solid #343841; }
  code { flex: 1; color: #fff; }
  button { padding: 0; border: 0; background: none; color: #e0ccfa; font: inherit; text-decoration: underline; cursor: pointer; }
  p { margin: 0; }`;

/** The dev toolbar's app: the page's missing and stale messages and content files, and the page in other locales. */
const toolbarApp: DevToolbarApp = {
  init(canvas, app) {
    const render = (): void => {
      const json = document.getElementById(TOOLBAR_ID)?.textContent;
      if (!json) return;
      const data: ToolbarData = JSON.parse(json);
      const gaps = findGaps(data);
      app.toggleNotification(gaps.length > 0 ? { state: true, level: 'warning' } : { state: false });
      const list =
        gaps.length > 0
          ? element('ul', {}, ...gaps.map((gap) => gapRow(gap, data.root)))
          : element('p', {}, 'All the text on this page is translated and up to date.');
      const links = data.locales.map(({ tag, label, url, isCurrent }) =>
        element('a', { href: url + location.hash, lang: tag, ariaCurrent: isCurrent ? 'true' : null }, label),
      );
      const panel = element(
        'astro-dev-toolbar-window',
        {},
        element('h1', {}, 'Translations'),
        element('nav', {}, ...links),
        list,
      );
      canvas.replaceChildren(element('style', {}, STYLE), panel);
    };
    render();
    app.onToggled(render);
    document.addEventListener('astro:after-swap', render);
  },
};

export default toolbarApp;

/** The gaps among the messages that the server read, and among those that the page's scripts name. */
function findGaps({ gaps, used }: ToolbarData): (Gap & { id: string })[] {
  const named = matchIds([...used, ...namedIds], gaps);
  return Object.entries(gaps).flatMap(([id, gap]) => (named.has(id) ? { ...gap, id } : []));
}

function gapRow({ id, status, file, line, column }: Gap & { id: string }, root: string): HTMLElement {
  const open = (): unknown =>
    fetch(`/__open-in-editor?file=${encodeURIComponent(`${root}/${file}:${line}:${column}`)}`);
  return element(
    'li',
    {},
    element('astro-dev-toolbar-badge', { badgeStyle: status === 'missing' ? 'red' : 'yellow' }, status),
    element('code', {}, id),
    element('button', { onclick: open, title: 'Open in the editor' }, `${file}:${line}`),
  );
}

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}
