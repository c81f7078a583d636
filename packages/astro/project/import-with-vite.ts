import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { InlineConfig } from 'vite';

/** Runs a module with the Vite that Astro uses. It is loaded only now, since most commands never need it. */
export async function importWithVite<Exports>(file: string, config: InlineConfig): Promise<Exports> {
  const viteFile = createRequire(import.meta.resolve('astro/package.json')).resolve('vite');
  const { runnerImport }: typeof import('vite') = await import(pathToFileURL(viteFile).href);
  const wasSet = process.env.NODE_ENV !== undefined;
  try {
    return (await runnerImport<Exports>(file, { logLevel: 'silent', ...config })).module;
  } finally {
    // Vite sets it to "development", and a build that we start afterwards would then be no production build.
    if (!wasSet) delete process.env.NODE_ENV;
  }
}
