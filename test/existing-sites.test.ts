import { expect, test } from 'vitest';
import { alternatesOf, elements, heading } from './support/dom.ts';
import { createSite, page, startServer } from './support/site.ts';

const catalogs = { 'messages/en.ftl': 'hello = "Hello"', 'messages/es.ftl': 'hello = "Hola"' };
const paths = (name, ...values) =>
  `export const getStaticPaths = () => [${values.map((value) => `{ params: { ${name}: ${JSON.stringify(value)} } }`)}];`;

test.each([false, true])(
  'a root [...slug] can be the home page, default locale prefixed: %s',
  async (prefixDefaultLocale) => {
    const site = createSite(
      {
        ...catalogs,
        'src/pages/[...slug].astro': page("<h1>{t('hello')}</h1><a href={href('/')} />", paths('slug', undefined, 'a')),
        'src/pages/404.md': '# Lost',
      },
      { options: { prefixDefaultLocale }, config: { site: 'https://example.com' } },
    );
    await site.build();
    expect(heading(site.read('dist/es/index.html'))).toBe('Hola');
    expect(alternatesOf(site.read('dist/es/index.html')).en).toBe(
      `https://example.com/${prefixDefaultLocale ? 'en/' : ''}`,
    );
    expect(site.has('dist/es/404.html')).toBe(true);
  },
);

test('a hand-written page with parameters owns its locale, and pairs with the generated one where both have a path', async () => {
  const site = createSite({
    ...catalogs,
    'src/pages/blog/[slug].astro': page('<h1>Generated</h1>', paths('slug', 'both', 'english')),
    'src/pages/es/blog/[id].astro': page('<h1>A mano</h1>', paths('id', 'both', 'spanish')),
  });
  await site.build();
  expect(site.list('es/**')).toEqual(['es/blog/both/index.html', 'es/blog/spanish/index.html']);
  const expected = { en: '/blog/both/', es: '/es/blog/both/', 'x-default': '/blog/both/' };
  expect(
    ['blog/both', 'es/blog/both', 'blog/english', 'es/blog/spanish'].map((url) =>
      alternatesOf(site.read(`dist/${url}/index.html`)),
    ),
  ).toEqual([expected, expected, {}, {}]);
});

test('the default locale can have translated paths, and the old path leads to the new', async () => {
  const site = createSite(
    { ...catalogs, 'src/pages/acerca.astro': page("<h1>{t('hello')}</h1><a href={href('/acerca')} />") },
    { options: { paths: { en: { '/acerca': '/about' } } } },
  );
  await site.build();
  expect(['about', 'es/acerca'].map((url) => heading(site.read(`dist/${url}/index.html`)))).toEqual(['Hello', 'Hola']);
  expect(elements(site.read('dist/acerca/index.html'), 'a')).toMatchObject([{ href: '/about/' }]);
});

test("a partial stays one, and an entry's components bring their styles and scripts to every locale", async () => {
  const site = createSite(
    {
      ...catalogs,
      'src/Note.astro':
        "---\nimport { t } from 'astro-vi18n/messages';\n---\n<p>{t('hello')}</p><style>p { color: tomato }</style><script>console.log('noted')</script>",
      'src/content.config.ts':
        "import { defineCollection } from 'astro:content';\nimport { glob } from 'astro/loaders';\nexport const collections = { notes: defineCollection({ loader: glob({ base: 'src/notes', pattern: '*' }) }) };",
      'src/notes/a.mdx': "import Note from '../Note.astro';\n\n<Note />",
      'src/pages/note.astro': page(
        '<Content />',
        "import { getEntry, render } from 'astro:content';\nconst { Content } = await render(await getEntry('notes', 'a'));",
      ),
      'src/pages/part.astro':
        "---\nimport { t } from 'astro-vi18n/messages';\nexport const partial = true;\n---\n<li>{t('hello')}</li>",
    },
    { uses: ['mdx'] },
  );
  await site.build();
  for (const url of ['note', 'es/note'])
    expect(site.read(`dist/${url}/index.html`)).toMatch(/tomato.*<\/head>.*noted/s);
  expect(site.read('dist/es/part/index.html')).toBe('<li>Hola</li>');
  const { origin } = await site.dev();
  expect(await (await fetch(`${origin}/es/note/`)).text()).toMatch(/tomato.*<\/head>.*Hola/s);
});

test("a site whose output is 'server' serves pages, redirects and the 404 page in every locale", async () => {
  const site = createSite(
    {
      ...catalogs,
      'src/pages/index.astro': page("<h1>{t('hello')}</h1><style>h1 { color: tomato }</style>"),
      'src/pages/built.astro': page("<h1>{t('hello')} built</h1>", 'export const prerender = true;'),
      'src/pages/blog/[slug].astro': page("<h1>{t('hello')} {Astro.params.slug}</h1>"),
      'src/pages/text.md': '# Text',
      'src/pages/404.astro': page("<h1>{t('hello')} 404</h1>"),
    },
    {
      uses: ['node'],
      config: {
        output: 'server',
        base: '/docs',
        site: 'https://example.com',
        redirects: { '/old/[slug]': { destination: '/blog/[slug]', status: 302 } },
      },
    },
  );
  await site.build();
  const { origin } = await startServer(['dist/server/entry.mjs'], {
    cwd: site.root,
    env: { HOST: '127.0.0.1', PORT: '0' },
  });
  const get = (url) => fetch(`${origin}/docs${url}`, { redirect: 'manual' });
  const pages = await Promise.all(
    ['/', '/es/', '/es/built/', '/es/blog/a/', '/es/text/', '/es/nowhere/'].map(async (url) => (await get(url)).text()),
  );
  expect(pages.map(heading)).toEqual(['Hello', 'Hola', 'Hola built', 'Hola a', 'Text', 'Hola 404']);
  expect(pages[1]).toContain('tomato');
  const redirect = await get('/es/old/a/');
  expect([redirect.status, redirect.headers.get('location')]).toEqual([302, '/docs/es/blog/a/']);
});

test("another integration's page is left as it is, and links to it get no prefix", async () => {
  const site = createSite({
    ...catalogs,
    'astro.config.mjs': `import vi18n from 'astro-vi18n';
const other = { name: 'other', hooks: { 'astro:config:setup': ({ injectRoute }) => injectRoute({ pattern: '/extra', entrypoint: './src/Extra.astro' }) } };
export default { integrations: [vi18n(), other] };`,
    'src/Extra.astro': page("<h1>{t('hello')}</h1>"),
    'src/pages/index.astro': page("<a href={href('/extra')} />"),
  });
  await site.build();
  expect([site.list('**/extra/*'), elements(site.read('dist/es/index.html'), 'a')[0].href]).toEqual([
    ['extra/index.html'],
    '/extra/',
  ]);
});

test('a site that uses nothing of ours keeps its pages byte for byte, and each locale gets the same', async () => {
  const layout = '---\nlayout: ../Layout.astro\n---\n';
  const inLayout = (body, frontmatter = '') =>
    `---\nimport Layout from '../Layout.astro';\n${frontmatter}\n---\n<Layout>${body}</Layout>`;
  const site = createSite(
    {
      ...catalogs,
      'src/Layout.astro': `---\nimport { ClientRouter } from 'astro:transitions';\n---
<html><head><title>A</title><ClientRouter /></head><body><slot /></body></html><style>body { color: tomato }</style>`,
      'src/Note.astro': '<p transition:name="note">A</p><style>p { color: orchid }</style>',
      'src/Count.tsx': 'export default () => <i>1</i>;',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';\nimport { glob } from 'astro/loaders';
export const collections = { notes: defineCollection({ loader: glob({ base: 'src/notes', pattern: '*' }) }) };`,
      'src/notes/a.mdx': "import Note from '../Note.astro';\n\n<Note />",
      'src/pages/entry.astro': inLayout(
        '<Content />',
        "import { getEntry, render } from 'astro:content';\nconst { Content } = await render(await getEntry('notes', 'a'));",
      ),
      'src/pages/moving.astro': inLayout('<h1 transition:animate="slide">A</h1>'),
      'src/pages/island.astro': inLayout('<Count client:idle />', "import Count from '../Count.tsx';"),
      'src/pages/bare.astro': '<h1>A</h1><style>h1 { color: teal }</style>',
      'src/pages/markdown.md': `${layout}# A`,
      'src/pages/bare-markdown.md': '# A',
      'src/pages/extended.mdx': `${layout}import Note from '../Note.astro';\n\n<Note />`,
      'src/pages/bare-extended.mdx': "import Note from '../Note.astro';\n\n<Note />",
      'src/pages/plain.html': '<h1>A</h1>',
    },
    { uses: ['mdx', 'react'] },
  );
  await site.build();
  const built = site.snapshot();
  site.write({ 'astro.config.mjs': site.read('astro.config.mjs').replace('vi18n({}), ', '') });
  await site.build();
  expect(site.list('**/*.html')).toHaveLength(9);
  for (const file of site.list('**/*.html'))
    expect([built[file], built[`es/${file}`]], file).toEqual(Array(2).fill(site.read(`dist/${file}`)));
});
