// A site that was written for the release aed17bf, and the pages that this release built from it. Neither may be
// updated to make the test pass: a difference is a broken promise, unless it corrects a wrong page.
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository } from './support/processes.ts';
import { createSite } from './support/site.ts';

/** Leaves out the code of bundled scripts, their names, and whether they are inline. */
const withoutCode = (html) => html.replace(/(?:<script type="module"[^>]*>.*?<\/script>)+/gs, '<script>…</script>');

const site = createSite({});
cpSync(`${repository}/test/fixtures/second-release-site`, site.root, { recursive: true });

test('a site written for the second release builds unchanged, and gives the same pages', async () => {
  await site.build();
  const pages = Object.entries(site.snapshot()).filter(([file]) => !file.startsWith('_astro/'));
  await expect(pages.map(([file, text]) => `${file}\n${withoutCode(text)}\n`).join('\n')).toMatchFileSnapshot(
    'fixtures/second-release-pages.txt',
  );
});

// One message and one post were reworded after their translations were accepted.
test('its record still tells stale translations from fresh ones', async () => {
  const findStale = async () =>
    JSON.parse((await site.cli(['check', '--format', 'json'])).stdout)
      .diagnostics.filter(({ code }) => code.startsWith('stale-'))
      .map(({ code, file }) => `${code} ${file}`)
      .sort();
  const stale = ['stale-file src/blog/tyres.es.md', 'stale-translation messages/es.ftl'];
  expect(await findStale()).toEqual(stale);

  site.write({ 'src/pages/about.md': site.read('src/pages/about.md').replace('yard', 'park') });
  expect(await findStale()).toEqual([...stale, 'stale-file src/pages/about.es.md'].sort());
});
