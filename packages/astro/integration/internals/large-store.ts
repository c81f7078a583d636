// Astro bundles its store of entries as one module, which grows with every locale. It is plain data, yet to parse and
// print it again takes the bundler 7% of a large blog's build. So that module is written out as it is.
import { hash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

/** A smaller store gains nothing. */
const LEAST_LENGTH = 1_000_000;

/** In any other form, as when it is in chunks, the module may have imports. */
const PLAIN_DATA = /^export default ?(?:JSON\.parse\(|\[)/;

/** Keeps a large store out of the bundle that prerenders. It is for sites without an adapter, where Node runs that bundle. */
export function largeStore(): Plugin {
  let store: { file: string; bytes: Buffer } | undefined;
  return {
    name: 'astro-vi18n:large-store',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'prerender',
    transform: {
      // The site's own plugins see it first.
      order: 'post',
      filter: { id: /astro:data-layer-content$/ },
      handler(code) {
        if (code.length < LEAST_LENGTH || !PLAIN_DATA.test(code)) return undefined;
        const { root, build } = this.environment.config;
        const bytes = Buffer.from(code);
        // Node keeps a module by its name, and one process may run several builds.
        store = { file: path.resolve(root, build.outDir, `vi18n-store.${hash('sha1', bytes)}.mjs`), bytes };
        return { code: importStore(store.file), map: { mappings: '' } };
      },
    },
    writeBundle() {
      if (store) writeFileSync(store.file, store.bytes);
      store = undefined;
    },
  };
}

/** Astro takes a store that fails to load for an empty one, so the error is thrown where it cannot be caught. */
function importStore(file: string): string {
  return `const url = ${JSON.stringify(pathToFileURL(file).href)};
const store = await import(/* @vite-ignore */ String(url)).catch((error) => queueMicrotask(() => { throw error; }));
export default store.default;`;
}
