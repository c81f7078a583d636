// Each case stands for an Astro that has changed something which it never promised. Node's loader makes the change.
import { expect, test } from 'vitest';
import { checkAstroVersion } from '../packages/astro/project/astro-version.ts';
import { createSite, page } from './support/site.ts';

const files = {
  'messages/en.ftl': 'hello = "Hello"',
  'messages/es.ftl': 'hello = "Hola"',
  'src/actions.ts':
    "import { defineAction } from 'astro:actions';\nexport const server = { a: defineAction({ handler() {} }) };",
  'src/Island.tsx': "import { t } from 'astro-vi18n/messages';\nexport default () => t('hello');",
  'src/Deferred.astro': '',
  'src/pages/index.astro': page(
    "<Island client:load /><Deferred server:defer /><script>import { actions } from 'astro:actions'; actions.a();</script>",
    "import Deferred from '../Deferred.astro';\nimport Island from '../Island.tsx';",
  ),
  'src/pages/[slug].astro': page('', "export const getStaticPaths = () => [{ params: { slug: 'a' } }];"),
};

/** Replaces text in Astro's files, whether Node loads them or Vite bundles them. */
const changeAstro = (file, from, to) => ({
  'change.mjs': `import { registerHooks } from 'node:module';
const change = (id, code) => (id.includes('${file}') && !id.includes('/lib/') ? String(code).replaceAll(${JSON.stringify(from)}, ${JSON.stringify(to)}) : code);
export const plugin = { name: 'change', enforce: 'pre', transform: (code, id) => change(id, code) };
registerHooks({ load(url, context, next) {
  const loaded = next(url, context);
  return loaded.source ? { ...loaded, source: change(url, loaded.source) } : loaded;
} });`,
});

test.each([
  [
    'a copy of the route',
    'integrations/hooks.js',
    '() => ({ route })',
    '() => ({ route: { ...route } })',
    'as an index page',
  ],
  ['other rules for files', 'create-manifest.js', 'name[0] === "_"', 'name[0] === "["', 'serve src/pages/[slug].astro'],
  ['another route for server islands', 'server-islands/endpoint.js', '}[name]`', '}[id]`', 'serve server islands at'],
  ['another export for pages', 'vite-plugin-pages/page.js', 'const page =', 'const load =', 'exports page()'],
  ['another state of requests', 'fetch-state.js', 'createAstroPagePartial', 'createShared', 'the state of its request'],
  ['other markup for islands', 'server/hydration.js', '"component-url"', '"component-src"', 'write an island as'],
  [
    'other markup for server islands',
    'render/server-islands.js',
    'await fetch(',
    'await load(',
    'fetch a server island',
  ],
  ['another client for actions', 'entrypoints/client.js', 'await fetch(', 'await window.fetch(', 'call actions with'],
  [
    'no integrations added by others',
    'integrations/hooks.js',
    'i < updatedConfig.',
    'i < settings.config.',
    'another one adds',
  ],
])('an Astro with %s stops the build, and its version is named', async (_, file, from, to, expectation) => {
  const site = createSite(
    { ...files, ...changeAstro(file, from, to) },
    {
      uses: ['node', 'react'],
      code: { imports: "import { plugin } from './change.mjs';", settings: 'vite: { plugins: [plugin] },' },
    },
  );
  const output = await site.buildFails({ NODE_OPTIONS: '--import ./change.mjs' });
  expect(output).toMatch(/does not work with Astro \d+\.\d+\.\d+/);
  expect(output).toContain(expectation);
});

test('an Astro below the peer range stops the build, and says which is needed', () => {
  for (const version of ['5.18.0', '6.3.8'])
    expect(() => checkAstroVersion(version)).toThrow(/needs Astro 6\.4 or later/);
  for (const version of ['6.4.0', '6.10.0', '10.0.0']) expect(() => checkAstroVersion(version)).not.toThrow();
});
