import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { repository } from './support/processes.ts';

/** What a browser downloads for these imports: minified and gzipped, without React. */
async function weigh(code) {
  const modules = { entry: code, 'virtual:vi18n/locales': 'export const locales = [];' };
  const { output } = await build({
    root: repository,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '#page': `${repository}/lib/astro/browser/page.js` } },
    plugins: [{ name: 'entry', resolveId: (id) => (id in modules ? id : undefined), load: (id) => modules[id] }],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: 'entry', external: ['react'], preserveEntrySignatures: 'strict' },
    },
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

const t = `export { t } from '${repository}/lib/astro/messages.js';`;

test.each([
  ['t', 1000, t],
  [
    't, <Message> and useMessages',
    1800,
    `${t} export { Message, useMessages } from '${repository}/lib/react/index.js';`,
  ],
])('%s takes at most %d bytes', async (name, budget, code) => {
  const bytes = await weigh(code);
  console.log(`${name}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(budget);
});
