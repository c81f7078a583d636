import { beforeAll, expect, test } from 'vitest';
import { elements } from './support/dom.ts';
import { createSite } from './support/site.ts';

const SITE = 'https://example.com';
const post = (frontMatter) => `---\n${frontMatter}\n---\nText.[^1]\n\n[^1]: A note.\n`;
const listPosts = (props) => `import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: ${props} }));`;
const CARD = `${listPosts('{ title: post.data.title }')}
export const GET = ({ props }) => new Response(\`<svg>\${props.title}</svg>\`);`;

const site = createSite(
  {
    'astro.config.mjs': `export default { site: '${SITE}', cacheDir: '.cache', vite: { cacheDir: '.cache/vite' } };`,
    'messages/en.ftl': 'vi18n-text-footnotes = "Footnotes"\nvi18n-text-back = "Back to reference { $n }"',
    'messages/es.ftl': 'vi18n-text-footnotes = "Notas"\nvi18n-text-back = "Volver a la referencia { $n }"',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { blog: defineCollection({ loader: glob({ pattern: '*.md', base: 'src/blog' }) }) };`,
    'src/blog/tea.md': post('title: Tea'),
    'src/blog/tea.es.md': post('title: Té\nslug: te'),
    'src/blog/jam.md': post('title: Jam'),
    'src/pages/index.astro': '<html><head><meta property="og:image" content="/gone.png"></head></html>',
    'src/pages/og/[id].svg.js': CARD,
    'src/pages/blog/[id]/card.svg.js': CARD,
    'src/pages/plain/[id].txt.js': CARD,
    'src/pages/atom.xml.js': `import { getCollection } from 'astro:content';
export const GET = async ({ site }) => new Response(\`<feed xml:lang="en">\${(await getCollection('blog'))
  .map(({ id }) => \`<entry><id>\${site}blog/\${id}/</id></entry>\`).join('')}</feed>\`);`,
    'src/pages/blog/[id]/index.astro': `---
${listPosts('{ post }')}
const { post } = Astro.props;
const { Content } = await render(post);
const data = { '@type': 'BlogPosting', url: Astro.url, publisher: { '@type': 'Organization', url: Astro.site } };
---
<html><head><meta property="og:locale" content="en_GB"><meta name="twitter:url" content={Astro.url}>
<meta property="og:image" content={new URL(\`/og/\${post.id}.svg\`, Astro.site)}>
<meta name="twitter:image" content={new URL('card.svg', Astro.url)}>
<meta property="og:video" content={\`/plain/\${post.id}.txt\`}>
<script type="application/ld+json" set:html={JSON.stringify(data)} /></head>
<body><a href={\`https://share.example/?u=\${encodeURIComponent(Astro.url)}\`} /><a href={Astro.url}>{Astro.url}</a>
<img src={\`/og/\${post.id}.svg\`}><Content /></body></html>`,
  },
  {},
);
let output = '';
beforeAll(async () => {
  expect((await site.cli(['init', '--locales', 'en,es'])).code).toBe(0);
  output = await site.build();
});

function describePost(path) {
  const html = site.read(`dist${path}index.html`);
  const [share, self] = elements(html, 'a');
  return {
    ...Object.fromEntries(elements(html, 'meta').map((it) => [it.property ?? it.name, it.content])),
    data: JSON.parse(elements(html, 'script')[0].text),
    shared: new URL(share.href).searchParams.get('u'),
    shown: self.text,
    image: elements(html, 'img')[0].src,
    words: [elements(html, 'h2')[0].text, elements(html, 'a').at(-1)['aria-label']],
  };
}

test('init names the feed and the cards in endpoints', () =>
  expect(site.read('astro.config.mjs')).toContain("endpoints: ['/atom.xml', '/blog/[id]/card.svg', '/og/[id].svg']"));

const SPANISH = ['Notas', 'Volver a la referencia 1'];
test.each([
  ['the source', '/blog/tea/', '/blog/tea/', '/og/tea.svg', 'en_GB', ['Footnotes', 'Back to reference 1']],
  ['a translation with its own slug', '/es/blog/te/', '/es/blog/te/', '/es/og/te.svg', 'es_ES', SPANISH],
  ['an untranslated post', '/es/blog/jam/', '/blog/jam/', '/es/og/jam.svg', 'es_ES', SPANISH],
])('%s has its own URLs, cards and words', (_, path, canonical, card, locale, words) =>
  expect(describePost(path)).toMatchObject({
    'og:locale': locale,
    'twitter:url': SITE + canonical,
    'og:image': SITE + card,
    'twitter:image': `${SITE}${path}card.svg`,
    data: { url: SITE + canonical, publisher: { url: `${SITE}/` } },
    shared: SITE + path,
    shown: SITE + path,
    image: card,
    words,
  }),
);

test('a card is drawn in its locale', () => expect(site.read('dist/es/og/te.svg')).toBe('<svg>Té</svg>'));

test("an Atom feed has its locale's language and ids", () => {
  expect(site.read('dist/es/atom.xml')).toContain('<feed xml:lang="es">');
  expect(site.read('dist/es/atom.xml')).toContain(`<id>${SITE}/es/blog/te/</id>`);
});

test('a dead card is a warning, which names an endpoint that is built only once', () =>
  expect(output.match(/warning broken-link.*/g).sort()).toEqual([
    expect.stringMatching(/broken-link .*\/gone\.png/),
    expect.stringMatching(/broken-link .*\/plain\/te\.txt.*Add '\/plain\/\[id\]\.txt' to the option endpoints/),
  ]));

test('status does not call the messages for texts unused', async () =>
  expect(JSON.parse((await site.cli(['status', '--format', 'json'])).output).unused).toEqual([]));
