import { expect, test } from 'vitest';
import { alternatesOf, elements } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

const ROUTES = [
  '/',
  '/#about',
  '/about',
  '/docs',
  '/docs/a/b',
  '/blog/hello',
  '/list/2',
  '/old',
  '/posts/hello',
  '/feed.xml',
  '/logo.svg',
  '/404',
];
const body = `<h1 id="about">{t('hello')}</h1><Message id="links" /><LocalePicker />{${JSON.stringify(ROUTES)}.map((to) => <a href={href(to)} />)}`;
const files = {
  'messages/en.ftl': `hello = "Hello"\nlinks = md\n${ROUTES.map((to) => `  "[](internal.replace:${to})"\n`).join('')}`,
  'messages/es-419.ftl': 'hello = "Hola"',
  'public/logo.svg': '<svg/>',
  'src/pages/index.astro': page(body),
  'src/pages/about.astro': page(body),
  'src/pages/404.astro': page(body),
  'src/pages/docs/index.astro': page(body),
  'src/pages/docs/[...path].astro': page(body, "export const getStaticPaths = () => [{ params: { path: 'a/b' } }];"),
  'src/pages/blog/[slug].astro': page(body, "export const getStaticPaths = () => [{ params: { slug: 'hello' } }];"),
  'src/pages/list/[...page].astro': page(
    `${body}<a href={Astro.props.page.url.next ?? Astro.props.page.url.prev} />`,
    'export const getStaticPaths = ({ paginate }) => paginate([1, 2], { pageSize: 1 });',
  ),
  'src/pages/feed.xml.ts': "export const GET = () => new Response('<feed/>');",
};
const paths = {
  'es-419': { '/about': '/información', '/blog/[slug]': '/diario/[slug]', '/docs/[...path]': '/guías/[...path]' },
};

const matrix = ['/', '/base'].flatMap((base) =>
  ['always', 'never', 'ignore'].flatMap((trailingSlash) =>
    ['directory', 'file', 'preserve'].flatMap((format) =>
      [false, true].map((prefixed) => ({ base, trailingSlash, format, prefixed })),
    ),
  ),
);

test.each(matrix)(
  'base $base, trailingSlash $trailingSlash, format $format, prefixed $prefixed',
  async ({ base, trailingSlash, format, prefixed }) => {
    const site = createSite(files, {
      options: { paths, prefixDefaultLocale: prefixed },
      config: {
        site: 'https://example.com',
        base,
        trailingSlash,
        build: { format },
        redirects: { '/old': '/about', '/posts/[slug]': '/blog/[slug]' },
      },
    });
    await site.build();
    const built = site.snapshot();

    // Apart from our own link check: only a site that forbids trailing slashes may count on its host to add to a path.
    const root = base.replace(/\/$/, '');
    const fileAt = (url) => {
      const { pathname } = new URL(url, 'https://example.com');
      if (!`${pathname}/`.startsWith(`${root}/`)) return undefined;
      const name = decodeURI(pathname.slice(root.length));
      const guesses = name.endsWith('/')
        ? ['index.html']
        : trailingSlash === 'never'
          ? ['', '.html', '/index.html']
          : [''];
      return guesses.map((ending) => (name + ending).slice(1)).find((file) => file in built);
    };

    const sitemap = elements(built['sitemap-0.xml'], 'loc').map(({ text }) => text);
    expect(sitemap).toHaveLength(14);
    for (const [file, html] of Object.entries(built).filter(([name]) => name.endsWith('.html'))) {
      const urls = [...elements(html, 'a').map(({ href }) => href), ...Object.values(alternatesOf(html))];
      expect(
        urls.filter((url) => !url || url.startsWith('//') || !fileAt(url)),
        file,
      ).toEqual([]);
    }
    for (const url of sitemap) {
      const html = built[fileAt(url)];
      const isSpanish = url.includes('/es-419');
      expect(elements(html, 'link').find(({ rel }) => rel === 'canonical').href).toBe(url);
      expect(elements(html, 'h1')[0].text).toBe(isSpanish ? 'Hola' : 'Hello');
      expect(alternatesOf(html)[isSpanish ? 'es-419' : 'en']).toBe(url);
    }

    const isFolder = (isIndex) => format === 'directory' || (format === 'preserve' && isIndex);
    const fileOf = (name, isIndex) => name + (isFolder(isIndex) ? '/index.html' : '.html');
    expect(Object.keys(built)).toEqual(
      expect.arrayContaining([
        'index.html',
        '404.html',
        'es-419/404.html',
        fileOf('es-419', true),
        fileOf('es-419/docs', true),
        fileOf('es-419/información', false),
        fileOf('es-419/diario/hello', false),
        fileOf('es-419/guías/a/b', false),
        fileOf(prefixed ? 'en/about' : 'about', false),
      ]),
    );
    expect(elements(built['404.html'], 'h1')[0].text).toBe('Hello');
  },
);
