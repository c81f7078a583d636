// Each adapter's build is tried on what it would deploy. Nothing is deployed, and no request leaves this machine.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { afterFile } from '../support/clean-up.ts';
import { alternatesOf, elements, heading } from '../support/dom.ts';
import { startServer } from '../support/processes.ts';
import { page } from '../support/site.ts';
import { createSiteWithPeers, SERVER_FILES, STATIC_FILES } from './site.ts';

const OFFLINE = { WRANGLER_SEND_METRICS: 'false', CLOUDFLARE_CF_FETCH_ENABLED: 'false' };

/** Edge middleware has only the URL to go by, so those sites are the ones to try under `auto`. */
function createHostedSite(files, name, adapterOptions, before = '') {
  return createSiteWithPeers(files, {
    uses: ['react'],
    options:
      files === SERVER_FILES
        ? { auto: 'middlewareMode' in adapterOptions, paths: { es: { '/live': '/directo' } } }
        : {},
    config: { site: 'https://example.com' },
    code: {
      imports: `import adapter from '@astrojs/${name}';\nimport sitemap from '@astrojs/sitemap';`,
      settings: `adapter: adapter(${JSON.stringify(adapterOptions)}),`,
      before,
    },
  });
}

/** Serves a function from a copy outside the repository, where it can import only what was deployed with it. */
async function serveFunction(site, folder, setUp) {
  const copy = mkdtempSync(path.join(tmpdir(), 'vi18n-function-'));
  afterFile(() => rmSync(copy, { recursive: true }));
  cpSync(path.join(site.root, folder), copy, { recursive: true, verbatimSymlinks: true });
  const server = `import { createServer } from 'node:http';
${setUp}
const host = createServer(async ({ url }, response) => {
  const answer = await handle(new Request('https://example.com' + url));
  response.writeHead(answer.status).end(await answer.text());
}).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + host.address().port));`;
  return startServer(['--input-type=module', '-e', server], { cwd: copy });
}

function serveVercel(site, isAtEdge) {
  const { handler } = JSON.parse(site.read('.vercel/output/functions/_render.func/.vc-config.json'));
  const render = `const { default: server } = await import('./_render.func/${handler}');`;
  // The edge function asks for the page with fetch(), which here leads straight to the other function.
  const edge = `const { default: edge } = await import('./_middleware.func/middleware.mjs');
globalThis.fetch = (url, options) => server.fetch(new Request(url, options));
const handle = (request) => edge(request, {});`;
  return serveFunction(
    site,
    '.vercel/output/functions',
    `${render}\n${isAtEdge ? edge : 'const handle = server.fetch;'}`,
  );
}

function serveNetlify(site, isAtEdge) {
  const render = "const { default: ssr } = await import('./functions/ssr/ssr.mjs');";
  const edge = `const { default: edge } = await import('./edge-functions/middleware/middleware.mjs');
const handle = (request) => edge(request, { next: () => ssr(request, {}) });`;
  return serveFunction(
    site,
    '.netlify/v1',
    `${render}\n${isAtEdge ? edge : 'const handle = (request) => ssr(request, {});'}`,
  );
}

/** Runs the built worker and its assets in workerd, Cloudflare's own runtime. */
function serveCloudflare(site) {
  const astro = path.join(import.meta.dirname, '../../node_modules/astro/bin/astro.mjs');
  return startServer([astro, 'preview', '--host', '127.0.0.1', '--port', '0'], { cwd: site.root, env: OFFLINE });
}

function expectSitemap(site, folder) {
  expect(site.list('{sitemap,vi18n}*', folder)).toEqual(['sitemap-0.xml', 'sitemap-index.xml']);
  const entry = site.read(`${folder}/sitemap-0.xml`).match(/<url><loc>[^<]*\/es\/posts\/both.*?<\/url>/)[0];
  expect(alternatesOf(entry.replaceAll('xhtml:', '')).en).toBe('https://example.com/posts/both/');
}

describe.each([
  ['vercel', {}, '.vercel/output/static', (site) => serveVercel(site, false)],
  ['vercel', { middlewareMode: 'edge' }, '.vercel/output/static', (site) => serveVercel(site, true)],
  ['netlify', {}, 'dist', (site) => serveNetlify(site, false)],
  ['netlify', { middlewareMode: 'edge' }, 'dist', (site) => serveNetlify(site, true)],
  ['cloudflare', { imageService: 'passthrough', inspectorPort: false }, 'dist/client', serveCloudflare],
])('@astrojs/%s with %j', (name, options, folder, serve) => {
  const site = createHostedSite(SERVER_FILES, name, options);
  let origin = '';
  const textOf = async (url) => (await fetch(origin + url)).text();
  beforeAll(async () => {
    await site.build(OFFLINE);
    ({ origin } = await serve(site));
  });

  test('deploys every locale of the prerendered pages, and a sitemap with their alternates', () => {
    expect(['es/index.html', 'es/404.html'].map((file) => heading(site.read(`${folder}/${file}`)))).toEqual([
      'Hola',
      'Hola 404',
    ]);
    expect(site.read(`${folder}/es/built/index.html`)).toContain('"island":"Isla"');
    expectSitemap(site, folder);
  });

  test('renders a page on demand in its locale, with its links and the messages of its islands', async () => {
    const html = await textOf('/es/directo/');
    expect([heading(html), elements(html, 'a')[0].href]).toEqual(['Hola', '/posts/english/']);
    expect(html.match(/"island":"\w+"/g)).toEqual(['"island":"Isla"']);
    expect([heading(await textOf('/live/')), await textOf('/es/directo/?greet')]).toEqual([
      'Hello',
      `Hola ${options.middlewareMode ? '/live/' : '/es/directo/'}`,
    ]);
  });

  test("renders a server island in its page's locale", async () => {
    for (const html of [site.read(`${folder}/es/built/index.html`), await textOf('/es/directo/')]) {
      const { href } = elements(html, 'link').find(({ as }) => as === 'fetch');
      expect([href.match(/vi18n-locale/g).length, heading(await textOf(href))]).toEqual([1, 'Hola later']);
    }
  });
});

test.each(['', 'sitemap(),'])(
  '@astrojs/vercel deploys the sitemap of a static site with [%s vi18n()]',
  async (before) => {
    const site = createHostedSite(STATIC_FILES, 'vercel', {}, before);
    await site.build();
    expectSitemap(site, '.vercel/output/static');
  },
);

test.each(['vercel', 'netlify', 'cloudflare'])('extract proves its edits on a site for %s', async (name) => {
  const script = "const label = 'Our history';\nconst [anchor] = [encodeURI(label)];";
  const files = {
    ...SERVER_FILES,
    'src/pages/new.astro': page('<h2 id={anchor}>{label}</h2><p>Since then</p>', script),
  };
  const site = createHostedSite(files, name, {});
  const before = site.list('*', '.');
  const { output } = await site.cli(['extract', '--write', 'src/pages/new.astro'], OFFLINE);
  expect(output).toMatch(/"Our history": It is put back.*Moved 1 text.*Compared 6 pages/s);
  expect([site.list('*', '.'), site.has('.vercel'), site.has('.netlify'), site.has('dist')]).toEqual([
    before,
    false,
    false,
    false,
  ]);
});
