import { beforeAll, describe, expect, test } from 'vitest';
import { BLOG, blogWith, post } from './support/blog.ts';
import { alternatesOf, elements, heading, toTree } from './support/dom.ts';

const canonicalOf = (html) => elements(html, 'link').find(({ rel }) => rel === 'canonical').href;
const linksIn = (html, id) => toTree(html, id).map(([, { href }, text]) => `${href} ${text}`);
const textOf = (html, id) => toTree(html, id).join('');

describe.each(['astro build', 'astro dev'])('translated content, under %s', (host) => {
  const site = blogWith();
  let [output, origin] = ['', ''];
  const get = async (url) => {
    if (host === 'astro build') return site.read(`dist${url}${url.endsWith('/') ? 'index.html' : ''}`);
    const response = await fetch(origin + url);
    expect(response.status, url).toBe(200);
    return response.text();
  };
  const isServed = async (url) =>
    host === 'astro build' ? site.has(`dist${url}index.html`) : (await fetch(origin + url)).ok;
  beforeAll(async () => {
    if (host === 'astro build') output = await site.build();
    else ({ origin } = await site.dev());
  });

  test('each locale lists its own entries, along its chain, and a filter sees their data', async () => {
    const english = [
      '/blog/cake/ Cake',
      '/blog/jam/ Jam',
      '/blog/nodejs/ Node',
      '/blog/tea/ Tea',
      '/blog/toast/ Toast',
    ];
    expect(linksIn(await get('/'), 'posts')).toEqual(english);
    expect(linksIn(await get('/es/'), 'posts')).toEqual([
      '/es/blog/cake/ Pastel',
      '/es/blog/jam/ Jam',
      '/es/blog/mate/ Mate',
      '/es/blog/nodejs/ Node',
      '/es/blog/te/ Té',
      '/es/blog/toast/ Tostada',
    ]);
    expect(linksIn(await get('/es-mx/'), 'posts')).toEqual(
      expect.arrayContaining(['/es-mx/blog/cake/ Pastelito', '/es-mx/blog/te/ Té', '/es-mx/blog/mate/ Mate']),
    );
  });

  test('a translation takes what it leaves out from its source: date, image, reference and draft', async () => {
    const html = await get('/es/blog/te/');
    expect([heading(html), textOf(html, 'date'), textOf(html, 'author')]).toEqual(['Té', '2020', 'Ana, catadora']);
    expect(elements(html, 'img')[0].width).toBe('3');
    expect(elements(await get('/es/blog/toast/'), 'img')[0].width).toBe('3');
    expect(textOf(await get('/blog/tea/'), 'author')).toBe('Ana, taster');
    expect(await isServed('/es/blog/secret/')).toBe(false);
  });

  test("getEntry and getEntries take the source's id", async () =>
    expect(textOf(await get('/es/'), 'featured')).toBe('te Té, Pastel'));

  test('an entry of one locale is there only', async () => {
    expect([await isServed('/blog/mate/'), await isServed('/ar/blog/mate/')]).toEqual([false, false]);
    expect(Object.keys(alternatesOf(await get('/es/blog/mate/')))).not.toContain('en');
  });

  test("a slug gives its own URL, which the source's links, the alternates and the picker find", async () => {
    expect(await isServed('/es/blog/tea/')).toBe(false);
    const links = elements(await get('/es/blog/jam/'), 'a').map(({ href }) => href);
    expect(links).toContain('/es/blog/te/#warm-the-pot');
    const html = await get('/blog/tea/');
    expect(alternatesOf(html).es).toBe('https://example.com/es/blog/te/');
    expect(elements(html, 'a').find(({ hreflang }) => hreflang === 'es').href).toBe('/es/blog/te/');
    expect(canonicalOf(await get('/es/blog/te/'))).toBe('https://example.com/es/blog/te/');
  });

  test.each([
    ['/es/blog/te/', 'calienta-la-tetera', 'warm-the-pot'],
    ['/es/blog/cake/', 'hornea', 'bake'],
    ['/es/quienes/', 'nosotros', 'us'],
    ['/es/terms/', 'reglas', 'rules'],
  ])("a heading of %s keeps its own id, and gains its source's", async (url, own, source) =>
    expect(toTree(await get(url), own)[0]).toEqual(['span', expect.objectContaining({ id: source })]),
  );

  test('headings are those of the translation', async () =>
    expect(textOf(await get('/es/blog/te/'), 'toc')).toBe('calienta-la-tetera sirve'));

  test('an untranslated entry has its page, and says which language its text is in', async () => {
    const html = await get('/ar/blog/jam/');
    expect(elements(html, 'html')[0]).toMatchObject({ lang: 'ar', dir: 'rtl' });
    expect([textOf(html, 'menu'), textOf(html, 'notice')]).toEqual(['أهلا', 'en']);
    const marks = { lang: 'en', dir: 'ltr' };
    expect(elements(html, 'h1')[0]).toMatchObject(marks);
    expect(
      toTree(html, 'prose')
        .filter(Array.isArray)
        .map(([name, { lang, dir }]) => [name, { lang, dir }]),
    ).toEqual([
      ['p', marks],
      ['ul', marks],
    ]);
    expect(html).not.toContain('vi18n-text');
  });

  test.each(['/blog/jam/', '/plain/', '/notes/'])(
    'untranslated %s names the original, and is no alternate',
    async (url) => {
      const html = await get(`/es${url}`);
      expect([canonicalOf(html), alternatesOf(html)]).toEqual([`https://example.com${url}`, {}]);
      expect(elements(html, 'p').find(({ lang }) => lang)).toMatchObject({ lang: 'en' });
      const original = await get(url);
      expect(Object.keys(alternatesOf(original))).not.toContain('es');
      expect(elements(original, 'a').find(({ hreflang }) => hreflang === 'es').href).toBe(`/es${url}`);
    },
  );

  test('a page that only lists such entries is translated, unless its locale has no translation at all', async () => {
    const [arabic, french] = [await get('/ar/'), await get('/fr/')];
    expect([canonicalOf(arabic), textOf(arabic, 'notice')]).toEqual(['https://example.com/ar/', '']);
    expect([canonicalOf(french), textOf(french, 'notice')]).toEqual(['https://example.com/', 'en']);
    expect(Object.keys(alternatesOf(arabic)).sort()).toEqual(['ar', 'en', 'es', 'es-MX', 'x-default']);
  });

  test("a translated Markdown page has its source's layout, and no URL from its file's name", async () => {
    expect([heading(await get('/es/quienes/')), heading(await get('/es-mx/quienes/'))]).toEqual(['Quiénes', 'Quiénes']);
    expect([heading(await get('/es/terms/')), heading(await get('/about/'))]).toEqual(['Términos', 'About']);
    for (const url of ['/about.es/', '/es/about.es/', '/es/about/']) expect(await isServed(url), url).toBe(false);
  });

  test("a feed has the locale's entries", async () => {
    const feed = await get('/es/rss.xml');
    expect(feed).toContain('<title>Té</title><link>https://example.com/es/blog/te/</link>');
    expect(feed).not.toContain('<title>Tea');
  });

  if (host === 'astro dev') return;

  test('the sitemap has translated pages only', () => {
    const urls = elements(site.read('dist/sitemap-0.xml'), 'loc').map(({ text }) => new URL(text).pathname);
    expect(urls.filter((url) => /^\/(es|fr)\//.test(url))).toEqual([
      '/es/',
      '/es/blog/cake/',
      '/es/blog/mate/',
      '/es/blog/te/',
      '/es/blog/toast/',
      '/es/quienes/',
      '/es/terms/',
    ]);
  });

  test('the only warnings count what is missing', () => {
    const codes = output.match(/(?<=warning )[\w-]+/g);
    expect(new Set(codes)).toEqual(new Set(['missing-files', 'missing-translations']));
    expect(output).toMatch(/es is missing 4 of 11 content files, shown in en/);
  });

  test("a second build sees a change to a source's front matter in its translations", async () => {
    site.write({ 'src/blog/tea.md': BLOG['src/blog/tea.md'].replace('2020', '2021') });
    await site.build();
    expect(textOf(await get('/es/blog/te/'), 'date')).toBe('2021');
  });
});

test('with the unified processor and a sitemap of its own, a site gets the same', async () => {
  const site = blogWith(
    {},
    {
      uses: ['mdx', 'sitemap'],
      code: {
        imports: "import { unified } from '@astrojs/markdown-remark';",
        settings: 'markdown: { processor: unified() },',
      },
    },
  );
  await site.build();
  for (const [url, own, id] of [
    ['blog/te', 'calienta-la-tetera', 'warm-the-pot'],
    ['blog/cake', 'hornea', 'bake'],
    ['quienes', 'nosotros', 'us'],
  ])
    expect(toTree(site.read(`dist/es/${url}/index.html`), own)[0][1].id).toBe(id);
  const sitemap = site.read('dist/sitemap-0.xml');
  expect(sitemap).toContain('/es/blog/te/');
  expect(sitemap).not.toMatch(/\/es\/blog\/jam|\/fr\/|about\.es/);
});

test('a page that is rendered on demand finds its entry by either slug', async () => {
  const onDemand = BLOG['src/pages/blog/[...id].astro']
    .replace(/export const getStaticPaths.*/, 'export const prerender = false;')
    .replace('Astro.props.post', "await getEntry('blog', Astro.params.id)");
  const site = blogWith({ 'src/pages/blog/[...id].astro': onDemand }, { uses: ['mdx', 'node'] });
  await site.build();
  const { origin } = await site.serve();
  const [te, tea, jam] = await Promise.all(
    ['te', 'tea', 'jam'].map(async (id) => (await fetch(`${origin}/es/blog/${id}/`)).text()),
  );
  expect([te, tea, jam].map(heading)).toEqual(['Té', 'Té', 'Jam']);
  expect([canonicalOf(jam), textOf(jam, 'notice')]).toEqual(['https://example.com/blog/jam/', 'en']);
});

test('a broken link in Markdown is reported at its file and line', async () => {
  const site = blogWith({
    'src/blog/jam.md': post('Jam', 'One\n\n[two](/nowhere/)\n\n[theirs](https://other.example/nowhere/)'),
    'src/pages/about.es.md': post('Quiénes', '## Nosotros\n\n[té](/blog/tea/#cold)'),
  });
  const output = await site.buildFails();
  expect(output.match(/(?<=error broken-link +)\S+/g)).toEqual(['src/blog/jam.md:6:7']);
  expect(output).toMatch(/error broken-anchor +src\/pages\/about\.es\.md:6:6/);
});

test('entries that a module keeps for every locale stop the build, which names the module', async () => {
  const site = blogWith({
    'src/posts.ts': `import { getCollection } from 'astro:content';
let kept;
export const getPosts = async () => (kept ??= await getCollection('blog'));`,
    'src/pages/blog/[...id].astro': BLOG['src/pages/blog/[...id].astro']
      .replace("getCollection('blog', ({ data }) => !data.draft)", 'getPosts()')
      .replace('---\n', "$&import { getPosts } from '../../posts.ts';\n"),
  });
  expect(await site.buildFails()).toMatch(/shared-entries.*src\/posts\.ts/s);
});
