import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { createSite, PADDING, page } from '../support/site.ts';

const BUNDLED = ['starlight', 'vercel', 'svelte', 'vue', 'solid-js', 'preact'].map((name) => `@astrojs/${name}`);

/** A site that can also import the packages installed in this folder. */
export function createSiteWithPeers(files, setup) {
  // Astro finds the packages that it has to bundle in a site's package.json, which these sites lack.
  const vite = { ...setup.config?.vite, resolve: { noExternal: BUNDLED } };
  const site = createSite(files, { ...setup, config: { ...setup.config, vite } });
  symlinkSync(path.join(import.meta.dirname, 'node_modules'), path.join(site.root, 'node_modules'));
  return site;
}

const body = `<h1>{t('hello')}</h1><a href={href('/posts/english')} /><Island client:load /><Deferred server:defer />`;
const imports = "import Deferred from '../Deferred.astro';\nimport Island from '../Island.tsx';";

/** A site that is prerendered whole. */
export const STATIC_FILES = {
  'messages/en.ftl': 'hello = "Hello"\nisland = "Island"',
  'messages/es.ftl': 'hello = "Hola"\nisland = "Isla"',
  'src/pages/index.astro': page("<h1>{t('hello')}</h1>"),
  'src/pages/404.astro': page("<h1>{t('hello')} 404</h1>"),
  'src/pages/posts/[slug].astro': page(
    "<h1>{t('hello')}</h1>",
    "export const getStaticPaths = () => ['both', ...(getLocale().tag === 'en' ? ['english'] : [])].map((slug) => ({ params: { slug } }));",
  ),
};

/** The same with large catalogs, islands, middleware, and a page that is rendered on demand. */
export const SERVER_FILES = {
  ...STATIC_FILES,
  'messages/en/padding.ftl': PADDING,
  'src/Island.tsx': "import { t } from 'astro-vi18n/messages';\nexport default () => <p>{t('island')}</p>;",
  'src/Deferred.astro': "---\nimport { t } from 'astro-vi18n/messages';\n---\n<h1>{t('hello')} later</h1>",
  'src/middleware.ts': `import { t } from 'astro-vi18n/messages';
export const onRequest = ({ url }, next) => (url.searchParams.has('greet') ? new Response(t('hello') + ' ' + url.pathname) : next());`,
  'src/pages/built.astro': page(body, imports),
  'src/pages/live.astro': page(body, `${imports}\nexport const prerender = false;`),
};
