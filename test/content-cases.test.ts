import { beforeAll, describe, expect, test } from 'vitest';
import { post } from './support/blog.ts';
import { alternatesOf, elements, heading, toTree } from './support/dom.ts';
import { createSite } from './support/site.ts';

const SITE = 'https://example.com';
const CATALOGS = {
  'messages/en.ftl': 'hello = "Hello"\ntag-repair = "repair"',
  'messages/es.ftl': 'hello = "Hola"\ntag-repair = "arreglo"',
};

/** A page in the site's layout. */
const inLayout = (title, body, frontmatter = '') => `---
import { getCollection, getEntry, render } from 'astro:content';
import { href, t } from 'astro-vi18n/messages';
import Layout from '/src/Layout.astro';
${frontmatter}
---
<Layout title={${title}}>${body}</Layout>`;

const markdownPage = (title) => post(title, 'Text', 'layout: /src/Layout.astro');
const canonicalOf = (html) => elements(html, 'link').find(({ rel }) => rel === 'canonical').href;
const textOf = (html, id) => toTree(html, id).join('');
const linkOf = (html, id) => elements(html, 'a').find((it) => it.id === id).href;
const pickerOf = (html) =>
  Object.fromEntries(elements(html, 'a').flatMap(({ hreflang, href }) => (hreflang ? [[hreflang, href]] : [])));

describe('a site whose names, slugs and links can be mistaken for others', () => {
  const site = createSite(
    {
      ...CATALOGS,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
const title = z.string();
const draft = z.boolean().default(false);
export const collections = {
  blog: defineCollection({
    loader: glob({ base: 'src/blog', pattern: ['*.md', '!secret.md'] }),
    schema: z.object({ title, draft, tags: z.array(z.string()).default([]) }),
  }),
  help: defineCollection({ loader: glob({ base: 'src/help', pattern: '**/*.md' }) }),
  notes: defineCollection({ loader: glob({ base: 'src/notes', pattern: '*.md' }) }),
  prices: defineCollection({
    loader: glob({ base: 'src/prices', pattern: '*.json' }),
    schema: z.object({ title, draft, price: z.number().optional() }),
  }),
  drinks: defineCollection({
    loader: glob({ base: 'src/drinks', pattern: '**/*.md' }),
    schema: ({ image }) => z.object({ title, attachment: z.string(), picture: z.string(), cover: image(), banner: image() }),
  }),
};`,
      'src/Layout.astro': `---
import { LocalePicker } from 'astro-vi18n/components';
import { getFallbackLocale } from 'astro-vi18n/server';
const { title } = Astro.props.frontmatter ?? Astro.props;
---
<html lang="en"><head><meta charset="utf-8"><link rel="canonical" href={new URL(Astro.url.pathname, Astro.site)}></head>
<body><LocalePicker /><aside id="notice">{getFallbackLocale()?.tag}</aside><h1>{title}</h1><slot /></body></html>`,

      'src/pages/index.md': markdownPage('Home'),
      'src/pages/hr/index.md': markdownPage('Human resources'),
      'src/help/faq.md': post('Questions'),
      'src/help/faq.es.md': post('Preguntas'),
      'src/help/it/faq.md': post('Computer questions'),
      'src/help/it/faq.es.md': post('Preguntas de informática'),
      'src/pages/help/[...id].astro': inLayout(
        'Astro.props.entry.data.title',
        '',
        "export const getStaticPaths = async () => (await getCollection('help')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));",
      ),

      'src/blog/gift.md': post('Gift'),
      'src/blog/gift.es.md': post('Regalo', 'Texto', 'slug: regalo'),
      'src/blog/poison.md': post('Poison'),
      'src/blog/poison.es.md': post('Veneno', 'Texto', 'slug: gift'),
      'src/blog/chain.md': post('Chain', 'Text', 'tags: [repair]'),
      'src/blog/chain.es.md': post('Cadena', 'Texto', 'slug: cadena'),
      'src/blog/brakes.md': post('Brakes', 'Source text'),
      'src/blog/brakes.es.md': post('Frenos', 'A medias', 'draft: true'),
      'src/blog/secret.md': post('Secret'),
      'src/blog/secret.es.md': post('Secreto'),
      'src/blog/oiling-a-bicycle.md': post('Oil', 'For the [chain](./chain.md).'),
      'src/pages/blog/index.astro': inLayout(
        "'Blog'",
        '<div id="posts">{posts.map(({ id, data }) => <a href={`/blog/${id}/`}>{data.title}</a>)}</div>',
        "const posts = await getCollection('blog', ({ data }) => !data.draft);",
      ),
      'src/pages/blog/[...id].astro': inLayout(
        'post.data.title',
        '<div id="found">{found?.data.title}</div><Content />{post.data.tags.map((tag) => <a id={tag} href={`/tags/${t(`tag-${tag}`)}/`}>{tag}</a>)}',
        `export const getStaticPaths = async () => (await getCollection('blog', ({ data }) => !data.draft)).map((post) => ({ params: { id: post.id }, props: { post } }));
const { post } = Astro.props;
const found = await getEntry('blog', Astro.params.id);
const { Content } = await render(post);`,
      ),
      'src/pages/print/[id].astro': inLayout(
        "(await getEntry('blog', Astro.params.id))?.data.title",
        '',
        "export const getStaticPaths = async () => (await getCollection('blog', ({ data }) => !data.draft)).map(({ id }) => ({ params: { id } }));",
      ),
      'src/pages/tags/[tag].astro': inLayout(
        'Astro.props.titles.join()',
        '',
        `export async function getStaticPaths() {
  const posts = await getCollection('blog');
  return [...new Set(posts.flatMap(({ data }) => data.tags))].map((tag) => ({
    params: { tag: t(\`tag-\${tag}\`) },
    props: { titles: posts.filter(({ data }) => data.tags.includes(tag)).map(({ data }) => data.title) },
  }));
}`,
      ),
      'src/pages/links.astro': inLayout(
        "'Links'",
        '<a id="gift" href="/blog/gift/">1</a><a id="poison" href="/blog/poison/">2</a><a id="moved" href="/posts/chain/">3</a>',
      ),

      'src/notes/bell.md': post('Bell', 'Text', 'next: { title: none }\ntrail: [start]'),
      'src/pages/notes/[id].astro': inLayout(
        'data.title',
        '<div id="flat">{data.nextTitle}</div><div id="nested">{data.next.title} {data.trail.at(-1)}</div>',
        `export const getStaticPaths = async () => (await getCollection('notes')).map((note) => {
  note.data.nextTitle = t('hello');
  note.data.next.title = t('hello');
  note.data.trail.push(t('hello'));
  return { params: { id: note.id }, props: { note } };
});
const { data } = Astro.props.note;`,
      ),

      'src/prices/pump.json': '{ "title": "Pumb", "title": "Pump", "price": 3, "price": 4, "draft": true }',
      'src/prices/pump.es.json': '{ "title": "Bomba" }',
      'src/drinks/menu.pdf': '%PDF',
      'src/drinks/cup.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
      'src/drinks/tea.md': post(
        'Tea',
        'Text',
        'attachment: menu.pdf\npicture: cup.svg\ncover: cup.svg\nbanner: ./cup.svg',
      ),
      'src/drinks/es/tea.md': post('Té'),
      'src/pages/data.astro': inLayout(
        "'Data'",
        `<div id="pump">{JSON.stringify((await getEntry('prices', 'pump')).data)}</div>
<div id="tea">{JSON.stringify((await getEntry('drinks', 'tea')).data)}</div>`,
      ),

      'src/pages/a.astro': inLayout(
        "'A'",
        `<a id="name" href="/"><span>English</span></a><a id="home" href="/"><span>Home</span></a>
<a id="own" href={new URL(getRelativeLocaleUrl('en', Astro.url.pathname), Astro.site)}>1</a>
<a id="other" href={new URL(getRelativeLocaleUrl('en', '/links/'), Astro.site)}>2</a>
<a id="once" href={\`https://share.example/?u=\${encodeURIComponent(english)}\`}>3</a>
<a id="twice" href={\`https://share.example/?u=\${encodeURIComponent(encodeURIComponent(english))}\`}>4</a>`,
        "import { getRelativeLocaleUrl } from 'astro:i18n';\nconst english = href('/a', { locale: 'en' });",
      ),
      'src/pages/leave.astro': inLayout(
        "''",
        '',
        "return Astro.redirect(`/links/?next=${encodeURIComponent(href('/a', { locale: 'en' }))}`);",
      ),
      'public/papers/paper.pdf': '%PDF',
      'src/pages/papers/index.astro': inLayout("'Papers'", '<a id="paper" href="paper.pdf" hreflang="de">PDF</a>'),
    },
    {
      // One link is dead on purpose.
      options: { auto: true, links: { onBroken: 'warn' } },
      config: { site: SITE, redirects: { '/posts/[...id]': '/blog/[...id]' } },
    },
  );
  let output = '';
  beforeAll(async () => {
    output = await site.build();
  });
  const get = (url) => site.read(`dist${url}index.html`);
  const redirectOf = (url) => /url=(.*)/.exec(elements(get(url), 'meta').find((it) => it['http-equiv']).content)[1];
  const listOf = (url) => Object.fromEntries(toTree(get(url), 'posts').map(([, { href }, title]) => [title, href]));
  const dataOf = (url, id) => JSON.parse(textOf(get(url), id));

  describe('a folder that is named like a language which the site lacks', () => {
    test.each([
      ['/', 'Home'],
      ['/hr/', 'Human resources'],
      ['/es/hr/', 'Human resources'],
      ['/help/faq/', 'Questions'],
      ['/help/it/faq/', 'Computer questions'],
      ['/es/help/it/faq/', 'Preguntas de informática'],
    ])('is an ordinary folder: %s shows %s', (url, title) => expect(heading(get(url))).toBe(title));

    test('brings no warning', () => expect(output).not.toMatch(/warning \S+ +src\/(pages\/hr|help\/it)\//));
  });

  describe("a translated slug that is another post's source slug", () => {
    test.each([
      ['/blog/gift/', '/es/blog/regalo/', 'Regalo'],
      ['/blog/poison/', '/es/blog/gift/', 'Veneno'],
    ])('%s and %s are one page, to the canonical link, the alternates and the picker', (en, es, title) => {
      expect(heading(get(es))).toBe(title);
      for (const url of [en, es]) {
        expect(canonicalOf(get(url))).toBe(SITE + url);
        expect(alternatesOf(get(url))).toEqual({ en: SITE + en, es: SITE + es, 'x-default': SITE + en });
        expect(pickerOf(get(url))).toEqual({ en, es });
      }
    });

    test("a written path means the source's page", () =>
      expect(['gift', 'poison'].map((id) => linkOf(get('/es/links/'), id))).toEqual([
        '/es/blog/regalo/',
        '/es/blog/gift/',
      ]));

    test("links that are made from the entries' ids lead to those entries", () => {
      expect(listOf('/blog/')).toMatchObject({ Gift: '/blog/gift/', Poison: '/blog/poison/' });
      expect(listOf('/es/blog/')).toMatchObject({ Regalo: '/es/blog/regalo/', Veneno: '/es/blog/gift/' });
    });

    test.each([
      ['regalo', 'Regalo'],
      ['gift', 'Veneno'],
    ])('getEntry with the parameter of the Spanish page %s finds %s, with props or without', (slug, title) =>
      expect([textOf(get(`/es/blog/${slug}/`), 'found'), heading(get(`/es/print/${slug}/`))]).toEqual([title, title]),
    );
  });

  test('a link through a redirect with parameters reaches a translated slug, and is not reported', () => {
    const link = linkOf(get('/es/links/'), 'moved');
    expect(redirectOf(link)).toMatch(/^\/es\/blog\/cadena\/?$/);
    expect(output).not.toMatch(/no page or file at \S*\/posts\//);
  });

  test.each([
    ['a value', 'flat', ['Hello', 'Hola']],
    ['a nested value', 'nested', ['Hello Hello', 'Hola Hola']],
  ])("%s that getStaticPaths sets in an untranslated entry's data stays in its locale", (_, id, texts) =>
    expect(['/notes/bell/', '/es/notes/bell/'].map((url) => textOf(get(url), id))).toEqual(texts),
  );

  describe('a translation that is a draft, while its source is not', () => {
    test("leaves the source's text on its page, marked", () => {
      const html = get('/es/blog/brakes/');
      expect([heading(html), textOf(html, 'notice')]).toEqual(['Brakes', 'en']);
      expect(elements(html, 'p')).toMatchObject([{ text: 'Source text', lang: 'en' }]);
      expect(canonicalOf(html)).toBe(`${SITE}/blog/brakes/`);
    });

    test('counts as missing', async () => {
      const { content } = JSON.parse((await site.cli(['status', 'es', '--format', 'json'])).stdout).locales[0];
      expect(content.files).toContainEqual(
        expect.objectContaining({ source: 'src/blog/brakes.md', status: 'missing' }),
      );
    });
  });

  test('tag pages whose slugs are messages are alternates, and the picker and the links find them', () => {
    const [en, es] = ['/tags/repair/', '/es/tags/arreglo/'];
    expect([heading(get(en)), heading(get(es))]).toEqual(['Chain', 'Cadena']);
    for (const url of [en, es]) {
      expect(alternatesOf(get(url))).toEqual({ en: SITE + en, es: SITE + es, 'x-default': SITE + en });
      expect(pickerOf(get(url))).toEqual({ en, es });
    }
    expect(['/blog/chain/', '/es/blog/cadena/'].map((url) => linkOf(get(url), 'repair'))).toEqual([en, es]);
  });

  test('a file that the pattern excludes has no entry by way of its translation', () => {
    expect(Object.keys(listOf('/es/blog/'))).not.toContain('Secreto');
    expect(site.list('**/secret*/**')).toEqual([]);
  });

  test('a translation inherits from a JSON source that repeats a key', () => {
    expect(dataOf('/data/', 'pump')).toEqual({ title: 'Pump', price: 4, draft: true });
    expect(dataOf('/es/data/', 'pump')).toEqual({ title: 'Bomba', price: 4, draft: true });
  });

  test('a translation in another folder inherits plain strings unchanged, and images that resolve', () => {
    const source = dataOf('/data/', 'tea');
    expect(source).toMatchObject({
      attachment: 'menu.pdf',
      picture: 'cup.svg',
      cover: { width: 3 },
      banner: { width: 3 },
    });
    expect(dataOf('/es/data/', 'tea')).toEqual({ ...source, title: 'Té' });
  });

  describe('a link that chooses the default locale', () => {
    test('may have its name inside an element', () =>
      expect(['name', 'home'].map((id) => linkOf(get('/es/a/'), id))).toEqual(['/', '/es/']));

    test("may go through new URL, and the page's own canonical link is still localized", () => {
      const html = get('/es/a/');
      expect([linkOf(html, 'own'), linkOf(html, 'other'), canonicalOf(html)]).toEqual([
        `${SITE}/a/`,
        `${SITE}/links/`,
        `${SITE}/es/a/`,
      ]);
    });

    test.each([
      ['once', '%2Fa%2F'],
      ['twice', '%252Fa%252F'],
    ])('may be encoded %s', (id, encoded) =>
      expect(linkOf(get('/es/a/'), id)).toBe(`https://share.example/?u=${encoded}`),
    );

    test('may be in the query of a redirect', () => expect(redirectOf('/es/leave/')).toBe('/es/links/?next=%2Fa%2F'));

    test('leaves no mark in any file', () =>
      expect(site.list().filter((file) => site.read(`dist/${file}`).includes('vi18n-chosen'))).toEqual([]));
  });

  test('a relative link to a file still finds it when it has hreflang', () =>
    expect(new URL(linkOf(get('/es/papers/'), 'paper'), `${SITE}/es/papers/`).pathname).toBe('/papers/paper.pdf'));

  test("the hint for a link to a post's Markdown file names that post's page", () =>
    expect(/\(\.\/chain\.md\).*?(hint: [^\n]*)/s.exec(output)?.[1] ?? output).toMatch(
      /^hint: .*\/blog\/chain(?!\.md)/,
    ));

  test('no other link is dead', () => expect(output.match(/broken-link.*/g)).toHaveLength(1));
});

test.each([
  [
    'a URL',
    'src/pages/[id].astro',
    "export const getStaticPaths = async () => (await getCollection('blog')).map(({ data }) => ({ params: { id: data.path } }));",
    '<h1>Post</h1>',
  ],
  ['a page', 'src/pages/index.astro', '', "{(await getCollection('blog')).map(({ data }) => <p>{data.path}</p>)}"],
])('the build stops when a loader that wraps glob lets a stored id into %s', async (_, file, frontmatter, body) => {
  const site = createSite(
    {
      ...CATALOGS,
      'src/blog/tea.md': post('Tea'),
      'src/blog/tea.es.md': post('Té'),
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
const files = glob({ base: 'src/blog', pattern: '*.md' });
async function load(context) {
  await files.load(context);
  for (const entry of context.store.values())
    context.store.set({ ...entry, digest: undefined, data: { ...entry.data, path: entry.id } });
}
export const collections = { blog: defineCollection({ loader: { name: 'with-paths', load } }) };`,
      [file]: `---\nimport { getCollection } from 'astro:content';\n${frontmatter}\n---\n<html><head></head><body>${body}</body></html>`,
    },
    { options: { auto: true } },
  );
  expect(await site.buildFails()).toContain('leaked-mark');
});
