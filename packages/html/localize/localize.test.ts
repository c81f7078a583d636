import * as fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { readDocument } from '../document.ts';
import { applyEdits } from '../edits.ts';
import { localizeHead } from './head.ts';
import { localizeLinks } from './links.ts';
import { markForeignText, TEXT_MARKS } from './text.ts';

const PAGES = ['/', '/about', '/about/', '/docs/', '/docs/intro'];
const context = {
  writtenFor: new URL('https://example.com/docs/'),
  servedAt: new URL('https://example.com/es/docs/'),
  origins: ['https://example.com'],
  isPartial: false,
  toLocale: (pathname) => (PAGES.includes(pathname) ? `/es${pathname}` : undefined),
  toFile: () => undefined,
  isChosen: () => false,
  defaultNames: [],
  switchPaths: [],
};
const facts = {
  tag: 'es',
  dir: 'ltr',
  isOriginal: false,
  isFallback: false,
  canonical: undefined,
  alternates: [{ hreflang: 'en', href: '/docs/' }],
};
const withLinks = (html) => applyEdits(html, localizeLinks(readDocument(html), context));
const withHead = (html) => applyEdits(html, localizeHead(readDocument(html), facts));

test.each([
  ['<A HREF=/about>', '<A HREF="/es/about">'],
  ["<a href = '/about?a=\"&amp;b=&#39;'>", "<a href = '/es/about?a=&quot;&amp;b=&#39;'>"],
  ['<a href="&#47;about">', '<a href="/es/about">'],
  ['<a href=" /about">', '<a href="/es/about">'],
  ['<a href="//example.com/about">', '<a href="//example.com/es/about">'],
  ['<a href="../../../about">', '<a href="/es/about">'],
  ['<base href="/"><a href="about"></a><a href="#top">', '<base href="/"><a href="/es/about"></a><a href="/es/#top">'],
  ['<meta http-equiv="refresh" content="0; url=/about">', '<meta http-equiv="refresh" content="0; url=/es/about">'],
  ['<svg><a href="/about"><use href="#a"/></a></svg>', '<svg><a href="/es/about"><use href="#a"/></a></svg>'],
  ['<img srcset="data:a,b 1x,a.png 2x">', '<img srcset="data:a,b 1x,/docs/a.png 2x">'],
  [
    '<astro-island><template data-astro-template><a href="/about">',
    '<astro-island><template data-astro-template><a href="/es/about">',
  ],
])('%s becomes %s', (html, expected) => expect(withLinks(html)).toBe(expected));

test.each([
  '<a href="mailto:a@example.com">',
  '<a href="javascript:go(\'/about\')">',
  '<a href="http://example.com/about">',
  '<a href="?page=2"><a href=""><a href>',
  '<my-link href="a.png">',
  '<title><a href="/about"></title>',
  '<astro-island><astro-slot><astro-island><a href="/about">',
])('%s stays', (html) => expect(withLinks(html)).toBe(html));

test.each([
  ['<html>', '<html lang="es" dir="ltr">'],
  ['<html lang dir=rtl class="a"\n>', '<html lang="es" dir="ltr" class="a"\n>'],
  ['<html lang="" data-a=b>', '<html lang="es" data-a=b dir="ltr">'],
  ['<!doctype html><meta charset="utf-8"><p>', '<!doctype html><html lang="es" dir="ltr"><meta charset="utf-8">'],
])('%s gets its language', (html, expected) => expect(withHead(html).split('<link')[0]).toBe(expected));

const url = fc
  .tuple(
    fc.constantFrom('', '', '', 'https://example.com', '//example.org', 'mailto:'),
    fc.constantFrom(
      ...PAGES,
      '',
      'intro',
      '../about',
      '../a.png',
      'a.png',
      '/a.png',
      '/es/about',
      './/a',
      '/.//a',
      '\\about',
    ),
    fc.constantFrom('', '?a=1&amp;b', '#top', '?q=%27#&quot;'),
  )
  .map((parts) => parts.join(''));
function pagesWith(text, dataAttribute) {
  const attribute = fc
    .tuple(
      fc.constantFrom('href', 'HREF', 'src', 'srcset', 'action', 'title', dataAttribute, 'hreflang'),
      fc.constantFrom('"', "'"),
      url,
    )
    .map(([name, quote, value]) => ` ${name}=${quote}${value}${quote}`);
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.constantFrom('é', '\r\n', '&amp;', '<!-- <a href="/about"> -->')),
      fc
        .tuple(
          fc.constantFrom('a', 'a', 'form', 'video', 'div', 'template', 'svg', 'script', 'textarea', 'astro-island'),
          fc.array(attribute, { maxLength: 3 }),
          fc.array(tie('node'), { maxLength: 3 }),
        )
        .map(([tag, attributes, children]) => `<${tag}${attributes.join('')}>${children.join('')}</${tag}>`),
    ),
  }));
  return fc
    .array(node, { maxLength: 5 })
    .map((nodes) => `<!doctype html><html><head></head><body>${nodes.join('')}</body></html>`);
}
const runs = { seed: 1, numRuns: 2000 };

test('a page that has been localized is left as it is', () =>
  fc.assert(
    fc.property(pagesWith(url, 'data-href'), (html) => {
      const once = withHead(withLinks(html));
      expect(withHead(withLinks(once))).toBe(once);
    }),
    runs,
  ));

test('only the URLs of links and files change, and each leads where it was meant to', async () => {
  let changes = 0;
  const compare = (before, after, isInIsland) => {
    expect([after.type, after.name, after.data, after.children?.length]).toEqual([
      before.type,
      before.name,
      before.data,
      before.children?.length,
    ]);
    for (const [name, value] of Object.entries(before.attribs ?? {})) {
      const now = after.attribs[name];
      const isLink = `${before.name} ${name}` === 'a href' || `${before.name} ${name}` === 'form action';
      const isFile = ['href', 'src', 'srcset'].includes(name) && before.name !== 'astro-island';
      if (isInIsland || !(isLink || isFile)) expect(now).toBe(value);
      if (now === value) continue;
      changes++;
      const meant = new URL(value, context.writtenFor);
      if (isLink && !('hreflang' in before.attribs))
        meant.pathname = context.toLocale(meant.pathname) ?? meant.pathname;
      expect(new URL(now, context.servedAt).href).toBe(meant.href);
    }
    for (const [index, child] of (before.children ?? []).entries())
      compare(child, after.children[index], isInIsland || before.name === 'astro-island');
  };
  const withoutValues = (html) => html.replace(/\b(href|src|srcset|action)=("[^"]*"|'[^']*')/gi, '$1');

  // A URL that is a whole text, or a link's copy in `data-href`, may change too.
  const pages = pagesWith(
    url.map((it) => `See ${it}`),
    'data-to',
  );
  await fc.assert(
    fc.property(pages, (html) => {
      expect(withoutValues(withLinks(html))).toBe(withoutValues(html));
      compare(parseDocument(html), parseDocument(withLinks(html)), false);
    }),
    runs,
  );
  expect(changes).toBeGreaterThan(200);
});

test.each([
  ['unclosed items with stray end tags', '<li>a</br>', 30_000],
  ['untranslated entries', `${TEXT_MARKS.start('en')}<p>a</p>${TEXT_MARKS.end}`, 10_000],
])('a page of %s takes linear time', (_, item, size) => {
  const text = { dir: 'ltr', localeOf: (tag) => ({ tag, dir: 'ltr' }), isWhole: false };
  const time = (items) => {
    const start = performance.now();
    const document = readDocument(item.repeat(items));
    expect([document.elements.length, markForeignText(document, text).length]).toEqual([
      items,
      item.includes('<p>') ? items : 0,
    ]);
    return performance.now() - start;
  };
  // In quadratic time, one page takes ten times as long as ten pages of a tenth each.
  const best = (pages) =>
    Math.min(
      ...[1, 2, 3, 4, 5].map(() => Array.from({ length: pages }, () => time(size / pages)).reduce((a, b) => a + b)),
    );
  expect(best(1) / best(10)).toBeLessThan(5);
});
