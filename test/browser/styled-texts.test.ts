import path from 'node:path';
import { expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

const spanish = (fresh) => `vi18n-text-fresh = "${fresh}"\nvi18n-text-sold-out = "Agotado"`;

const createShop = (config) =>
  createSite(
    {
      'messages/en.ftl': 'vi18n-text-fresh = "Fresh"\nvi18n-text-sold-out = "Sold out"',
      'messages/es.ftl': spanish('Fresco'),
      'messages/es-MX.ftl': 'vi18n-text-fresh = "Fresquito"',
      'messages/fr.ftl': '',
      'src/base.css': "b { &::before { content: 'Fresh'; } }\nu::before { content: 'No message'; }",
      'src/shop.css': "@import './base.css';",
      'src/pages/index.astro': page(
        '<b>tea</b><i>jam</i><u>cake</u><style>i::before { content: "Sold out " attr(id); }</style>',
        "import '../shop.css';",
      ),
    },
    { options: { auto: true }, config },
  );

const readTexts = (tab) =>
  tab.$$eval('b, i, u', (all) => all.map((it) => getComputedStyle(it, '::before').content.replace(/^"|"$/g, '')));

test.each(['always', 'never'])(
  "a style's text follows the page, with inlineStylesheets %s",
  async (inlineStylesheets) => {
    const site = createShop({ build: { inlineStylesheets } });
    await site.build();
    const origin = await serve(path.join(site.root, 'dist'));
    const tab = await openTab();
    for (const [url, ...expected] of [
      ['/', 'Fresh', 'Sold out ', 'No message'],
      ['/es/', 'Fresco', 'Agotado ', 'No message'],
      ['/es-mx/', 'Fresquito', 'Agotado ', 'No message'],
      ['/fr/', 'Fresh', 'Sold out ', 'No message'],
    ]) {
      await tab.goto(origin + url);
      expect(await readTexts(tab)).toEqual(expected);
    }
  },
);

test('a translation stays text in an inlined style sheet', async () => {
  const site = createShop({ build: { inlineStylesheets: 'always' } });
  site.write({ 'messages/es.ftl': spanish(`</style><h1>$& '";{"}"} \\ x`) });
  await site.build();
  const tab = await openTab();
  await tab.goto(`${await serve(path.join(site.root, 'dist'))}/es/`);
  expect(await readTexts(tab)).toEqual([`<\u2060/style><h1>$& '\\";} \\\\ x`, 'Agotado ', 'No message']);
  expect(await tab.locator('h1').count()).toBe(0);
});

test('under astro dev, it follows a saved catalog', async () => {
  const site = createShop();
  const { origin } = await site.dev();
  const tab = await openTab();
  const shown = () => expect.poll(() => readTexts(tab).catch(() => []), { timeout: 30_000 });
  await tab.goto(`${origin}/es/`);
  await shown().toEqual(['Fresco', 'Agotado ', 'No message']);
  site.write({ 'messages/es.ftl': spanish('Del día').replace('Agotado', 'No hay') });
  await shown().toEqual(['Del día', 'No hay ', 'No message']);
});
