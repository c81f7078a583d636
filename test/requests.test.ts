import { beforeAll, describe, expect, test } from 'vitest';
import { elements, heading } from './support/dom.ts';
import { repository, run } from './support/processes.ts';
import { createSite, page } from './support/site.ts';

const catalogs = { 'messages/en.ftl': 'hello = "Hello"', 'messages/es.ftl': 'hello = "Hola"' };
const actions = `import { defineAction } from 'astro:actions';
import { t } from 'astro-vi18n/messages';
export const server = { greet: defineAction({ handler: () => t('hello') }) };`;
const LATIN_1 = Buffer.from('<p>caf\xe9</p><script type="module"></script>', 'latin1');

describe('a server with middleware, cache rules and islands', () => {
  const now = page('<h1>{performance.now()}</h1>');
  const site = createSite(
    {
      ...catalogs,
      'src/middleware.ts': `export const onRequest = ({ url, routePattern }, next) => {
  if (url.searchParams.has('throw')) throw new Error('Thrown on purpose');
  if (url.searchParams.has('to')) return next(url.searchParams.get('to'));
  return routePattern === '/admin' ? new Response('No', { status: 401 }) : next();
};`,
      'src/Island.tsx': "import { t } from 'astro-vi18n/messages';\nexport default () => <p>{t('hello')}</p>;",
      'src/pages/admin.astro': page('<h1>Secret</h1>'),
      'src/pages/500.astro': page(
        "<h1>{t('hello')} {Astro.props.error.message}</h1><Island client:load />",
        "import Island from '../Island.tsx';",
      ),
      'src/pages/u/[name].astro': page('<h1>{Astro.routePattern} {JSON.stringify(Astro.params)}</h1>'),
      'src/pages/built.astro': page('<h1>{Astro.routePattern}</h1>', 'export const prerender = true;'),
      'src/pages/only/[slug].astro': page(
        '',
        "export const prerender = true;\nexport const getStaticPaths = () => getLocale().tag === 'en' ? [{ params: { slug: 'english' } }] : [];",
      ),
      'src/pages/links.astro': page("<a href={href('/only/english')} />"),
      'src/pages/news.astro': now,
      'src/pages/weather.astro': now,
      'src/pages/account.astro': now,
      'src/pages/legacy.ts': `export const GET = ({ url }) => new Response(Uint8Array.from(${JSON.stringify([...LATIN_1])}),
  { headers: { 'content-type': url.searchParams.get('type') } });`,
    },
    {
      uses: ['node', 'react'],
      options: { paths: { es: { '/weather': '/tiempo' } } },
      config: {
        output: 'server',
        site: 'https://example.com',
        redirects: { '/people/[name]': '/u/[name]' },
        routeRules: { '/news': { maxAge: 600 }, '/weather': { maxAge: 600 }, '/[section]/account': { maxAge: 600 } },
      },
      code: { imports: "import { memoryCache } from 'astro/config';", settings: 'cache: { provider: memoryCache() },' },
    },
  );
  let [output, origin] = ['', ''];
  const get = (url) => fetch(origin + url, { redirect: 'manual' });
  const textOf = async (url) => (await get(url)).text();
  beforeAll(async () => {
    output = await site.build();
    ({ origin } = await site.serve());
  });

  test("routePattern is the page's own in every locale, so a guard that compares it holds", async () => {
    expect([(await get('/admin')).status, (await get('/es/admin')).status]).toEqual([401, 401]);
    expect(heading(await textOf('/es/u/ana'))).toBe('/u/[name] {"name":"ana"}');
    expect(heading(await textOf('/news?to=/es/u/ana'))).toBe('/u/[name] {"name":"ana"}');
    expect(heading(site.read('dist/client/es/built/index.html'))).toBe('/built');
  });

  test('the build warns that a guard which compares paths does not know the new ones', () =>
    expect(output).toMatch(/warning unguarded-urls +src\/middleware\.ts\s.*\/es\/admin/));

  test.each([
    ['/es/news', true],
    ['/es/tiempo', true],
    ['/es/account', false],
  ])("%s has the cache rule of the page's own path: cached %s", async (url, isCached) => {
    const first = await textOf(url);
    expect((await textOf(url)) === first).toBe(isCached);
  });

  test.each([
    ['/news?throw', 'Hello'],
    ['/es/account?throw', 'Hola'],
  ])('when the middleware throws at %s, the 500 page says %s', async (url, hello) => {
    const response = await get(url);
    const html = await response.text();
    expect([response.status, heading(html)]).toEqual([500, `${hello} Thrown on purpose`]);
    expect(html).toContain(`"hello":"${hello}"`);
  });

  test.each(['a%2Fb', 'a%3Fb', 'a%23b', 'a%20%C3%BC'])('the parameter %s is encoded once', async (name) => {
    const canonical = elements(await textOf(`/es/u/${name}/`), 'link').find(({ rel }) => rel === 'canonical');
    expect(canonical.href).toBe(`https://example.com/es/u/${name}/`);
    expect((await get(`/es/people/${name}`)).headers.get('location')).toBe(`/es/u/${name}/`);
  });

  test.each(['text/html', 'text/html; charset=iso-8859-1'])('HTML that is not UTF-8 is unchanged as %s', async (type) =>
    expect(Buffer.from(await (await get(`/legacy?type=${type}`)).arrayBuffer())).toEqual(LATIN_1),
  );

  test('a link to a prerendered page that the locale lacks leads to one that has it', async () =>
    expect(elements(await textOf('/es/links'), 'a')[0].href).toBe('/only/english/'));
});

test('an action that src/fetch.ts runs before the middleware is told so', async () => {
  const site = createSite(
    {
      ...catalogs,
      'src/actions.ts': actions,
      'src/fetch.ts': `import { FetchState, actions, middleware, pages } from 'astro/fetch';
export default { async fetch(request) {
  const state = new FetchState(request);
  return (await actions(state)) ?? middleware(state, pages);
} };`,
      'src/pages/index.astro': page("<h1>{t('hello')}</h1>"),
    },
    { uses: ['node'], config: { output: 'server' } },
  );
  await site.build();
  const { origin } = await site.serve();
  expect(heading(await (await fetch(`${origin}/es/`)).text())).toBe('Hola');
  const answer = await (
    await fetch(`${origin}/_actions/greet`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{}',
    })
  ).text();
  expect(answer).toContain('run middleware() before actions()');
  expect(answer).not.toContain('top level');
});

test("withLocale lets a test render a component with Astro's Container API", async () => {
  const site = createSite({
    ...catalogs,
    'src/Card.astro': "---\nimport { href, t } from 'astro-vi18n/messages';\n---\n<a href={href('/')}>{t('hello')}</a>",
    'src/pages/index.astro': '',
    'vitest.config.mjs': "import { getViteConfig } from 'astro/config';\nexport default getViteConfig({});",
    'card.test.js': `import { experimental_AstroContainer as Container } from 'astro/container';
import { withLocale } from 'astro-vi18n/server';
import { expect, test } from 'vitest';
import Card from './src/Card.astro';
const container = await Container.create();
test('in a locale', async () => expect(await withLocale('es', () => container.renderToString(Card))).toMatch(/href="\\/es\\/".*>Hola</));
test('in none', () => expect(container.renderToString(Card)).rejects.toThrow('wrap the call in withLocale'));`,
  });
  const { code, output } = await run(process.execPath, [`${repository}/node_modules/vitest/vitest.mjs`, 'run'], {
    cwd: site.root,
  });
  expect(output).toContain('2 passed');
  expect(code).toBe(0);
});
