import { expect, test } from 'vitest';
import { BLOG, blogWith, LONG_POST, post } from './support/blog.ts';

/** A plugin of the site's, which says how long the bundle's longest file is, and can remove our file. */
const settings = `vite: { cacheDir: '.cache/node_modules/.vite', plugins: [{
  name: 'watcher',
  applyToEnvironment: ({ name }) => name === 'prerender',
  transform: (code, id) => (id.endsWith('astro:data-layer-content') ? code.replaceAll('__KETTLE__', 'tetera') : undefined),
  generateBundle(_, bundle) { writeFileSync('longest', String(Math.max(...Object.values(bundle).map((it) => it.code?.length ?? 0)))); },
  closeBundle() { if (process.env.LOSE_STORE) rmSync(globSync('dist/.prerender/vi18n-store.*')[0]); },
}] },`;
const code = { imports: "import { globSync, rmSync, writeFileSync } from 'node:fs';", settings };

test('a large store of entries stays out of the bundle, and gives the pages that a small one does', async () => {
  const route = 'src/pages/blog/[...id].astro';
  const site = blogWith(
    { [route]: BLOG[route].replace('props: { post }', 'props: { post }, cacheKey: post.digest') },
    { code, config: { experimental: { incrementalBuild: true } } },
  );
  await site.build();
  const bundled = site.snapshot();

  site.write(LONG_POST);
  await site.build();
  expect(Number(site.read('longest'))).toBeLessThan(1_000_000);
  expect(site.snapshot()).toEqual(bundled);

  site.write({ 'src/blog/toast/index.es.md': post('Tostada', 'Junto a la `__KETTLE__`.') });
  expect(await site.build()).toMatch(/es\/blog\/te\/index\.html \((?:restored|cached)\)/);
  expect(site.read('dist/es/blog/toast/index.html')).toContain('Junto a la <code>tetera</code>.');
});

test('a store that cannot be loaded stops the build, where Astro would go on with no entries', async () => {
  const site = blogWith(LONG_POST, { code });
  expect(await site.buildFails({ LOSE_STORE: '1' })).toMatch(/Cannot find module .*vi18n-store/);
});
