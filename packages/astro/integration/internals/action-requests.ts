// Astro offers no way to add a header to the request that calls an action, so its client gets a `fetch` of ours.
import type { Plugin } from 'vite';
import { astroChanged } from '../../model/astro-changed.ts';
import { PAGE_HEADER } from '../../model/names.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';

const CLIENT = /\/astro\/dist\/actions\/runtime\/entrypoints\/client\.js(?:$|\?)/;

const FETCH = `
function fetch(url, options) {
  const headers = new Headers(options?.headers);
  headers.set(${JSON.stringify(PAGE_HEADER)}, location.pathname);
  return globalThis.fetch(url, { ...options, headers });
}`;

/** Makes the browser say which page calls an action, and so in which locale. */
export function actionRequests(): Plugin {
  let isAmended = false;
  const refuse = (): never => {
    throw astroChanged('call actions with fetch(), in actions/runtime/entrypoints/client.js', ASTRO_VERSION);
  };
  return {
    name: 'astro-vi18n:action-requests',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    // The dev server would bundle it ahead of time, out of our reach.
    config: () => ({ optimizeDeps: { exclude: ['astro/actions/runtime/entrypoints/client.js'] } }),
    transform: {
      filter: { id: CLIENT },
      handler(code) {
        isAmended = /(?<![.\w])fetch\(/.test(code) || refuse();
        return { code: code + FETCH, map: null };
      },
    },
    generateBundle() {
      if (!isAmended && this.getModuleInfo('\0astro:actions')) refuse();
    },
  };
}
