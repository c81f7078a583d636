import { beforeAll, expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

const site = createSite(
  {
    ...Object.fromEntries(['en', 'es', 'es-419', 'no', 'zh-Hans', 'zh-Hant'].map((tag) => [`messages/${tag}.ftl`, ''])),
    'src/pages/index.astro': page('<LocalePicker />'),
    'src/pages/rules.astro': page('<LocalePicker /><h2 id="rule-3">3</h2>'),
  },
  {
    options: { prefixDefaultLocale: true, paths: { es: { '/rules': '/reglas' } } },
    config: { security: { csp: true }, markdown: { syntaxHighlight: false } },
  },
);
let origin = '';
beforeAll(async () => {
  await site.build();
  origin = await serve(`${site.root}/dist`);
});

const landsOn = (tab, url) => expect.poll(() => tab.url()).toBe(origin + url);

test.each([
  ['es-ES', '/es/reglas/'],
  ['es-AR', '/es-419/rules/'],
  ['zh-TW', '/zh-hant/rules/'],
  ['zh', '/zh-hans/rules/'],
  ['nb-NO', '/no/rules/'],
  ['de-DE', '/en/rules/'],
])('an unprefixed URL sends a browser set to %s to %s, query, fragment and all', async (locale, url) => {
  const tab = await openTab({ locale });
  await tab.goto(`${origin}/rules/?a=1#rule-3`, { waitUntil: 'commit' });
  await landsOn(tab, `${url}?a=1#rule-3`);
});

test('without JavaScript, an unprefixed URL leads to the default locale, and the picker is plain links', async () => {
  const tab = await openTab({ locale: 'es-ES', javaScriptEnabled: false });
  await tab.goto(`${origin}/rules/`, { waitUntil: 'commit' });
  await landsOn(tab, '/en/rules/');
  await tab.getByRole('link', { name: 'Español', exact: true }).click();
  await landsOn(tab, '/es/reglas/');
});

test('the picker keeps the fragment and remembers the choice, yet a URL that names a locale is never redirected', async () => {
  const tab = await openTab({ locale: 'en-US' });
  await tab.goto(`${origin}/en/rules/#rule-3`);
  await tab.click('a[hreflang=es]');
  await landsOn(tab, '/es/reglas/#rule-3');
  expect(tab.errors).toEqual([]);
  await tab.goto(`${origin}/`, { waitUntil: 'commit' });
  await landsOn(tab, '/es/');
  await tab.goto(`${origin}/zh-hant/`, { waitUntil: 'networkidle' });
  expect(tab.url()).toBe(`${origin}/zh-hant/`);
});
