import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { alternatesOf, elements, heading } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

const files = {
  'messages/en.ftl':
    'hello = "Hello"\nslug-tea = "tea"\nslug-bread = "bread"\nnext = md "[Next](internal.replace:/design)"\n',
  'messages/es.ftl':
    'hello = "Hola"\nslug-tea = "té"\nslug-bread = "pan"\nnext = md "[Sigue](internal.replace:/design)"\n',
  'messages/fr.ftl': '# Nothing yet.\n',
  'messages/pt_br.ftl': 'hello = "Olá"\n',
  'public/files/guide.pdf': '%PDF',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { notes: defineCollection({ loader: glob({ base: 'src/notes', pattern: '*.md' }) }) };`,
  'src/notes/first.md': 'A *note*',
  'src/Layout.astro': page('<h1>{t("hello")}</h1><slot />'),
  'src/pages/index.astro': page(
    `<h1>{t('hello')}</h1><Message id="next" /><LocalePicker /><p id="params">{JSON.stringify(Astro.params)}</p><style>h1 { color: tomato }</style>`,
    "import { base } from 'astro:config/server'; void base;",
  ),
  'src/pages/design.astro': page(
    "<h1>{t('hello')}</h1><style>h1 { color: orchid }</style>",
    'await new Promise((done) => setTimeout(done, Math.random() * 30));',
  ),
  'src/pages/tags/[tag].astro': page(
    "<h1>{t('hello')} {Astro.params.tag}</h1>",
    "export const getStaticPaths = () => ['es', 'node.js'].map((tag) => ({ params: { tag } }));",
  ),
  'src/pages/food/[slug].astro': page(
    '<h1>{Astro.props.title}</h1><LocalePicker />',
    `export function getStaticPaths() {
      const ids = getLocale().tag === 'fr' ? ['slug-tea'] : ['slug-tea', 'slug-bread'];
      return ids.map((id) => ({ params: { slug: t(id) }, props: { title: t('hello') } })).sort((a, b) => (a.params.slug < b.params.slug ? 1 : -1));
    }`,
  ),
  'src/pages/keyed/[slug].astro': page(
    '',
    "export const getStaticPaths = () => [{ params: { slug: `in-${getLocale().tag}` }, props: { translationKey: 'only' } }];",
  ),
  'src/pages/[...rest].astro': page(
    "<h1>{t('hello')} {Astro.params.rest}</h1>",
    "export const getStaticPaths = () => [{ params: { rest: 'a/b' } }];",
  ),
  'src/pages/list/[...page].astro': page(
    '<h1>{Astro.props.page.data.join()}</h1>{Object.entries(Astro.props.page.url).map(([rel, url]) => url && <a rel={rel} href={url} />)}',
    "export const getStaticPaths = ({ paginate }) => paginate([t('hello'), 2, 3], { pageSize: 2 });",
  ),
  'src/pages/notes/[id].astro': page(
    "<h1>{t('hello')}</h1><Content />",
    `import { getCollection, render } from 'astro:content';
    export const getStaticPaths = async () => (await getCollection('notes')).map((note) => ({ params: { id: note.id }, props: { note } }));
    const { Content } = await render(Astro.props.note);`,
  ),
  'src/pages/markdown.md': '---\nlayout: ../Layout.astro\n---\nText',
  'src/pages/extended.mdx': "import { t } from 'astro-vi18n/messages';\n\n# {t('hello')}",
  'src/pages/plain.html': '<h1>Plain</h1>',
  'src/pages/moved.astro': "---\nreturn Astro.redirect('/design');\n---",
  'src/pages/to-english.astro': page('', "return Astro.redirect(href('/design', { locale: 'en' }));"),
  'src/pages/alias.astro': "---\nreturn Astro.rewrite('/design');\n---",
  'src/pages/alias-href.astro': page('', "return Astro.rewrite(href('/design'));"),
  'src/pages/alias-tea.astro': "---\nreturn Astro.rewrite('/food/tea');\n---",
  'src/pages/about.astro': page('<h1>Generated</h1>'),
  'src/pages/es/about.astro': page("<h1>A mano: {t('hello')}</h1>"),
  'src/pages/es/notes/first.astro': page('<h1>Nota a mano</h1>'),
  'src/pages/admin/index.astro': page("<h1>{t('hello')}</h1><LocalePicker />"),
  'src/pages/links.astro': page(
    "{['/admin', '/data.json', '/files/guide.pdf', '/tags/node.js', '/old', '/design?tab=1', '/über'].map((to) => <a href={href(to)} />)}",
  ),
  'src/pages/über.astro': page(''),
  'src/pages/data.json.ts':
    "import { t } from 'astro-vi18n/messages';\nexport const GET = () => Response.json(t('hello'));",
  'src/pages/[lang]/feed.txt.ts': `import { getLocales, t } from 'astro-vi18n/messages';
export const getStaticPaths = () => getLocales().map(({ tag }) => ({ params: { lang: tag.toLowerCase() } }));
export const GET = () => new Response(t('hello'));`,
  'src/pages/404.astro': page("<h1>{t('hello')} 404</h1><LocalePicker />"),
  'src/pages/_draft.astro': page(''),
};
const setup = {
  uses: ['mdx'],
  options: { exclude: ['/admin/**'] },
  config: { site: 'https://example.com', redirects: { '/old': '/design', '/labels/[tag]': '/tags/[tag]' } },
};

const headings = {
  '/': 'Hello',
  '/es/': 'Hola',
  '/pt-br/': 'Olá',
  '/design/': 'Hello',
  '/es/design/': 'Hola',
  '/tags/es/': 'Hello es',
  '/es/tags/es/': 'Hola es',
  '/food/tea/': 'Hello',
  '/es/food/té/': 'Hola',
  '/a/b/': 'Hello a/b',
  '/es/a/b/': 'Hola a/b',
  '/es/list/': 'Hola,2',
  '/es/list/2/': '3',
  '/pt-br/notes/first/': 'Olá',
  '/es/notes/first/': 'Nota a mano',
  '/es/markdown/': 'Hola',
  '/es/extended/': 'Hola',
  '/es/plain/': 'Plain',
  '/es/alias/': 'Hola',
  '/es/alias-tea/': 'Hola',
  '/es/alias-href/': 'Hola',
  '/es/about/': 'A mano: Hola',
  '/fr/about/': 'Generated',
  '/admin/': 'Hello',
};
const redirects = {
  '/es/moved/': '/es/design/',
  '/es/to-english/': '/design/',
  '/es/old/': '/es/design/',
  '/es/labels/es/': '/es/tags/es/',
};

const hrefs = (html) => elements(html, 'a').map(({ href }) => href);

describe('astro build', () => {
  const site = createSite(files, setup);
  const built = (url) => site.read(`dist${url}index.html`);
  let output = '';
  beforeAll(async () => {
    output = await site.build();
  });

  test.each(Object.entries(headings))('%s says %s', (url, text) => expect(heading(built(url))).toBe(text));

  test.each(Object.entries(redirects))('%s redirects to %s', (url, to) => expect(hrefs(built(url))).toEqual([to]));

  test('nothing is written into the source tree, and Astro has nothing to warn of', () => {
    expect(site.list('{src,messages,public}/**', '.')).toEqual(Object.keys(files).sort());
    expect(output.match(/\[WARN\].*/g)).toEqual([
      expect.stringContaining('fr is missing 4 of 4'),
      expect.stringContaining('pt-BR is missing 3 of 4'),
    ]);
  });

  test('a locale without any text has whole pages, marked as English, whose links stay in it', () => {
    expect(built('/fr/')).toContain('<p lang="en"><a href="/fr/design/">Next</a></p>');
  });

  test('endpoints, excluded pages and hidden files are not multiplied', () => {
    expect(site.list('**/{data.json,admin/*,_draft/*,vi18n*}')).toEqual(['admin/index.html', 'data.json']);
    expect([site.read('dist/data.json'), site.read('dist/pt-br/feed.txt')]).toEqual(['"Hello"', 'Olá']);
  });

  test('only pages that are localized get a prefix', () => {
    expect(hrefs(built('/es/links/'))).toEqual([
      '/admin/',
      '/data.json',
      '/files/guide.pdf',
      '/es/tags/node.js/',
      '/es/old/',
      '/es/design/?tab=1',
      '/es/%C3%BCber/',
    ]);
  });

  test('a page sees only its own parameters and its own styles', () => {
    expect(elements(built('/es/'), 'p').at(-1).text).toBe('{}');
    for (const url of ['/', '/es/']) expect(built(url).match(/tomato|orchid/g)).toEqual(['tomato']);
    for (const url of ['/design/', '/es/design/']) expect(built(url).match(/tomato|orchid/g)).toEqual(['orchid']);
  });

  test("paginate's links stay in the locale", () => {
    expect(elements(built('/es/list/2/'), 'a')).toMatchObject([
      { rel: 'current', href: '/es/list/2/' },
      { rel: 'prev', href: '/es/list/' },
      { rel: 'first', href: '/es/list/' },
    ]);
  });

  test('each locale has a 404.html in its language, with no alternates, and a picker that leads home', () => {
    expect(site.list('**/404{.html,/*}')).toEqual(['404.html', 'es/404.html', 'fr/404.html', 'pt-br/404.html']);
    const html = site.read('dist/es/404.html');
    expect([heading(html), alternatesOf(html), hrefs(html)]).toEqual([
      'Hola 404',
      {},
      ['/', '/es/', '/fr/', '/pt-br/'],
    ]);
  });

  test('alternates pair translated slugs, and leave out a locale that lacks the page', () => {
    const expected = {
      en: 'https://example.com/food/bread/',
      es: 'https://example.com/es/food/pan/',
      'pt-BR': 'https://example.com/pt-br/food/bread/',
      'x-default': 'https://example.com/food/bread/',
    };
    expect(alternatesOf(built('/es/food/pan/'))).toEqual(expected);
    expect(hrefs(built('/food/bread/'))).toEqual(['/food/bread/', '/es/food/pan/', '/fr/', '/pt-br/food/bread/']);
    expect(alternatesOf(built('/keyed/in-en/')).es).toBe('https://example.com/es/keyed/in-es/');
  });

  test('alternates are reciprocal and the same in the sitemap, hand-written pages included', () => {
    const urls = site.read('dist/sitemap-0.xml').match(/<url>.*?<\/url>/g);
    const sitemap = Object.fromEntries(
      urls.map((url) => [elements(url, 'loc')[0].text, alternatesOf(url.replaceAll('xhtml:', ''))]),
    );
    const pages = site
      .list('**/index.html')
      .map((file) => site.read(`dist/${file}`))
      .filter((html) => html.includes('og:locale'));
    expect(pages.length).toBeGreaterThan(50);
    for (const html of pages) {
      const canonical = elements(html, 'link').find(({ rel }) => rel === 'canonical').href;
      expect(sitemap[canonical], canonical).toEqual(alternatesOf(html));
      for (const url of Object.values(alternatesOf(html))) expect(sitemap[url], url).toEqual(alternatesOf(html));
    }
    expect(Object.keys(alternatesOf(built('/es/notes/first/')))).toHaveLength(5);
    expect(Object.keys(sitemap).filter((url) => /404|moved|old|labels|json/.test(url))).toEqual([]);
  });

  test('the head and the picker spell a locale canonically, and name it in itself', () => {
    expect(elements(built('/pt-br/'), 'meta').find(({ property }) => property === 'og:locale').content).toBe('pt_BR');
    expect(elements(built('/pt-br/'), 'a').at(-1)).toEqual({
      href: '/pt-br/',
      hreflang: 'pt-BR',
      lang: 'pt-BR',
      dir: 'ltr',
      'aria-current': 'true',
      text: 'Português (Brasil)',
    });
  });

  test.each([
    ['concurrent', { build: { concurrency: 16 } }],
    ['parallel', { experimental: { parallelPrerender: { workers: 2 } } }],
  ])('a %s build gives the same pages', async (_, config) => {
    const other = createSite(files, { ...setup, config: { ...setup.config, ...config } });
    await other.build();
    expect(other.snapshot()).toEqual(site.snapshot());
  });

  test('builds of some locales, merged, equal the whole build, and the command checks the result', async () => {
    const parts = {};
    for (const locales of ['en,fr', 'es, pt_br']) {
      expect(await site.build({ VI18N_LOCALES: locales }, '--outDir', 'part')).toContain('links-deferred');
      const part = site.snapshot('part');
      expect(['index.html', 'es/index.html'].filter((file) => file in part)).toHaveLength(1);
      expect(site.snapshot()).toMatchObject(part);
      Object.assign(parts, part);
    }
    expect(parts).toEqual(site.snapshot());
    expect(await site.cli(['links', 'dist'])).toMatchObject({ code: 0 });
    expect(await site.cli(['links', 'part'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('broken-link'),
    });
  });
});

describe('astro dev', () => {
  const site = createSite(files, setup);
  let server = { origin: '' };
  const get = (url) => fetch(server.origin + url, { redirect: 'manual' });
  const headingAt = async (url) => heading(await (await get(url)).text());
  beforeAll(async () => {
    server = await site.dev();
  });

  test.each(Object.entries(headings))('%s says %s', async (url, text) => expect(await headingAt(url)).toBe(text));

  test.each(Object.entries(redirects))('%s redirects to %s', async (url, to) =>
    expect((await get(url)).headers.get('location')).toBe(to),
  );

  test("an unknown URL gets the 404 page in the URL's locale", async () => {
    expect([
      (await get('/es/nowhere/')).status,
      await headingAt('/es/nowhere/'),
      await headingAt('/fr/food/bread/'),
    ]).toEqual([404, 'Hola 404', 'Hello 404']);
  });

  test('a page has its styles and its alternates', async () => {
    expect(await (await get('/es/')).text()).toContain('tomato');
    expect(alternatesOf(await (await get('/es/food/pan/')).text()).en).toBe('https://example.com/food/bread/');
  });

  test('an edited catalog shows, in props and in the types too', async () => {
    site.write({ 'messages/es.ftl': files['messages/es.ftl'].replace('Hola', 'Buenas') });
    await expect.poll(() => headingAt('/es/')).toBe('Buenas');
    await expect.poll(() => headingAt('/es/food/pan/')).toBe('Buenas');
    site.write({ 'messages/en/more.ftl': 'brand-new = "New"' });
    /** A file of types, with all that it refers to. */
    const readTypes = (file) =>
      site
        .read(file)
        .replace(/<reference path="(.+?)"/g, (_, other) =>
          site.has(join(file, '..', other)) ? readTypes(join(file, '..', other)) : '',
        );
    await expect.poll(() => readTypes('.astro/types.d.ts')).toContain('brand-new');
  });

  test('a catalog that is written in two quick steps shows whole', async () => {
    for (const pause of [5, 15, 30]) {
      site.write({ 'messages/pt_br.ftl': 'hello = "Half' });
      await new Promise((resolve) => setTimeout(resolve, pause));
      site.write({ 'messages/pt_br.ftl': `hello = "Whole ${pause}"` });
      await expect.poll(() => headingAt('/pt-br/')).toBe(`Whole ${pause}`);
    }
  });

  test('pages and locales come and go without a manual restart', async () => {
    site.write({ 'src/pages/fresh.astro': page("<h1>{t('hello')} fresh</h1>") });
    await new Promise((resolve) => setTimeout(resolve, 250));
    site.write({ 'src/pages/second.astro': page('<h1>Second</h1>') });
    await expect.poll(() => headingAt('/fr/second/')).toBe('Second');
    await expect.poll(() => headingAt('/fr/fresh/')).toBe('Hello fresh');
    site.write({ 'messages/de.ftl': 'hello = "Hallo"' });
    await expect.poll(() => headingAt('/de/fresh/')).toBe('Hallo fresh');
    site.write({ 'src/pages/fresh.astro': undefined });
    await expect.poll(() => headingAt('/de/fresh/')).toBe('Hallo 404');
    site.write({ 'messages/de.ftl': undefined });
    await expect.poll(() => headingAt('/de/')).toBe('Hello 404');
  });
});
