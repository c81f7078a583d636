import { beforeAll, describe, expect, test } from 'vitest';
import { alternatesOf, elements } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

const onDemand = 'export const prerender = false;';
const files = {
  'messages/en.ftl': 'hello = "Hello"\nisland = "Island"\nto-live = md "[Live](internal.replace:/live#any)"',
  'messages/es.ftl': 'hello = "Hola"\nisland = "Isla"',
  'src/Island.tsx': "import { t } from 'astro-vi18n/messages';\nexport default () => <p>{t('island')}</p>;",
  'src/Deferred.astro': "---\nimport { t } from 'astro-vi18n/messages';\n---\n<h1>{t('hello')} later</h1>",
  'src/pages/index.astro': page(
    '<h1>{t("hello")}</h1><Message id="to-live" /><Deferred server:defer />',
    "import Deferred from '../Deferred.astro';",
  ),
  'src/pages/about.astro': page('<h1>{t("hello")} about</h1>'),
  'src/pages/live.astro': page(
    '<h1>{t("hello")} live</h1><Island client:load />',
    `import Island from '../Island.tsx';\n${onDemand}`,
  ),
  'src/pages/[user].astro': page(
    '<h1>{t("hello")} {Astro.params.user}</h1>',
    `import { negotiateLocale } from 'astro-vi18n';\n${onDemand}\nAstro.response.headers.set('best', negotiateLocale('es-AR', ['en', 'es']));`,
  ),
  'src/middleware.ts': `import { href } from 'astro-vi18n/messages';
export const onRequest = ({ url, rewrite }, next) => {
  const how = url.searchParams.get('spanish');
  const spanish = href('/live', { locale: 'es' });
  return how === 'next' ? next(spanish) : how === 'rewrite' ? rewrite(spanish) : next();
};`,
  'src/pages/api.ts': `${onDemand}\nexport const GET = () => Response.json(1);`,
};

describe.each([
  ['@astrojs/node', false],
  ['@astrojs/node', true],
  ['astro dev', false],
])('on-demand pages under %s, default locale prefixed: %s', (host, prefixDefaultLocale) => {
  const site = createSite(files, {
    uses: ['react', 'node'],
    options: { prefixDefaultLocale, paths: { es: { '/live': '/directo' } } },
    config: { site: 'https://example.com' },
  });
  const en = prefixDefaultLocale ? '/en' : '';
  let server = { origin: '' };
  const get = (url, headers) => fetch(server.origin + url, { redirect: 'manual', headers });
  const textOf = async (url, headers) => (await get(url, headers)).text();
  beforeAll(async () => {
    if (host === 'astro dev') {
      server = await site.dev();
      return;
    }
    await site.build();
    server = await site.serve();
  });

  test.each([
    [`${en}/live/`, 'Hello live'],
    ['/es/directo/', 'Hola live'],
    [`${en}/ana/`, 'Hello ana'],
    ['/es/ana/', 'Hola ana'],
    ['/es/', 'Hola'],
    ['/es/about/', 'Hola about'],
  ])('%s says %s', async (url, text) => expect(elements(await textOf(url), 'h1')[0].text).toBe(text));

  test('a page has its alternates and the messages of its islands', async () => {
    const html = await textOf('/es/directo/');
    expect(alternatesOf(html).en).toBe(`https://example.com${en}/live/`);
    expect(html).toContain('"island":"Isla"');
  });

  test.each(['next', 'rewrite'])("the site's middleware can turn to another locale with %s()", async (how) => {
    const html = await textOf(`${en}/live/?spanish=${how}`);
    expect([elements(html, 'h1')[0].text, html.match(/"island":"\w+"/g)]).toEqual(['Hola live', ['"island":"Isla"']]);
  });

  test('a page can call negotiateLocale', async () => expect((await get('/es/ana/')).headers.get('best')).toBe('es'));

  test("a server island is in its page's locale", async () => {
    const [url] = /\/_server-islands\/Deferred[^'"]*/.exec(await textOf('/es/'));
    expect(await textOf(url.replaceAll('&amp;', '&'))).toContain('Hola later');
  });

  test(prefixDefaultLocale ? "an unprefixed URL leads to the reader's locale" : 'no URL is redirected', async () => {
    const spanish = { 'accept-language': 'de, es-MX;q=0.8, en;q=0.5' };
    const locationOf = async (url, headers) => (await get(url, headers)).headers.get('location');
    expect(await locationOf('/live/?a=1', spanish)).toBe(prefixDefaultLocale ? '/es/directo/?a=1' : null);
    expect(await locationOf('/live/', { ...spanish, cookie: 'vi18n-locale=en' })).toBe(
      prefixDefaultLocale ? '/en/live/' : null,
    );
    expect(await locationOf(`${en}/live/`, spanish)).toBe(null);
    expect(await textOf('/api', spanish)).toBe('1');
  });
});
