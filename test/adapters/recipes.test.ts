import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { alternatesOf, elements, heading } from '../support/dom.ts';
import { run } from '../support/processes.ts';
import { readRecipe } from '../support/recipes.ts';
import { createSite } from '../support/site.ts';
import { createSiteWithPeers } from './site.ts';

const LAYOUT = {
  'src/layouts/Layout.astro': `---
import { LocalePicker } from 'astro-vi18n/components';
---
<html lang="en"><head><meta charset="utf-8" /><link rel="icon" href="data:," /></head><body><slot /><LocalePicker /></body></html>`,
};
const post = (text) => `---\nlayout: ../layouts/Layout.astro\n---\n# ${text}`;

test("Pagefind searches the page's language, with labels in that language", async () => {
  const { text, files } = readRecipe('Pagefind');
  const ignored = /`links: \{ ignore: \['(.+?)'\] \}`/.exec(text)[1];
  const site = createSite(
    {
      ...LAYOUT,
      ...files,
      'messages/en.ftl': 'search-placeholder = "Find a tea"',
      'messages/es.ftl': 'search-placeholder = "Busca un té"',
      'src/pages/index.astro': `---
import Search from '../components/Search.astro';
import Layout from '../layouts/Layout.astro';
---
<Layout><Search /></Layout>`,
      'src/pages/sencha.md': post('Sencha needs a kettle'),
      'src/pages/sencha.es.md': post('El sencha necesita una tetera'),
      'src/pages/jam.md': post('Apricots'),
    },
    { options: { auto: true, links: { ignore: [ignored] } } },
  );
  await site.build();
  const [program, ...args] = /`npx (pagefind .+?)`/.exec(text)[1].split(' ');
  const indexed = await run(path.join(import.meta.dirname, 'node_modules/.bin', program), args, { cwd: site.root });
  expect(indexed).toMatchObject({ code: 0, output: expect.stringContaining('Indexed 2 languages') });

  const origin = await serve(path.join(site.root, 'dist'));
  const tab = await openTab();
  // A result also links to the headings that matched.
  const results = tab.locator('pagefind-results a:not([href*="#"])');
  const found = () => results.evaluateAll((links) => links.map((it) => it.pathname));
  for (const [url, placeholder, word, summary, result] of [
    ['/', 'Find a tea', 'sencha', '1 result for', '/sencha/'],
    ['/es/', 'Busca un té', 'sencha', '1 resultado', '/es/sencha/'],
    ['/es/', 'Busca un té', 'apricots', '1 resultado', '/es/jam/'],
  ]) {
    await tab.goto(origin + url);
    await tab.locator(`input[placeholder="${placeholder}"]`).fill(word);
    await expect.poll(found).toEqual([result]);
    expect(await tab.textContent('pagefind-summary')).toContain(summary);
  }
  expect(tab.errors).toEqual([]);
});

test("a CMS's records get pages in their own locales, which are paired", async () => {
  const { text, files } = readRecipe('CMS');
  const site = createSite(
    {
      ...LAYOUT,
      ...files,
      'messages/en.ftl': 'news = "News"',
      'messages/es.ftl': 'news = "Noticias"',
      'cms.json': JSON.stringify([
        { id: '1', group: 'harvest', locale: 'en', slug: 'harvest', title: 'The harvest' },
        JSON.parse(/is like (\{.*\})/.exec(text)[1]),
        { id: '3', group: 'frost', locale: 'en', slug: 'frost', title: 'Frost' },
      ]),
      'src/pages/index.astro': '<html lang="en"><a href="/news/harvest/"></a><a href="/news/frost/"></a></html>',
    },
    { options: { auto: true } },
  );
  await site.build();
  expect(site.list('**/news/**')).toEqual(
    ['es/news/cosecha', 'news/frost', 'news/harvest'].map((it) => `${it}/index.html`),
  );
  const links = (file) => elements(site.read(`dist/${file}index.html`), 'a').map(({ href }) => href);
  expect(links('es/')).toEqual(['/es/news/cosecha/', '/news/frost/']);
  expect(links('news/harvest/')).toEqual(['/news/harvest/', '/es/news/cosecha/']);
  const html = site.read('dist/es/news/cosecha/index.html');
  expect(heading(html)).toBe('La cosecha');
  expect(alternatesOf(html)).toMatchObject({ en: '/news/harvest/', es: '/es/news/cosecha/' });
});

test('the texts of a ui.ts table reach generated and hand-written pages', async () => {
  const { text, files } = readRecipe('ui.ts');
  const withNav = (title, up = '') =>
    `---\nimport Nav from '${up}../components/Nav.astro';\n---\n<html><body><Nav /><h1>${title}</h1></body></html>`;
  const site = createSite({
    'astro.config.mjs': "export default { cacheDir: '.cache', i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } };",
    'src/i18n/ui.ts': `export const languages = { en: 'English', fr: 'Français' };
export const defaultLang = 'en';
export const ui = { en: { 'nav.teas': 'Our teas', 'nav.shop': 'Shop' }, fr: { 'nav.teas': 'Nos thés' } } as const;`,
    'src/pages/index.astro': withNav('Welcome'),
    'src/pages/teas.astro': withNav('Sencha'),
    'src/pages/fr/index.astro': withNav('Bienvenue', '../'),
  });
  for (const [, command] of text.matchAll(/^npx astro-vi18n (.+)/gm)) {
    const { code, output } = await site.cli(command.split(' '));
    expect(code, output).toBe(0);
  }
  site.write(files);
  rmSync(path.join(site.root, 'src/i18n'), { recursive: true });
  expect(await site.build()).toMatch(/missing-translations .*nav-shop/);

  const shown = (folder) => {
    const html = site.read(`dist/${folder}index.html`);
    return [heading(html), elements(html, 'a')];
  };
  expect(['', 'fr/', 'fr/teas/'].map(shown)).toEqual([
    ['Welcome', [{ href: '/teas/', text: 'Our teas' }]],
    ['Bienvenue', [{ href: '/fr/teas/', text: 'Nos thés' }]],
    ['Sencha', [{ href: '/fr/teas/', text: 'Nos thés' }]],
  ]);
});

test("the search box of Pagefind's npm package has its labels in the page's language too", async () => {
  const site = createSiteWithPeers(
    {
      ...Object.fromEntries(['en', 'es-MX', 'tlh'].map((tag) => [`messages/${tag}.ftl`, ''])),
      'src/pages/index.astro': `<html lang="en"><body><div id="search" />
<script>import { PagefindUI } from '@pagefind/default-ui'; new PagefindUI({ element: '#search' });</script></body></html>`,
    },
    { options: { auto: true } },
  );
  await site.build();
  const origin = await serve(path.join(site.root, 'dist'));
  const tab = await openTab();
  for (const [url, placeholder] of [
    ['/', 'Search'],
    ['/es-mx/', 'Buscar'],
    ['/tlh/', 'Search'],
  ]) {
    await tab.goto(origin + url);
    expect(await tab.getAttribute('#search input', 'placeholder')).toBe(placeholder);
  }
});
