// A save makes Vite reload the page, and keys that are pressed meanwhile are lost. So a reload waits for whoever is typing.
import type { ViteHotContext } from 'vite/types/hot.js';

/** After so long without a key, a reload waits no longer. */
const IDLE_MS = 10_000;

let hold: PromiseWithResolvers<void> | undefined;
let timer: number | undefined;

(import.meta as { hot?: ViteHotContext }).hot?.on('vite:beforeFullReload', () => hold?.promise);
addEventListener('blur', releaseReloads);

/** Makes reloads wait, until they are released or the window is left. */
export function holdReloads(): void {
  hold ??= Promise.withResolvers();
  clearTimeout(timer);
  timer = window.setTimeout(releaseReloads, IDLE_MS);
}

/** Lets a waiting reload go ahead, and any later one. */
export function releaseReloads(): void {
  hold?.resolve();
  hold = undefined;
}
