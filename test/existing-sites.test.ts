import { rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { afterFile } from './support/clean-up.ts';
import { alternatesOf, elements, heading } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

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
  const { origin } = await site.serve();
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
  const plain = await site.buildWithoutUs();
  const pages = Object.keys(plain).filter((file) => file.endsWith('.html'));
  expect(pages).toHaveLength(9);
  // The router's script gains the guard that makes a change of locale a full load, and so another name.
  const read = (html) => html.replace(/(ClientRouter\.\w+)\.[\w-]+\.js/, '$1');
  for (const file of pages)
    expect([built[file], built[`es/${file}`]].map(read), file).toEqual([plain[file], plain[file]].map(read));
});

test.each(['always', 'never'])('styles keep their order and their files, inlined: %s', async (inlineStylesheets) => {
  const component = (css, ...imported) =>
    `---\n${imported.map((name) => `import ${name} from '/src/${name}.astro';`).join('\n')}\n---
${imported.map((name) => `<${name} />`).join('')}<p class="x" /><style is:global>${css}</style>`;
  const using = (...names) => component('', ...names).replace(/<style.*/, '');
  const site = createSite(
    {
      ...catalogs,
      'src/Button.astro': component('.button{color:red}'),
      'src/Promo.astro': component('.x{color:green}', 'Button'),
      'src/Meta.astro': component('.x{color:tan}'),
      'src/Layout.astro': component('.layout{color:red}', 'Meta'),
      'src/Title.astro': component('.title{color:red}'),
      'src/Late.astro': component('.x{color:teal}'),
      'src/pages/index.astro': using('Promo', 'Title', 'Layout'),
      'src/pages/offers.astro': using('Promo', 'Title', 'Layout'),
      'src/pages/about.astro': using('Title', 'Layout'),
      'src/pages/[slug].astro': using('Title', 'Layout').replace(
        '\n---\n',
        `\n${paths('slug', 'a')}\nconst { default: Late } = await import('../Late.astro');\n---\n<Late />`,
      ),
    },
    { config: { build: { inlineStylesheets } } },
  );
  await site.build();
  const plain = await site.buildWithoutUs();
  expect(plain['index.html']).toMatch(inlineStylesheets === 'always' ? /tan.*green/s : /stylesheet/);
  expect(site.snapshot()).toMatchObject(plain);
  for (const file of site.list('**/*.html', 'plain')) expect(site.read(`dist/es/${file}`), file).toBe(plain[file]);
});

test('a site that is built through a symbolic link has its pages', async () => {
  const site = createSite(
    {
      ...catalogs,
      'src/pages/index.astro': page("<h1>{t('hello')}</h1>"),
      'src/pages/[slug].astro': page(
        "<h1>{t('hello')} built</h1>",
        `export const prerender = true;\n${paths('slug', 'a')}`,
      ),
    },
    { uses: ['node'], config: { output: 'server' } },
  );
  const link = `${site.root}-link`;
  symlinkSync(site.root, link);
  afterFile(() => rmSync(link));
  await site.build(undefined, '--root', link);
  const { origin } = await site.serve();
  const pages = await Promise.all(['/', '/es/', '/es/a/'].map(async (url) => (await fetch(origin + url)).text()));
  expect(pages.map(heading)).toEqual(['Hello', 'Hola', 'Hola built']);
});

test('an incremental build gives the pages of a clean one after a first translation, and keeps the rest', async () => {
  const posts = (spanish) => JSON.stringify({ en: ['tea', 'bread'], es: spanish });
  const site = createSite(
    {
      ...catalogs,
      'posts.json': posts(['bread']),
      'src/pages/[slug].astro': page(
        "<a href={href('/tea')} />",
        `import { readFileSync } from 'node:fs';
export const getStaticPaths = () => JSON.parse(readFileSync('posts.json', 'utf8'))[getLocale().tag].map((slug) => ({ params: { slug }, cacheKey: slug }));`,
      ),
    },
    { config: { experimental: { incrementalBuild: true } } },
  );
  await site.build();
  site.write({ 'posts.json': posts(['bread', 'tea']) });
  await site.build();
  expect(alternatesOf(site.read('dist/tea/index.html')).es).toBe('/es/tea/');
  expect(elements(site.read('dist/es/bread/index.html'), 'a')[0].href).toBe('/es/tea/');
  expect((await site.build()).match(/\(restored\)/g)).toHaveLength(4);
});

test("the template of redirects is no page, and renders in each redirect's locale", async () => {
  const site = createSite(
    {
      ...catalogs,
      'src/pages/index.astro': page(''),
      'src/pages/3xx.astro': page(
        "<h1>{t('hello')}</h1>",
        '',
        '<meta http-equiv="refresh" content={`0;url=${Astro.props.to}`}>',
      ),
    },
    { config: { site: 'https://example.com', redirects: { '/old': '/' }, experimental: { redirectPage: true } } },
  );
  expect(await site.build()).not.toContain('broken-link');
  expect(site.list('**/{index,3xx/*}.html')).toEqual([
    'es/index.html',
    'es/old/index.html',
    'index.html',
    'old/index.html',
  ]);
  expect(site.list('es/3xx*')).toEqual([]);
  expect(site.read('dist/es/old/index.html')).toMatch(/url=\/es\/".*<h1>Hola/);
  expect(site.read('dist/sitemap-0.xml')).not.toContain('3xx');
});

test('getStaticPaths is found however it is exported, and has the default locale in an endpoint', async () => {
  const shared =
    "import { t } from 'astro-vi18n/messages';\nexport const getStaticPaths = () => [{ params: { slug: t('hello') } }];";
  const get = "export const GET = () => new Response('');";
  const site = createSite(
    {
      ...catalogs,
      'src/paths.ts': shared,
      'src/pages/from/[slug].astro': "---\nexport { getStaticPaths } from '../../paths';\n---",
      'src/pages/all/[slug].astro': "---\nexport * from '../../paths';\n---",
      'src/pages/as/[slug].astro':
        "---\nimport { getStaticPaths as list } from '../../paths';\nexport { list as getStaticPaths };\n---",
      'src/pages/page/[slug].mdx': "export { getStaticPaths } from '../from/[slug].astro';",
      'src/pages/v1.2.md': '# Dotted',
      'src/pages/[slug].txt.ts': `${shared}\n${get}`,
      'src/pages/[slug].json.ts':
        "import * as paths from '../paths';\nexport const { getStaticPaths, GET } = { ...paths, GET: () => new Response('') };",
    },
    { uses: ['mdx'], config: { trailingSlash: 'always' } },
  );
  await site.build();
  expect(site.list('{es/**,Hello.*}')).toEqual([
    'Hello.json',
    'Hello.txt',
    ...['all', 'as', 'from', 'page'].map((folder) => `es/${folder}/Hola/index.html`),
    'es/v1.2/index.html',
  ]);
});

test('a page that another integration has rendered on demand is so in every locale, and nowhere else', async () => {
  const site = createSite(
    { ...catalogs, 'src/pages/live.astro': page("<h1>{t('hello')}</h1><LocalePicker />") },
    {
      uses: ['node'],
      code: {
        before:
          "{ name: 'live', hooks: { 'astro:route:setup'({ route }) { if (route.component.includes('live')) route.prerender = false; } } },",
      },
    },
  );
  await site.build();
  const { origin } = await site.serve();
  expect(heading(await (await fetch(`${origin}/es/live/`)).text())).toBe('Hola');
  expect((await fetch(`${origin}/xx/live/`)).status).toBe(404);
});
