import { expect, test } from 'vitest';
import { elements, heading } from '../support/dom.ts';
import { page } from '../support/site.ts';
import { createSiteWithPeers } from './site.ts';

const files = {
  'messages/en.ftl': 'hello = "Hello"',
  'messages/es.ftl': 'hello = "Hola"',
  'public/favicon.svg': '<svg/>',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'src/content/docs/guide.md': '---\ntitle: Guide\n---\nText',
  'src/pages/index.astro': page("<h1>{t('hello')}</h1><a href={href('/guide')} />"),
};

const withStarlight = (starlight, options = {}) =>
  createSiteWithPeers(files, {
    options,
    config: { site: 'https://example.com' },
    code: {
      imports: "import starlight from '@astrojs/starlight';",
      before: `starlight(${JSON.stringify({ title: 'Docs', pagefind: false, ...starlight })}),`,
    },
  });

test("Starlight's pages are left to it, and the rest are localized", async () => {
  const site = withStarlight({});
  await site.build();
  expect(site.list('**/*.html')).toEqual(['404.html', 'es/index.html', 'guide/index.html', 'index.html']);
  const html = site.read('dist/es/index.html');
  expect([heading(html), elements(html, 'a')[0].href]).toEqual(['Hola', '/guide/']);
});

test("Starlight's own locales go on working beside ours", async () => {
  const site = withStarlight(
    { locales: { root: { label: 'English', lang: 'en' }, es: { label: 'Español' } } },
    { auto: true },
  );
  expect(await site.build()).toMatch(/out-of-reach .*"\/guide\/" on \/es\/\./);
  expect(heading(site.read('dist/es/index.html'))).toBe('Hola');
  expect(elements(site.read('dist/es/guide/index.html'), 'html')[0].lang).toBe('es');
});

test('prefixes that Starlight would have Astro refuse are an error that names it', async () => {
  expect(await withStarlight({}, { prefixDefaultLocale: true }).buildFails()).toMatch(/starlight-routing.*Starlight/s);
});

test("audit says that Starlight's pages stay in one language, unless they are translated or excluded", async () => {
  const audit = async (...args) => (await withStarlight(...args).cli(['audit'])).output;
  expect(await audit({})).toMatch(/foreign-pages.*adds 1 page .*: \/guide\/\./s);
  expect(await audit({}, { exclude: ['/guide'] })).toContain('0 findings');

  const site = withStarlight({ locales: { root: { label: 'English', lang: 'en' }, es: { label: 'Español' } } });
  expect((await site.cli(['audit'])).output).toMatch(/^warning foreign-pages.*: \/guide\/\..*^1 finding/ms);
  site.write({ 'src/content/docs/es/guide.md': '---\ntitle: Guía\n---\nTexto' });
  expect((await site.cli(['audit'])).output).toContain('0 findings');
});
