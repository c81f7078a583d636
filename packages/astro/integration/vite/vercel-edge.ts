import type { Plugin } from 'vite';
import { packageFile } from '../../project/package-file.ts';

/**
 * Vercel's edge runtime has `AsyncLocalStorage`, but its adapter refuses edge middleware that imports the module with
 * the `node:` prefix. Netlify's insists on the prefix.
 */
export function vercelEdge(): Plugin {
  return {
    name: 'astro-vi18n:vercel-edge',
    apply: 'build',
    resolveId: {
      order: 'pre',
      filter: { id: /^node:async_hooks$/ },
      handler: (_, importer) =>
        importer === packageFile('./server/state/current.js') ? { id: 'async_hooks', external: true } : undefined,
    },
  };
}
