import { beforeAll, describe, expect, test } from 'vitest';
import { alternatesOf, elements, heading } from './support/dom.ts';
import { createSite } from './support/site.ts';

const inLayout = (body, frontmatter = '', depth = 1) =>
  `---\nimport Layout from '${'../'.repeat(depth)}Layout.astro';\n${frontmatter}\n---\n<Layout>${body}</Layout>`;
const FEED = `export const GET = ({ site, currentLocale }) => new Response(\`<?xml version="1.0"?><rss><channel><title>\${currentLocale}</title><language>en-us</language>
<link>\${site}</link><item><link>\${site}blog/tea/?a=1&amp;b=2</link><guid>\${site}blog/tea/</guid><guid isPermaLink="false">\${site}about</guid></item></channel></rss>\`);`;

const CATALOGS = { 'messages/en.ftl': 'hello = "Hello"', 'messages/es.ftl': 'hello = "Hola"' };

/** A site that was written for one language, and imports nothing of ours. */
const PLAIN = {
  ...CATALOGS,
  'messages/ar.ftl': 'hello = "أهلا"',
  'public/cv.pdf': '%PDF',
  'public/docs/cat.png': '',
  'src/Layout.astro': `---
const canonical = new URL(Astro.url.pathname, Astro.site);
---
<html lang="en-US"><head><meta charset="utf-8"><link rel="canonical" href={canonical}><meta property="og:url" content={Astro.url}>
<link rel="alternate" type="application/rss+xml" href={new URL('rss.xml', Astro.site)}></head>
<body><h1>{Astro.url.pathname} {new URL(Astro.request.url).pathname} {Astro.originPathname} {Astro.routePattern} {Astro.currentLocale}</h1><slot /></body></html>`,
  'src/Island.tsx': 'export default ({ children }) => <nav><a href="/about">In</a>{children}</nav>;',
  'src/pages/index.astro': inLayout(
    '<Island client:load><a href="/about">Given</a></Island>',
    "import Island from '../Island.tsx';",
  ),
  'src/pages/about.astro': inLayout('<p id="us" />'),
  'src/pages/404.astro': inLayout(''),
  'src/pages/admin.astro': inLayout('<a href="/about" />'),
  'src/pages/bare.md': '[About](/about)',
  'src/pages/bare.es.md': '[Acerca](/about)',
  'src/pages/bare.ar.md': '[عن](/about)',
  'src/pages/blog/[slug].astro': inLayout(
    '',
    "export const getStaticPaths = () => ['tea', 'es'].map((slug) => ({ params: { slug } }));",
    2,
  ),
  'src/pages/moved.astro': "---\nreturn Astro.redirect(new URL('/about?from=moved', Astro.url));\n---",
  'src/pages/rss.xml.js': FEED,
  'src/pages/docs/index.astro': inLayout(
    `<a href="/" /><a href="/about?a=1&amp;b=2#us" /><a href="../blog/tea/" /><a href="../about/" /><a href="https://example.com/blog/es" />
    <a href="https://example.com" /><a href="/cv.pdf" /><a href="../cv.pdf" /><a href="https://example.org/about" /><a href="#top" />
    <a href="/admin" /><a href="/about" hreflang="en" /><a href="/">English</a><a href="/ar/about/" /><a href="/rss.xml" />
    <img src="cat.png" srcset="cat.png 1x, /docs/cat.png 2x"><form action="/about"></form><map><area href="/about"></map>
    <script is:inline>const a = '<a href="/about">';</script><textarea is:raw><a href="/about"></textarea>`,
    '',
    2,
  ),
};
const setup = {
  uses: ['react'],
  options: { auto: true, endpoints: ['/rss.xml'], exclude: ['/admin'], paths: { es: { '/about': '/acerca' } } },
  config: { site: 'https://example.com' },
};
const hrefs = (html) => elements(html, 'a').map(({ href }) => href);
const canonicals = (html) => elements(html, 'link').flatMap(({ rel, href }) => (rel === 'canonical' ? href : []));

describe.each(['astro build', 'astro dev', 'a server'])('a site written for one language, under %s', (host) => {
  const files = host === 'a server' ? { ...PLAIN, 'src/pages/blog/[slug].astro': inLayout('', '', 2) } : PLAIN;
  const site = createSite(
    files,
    host === 'a server' ? { ...setup, uses: ['react', 'node'], config: { ...setup.config, output: 'server' } } : setup,
  );
  let [output, origin] = ['', ''];
  const textOf = async (url) =>
    host === 'astro build'
      ? site.read(`dist${url}${url.endsWith('/') ? 'index.html' : ''}`)
      : (await fetch(origin + url)).text();
  beforeAll(async () => {
    if (host !== 'astro dev') output = await site.build();
    if (host !== 'astro build') ({ origin } = await (host === 'astro dev' ? site.dev() : site.serve()));
  });

  test.each([
    ['/es/', '/ / /es/ / es'],
    ['/es/acerca/', '/about/ /about/ /es/acerca/ /about es'],
    ['/ar/blog/tea/', '/blog/tea/ /blog/tea/ /ar/blog/tea/ /blog/[slug] ar'],
    ['/blog/es/', '/blog/es/ /blog/es/ /blog/es/ /blog/[slug] en'],
  ])('the code of %s sees no locale in its URL', async (url, seen) => expect(heading(await textOf(url))).toBe(seen));

  test('links to pages stay in the locale, and all others lead where they did', async () => {
    const html = await textOf('/es/docs/');
    expect(hrefs(html)).toEqual([
      '/es/',
      '/es/acerca?a=1&b=2#us',
      '../blog/tea/',
      '/es/acerca/',
      'https://example.com/es/blog/es',
      'https://example.com/es/',
      '/cv.pdf',
      '/cv.pdf',
      'https://example.org/about',
      '#top',
      '/admin',
      '/about',
      '/',
      '/ar/about/',
      '/es/rss.xml',
    ]);
    expect(elements(html, 'img')[0]).toMatchObject({
      src: '/docs/cat.png',
      srcset: '/docs/cat.png 1x, /docs/cat.png 2x',
    });
    expect([elements(html, 'form')[0].action, elements(html, 'area')[0].href]).toEqual(['/es/acerca', '/es/acerca']);
    expect(html).toContain(`const a = '<a href="/about">';</script><textarea><a href="/about"></textarea>`);
  });

  test("an island's own HTML stays, and what the page gives it is localized", async () =>
    expect(hrefs(await textOf('/es/'))).toEqual(['/about', '/es/acerca']));

  test('the head names the page in its locale', async () => {
    const html = await textOf('/ar/about/');
    expect(elements(html, 'html')[0]).toMatchObject({ lang: 'ar', dir: 'rtl' });
    expect(canonicals(html)).toEqual(['https://example.com/ar/about/']);
    expect(elements(html, 'meta').find(({ property }) => property === 'og:url').content).toMatch(/\/ar\/about\/$/);
    expect(alternatesOf(html)).toMatchObject({
      es: 'https://example.com/es/acerca/',
      'x-default': 'https://example.com/about/',
    });
    expect(elements(html, 'link').find(({ type }) => type?.includes('rss')).href).toBe(
      'https://example.com/ar/rss.xml',
    );
  });

  test('Markdown without a layout gets its language and its links too', async () => {
    const html = await textOf('/es/bare/');
    expect([elements(html, 'html')[0].lang, hrefs(html), alternatesOf(html).en]).toEqual([
      'es',
      ['/es/acerca'],
      'https://example.com/bare/',
    ]);
  });

  test("a feed is built in each locale, and leads to that locale's pages", async () => {
    expect(await textOf('/es/rss.xml')).toContain(`<title>es</title><language>es</language>
<link>https://example.com/es/</link><item><link>https://example.com/es/blog/tea/?a=1&amp;b=2</link><guid>https://example.com/es/blog/tea/</guid><guid isPermaLink="false">https://example.com/about</guid>`);
    expect(await textOf('/rss.xml')).toContain('<language>en-us</language>\n<link>https://example.com/</link>');
  });

  if (host === 'astro build') {
    test("the default locale's pages gain their alternates and dir, and nothing else", async () => {
      const gained = /<link rel="alternate" hreflang="[^>]*>| dir="ltr"|<html lang="en" dir="ltr">/g;
      const plain = Object.entries(await site.buildWithoutUs()).filter(([file]) => !/^_astro|^bare\./.test(file));
      expect(plain.length).toBeGreaterThan(10);
      // The fixture prints `Astro.currentLocale`, which is new too.
      const asItWas = (text) => text.replace(gained, '').replace(/(?<= |<title>)en(?=<\/)/, '');
      for (const [file, text] of plain)
        expect(asItWas(site.read(`dist/${file}`)), file).toBe(text.replace('undefined', ''));
    });

    test('one warning lists the links in islands, with the fix', () =>
      expect(output.match(/\[WARN\].*/g)).toEqual([
        expect.stringMatching(/out-of-reach .* left by 2 links: "\/about" on \/es\/\. In an island, write href/),
      ]));
  } else {
    test('a redirect stays in the locale, and so does the 404 page', async () => {
      const { headers } = await fetch(`${origin}/es/moved/`, { redirect: 'manual' });
      expect(headers.get('location')).toMatch(/\/es\/acerca\?from=moved$/);
      expect(heading(await textOf('/es/nowhere/'))).toMatch(/^\/nowhere\/ \/nowhere\/ .* es$/);
    });
  }
});

test('without auto nothing is rewritten, and one warning sums up what it would mend', async () => {
  const withHead = inLayout('<LocaleHead />', "import { LocaleHead } from 'astro-vi18n/components';");
  const site = createSite(
    {
      ...Object.fromEntries(Object.entries(PLAIN).filter(([file]) => !/bare\.\w+\.md/.test(file))),
      'src/pages/both.astro': withHead,
      'src/pages/docs/index.astro': inLayout('<a href="/about" />', '', 2),
    },
    { ...setup, options: {} },
  );
  const warnings = (await site.build()).match(/\[WARN\].*/g);
  expect(warnings).toEqual([expect.any(String)]);
  expect(warnings[0]).toMatch(
    /left by 10 links: "\/about" on \S+\. The `lang` is wrong on 16 pages.* second canonical link on 3 pages.*auto: true/,
  );
  expect(hrefs(site.read('dist/es/docs/index.html'))).toEqual(['/about']);
  expect(heading(site.read('dist/es/about/index.html'))).toBe('/es/about/ /es/about/ /es/about/ /about es');
});

describe('under auto, with our own API, a base, and a prefix for every locale', () => {
  const ours =
    "import { LocaleHead } from 'astro-vi18n/components';\nimport { getLocale, href, t } from 'astro-vi18n/messages';";
  const files = {
    'messages/en.ftl': 'slug = "tea"',
    'messages/de-CH.ftl': 'slug = "tee"',
    'src/Layout.astro': PLAIN['src/Layout.astro']
      .replace('new URL(Astro.url.pathname, Astro.site)', 'Astro.props.original ?? $&')
      .replace(/<link rel="alt.*?>/, ''),
    'src/middleware.ts': `export const onRequest = ({ url, request, routePattern, redirect }, next) => {
  const seen = { url: url.pathname, request: new URL(request.url).pathname, routePattern }[url.searchParams.get('by')];
  return seen?.replace('/club', '').startsWith('/admin') ? redirect('/club/') : next();
};`,
    'src/pages/admin.astro': inLayout('', 'export const prerender = false;'),
    'src/pages/ch/admin.astro': inLayout('', 'export const prerender = false;', 2),
    'src/pages/index.astro': inLayout(
      `<LocaleHead /><a href="/club/" /><a href={href('/', { locale: 'en' })} /><a href="/club/food/tea" /><a href="/club/food/toast" />
      <a href={getRelativeLocaleUrl('en', 'admin')} /><a href={getRelativeLocaleUrl('de-CH', 'food/tea')} /><p>{href('/', { locale: 'en' })}</p>`,
      `${ours}\nimport { getRelativeLocaleUrl } from 'astro:i18n';`,
    ),
    'src/pages/copy.astro': inLayout('<LocaleHead />', ours).replace(
      '<Layout>',
      '<Layout original="https://example.org/first">',
    ),
    'src/pages/food/[slug].astro': inLayout(
      '',
      `${ours}\nexport const getStaticPaths = () => [t('slug'), ...(getLocale().tag === 'en' ? ['toast'] : [])].map((slug) => ({ params: { slug } }));`,
      2,
    ),
  };

  describe.each([false, true])('default locale prefixed: %s', (prefixDefaultLocale) => {
    const site = createSite(files, {
      uses: ['node'],
      options: { auto: true, prefixDefaultLocale, locales: { 'de-CH': { prefix: 'ch' } } },
      config: { site: 'https://example.com', base: '/club' },
    });
    const en = prefixDefaultLocale ? '/club/en' : '/club';
    const built = (url) => site.read(`dist/client${url}index.html`);
    beforeAll(async () => expect(await site.build()).not.toContain('[WARN]'));

    test('a link whose locale was chosen leaves, and one to a missing page finds the nearest', () => {
      expect(hrefs(built('/ch/'))).toEqual([
        '/club/ch/',
        `${en}/`,
        '/club/ch/food/tee',
        `${en}/food/toast`,
        `${en}/admin/`,
        '/club/ch/food/tee/',
      ]);
      expect(elements(built('/ch/'), 'p')[0].text).toBe(`${en}/`);
    });

    test("a page with a translated slug sees the default locale's, and has its own canonical link", () => {
      expect(heading(built('/ch/food/tee/'))).toMatch(/^\/club\/food\/tea\/ .* de-CH$/);
      expect(canonicals(built('/ch/food/tee/'))).toEqual(['https://example.com/club/ch/food/tee/']);
    });

    test('there is one canonical link, and one to another site is kept', () =>
      expect([built('/ch/'), built('/ch/copy/')].map(canonicals)).toEqual([
        ['https://example.com/club/ch/'],
        ['https://example.org/first'],
      ]));

    test('a guard holds in every locale, whatever it compares', async () => {
      const { origin } = await site.serve();
      for (const by of ['url', 'request', 'routePattern']) {
        const answers = await Promise.all(
          [en, '/club/ch'].map((it) => fetch(`${origin}${it}/admin?by=${by}`, { redirect: 'manual' })),
        );
        expect(answers.map(({ headers }) => headers.get('location'))).toEqual([`${en}/`, '/club/ch/']);
      }
    });
  });
});

test.each(['file', 'preserve'])('under auto, build.format %s keeps the spelling of each link', async (format) => {
  const docs = format === 'file' ? '/docs.html' : '/docs/';
  const body = `<a href="/" /><a href="/index.html" /><a href="/about.html" /><a href="${docs}" />`;
  const site = createSite(
    {
      ...CATALOGS,
      'src/Layout.astro': PLAIN['src/Layout.astro'].replace(/<link rel="alt.*?>/, ''),
      'src/pages/index.astro': inLayout(`${body}<a href="about.html" />`),
      'src/pages/about.astro': inLayout(''),
      'src/pages/docs/index.astro': inLayout('', '', 2),
    },
    { options: { auto: true }, config: { site: 'https://example.com', build: { format } } },
  );
  await site.build();
  const [home, file] = format === 'file' ? ['/es.html', 'es.html'] : ['/es/', 'es/index.html'];
  const html = site.read(`dist/${file}`);
  expect(hrefs(html)).toEqual([
    home,
    home,
    '/es/about.html',
    `/es${docs}`,
    format === 'file' ? '/es/about.html' : 'about.html',
  ]);
  expect(heading(html).split(' ')[0]).toBe(heading(site.read('dist/index.html')).split(' ')[0]);
  expect(canonicals(html)).toEqual([`https://example.com${home}`]);
});

test("under auto a dead image fails the build, and so does a feed's dead link", async () => {
  const site = createSite(
    { 'messages/en.ftl': '', 'src/pages/index.astro': '<img src="/gone.png">', 'src/pages/rss.xml.js': FEED },
    { options: { auto: true }, config: { site: 'https://example.com' } },
  );
  const output = await site.buildFails();
  expect(output).toMatch(/error broken-link\s+There is no page or file at \/gone.png/);
  expect(output).toMatch(/error broken-link\s+There is no page or file at \/blog\/tea\/. The link is on \/rss.xml/);
});
