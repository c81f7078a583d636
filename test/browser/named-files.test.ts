import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { blogWith } from '../support/blog.ts';
import { openTab, serve } from '../support/browser.ts';
import { siteWithNamedFiles } from '../support/named-files.ts';
import { page } from '../support/site.ts';

const SPANISH_ISLAND = 'Abierto </script> hoy|Open today|Inicio|La carta';

test("an island hydrates with the text that the server rendered, and a script gets the page's locale", async () => {
  const site = siteWithNamedFiles();
  await site.build();
  const origin = await serve(path.join(site.root, 'dist'));
  const tab = await openTab();
  for (const [url, ...expected] of [
    ['/', 'Open today|Open today|Home|Our menu', 'Team'],
    ['/es/', SPANISH_ISLAND, 'Equipo'],
    ['/es-mx/', SPANISH_ISLAND, 'Banda'],
  ]) {
    await tab.goto(origin + url);
    expect([await tab.textContent('#island[data-live=true]'), await tab.textContent('#script')]).toEqual(expected);
  }
  expect(tab.errors).toEqual([]);
});

test('under astro dev, an open page follows a translation that is added, saved and deleted', async () => {
  const site = siteWithNamedFiles();
  const { origin } = await site.dev();
  const tab = await openTab();
  const shown = (selector) =>
    expect.poll(() => tab.textContent(selector, { timeout: 1000 }).catch(() => ''), { timeout: 30_000 });
  await tab.goto(`${origin}/es/`);
  await shown('#island[data-live=true]').toBe(SPANISH_ISLAND);
  expect(tab.errors.filter((it) => /hydrat/i.test(it))).toEqual([]);

  await tab.goto(`${origin}/fr/`);
  for (const [selector, file, write, original] of [
    [
      '#island[data-live=true]',
      'src/data/menu.fr.json',
      (it) => `{ "banner": { "text": "${it}" } }`,
      'Open today|Open',
    ],
    ['h2', 'src/text/hours.fr.md', (it) => `## ${it}`, 'Opening hours'],
    ['#loaded', 'src/data/team.fr.json', (it) => `{ "people": [{ "id": "ana", "bio": "${it}" }] }`, 'Brews the tea'],
    // This file has no other translation.
    ['#own', 'src/data/own.fr.json', (it) => `{ "title": "${it}" }`, 'By hand'],
  ]) {
    for (const text of ['Premier', 'Second']) {
      site.write({ [file]: write(text) });
      await shown(selector).toContain(text);
    }
    site.write({ [file]: undefined });
    await shown(selector).toContain(original);
  }
}, 180_000);

test("the manual's search index offers each post once, at its page in the reader's locale", async () => {
  const manual = readFileSync(new URL('../../docs/content.md', import.meta.url), 'utf8');
  const examples = manual.matchAll(/```js\n\/\/ (\S*search\S*)\n(.*?)```/gs);
  const site = blogWith({
    ...Object.fromEntries(Array.from(examples, ([, file, code]) => [file, code])),
    'src/pages/search.astro': page("<script>import { search } from '../search.js'; window.search = search;</script>"),
  });
  execFileSync(process.execPath, ['search-index.mjs'], { cwd: site.root });
  await site.build();
  const origin = await serve(path.join(site.root, 'dist'));
  const tab = await openTab();
  const search = async (url, word) => {
    await tab.goto(origin + url);
    return tab.evaluate((it) => window.search(it), word);
  };
  expect(await search('/search/', 'Calienta')).toEqual([]);
  expect(await search('/search/', 'Warm the pot')).toEqual(['/blog/tea/']);
  expect(await search('/es/search/', 'Calienta')).toEqual(['/es/blog/te/']);
  expect(await search('/es/search/', 'title: Jam')).toEqual(['/es/blog/jam/']);
});
