// Starlight's docs, loaded as the manual's recipe has it.
import { beforeAll, describe, expect, test } from 'vitest';
import { post } from '../support/blog.ts';
import { elements } from '../support/dom.ts';
import { repository } from '../support/processes.ts';
import { readRecipe } from '../support/recipes.ts';
import { page } from '../support/site.ts';
import { createSiteWithPeers } from './site.ts';

const ENGINE = `"${process.execPath}" "${repository}/test/support/engine.ts"`;
const ROOT = { root: { label: 'English', lang: 'en' }, es: { label: 'Español' } };

function createDocs({ folder = '', starlight = { locales: ROOT }, options = {}, more = {} } = {}) {
  const docs = `src/content/docs/${folder}`;
  const sidebar = [{ label: 'All our guides', items: [{ autogenerate: { directory: 'guides' } }] }];
  return createSiteWithPeers(
    {
      'messages/en.ftl': 'hello = "Hello"',
      'messages/es.ftl': 'hello = "Hola"',
      'public/favicon.svg': '<svg/>',
      ...readRecipe('Starlight').files,
      [`${docs}guides/cup.svg`]: '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
      [`${docs}guides/tea.md`]: post('Tea', '## Warm the pot\n\n![A cup](./cup.svg)\n\nThen read [the shop](/shop/).'),
      [`${docs}guides/jam.mdx`]: post('Jam', 'First [warm it](/guides/tea/#warm-the-pot).', `slug: ${folder}plums`),
      'src/pages/shop.astro': page(`<a href="/guides/tea/">{t('hello')}</a><a href={href('/plums')}>{t('hello')}</a>`),
      ...more,
    },
    {
      options: { auto: true, ...options },
      config: { site: 'https://example.com' },
      code: {
        imports: "import starlight from '@astrojs/starlight';",
        before: `starlight(${JSON.stringify({ title: 'Docs', pagefind: false, sidebar, ...starlight })}),`,
      },
    },
  );
}

const HOME = { 'src/content/docs/index.md': post('Welcome', 'Come in.') };
const linksOf = (html) => elements(html, 'a').map(({ href }) => href);
const titleOf = (html) => /<h1[^>]*>([^<]*)/.exec(html)[1];

describe('from audit through fill to the built pages', () => {
  const site = createDocs({ more: HOME });
  let audited: { code: number; output: string };
  let built: string;

  beforeAll(async () => {
    audited = await site.cli(['audit', '--write']);
    await site.cli(['fill', '--with', ENGINE]);
    built = await site.build();
  }, 120_000);

  test('each translation lies beside its source, and is served where Starlight expects it', () => {
    expect(site.list('**/*.es.*', 'src/content/docs')).toEqual([
      'guides/jam.es.mdx',
      'guides/tea.es.md',
      'index.es.md',
    ]);
    const titles = site.list('{,es/}{,plums/,guides/*/}index.html').map((it) => [it, titleOf(site.read(`dist/${it}`))]);
    expect(Object.fromEntries(titles)).toEqual({
      'index.html': 'Welcome',
      'plums/index.html': 'Jam',
      'guides/tea/index.html': 'Tea',
      'es/index.html': 'WELCOME',
      'es/plums/index.html': 'JAM',
      'es/guides/tea/index.html': 'TEA',
    });
  });

  test('links stay in the locale: to the docs, within them, and out of them', () => {
    expect(linksOf(site.read('dist/es/shop/index.html'))).toEqual(['/es/guides/tea/', '/es/plums/']);
    expect(linksOf(site.read('dist/es/plums/index.html'))).toContain('/es/guides/tea/#warm-the-pot');
    expect(linksOf(site.read('dist/es/guides/tea/index.html'))).toContain('/es/shop/');
    expect(linksOf(site.read('dist/plums/index.html'))).toContain('/guides/tea/#warm-the-pot');
    expect(built).not.toContain('out-of-reach');
  });

  test("the sidebar is translated, and Starlight's own ways to English stay", () => {
    const html = site.read('dist/es/guides/tea/index.html');
    expect(audited).toMatchObject({ code: 0 });
    expect(html).toMatch(/>ALL OUR GUIDES<.*href="\/es\/plums\/".*>JAM</s);
    expect(elements(html, 'option').map(({ value }) => value)).toContain('/guides/tea/');
    const english = elements(html, 'link').filter(({ hreflang }) => hreflang === 'en');
    expect(english.map(({ href }) => href)).toEqual(['https://example.com/guides/tea/']);
  });

  test("under unreviewed: 'fallback', Starlight shows the source in a draft's place", async () => {
    const config = site.read('astro.config.mjs').replace('"auto":true', '"auto":true,"unreviewed":"fallback"');
    site.write({ 'astro.config.mjs': config });
    await site.build();
    const html = site.read('dist/es/plums/index.html');
    expect([titleOf(html), linksOf(html)]).toEqual(['Jam', expect.arrayContaining(['/es/guides/tea/#warm-the-pot'])]);
  });
});

test("with a folder for each locale, a heading's source id lands, and Starlight's own folders go on working", async () => {
  const site = createDocs({
    folder: 'en/',
    starlight: {
      defaultLocale: 'en',
      locales: { en: { label: 'English' }, es: { label: 'Español' }, fr: { label: 'Français' } },
    },
    options: { prefixDefaultLocale: true },
    more: {
      'src/content/docs/en/index.md': post('Welcome'),
      'src/content/docs/en/guides/tea.es.md': post('Té', '## Calienta\n\n[La tienda](/shop/).', 'slug: te'),
      'src/content/docs/es/index.md': post('Bienvenida'),
      'src/content/docs/fr/index.md': post('Bienvenue'),
      'src/content/docs/en/guides/tea.md': post('Tea', '## Warm the pot\n\n[The shop](/shop/).'),
    },
  });
  await site.build();
  expect(['en', 'es', 'fr', 'es/guides/tea'].map((it) => titleOf(site.read(`dist/${it}/index.html`)))).toEqual([
    'Welcome',
    'Bienvenida',
    'Bienvenue',
    'Té',
  ]);
  expect(site.read('dist/es/guides/tea/index.html')).toContain('id="warm-the-pot"');
  expect(linksOf(site.read('dist/en/shop/index.html'))).toEqual(['/en/guides/tea/', '/en/plums/']);
  expect(elements(site.read('dist/fr/index.html'), 'html')[0].lang).toBe('fr');
});

test('a locale that Starlight lacks is named, and its translations become no English pages', async () => {
  const site = createDocs({ starlight: {}, more: { ...HOME, 'src/content/docs/guides/tea.es.md': post('Té') } });
  expect(await site.build()).toMatch(/starlight-locales .*no pages in es/);
  expect(site.list('{es,guides}/**/*.html')).toEqual(['es/shop/index.html', 'guides/tea/index.html']);
  expect(linksOf(site.read('dist/es/shop/index.html'))).toEqual(['/guides/tea/', '/plums/']);
});

test('under astro dev, a translation that is added is served', async () => {
  const site = createDocs({ more: HOME });
  const { origin } = await site.dev();
  const read = async (url) => (await fetch(origin + url)).text();
  expect(linksOf(await read('/es/plums/'))).toContain('/es/guides/tea/#warm-the-pot');
  site.write({ 'src/content/docs/guides/tea.es.md': post('Té', '## Calienta') });
  await expect.poll(async () => /<h1[^>]*>Té</.test(await read('/es/guides/tea/')), { timeout: 30_000 }).toBe(true);
});
