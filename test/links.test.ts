import { beforeAll, describe, expect, test } from 'vitest';
import { rendered } from './fixtures/message-cases.mjs';
import { elements, toTree } from './support/dom.ts';
import { createSite, page } from './support/site.ts';

const pages = {
  'public/guide.pdf': '%PDF',
  'src/pages/index.astro': page('<Message id="shown" args={{ n: 2 }} />'),
  'src/pages/discord/rules/index.astro': page(
    `<h2 id="rule-1" /><h2 id="規則" /><a name="old-style" />{getLocale().tag === 'en' && <h2 id="rule-2" />}`,
  ),
  'src/pages/über.astro': page(''),
  'src/pages/blog/[slug].astro': page('', "export const getStaticPaths = () => [{ params: { slug: 'hello' } }];"),
  'src/pages/api.json.ts': 'export const GET = () => Response.json(1);',
};
const config = { redirects: { '/rules': '/discord/rules' } };
const linksTo = (id, ...destinations) =>
  `${id} = md\n${destinations.map((to) => `    "[Go](internal.replace:${to})"\n`).join('')}`;
const headings = (output) => output.match(/^error .*/gm).map((line) => line.replace(/ +/g, ' '));

test('links that land pass, however they are spelled', async () => {
  const good = [
    '/rules',
    '/rules#rule-1',
    '/api.json',
    '/guide.pdf#page=2',
    '/discord/rules?tab=1#rule-1',
    '/discord/rules/#old-style',
    '/blog/hello',
    '/blog/{ $n }',
    '/discord/rules#rule-{ $n }',
    '/über',
    '/%C3%BCber',
    '/u\u0308ber',
    '/discord/rules#規則',
    '/discord/rules#%E8%A6%8F%E5%89%87',
    '/#top',
    '/#',
    '/#:~:text=a',
    '/app/settings',
  ];
  const site = createSite(
    {
      ...pages,
      'messages/en.ftl': `${linksTo('unused', ...good)}# $n (Number)\n${linksTo('shown', '#top', '/app/settings')}`,
      'messages/es.ftl': '',
      'src/pages/raw.astro': page(
        '<a href="../discord/rules/#rule-1" /><a href="mailto:a@example.com" /><a href="" /><template><a href="/{{x}}" /></template>',
      ),
    },
    { config, options: { links: { ignore: ['/app/**'] } } },
  );
  await site.build();
  expect(site.read('dist/es/index.html')).toContain('href="/app/settings"');
});

describe('links that do not land', () => {
  const files = {
    ...pages,
    'messages/en.ftl': `# $n (Number)\n${linksTo('shown', '/')}${linksTo('unused', '/discord/rules#rule-2', '/blog/helo')}`,
    'messages/es.ftl':
      linksTo('shown', '/discord/rulez', '#regla-1', '/discord/rules#rule-{ $n }') +
      linksTo('unused', '/discord/rules#rule-2', '/discord/rules#nope', '/discord/rules/#nope'),
    'src/pages/raw.astro': page('<a href="/abuot" /><a href={href("/discord/rules#rule1")} />'),
  };
  let output = '';
  beforeAll(async () => {
    output = await createSite(files, { config }).buildFails();
  });

  test('are all reported, each once, at its line if it began in a message', () => {
    expect(headings(output)).toEqual([
      'error broken-link',
      'error broken-anchor',
      'error broken-link messages/en.ftl:6:28',
      'error broken-link messages/es.ftl:2:28',
      'error broken-anchor messages/es.ftl:3:28',
      'error broken-anchor messages/es.ftl:4:28',
      'error broken-anchor messages/es.ftl:6:28',
      'error broken-anchor messages/es.ftl:7:28',
      'error broken-anchor messages/es.ftl:8:28',
    ]);
    expect(output).not.toMatch(/^\s+at /m);
  });

  test('show the line, the pages and the nearest destination', () => {
    expect(output).toContain(`error broken-link  messages/es.ftl:2:28
  2 |     "[Go](internal.replace:/discord/rulez)"
    |                            ^^^^^^^^^^^^^^
  There is no page or file at /es/discord/rulez/, where "/discord/rulez" leads. The link is on /es/.
  hint: did you mean "/discord/rules"?`);
    expect(output).toContain('did you mean "/blog/hello"?');
    expect(output).toContain('There is no page or file at /abuot. The link is on /es/raw/, /raw/.');
  });

  test('fail only for the locale whose page lacks the id, and list near ids', () => {
    expect(output).toContain(`  /es/discord/rules/ has no element with the id "rule-2". The link is on /es/.
  hint: did you mean "#rule-1"?`);
  });

  test('are warnings when onBroken says so', async () => {
    const warned = await createSite(files, { config, options: { links: { onBroken: 'warn' } } }).build();
    expect(warned).toContain('warning broken-anchor  messages/es.ftl:3:28');
  });
});

describe('a link to a configured redirect with parameters', () => {
  const files = {
    'messages/en.ftl': '',
    'src/pages/blog/[slug].astro': pages['src/pages/blog/[slug].astro'],
    'src/pages/index.astro': page('<a href="/posts/hello/" /><a href="/posts/helo/" />'),
  };
  const redirects = { '/posts/[slug]': '/blog/[slug]' };

  test('has to be to a path that was built, in the command too', async () => {
    const site = createSite(files, { config: { redirects } });
    const output = await site.buildFails();
    expect(headings(output)).toEqual(['error broken-link']);
    expect(output).toContain('There is no page or file at /posts/helo/');
    expect(await site.cli(['links', 'dist'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('/posts/helo/'),
    });
  });

  test.each([
    ['an adapter', { config: { redirects }, uses: ['node'] }],
    ['`build.redirects: false`', { config: { redirects, build: { redirects: false } } }],
  ])('is left to the host under %s', async (_, setup) => {
    expect(await createSite(files, setup).build()).not.toContain('broken-link');
  });
});

test('a link that leaves out the base fails, and in a feed it warns', async () => {
  const feed = ['rules/', 'shop/', ''].map((path) => `<link>https://example.com/${path}</link>`).join('');
  const site = createSite(
    {
      'messages/en.ftl': '',
      'public/rss.xml': `<rss>${feed}</rss>`,
      'src/pages/index.astro': page('<a href="/rules" />'),
      'src/pages/rules.astro': '',
    },
    { config: { base: '/docs', site: 'https://example.com' } },
  );
  const output = await site.buildFails();
  expect(output).toContain('did you mean "/docs/rules/"?');
  expect(output.match(/warning broken-link.*/g)).toEqual([expect.stringMatching(/at \/rules\/\..* \/docs\/rss.xml/)]);
  expect(output).toContain("set the option links: { onBroken: 'warn' }");
});

test("Astro's <Message> and React's render every case of the format", async () => {
  const cases = Object.entries(rendered);
  const use = ([id, { args = {}, slots = [] }]) => {
    const props = `id="${id}" args={${JSON.stringify(args)}}`;
    return `<div id="astro-${id}"><Message ${props}>${slots.map((name) => `<b slot="${name}">${name}</b>`).join('')}</Message></div>
      <div id="react-${id}"><Case ${props} /></div>`;
  };
  const site = createSite(
    {
      ...pages,
      'messages/en.ftl': cases.map(([id, { value, more = '' }]) => `${id} = ${value}\n${more}\n`).join(''),
      'src/Case.tsx':
        "import { Message } from 'astro-vi18n/react';\nexport default (props) => <Message {...props} slots={{ key: <b>key</b> }} />;",
      'src/pages/index.astro': page(cases.map(use).join(''), "import Case from '../Case.tsx';"),
    },
    { uses: ['react'], config: { trailingSlash: 'never' } },
  );
  await site.build();
  const html = site.read('dist/index.html');
  for (const [id, expected] of cases) {
    expect(toTree(html, `astro-${id}`), id).toEqual(toTree(expected.html));
    expect(toTree(html, `react-${id}`), id).toEqual(toTree(expected.html));
  }
  expect(html).not.toContain('<script');
});

describe('links on a site with gaps, odd names and redirects', () => {
  const site = createSite(
    {
      'messages/en.ftl': `slug = "tea"\n${linksTo('post', '/blog/x#end')}${linksTo('food', '/food/{ slug }')}`,
      'messages/es.ftl': `slug = "pingu\u0308ino"\n${linksTo('food', '/food/{ slug }')}`,
      'messages/es-MX.ftl': '',
      'public/cafe\u0301.pdf': '%PDF',
      'src/pages/food/[slug].astro': page('', "export const getStaticPaths = () => [{ params: { slug: t('slug') } }];"),
      'src/pages/blog/[slug].astro': page(
        '<p id="end" />',
        "export const getStaticPaths = () => ({ en: ['x', 'y'], es: ['y'] })[getLocale().tag]?.map((slug) => ({ params: { slug } })) ?? [];",
      ),
      'src/pages/index.astro': page(
        `<Message id="post" /><Message id="food" />
        {['/blog/x', '/blog/y?a#end', '/food/tea', \`/food/\${t('slug')}\`, '/cafe\u0301.pdf'].map((to) => <a href={href(to)} />)}`,
      ),
      'src/pages/moved.astro': "---\nreturn Astro.redirect('/blog/x');\n---",
      'src/pages/scripts.astro': page(
        '<a href="#!" /><a href="#!/route" /><a href="#here" id="here" />',
        '',
        '<noscript><meta http-equiv="refresh" content="0;url=/"></noscript>',
      ),
      'src/pages/slow.astro': page(
        '<a href="#here" id="here" />',
        '',
        '<meta http-equiv="refresh" content="600;url=/">',
      ),
      'src/pages/listed.astro': page('', '', '<meta name="robots" content="index, max-image-preview:none">'),
      'src/pages/unlisted.astro': page('', '', '<meta name="ROBOTS" content="NOINDEX">'),
      'src/pages/dead.astro': page(
        `<a href="https://example.com/no-origin" /><a href="https://example.org/not-ours" /><a href="/caf\u00e9.pdf" />
        <img src="/no-image.png" srcset="/no-small.png 1x,data:,a 2x" /><form action="/no-form"></form>
        <div><template shadowrootmode="open"><a href="/no-shadow" /></template></div>`,
      ),
      'src/pages/based.astro': page('<a href="no-base" />', '', '<base href="https://example.com/docs/">'),
      'src/pages/refreshed.astro': page('', '', '<meta http-equiv="Refresh" content="0; /no-refresh">'),
    },
    { config: { site: 'https://example.com' } },
  );
  const hrefs = (file) => elements(site.read(`dist/${file}/index.html`), 'a').map(({ href }) => decodeURI(href));
  let output = '';
  beforeAll(async () => {
    output = await site.build();
  });

  test('lead to the nearest locale that has the page, and to its own slug, composed as its folder is', () => {
    const food = '/es/food/ping\u00fcino/';
    expect(hrefs('es')).toEqual(['/blog/x/#end', food, '/blog/x/', '/es/blog/y/?a#end', food, food, '/cafe\u0301.pdf']);
    expect(hrefs('es-mx').slice(2, 4)).toEqual(['/blog/x/', '/es/blog/y/?a#end']);
    expect(hrefs('es/moved')).toEqual(['/blog/x/']);
  });

  test('that were not checked before are warnings, wherever the URL is written', () => {
    expect(
      Array.from(output.matchAll(/warning broken-\w+ +There is no page or file at (\S+)\./g), ([, url]) => url).sort(),
    ).toEqual([
      '/docs/no-base',
      '/no-form',
      '/no-image.png',
      '/no-origin',
      '/no-refresh',
      '/no-shadow',
      '/no-small.png',
    ]);
    expect(output).not.toContain('broken-anchor');
  });

  test('are compared as a host compares them', () =>
    expect(output).toMatch(/warning lookalike-link .*\/caf%C3%A9\.pdf.*link to \/cafe%CC%81\.pdf/));

  test('leave only redirects and noindex pages out of the sitemap', () => {
    const listed = ['scripts', 'slow', 'listed', 'unlisted', 'refreshed'].filter((name) =>
      site.read('dist/sitemap-0.xml').includes(`<loc>https://example.com/${name}/`),
    );
    expect(listed).toEqual(['scripts', 'slow', 'listed']);
  });

  test('pass the command too', async () => expect(await site.cli(['links', 'dist'])).toMatchObject({ code: 0 }));
});
