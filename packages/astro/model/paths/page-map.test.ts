import { expect, test } from 'vitest';
import { PageLinks } from './page-links.ts';
import { PageMap } from './page-map.ts';
import { Pages } from './pages.ts';
import { indexPaths } from './path-index.ts';
import { PathList } from './path-list.ts';

const post = {
  kind: 'generated',
  file: 'src/pages/blog/[id].astro',
  route: '/blog/[id]',
  writtenRoute: '/blog/[id]',
  routes: { en: '/blog/[id]', es: '/es/blog/[id]' },
  source: { type: 'component' },
  prerender: true,
  ending: '/',
};
const site = {
  auto: true,
  locales: [{ tag: 'en' }, { tag: 'es' }],
  prefixes: { en: 'en', es: 'es' },
  routing: { base: '', home: '/', unprefixed: 'en', ending: '/', rules: [] },
  pages: [post],
  content: { chains: { en: ['en'], es: ['es', 'en'] }, ownLanguage: {}, untranslated: [] },
};

/** A path, perhaps about a text. With `written`, the site's code gave another id than the URL has. */
const path = (id, { text, tag, written = id, props } = {}) => ({
  params: { id },
  writtenParams: { id: written },
  props,
  subject: text && { key: text, tag, entry: {} },
});

function mapOf(en, es, messageIds = {}) {
  const listOf = (paths, tag) => [tag, new PathList(post.route, paths, new Map(Object.entries(messageIds[tag] ?? {})))];
  const map = new PageMap(new Pages(site), new Map([[post, new Map([listOf(en, 'en'), listOf(es, 'es')])]]));
  return { map, links: new PageLinks(site, indexPaths(map)) };
}

test.each([
  ['their parameters', path('tea'), path('tea'), {}],
  ['their entry', path('tea', { text: 'a', tag: 'en' }), path('te', { text: 'a', tag: 'es' }), {}],
  ['their messages', path('tea'), path('te'), { en: { tea: 'slug' }, es: { te: 'slug' } }],
  [
    'their translationKey',
    path('tea', { props: { translationKey: 1 } }),
    path('te', { props: { translationKey: 1 } }),
    {},
  ],
])('two paths are one page by %s', (_, en, es, messageIds) => {
  const { map, links } = mapOf([path('other'), en], [es], messageIds);
  const served = `/es/blog/${es.params.id}/`;
  expect(map.alternatesOf(post, 'es', es.params).map(({ url }) => url)).toEqual(['/blog/tea/', served]);
  expect([links.toServed('/blog/tea/', 'es'), links.toWritten(served, 'es', post)]).toEqual([served, '/blog/tea/']);
  expect(links.toServed('/blog/other/', 'es')).toBe('/blog/other/');
});

test("a written path means the source's page, also where a translation is served at the same slug", () => {
  const { links } = mapOf(
    [path('gift', { text: 'gift', tag: 'en' }), path('poison', { text: 'poison', tag: 'en' })],
    [path('regalo', { text: 'gift', tag: 'es' }), path('gift', { text: 'poison', tag: 'es', written: 'poison' })],
  );
  expect(['/blog/gift', '/blog/poison'].map((it) => links.toServed(it, 'es'))).toEqual([
    '/es/blog/regalo',
    '/es/blog/gift',
  ]);
  expect(links.toWritten('/es/blog/gift', 'es', post)).toBe('/blog/poison');
});

test("where the site's own code makes such a slug, each page's URL still leads to that page", () => {
  const keyed = (id, translationKey) => path(id, { props: { translationKey } });
  const { links } = mapOf([keyed('gift', 1), keyed('poison', 2)], [keyed('regalo', 1), keyed('gift', 2)]);
  for (const served of ['/es/blog/regalo/', '/es/blog/gift/'])
    expect(links.toServed(links.toWritten(served, 'es', post), 'es')).toBe(served);
});
