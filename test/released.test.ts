// A site that was written for the release ca71668, and the pages that this release built from it. Neither may be
// updated to make the test pass: a difference is a broken promise, unless it corrects a wrong page.
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository } from './support/processes.ts';
import { createSite } from './support/site.ts';

/** Leaves out the code that the bundler and Astro write, and the names that are made from it. */
const withoutCode = (html) =>
  html
    .replace(/<(script|style)(?: type="module")?>.*?<\/\1>/gs, '<$1>…</$1>')
    .replace(/(\/_astro\/\w+)\.[\w-]+\.js| uid="\w+"/g, '$1')
    // A correction: an island's link to a page with a translated slug used to lead nowhere.
    .replace(',"detours":{"es":{"/notes/tea":"/club/es/notes/t%C3%A9/"}}', '');

test('a site written for the first release builds unchanged, and gives the same pages', async () => {
  const site = createSite({});
  cpSync(`${repository}/test/fixtures/released-site`, site.root, { recursive: true });
  expect(await site.build()).toContain('stale-translation  messages/es.ftl:1');
  const pages = Object.entries(site.snapshot()).filter(([file]) => !file.startsWith('_astro/'));
  await expect(pages.map(([file, text]) => `${file}\n${withoutCode(text)}\n`).join('\n')).toMatchFileSnapshot(
    'fixtures/released-pages.txt',
  );
});
