import { describe, expect, test } from 'vitest';
import { readDocument } from '../document.ts';
import { applyEdits } from '../edits.ts';
import { localizeFeed } from './feed.ts';
import { setOpenGraphLocale } from './head.ts';
import { localizeJsonLd } from './json-ld.ts';
import { localizeLinks } from './links.ts';

const SITE = 'https://example.com';
const SERVED = { '/': '/es/', '/about': '/es/acerca', '/tea': '/es/t%C3%A9', '/tea/': '/es/t%C3%A9/' };
const toFile = (pathname) => (pathname === '/og/tea.png' ? '/es/og/te.png' : undefined);
const context = {
  writtenFor: new URL(`${SITE}/tea/`),
  servedAt: new URL(`${SITE}/es/té/`),
  origins: [SITE],
  isPartial: false,
  toLocale: (pathname) => SERVED[pathname] ?? toFile(pathname),
  toFile,
  isChosen: () => false,
  defaultNames: [],
  switchPaths: [],
};
const edit = (html, findEdits, syntax) => applyEdits(html, findEdits(readDocument(html, syntax)));
const withLinks = (html) => edit(html, (it) => localizeLinks(it, context));
const [own, localized] = [`${SITE}/tea/`, `${SITE}/es/t%C3%A9/`];
const encode = encodeURIComponent;

describe('links and cards', () => {
  test.each([
    ['<meta name="twitter:url" content="@">', own, localized],
    ['<meta property="article:author" content="@">', `${SITE}/about`, `${SITE}/es/acerca`],
    ['<meta property="og:image" content="@">', `${SITE}/og/tea.png?v=2`, `${SITE}/es/og/te.png?v=2`],
    ['<meta name="image" property="twitter:image" content="@">', '/og/tea.png', '/es/og/te.png'],
    ['<img src="@" srcset="/a.png 1x, @ 2x">', '/og/tea.png', '/es/og/te.png'],
    ['<a href="https://share.example/?u=@&amp;t=Tea">', own, localized],
    ['<a href="https://share.example/?u=@">', `${SITE}/tea`, `${SITE}/es/t%C3%A9`],
    ['<a href="https://share.example/?u=@">', encode(`${own}?a=1#b`), encode(`${localized}?a=1#b`)],
    ['<a href="https://share.example/?media=@">', encode(`${SITE}/og/tea.png`), encode(`${SITE}/es/og/te.png`)],
    ['<a href="mailto:?subject=Tea&amp;body=Read%20@.%0AThanks">', encode(own), encode(localized)],
    ['<a href="whatsapp://send?text=See https://example.org and @ now">', own, localized],
    [`<a href="https://share.example/?url='@'&amp;via=tea">`, own, localized],
    ['<a href="@" data-href="@" data-key="/about">', '/about', '/es/acerca'],
    ['<div>@</div>', own, `${SITE}/es/té/`],
  ])('in %s, %s is localized', (html, before, after) =>
    expect(withLinks(html.replaceAll('@', before))).toBe(html.replaceAll('@', after)),
  );

  test.each([
    `<pre><span>${own}</span></pre>`,
    `<a href="${own}" hreflang="en"><b>${own}</b></a>`,
    `<div>${SITE}/about</div>`,
    '<a href="https://other.example/" data-href="/about">',
  ])('%s stays', (html) => expect(withLinks(html)).toBe(html));

  test("a link's text that is the page's own URL is localized, and stays readable", () =>
    expect(withLinks(`<a href="${own}">\n <b>${own}</b> </a>`)).toBe(
      `<a href="${localized}">\n <b>${SITE}/es/té/</b> </a>`,
    ));

  test.each([
    '<meta property="article:author" content="Ana Ruiz">',
    '<meta property="og:image" content="/card.png"><img src="/about">',
    `<a href="https://share.example/?source=${SITE}&amp;u=${SITE}/about">`,
    `<a href="https://share.example/?u=${SITE}.org/tea/">`,
    `<a href="https://share.example/?u=${SITE}/tea/cups">`,
    `<a href="https://share.example/?u=${encode(`${SITE}/vi18n-chosen/../tea/`)}">`,
    '<a href="https://share.example/?u=https%3A%2F%2F%E0%A4%A">',
    `<a href="${own}" hreflang="en">${own}</a>`,
    `<a href="https://example.org/">${own}</a>`,
    `<a href="#top">${own} is the address</a>`,
  ])('%s stays', (html) => expect(withLinks(html)).toBe(html));
});

describe('JSON-LD', () => {
  const script = (json) => `<script type="application/ld+json">${json}</script>`;
  const withJsonLd = (html, facts) => edit(html, (it) => localizeJsonLd(it, context, { home: '/', ...facts }));
  const graph = ({ page, home, card, language }) =>
    JSON.stringify({
      '@context': 'https://schema.org',
      '@graph': [
        { url: `${SITE}/`, '@id': `${SITE}/#website`, '@type': 'WebSite', inLanguage: 'en' },
        { '@type': 'Bakery', url: SITE },
        { '@type': ['Person'], '@id': `${SITE}/about#me`, url: `${SITE}/about` },
        {
          '@type': 'BlogPosting',
          '@id': `${page}#post`,
          name: '/about',
          headline: 'A "{" and a \\',
          inLanguage: language,
          image: [card, `${SITE}/cat.png`],
          mainEntityOfPage: { '@id': page },
          isPartOf: { '@id': `${SITE}/#website` },
          about: { '@id': `${SITE}/about#me` },
          author: [{ url: `${SITE}/about` }],
          url: page,
        },
        {
          '@type': 'BreadcrumbList',
          itemListElement: [{ '@type': 'ListItem', item: home }, { item: { '@id': home } }],
        },
      ],
    });
  const written = script(graph({ page: own, home: `${SITE}/`, card: `${SITE}/og/tea.png`, language: 'en' }));
  const others = { home: `${SITE}/es/`, card: `${SITE}/es/og/te.png` };

  test('pages and cards are localized, and the site and its makers are not', () =>
    expect(withJsonLd(written, { language: 'es' })).toBe(
      script(graph({ ...others, page: localized, language: 'es' })),
    ));

  test('an untranslated page names its original', () =>
    expect(withJsonLd(written, { original: '/tea/' })).toBe(script(graph({ ...others, page: own, language: 'en' }))));

  test('escapes are read, and no URL can end the script', () =>
    expect(withJsonLd(script('{ "url" : "\\/about?\\u003c/script>" }'))).toBe(
      script('{ "url" : "/es/acerca?\\u003c/script>" }'),
    ));

  test.each(['}} "/about"', '{"url": "/about', '{"url": "/about\\x"}'])('%s stays', (json) =>
    expect(withJsonLd(script(json))).toBe(script(json)),
  );
});

test.each([
  ['en_US', 'es_ES'],
  ['es_MX', 'es_MX'],
  ['en_US fr_FR es_ES', 'es_ES fr_FR en_US'],
  ['en_US en_US es_ES', 'es_ES en_US'],
])('og:locale and its alternates %s become %s', (before, after) => {
  const tags = (names) =>
    names
      .split(' ')
      .map((name, index) => `<meta property="og:locale${index > 0 ? ':alternate' : ''}" content="${name}">`)
      .join('');
  const locale = { name: 'es_ES', isMeantBy: (name) => name.startsWith('es') };
  expect(edit(tags(before), (it) => setOpenGraphLocale(it, locale))).toBe(tags(after));
});

test("a feed's ids, its language and the links in its items are localized", () => {
  const feed = (page, language) => `<feed xml:lang="${language}"><id>tag:example.com,2026:tea</id>
<author><uri>${SITE}/about</uri></author><entry><id>${page}</id><title xml:lang="fr">Thé</title>
<content type="html" xml:lang="${language}">&lt;a href=&quot;${page}&quot;&gt;A &amp;amp; B&lt;/a&gt;</content>
<summary type="text">&lt;a href="/about"&gt;</summary><summary type="xhtml"><div><a href="${page}">A</a></div></summary>
<content:encoded><![CDATA[<a href="${page}">A</a><img src="cat.png">]]></content:encoded></entry></feed>`;
  const language = { tag: 'es', defaultTag: 'en' };
  expect(edit(feed(own, 'en-US'), (it) => localizeFeed(it, context, language), 'xml')).toBe(feed(localized, 'es'));
});
