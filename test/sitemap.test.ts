import { expect, test } from 'vitest';
import { alternatesOf, elements } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

const files = {
  'messages/en.ftl': '',
  'messages/es-419.ftl': '',
  'src/pages/about.astro': '<h1>No LocaleHead here</h1>',
  'src/pages/private.astro': page(''),
  'src/pages/draft.astro': page('', '', '<meta name="robots" content="noindex">'),
  'src/pages/moved.astro': "---\nreturn Astro.redirect('/about');\n---",
  'src/pages/404.astro': page(''),
};
const options = "{ filter: (url) => !url.includes('private'), changefreq: 'daily' }";
const paths = "paths: { 'es-419': { '/about': '/acerca' } }";

test.each([
  ['ours', `vi18n({ ${paths}, sitemap: ${options} })`],
  ["the site's own", `sitemap(${options}), vi18n({ ${paths} })`],
])(
  "a sitemap that is %s pairs translated paths, lists only real pages, and follows the user's options",
  async (_, integrations) => {
    const site = createSite({
      ...files,
      'astro.config.mjs': `import sitemap from '@astrojs/sitemap';\nimport vi18n from 'astro-vi18n';
export default { site: 'https://example.com', base: '/a&b', integrations: [${integrations}] };`,
    });
    await site.build();
    const entries = site.read('dist/sitemap-0.xml').match(/<url>.*?<\/url>/g);
    const [en, es] = ['https://example.com/a&b/about/', 'https://example.com/a&b/es-419/acerca/'];
    expect(entries.map((entry) => elements(entry, 'loc')[0].text)).toEqual([en, es]);
    for (const entry of entries) {
      expect(alternatesOf(entry.replaceAll('xhtml:', ''))).toEqual({ en, 'es-419': es, 'x-default': en });
      expect(entry).toContain('daily');
    }
  },
);

test('a sitemap under public/ is left alone', async () => {
  const site = createSite(
    { ...files, 'public/sitemap-index.xml': '<mine/>' },
    { config: { site: 'https://example.com' } },
  );
  await site.build();
  expect([site.list('*.xml'), site.read('dist/sitemap-index.xml')]).toEqual([['sitemap-index.xml'], '<mine/>']);
});
