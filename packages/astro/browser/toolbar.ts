import type { DevToolbarApp } from 'astro';
import { matchIds } from '../model/message-ids.ts';
import type { Editor } from './editor/editor.ts';
import { memory, remember } from './editor/memory.ts';
import { readToolbarData } from './toolbar-data.ts';

/** The dev toolbar's app. While it is closed, it only marks its icon if the page has text that needs work. */
const toolbarApp: DevToolbarApp = {
  init(canvas, app) {
    const notify = (): void => {
      const { used = [], gaps = [] } = readToolbarData() ?? {};
      const hasGaps = matchIds(used, Object.fromEntries(gaps.map((it) => [it, []]))).size > 0;
      app.toggleNotification(hasGaps ? { state: true, level: 'warning' } : { state: false });
    };
    notify();
    document.addEventListener('astro:after-swap', notify);

    const leave = (): void => app.toggleState({ state: false });
    let loading: Promise<Editor> | undefined;
    // Astro also calls this after each page that its router brings, with the state that the app already has.
    app.onToggled(async ({ state }) => {
      notify();
      remember({ isOpen: state });
      if (state) loading ??= import('./editor/editor.ts').then(({ Editor }) => new Editor(canvas, leave));
      const editor = await loading;
      editor?.close();
      if (state) editor?.open();
    });
    if (memory.isOpen) app.toggleState({ state: true });
  },
};

export default toolbarApp;
