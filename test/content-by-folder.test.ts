// Sites whose hand-written locale pages pick a collection's entries by folder.
import { beforeAll, describe, expect, test } from 'vitest';
import { post } from './support/blog.ts';
import { alternatesOf, elements, heading, toTree } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

const COLLECTION = `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
const schema = z.object({ title: z.string(), date: z.date() });
export const collections = { blog: defineCollection({ loader: glob({ base: 'src/blog', pattern: '**/*.md' }), schema }) };`;
const DATE = 'date: 2020-05-01';

const postPage = (paths) => `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () => (await getCollection('blog'))${paths};
const { post } = Astro.props;
const { Content } = await render(post);
---
<html><head></head><body><h1>{post.data.title} {post.data.date.getUTCFullYear()}</h1><div id="prose"><Content /></div></body></html>`;
const inFolder = (folder) =>
  postPage(
    `.filter(({ id }) => id.startsWith('${folder}/')).map((post) => ({ params: { id: post.id.slice(3) }, props: { post } }))`,
  );

describe('a site with French pages written by hand, which gains Spanish', () => {
  const site = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'messages/fr.ftl': '',
      'src/content.config.ts': COLLECTION,
      'src/pages/index.astro': '<html><body>Home</body></html>',
      'src/pages/fr/index.astro': '<html><body>Accueil</body></html>',
      'src/pages/blog/[id].astro': inFolder('en'),
      'src/pages/fr/blog/[id].astro': inFolder('fr'),
      'src/pages/de/blog/[id].astro': inFolder('de'),
      'src/blog/en/tea.md': post('Tea', '## Pour', DATE),
      'src/blog/fr/tea.md': post('Thé', '## Versez', DATE),
      'src/blog/de/tea.md': post('Tee', '## Gießen', DATE),
      'src/blog/en/tea.es.md': post('Té', '## Sirve', 'slug: te'),
      'src/blog/en/cake.md': post('Cake', 'Text', DATE),
      'src/blog/en/cake.fr.md': post('Gâteau'),
      'src/blog/es/cake.md': post('Pastel'),
      'src/blog/en/jam.md': post('Jam', 'Text', DATE),
    },
    { options: { auto: true, exclude: ['/de/**'] }, config: { site: 'https://example.com' } },
  );
  const read = (url) => site.read(`dist${url}index.html`);
  let output = '';
  beforeAll(async () => {
    output = await site.build();
  });

  test('one file translates a post, beside its source or in a folder, and makes no other page', () => {
    const pages = site.list('**/blog/**').map((file) => `${file.slice(0, -10)} ${heading(site.read(`dist/${file}`))}`);
    expect(pages).toEqual([
      'blog/cake/ Cake 2020',
      'blog/jam/ Jam 2020',
      'blog/tea/ Tea 2020',
      'de/blog/tea/ Tee 2020',
      'es/blog/cake/ Pastel 2020',
      'es/blog/jam/ Jam 2020',
      'es/blog/te/ Té 2020',
      'fr/blog/cake/ Gâteau 2020',
      'fr/blog/tea/ Thé 2020',
    ]);
  });

  test("the versions name each other, and each has its source's heading ids", () => {
    for (const url of ['/blog/tea/', '/es/blog/te/', '/fr/blog/tea/']) {
      expect(alternatesOf(read(url)), url).toEqual({
        en: 'https://example.com/blog/tea/',
        es: 'https://example.com/es/blog/te/',
        fr: 'https://example.com/fr/blog/tea/',
        'x-default': 'https://example.com/blog/tea/',
      });
      expect(read(url), url).toContain('id="pour"');
    }
  });

  test('only untranslated text is marked', () => {
    expect(elements(read('/es/blog/jam/'), 'p')[0].lang).toBe('en');
    expect(toTree(read('/fr/blog/cake/'), 'prose')[0]).toEqual(['p', {}, 'Text']);
  });

  test('what is missing is counted, and is not said to be shown where it has no page', () => {
    expect(output).toContain('es is missing 1 of 3 content files, shown in en');
    expect(output).toContain('fr is missing 1 of 3 content files: src/blog/en/jam.md');
  });
});

test('a page under [lang] gets a translation under the id of its own folder, and can have a pseudo-locale', async () => {
  const site = createSite(
    {
      'src/content.config.ts': COLLECTION,
      'messages/en.ftl': 'home = "Home"',
      'src/pages/[lang]/index.astro': page(
        "<h1>{t('home')}</h1>",
        "export const getStaticPaths = () => ['en', 'ja', 'zh-cn', 'en-xa'].map((lang) => ({ params: { lang } }));",
      ),
      'src/pages/[lang]/blog/[id].astro': postPage(
        ".map((post) => ({ params: { lang: post.id.split('/')[0], id: post.id.split('/')[1] }, props: { post } }))",
      ),
      'src/blog/en/tea/index.md': post('Tea', 'Text', DATE),
      'src/blog/en/tea/index.ja.md': post('お茶'),
      'src/blog/zh-cn/tea/index.md': post('茶'),
    },
    {
      options: { auto: true, pseudoLocales: 'always' },
      config: {
        i18n: {
          defaultLocale: 'en',
          locales: ['en', 'ja', 'zh-cn', 'en-xa'],
          routing: { prefixDefaultLocale: true, redirectToDefaultLocale: false },
        },
      },
    },
  );
  await site.build();
  expect(site.list('*/blog/**').map((file) => `${file} ${heading(site.read(`dist/${file}`))}`)).toEqual([
    'en/blog/tea/index.html Tea 2020',
    'ja/blog/tea/index.html お茶 2020',
    'zh-cn/blog/tea/index.html 茶 2020',
  ]);
  expect(heading(site.read('dist/en-xa/index.html'))).toBe('Ĥóóɱéé');
});
