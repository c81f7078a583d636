import { beforeAll, describe, expect, test } from 'vitest';
import { elements, heading } from './support/dom.ts';
import { createSite } from './support/site.ts';

const page = (body, frontmatter = '') => `---
import { href, t } from 'astro-vi18n/messages';
import { setCookie } from '/src/cookies.ts';
${frontmatter}
---
<html lang="en"><head><meta charset="utf-8"></head><body>${body}</body></html>`;

const SHOWS_USER = page("<h1>{Astro.cookies.get('user')?.value ?? 'nobody'}</h1>");
const SETS_COOKIE = page('', 'setCookie(Astro, Astro.response.headers);');
const NOW = page('<h1>{performance.now()}</h1>');

const site = createSite(
  {
    'messages/en.ftl': 'hello = "Hello"',
    'messages/es.ftl': 'hello = "Hola"',
    'src/cookies.ts': `export function setCookie({ url, cookies }, headers) {
  const { by, path, out } = Object.fromEntries(url.searchParams);
  if (by === 'a header') headers.append('set-cookie', \`user=\${out ? '; Max-Age=0' : 'ana'}; HttpOnly\${path ? \`; Path=\${path}\` : ''}\`);
  else if (out) cookies.delete('user', { path });
  else cookies.set('user', 'ana', { path, httpOnly: true });
}`,
    'src/middleware.ts': `import { gzipSync } from 'node:zlib';
export async function onRequest({ url }, next) {
  const encoding = url.searchParams.get('encoding');
  const response = await next();
  if (!encoding) return response;
  const plain = Buffer.from(await response.arrayBuffer());
  const body = encoding === 'gzip' ? gzipSync(plain) : plain.reverse();
  const headers = new Headers(response.headers);
  headers.set('content-encoding', encoding);
  headers.set('content-length', String(body.length));
  return new Response(body, { headers });
}`,
    'src/pages/login.astro': SETS_COOKIE,
    'src/pages/admin/login.astro': SETS_COOKIE,
    'src/pages/admin/index.astro': SHOWS_USER,
    'src/pages/admin/orders.astro': SHOWS_USER,
    'src/pages/admin/users.astro': SHOWS_USER,
    'src/pages/account.astro': SHOWS_USER,
    'src/pages/shop.astro': SHOWS_USER,
    'src/pages/api/me.ts':
      "export const GET = ({ cookies }) => new Response(`<h1>${cookies.get('user')?.value ?? 'nobody'}</h1>`);",
    'src/pages/api/login.ts': `import { setCookie } from '../../cookies.ts';
export function GET(context) {
  const headers = new Headers();
  setCookie(context, headers);
  return new Response('Done', { headers });
}
export const POST = ({ redirect }) => redirect('/admin', 303);`,
    'src/pages/news.astro': NOW,
    'src/pages/weather.astro': NOW,
    'src/pages/api/publish.ts': `export async function GET({ cache, url }) {
  await cache.invalidate({ path: url.searchParams.get('path') });
  return new Response('Done');
}`,
    'src/pages/publish.astro': page('', "await Astro.cache.invalidate({ path: Astro.url.searchParams.get('path') });"),
    'src/pages/about.astro': page(`<h1>{t('hello')}</h1><a href="/shop">Shop</a>`),
    'src/pages/request.astro': page('<code>{Astro.request.url}</code><code>{Astro.request.clone().url}</code>'),
    'src/pages/leave.astro': page(
      '',
      "return Astro.redirect(`/login?next=${encodeURIComponent(href('/shop', { locale: 'en' }))}`);",
    ),
  },
  {
    uses: ['node'],
    options: {
      auto: true,
      paths: { es: { '/account': '/cuenta', '/admin/users': '/gestion/usuarios', '/weather': '/tiempo' } },
    },
    config: {
      output: 'server',
      security: { allowedDomains: [{ hostname: '127.0.0.1' }] },
      routeRules: { '/news': { maxAge: 600 }, '/weather': { maxAge: 600 } },
    },
    code: { imports: "import { memoryCache } from 'astro/config';", settings: 'cache: { provider: memoryCache() },' },
  },
);
let server = null;
beforeAll(async () => {
  await site.build();
  server = await site.serve();
});
const get = (url, init) => fetch(server.origin + url, { redirect: 'manual', ...init });
const textOf = async (url) => (await get(url)).text();

/** Keeps cookies and sends them by their paths, as in RFC 6265. */
function createReader() {
  const jar = new Map();
  const isUnder = (pathname, path) => pathname === path || pathname.startsWith(path.replace(/\/?$/, '/'));
  async function visit(pathname, query = {}) {
    const sent = [...jar.values()].filter(({ path }) => isUnder(pathname, path));
    const cookie = sent.map(({ pair }) => pair).join('; ');
    const response = await get(`${pathname}?${new URLSearchParams(query)}`, { headers: { cookie } });
    expect(response.status, pathname).toBe(200);
    for (const line of response.headers.getSetCookie()) {
      const [pair, ...rest] = line.split(/;\s*/);
      const attributes = Object.fromEntries(
        rest.map((it) => it.replace(/^[^=]+/, (name) => name.toLowerCase()).split('=')),
      );
      const path = attributes.path ?? (pathname.replace(/\/[^/]*$/, '') || '/');
      const key = `${pair.split('=')[0]} ${path}`;
      const isExpired = Number(attributes['max-age'] ?? Date.parse(attributes.expires) - Date.now()) <= 0;
      if (isExpired) jar.delete(key);
      else jar.set(key, { pair, path, attributes });
    }
    return response.text();
  }
  /** Those of the URLs whose code gets the cookie. */
  async function knownAt(urls) {
    const users = await Promise.all(urls.map(async (url) => heading(await visit(url))));
    return urls.filter((_, index) => users[index] === 'ana');
  }
  return { jar, visit, knownAt };
}

describe.each(['Astro.cookies', 'a header'])('a cookie that is set through %s', (by) => {
  const ADMIN = ['/admin', '/admin/orders', '/es/admin', '/es/admin/orders'];
  const OTHERS = ['/shop', '/es/shop', '/api/me'];

  test.each(['/login', '/es/login', '/api/login'])(
    'at %s reaches its path in every locale and no other, until it is deleted',
    async (url) => {
      const reader = createReader();
      await reader.visit(url, { by, path: '/admin' });
      expect(await reader.knownAt([...ADMIN, ...OTHERS])).toEqual(ADMIN);
      for (const { attributes } of reader.jar.values()) expect(attributes).toHaveProperty('httponly');
      await reader.visit(url, { by, path: '/admin', out: 'yes' });
      expect([...reader.jar.keys()]).toEqual([]);
    },
  );

  test.each([
    ['its translated path', '/account', ['/account', '/es/cuenta']],
    ['the translated path of a page below its own', '/admin', ['/admin/users', '/es/gestion/usuarios']],
  ])('reaches %s, until it is deleted in another locale', async (_, path, urls) => {
    const reader = createReader();
    await reader.visit('/es/login', { by, path });
    expect(await reader.knownAt([...urls, ...OTHERS])).toEqual(urls);
    await reader.visit('/login', { by, path, out: 'yes' });
    expect([...reader.jar.keys()]).toEqual([]);
  });

  test.each([
    ['/es/login', [...ADMIN, ...OTHERS]],
    ['/es/admin/login', ADMIN],
  ])('at %s without a path gets the path that it would have without the locale', async (url, reached) => {
    const reader = createReader();
    await reader.visit(url, { by });
    expect(await reader.knownAt([...ADMIN, ...OTHERS])).toEqual(reached);
    await reader.visit(url, { by, out: 'yes' });
    expect([...reader.jar.keys()]).toEqual([]);
  });
});

test.each([
  ['/api/publish', '/news', ['/news', '/es/news']],
  ['/api/publish', '/weather', ['/weather', '/es/tiempo']],
  ['/es/publish', '/news', ['/news', '/es/news']],
])("when %s invalidates %s, every locale's copy goes, and other pages stay", async (caller, path, dropped) => {
  const urls = ['/news', '/es/news', '/weather', '/es/tiempo'];
  const readAll = () => Promise.all(urls.map(textOf));
  const before = await readAll();
  expect(await readAll()).toEqual(before);
  expect((await get(`${caller}?path=${path}`)).status).toBe(200);
  const after = await readAll();
  expect(urls.filter((_, index) => after[index] !== before[index])).toEqual(dropped);
});

test("a page that the site's middleware compresses with gzip is localized, and still decodes", async () => {
  const html = await textOf('/es/about?encoding=gzip');
  expect([elements(html, 'html')[0].lang, heading(html), elements(html, 'a')[0].href]).toEqual([
    'es',
    'Hola',
    '/es/shop',
  ]);
  expect(html).toBe(await textOf('/es/about'));
});

test('a page in an encoding that we cannot undo is passed on, with a warning', async () => {
  const response = await get('/es/about?encoding=x-reversed');
  expect(response.headers.get('content-encoding')).toBe('x-reversed');
  expect(heading(String(Buffer.from(await response.arrayBuffer()).reverse()))).toBe('Hola');
  await expect.poll(() => server.output, { timeout: 5000 }).toContain('encoded-response');
});

test.each([
  ['/es/login', '/es/admin'],
  ['/login', '/admin'],
  [undefined, '/admin'],
])("an endpoint's redirect goes by the Referer header: from %s to %s", async (from, location) => {
  const headers = { origin: server.origin, ...(from && { referer: server.origin + from }) };
  const response = await get('/api/login', { method: 'POST', headers, body: new URLSearchParams({ user: 'ana' }) });
  expect([response.status, response.headers.get('location')]).toEqual([303, location]);
});

test('a clone of the request has the same URL as the request, with no locale in it', async () =>
  expect(elements(await textOf('/es/request?a=1'), 'code').map(({ text }) => text)).toEqual(
    Array(2).fill(`${server.origin}/request?a=1`),
  ));

test("a URL of the default locale in a redirect's query has no mark", async () =>
  expect((await get('/es/leave')).headers.get('location')).toBe('/es/login?next=%2Fshop%2F'));
