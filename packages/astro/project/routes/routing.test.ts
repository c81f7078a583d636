import { expect, test } from 'vitest';
import { localizeUrl } from '../../../runtime/url.ts';
import { parseOptions } from '../options.ts';
import { planPages } from './plan.ts';
import { planRouting } from './routing.ts';

function routingOf(routes, { publicFiles = [], ...options } = {}) {
  const files = routes.map((route) => ({ file: route, route, isPage: true, isIndex: false, prerender: true }));
  const config = { base: '/', trailingSlash: 'never', format: 'directory', output: 'static', redirects: {} };
  const input = {
    config,
    settings: parseOptions(options),
    tags: ['en', 'es'],
    prefixes: { en: 'en', es: 'es' },
    files,
    chains: {},
    isDev: false,
  };
  return planRouting(input, planPages(input, []), { others: [], publicFiles });
}

test.each([
  ['/blog/a', '/es/diario/a'],
  ['/blog/about', '/es/blog/about'],
  ['/blog/v1.2', '/es/diario/v1.2'],
  ['/blog/cover.png', '/blog/cover.png'],
  ['/docs', '/es/gu%C3%ADas'],
  ['/docs/a/b?c#d', '/es/gu%C3%ADas/a/b?c#d'],
  ['/2026/tea', '/es/tea1/$/2026'],
  ['/start', '/es'],
  ['/CNAME', '/CNAME'],
  ['//example.com', '/example.com'],
  ['/.//\\example', '/es/example'],
  ['#a', '#a'],
  ['https://example.com', 'https://example.com'],
])('%s in Spanish is %s', (to, expected) => {
  const paths = {
    es: {
      '/blog/[slug]': '/diario/[slug]',
      '/docs/[...path]': '/guías/[...path]',
      '/[year]/[name]': '/[name]1/$/[year]',
      '/start': '/',
    },
  };
  const routes = ['/[year]/[name]', '/blog/[slug]', '/blog/about', '/docs/[...path]', '/start'];
  expect(localizeUrl(routingOf(routes, { paths, publicFiles: ['/CNAME', '/blog/cover.png'] }), to, 'es')).toBe(
    expected,
  );
});

test('ordinary pages and files need no rule, and a catch-all page costs one for each folder and extension', () => {
  const publicFiles = ['/images/a.png', '/images/b/c.png'];
  const { fixed, rules } = routingOf(['/', '/about'], { publicFiles });
  expect([fixed, rules]).toEqual([{}, []]);
  expect(routingOf(['/about', '/[...all]'], { publicFiles }).rules).toHaveLength(2);
});

test('an ignored path has no prefix, unless a page of the site is named after it', () => {
  const routing = routingOf(['/[...all]', '/blog/[slug]', '/map'], {
    links: { ignore: ['/app/**', '/blog/**', '/map'] },
  });
  expect(['/app/a', '/blog/a', '/map'].map((to) => localizeUrl(routing, to, 'es'))).toEqual([
    '/app/a',
    '/es/blog/a',
    '/es/map',
  ]);
});

test.each(['/../a', '/a/./b', '/a\\b', '//example.com', '/%2e%2e/a', 'a'])(
  '%s is refused as a translated path',
  (path) => {
    expect(() => parseOptions({ paths: { es: { '/a': path } } })).toThrow(
      expect.objectContaining({ message: expect.stringContaining('a route such as') }),
    );
  },
);
