import { expect, test } from 'vitest';
import { comparePages, withoutNoise } from './compare.ts';
import { readPage } from './page.ts';

const assets = {
  styles: new Map([
    ['a.1.css', 'h1,h2{color:red}.big{margin:0}'],
    ['a.2.css', 'h1{color:red}h2{color:red}.inline{display:inline}.big{margin:0}'],
  ]),
  scripts: new Map([
    ['s.1.js', 'go()'],
    ['s.2.js', ''],
  ]),
};
const read = (body, format = 'html') => readPage({ format, body, redirect: undefined }, assets);
const changes = (before, after, standard, format = 'html') =>
  comparePages(read(before, format), read(after, format), standard).map(({ change }) => change);

const [ONE, OTHER] = ['p[data-astro-cid-aaaaaaaa]{top:0}', 'p.note:where(.astro-bbbbbbbb){top:1px}'];

test.each([
  [
    `<style>${ONE}${OTHER}</style><p data-astro-cid-aaaaaaaa>`,
    `<style>${OTHER}${ONE}</style><p data-astro-cid-aaaaaaaa>`,
  ],
  ['<style>p{top:0}p{color:red}</style><p>', '<style>p{color:red}p{top:0}</style><p>'],
  [
    '<style>.a{top:0}.b{top:1px}</style><p class="a"><i class="b">',
    '<style>.b{top:1px}.a{top:0}</style><p class="a"><i class="b">',
  ],
  ['<style>p{top:0}i{& p{top:1px}}</style><p>', '<style>i{& p{top:1px}}p{top:0}</style><p>'],
  ['<p class="a" id="b">One\n  two<!-- x --> &amp; three</p>', '<p id=b class=a>One two &#38; three</p>'],
  [
    '<link rel="stylesheet" href="/_astro/a.1.css"><p class="big">',
    '<link rel="stylesheet" href="/_astro/a.2.css"><p class="big">',
  ],
  ['<link rel="stylesheet" href="/_astro/a.1.css">', '<style>h1,h2{color:red}</style><style>.big{margin:0}</style>'],
  [
    '<script type="module">go()</script>',
    '<script class="vi18n" type="application/json">{}</script><script type="module" src="/s.2.js"></script>',
  ],
])('%j is the same page as %j', (before, after) => expect(changes(before, after, 'same')).toEqual([]));

test.each([
  ['<p>1.50</p>', '<p>1.5</p>', 'the text in <p> changes from "1.50" to "1.5"'],
  ['<pre>a\nb</pre>', '<pre>a b</pre>', 'the text in <pre> changes from "a\nb" to "a b"'],
  ['<p>a<br></p>', '<p>a</p>', '<br> is lost'],
  [
    `<style>${ONE}${OTHER}</style><p data-astro-cid-aaaaaaaa class="astro-bbbbbbbb">`,
    `<style>${OTHER}${ONE}</style><p data-astro-cid-aaaaaaaa class="astro-bbbbbbbb">`,
    `the styles ${ONE} and ${OTHER} change places`,
  ],
  [
    `<style>${ONE}p.any{top:2px}</style><p data-astro-cid-aaaaaaaa>`,
    `<style>p.any{top:2px}${ONE}</style><p data-astro-cid-aaaaaaaa>`,
    `the styles ${ONE} and p.any{top:2px} change places`,
  ],
  [
    '<style>a{inset:0}b{top:1px}</style>',
    '<style>b{top:1px}a{inset:0}</style>',
    'the styles a{inset:0} and b{top:1px} change places',
  ],
  [
    '<style>a{top:0}b{top:1px}</style>',
    '<style>b{top:1px}a{top:0}</style>',
    'the styles a{top:0} and b{top:1px} change places',
  ],
  ['<style>a{top:0}</style>', '', 'the style a{top:0} comes or goes'],
  ['<p class="sm:x">', '<style>.sm\\:x{top:0}</style><p class="sm:x">', 'the style .sm\\:x{top:0} comes or goes'],
])('%j is not the same page as %j', (before, after, change) =>
  expect(changes(before, after, 'same')).toEqual([change]),
);

// Each has "Tea" where a probe would stand.
test.each([
  ['<p title="Tea">Tea</p><meta name="description" content="Tea">', 'html', true],
  [`<astro-island props='{"label":[0,"Tea"]}'></astro-island>`, 'html', true],
  ['<script>const a = "Tea";</script>', 'html', true],
  ['{"name":"Tea"}', 'json', true],
  ['<p class="Tea">', 'html', false],
  ['<a href="/?q=Tea">', 'html', false],
  ['<meta property="og:image" content="https://example.com/Tea.png">', 'html', false],
  ['<option value="Tea">', 'html', false],
  ['<p onclick="say(`Tea`)">', 'html', false],
  ['<script>const a = { Tea: 1 };</script>', 'html', false],
  ['{"Tea":1}', 'json', false],
  ['{"slug":"Tea"}', 'json', false],
])('whether only text differs in %j, as %s: %s', (before, format, isText) =>
  expect(changes(before, before.replaceAll('Tea', 'Teazq1qz'), 'text-only', format).length === 0).toBe(isText),
);

test.each([
  ['<p>Hot</p>', '<p>Unknown</p>', 'html'],
  ['<p>Tea: 3</p>', '<p>Teazq1qz: undefined</p>', 'html'],
  ['<title>Tea</title>', '<title>Teazq1qz & co</title>', 'xml'],
  ['{"a":"Tea"}', '{"a":"Teazq1qz""}', 'json'],
])('%j does not differ from %j in text alone', (before, after, format) =>
  expect(changes(before, after, 'text-only', format)).not.toEqual([]),
);

test('chance excuses only its own place, and never a probe', () => {
  const [before, again] = [read('<p id="1">a</p>'), read('<p id="2">a</p>')];
  const left = (after) =>
    withoutNoise(comparePages(before, read(after), 'same'), comparePages(before, again, 'same')).length;
  expect(['<p id="3">a</p>', '<p id="3">b</p>', '<p id="3zq1qz">a</p>'].map(left)).toEqual([0, 1, 1]);
});
