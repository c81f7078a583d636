import path from 'node:path';
import type { Plugin } from 'vite';
import { listsPaths } from '../routes/site.ts';
import type { Stub } from '../routes/stubs.ts';
import { fillPlaceholder } from './placeholder.ts';
import { VIRTUAL } from './virtual-modules.ts';

const PLACEHOLDER = '@@VI18N_STUBS@@';

/** Replaces each compiled stub with the module that re-exports its page, and tells the server where the stubs are. */
export function swapStubs(stubs: Map<string, Stub>): Plugin {
  const listing = [...stubs].filter(([, { mount, page }]) => mount.isOriginal && listsPaths(page));
  return {
    name: 'astro-vi18n:stubs',
    transform: {
      filter: { id: /\/astro-vi18n\/pages\/.*\.astro$/ },
      handler(_, id) {
        const stub = stubs.get(id);
        return stub && { code: stub.code, map: { mappings: '' } };
      },
    },
    load: {
      filter: { id: /virtual:vi18n\/stubs$/ },
      handler() {
        const isDev = this.environment.mode === 'dev';
        const known = isDev ? JSON.stringify(listing.map(([id, { page }]) => [page.file, id])) : PLACEHOLDER;
        return `const stubs = new Map(JSON.parse(${JSON.stringify(known)}));\nexport const findStub = (file) => stubs.get(file);`;
      },
    },
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      for (const importer of chunks.filter(({ moduleIds }) => moduleIds.includes(`\0${VIRTUAL}stubs`))) {
        const chunkOf = new Map(chunks.flatMap(({ moduleIds, fileName }) => moduleIds.map((id) => [id, fileName])));
        const known = listing.flatMap(([id, { page }]) => {
          const chunk = chunkOf.get(id);
          return chunk ? [[page.file, `./${path.posix.relative(path.posix.dirname(importer.fileName), chunk)}`]] : [];
        });
        importer.code = fillPlaceholder(importer.code, PLACEHOLDER, known);
      }
    },
  };
}
