import type { Plugin } from 'vite';
import { packageFile } from '../../project/package-file.ts';

const IMPORTS_ROUTER = /(?:from|import\()\s*["'](?:astro:transitions\/client|swup|@swup\/astro\/[\w/]+)["']/;

/** Adds browser/routers.ts to each of the browser's modules that imports a router, so that only pages with one get it. */
export function routerGuards(): Plugin {
  const guard = JSON.stringify(packageFile('./browser/routers.js'));
  return {
    name: 'astro-vi18n:router-guards',
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    transform: {
      filter: { code: IMPORTS_ROUTER },
      handler: (code) => ({
        code: `${code}\n;import { guardRouters as $$vi18nGuard } from ${guard};$$vi18nGuard();`,
        map: null,
      }),
    },
  };
}
