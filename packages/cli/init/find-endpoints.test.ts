import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findLocalEndpoints } from './find-endpoints.ts';

const PLAIN = "export const GET = () => new Response('');";
const FEED = "import rss from '@astrojs/rss';\nexport const GET = () => rss({});";
const CARD = `import { getCollection } from 'astro:content';\nexport const getStaticPaths = () => getCollection('blog');\n${PLAIN}`;

function find(file, code) {
  const folder = mkdtempSync(path.join(tmpdir(), 'pages-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const absolute = path.join(folder, file);
  mkdirSync(path.dirname(absolute), { recursive: true });
  writeFileSync(absolute, code);
  return { found: findLocalEndpoints(folder), absolute };
}

test.each([
  ['rss.xml.js', '/rss.xml', 'feed', PLAIN],
  ['notes/index.xml.ts', '/notes/index.xml', 'feed', FEED],
  ['tags/[tag]/feed/index.ts', '/tags/[tag]/feed', 'feed', FEED],
  ['og/[...slug].png.ts', '/og/[...slug].png', 'per-entry', CARD],
  ['api/search-index.json.ts', '/api/search-index.json', 'index', `import 'astro:content';\n${PLAIN}`],
  ['card/[id].ts', '/card/[id]', 'per-entry', "export const GET = () => draw(getAllPosts(), 'image/png');"],
])('%s is found as %s', (file, route, kind, code) => {
  const { found, absolute } = find(file, code);
  expect(found).toEqual([{ route, file: absolute, kind }]);
});

test.each([
  ['robots.txt.ts', PLAIN],
  ['_rss.xml.js', FEED],
  ['feed.json.js', FEED],
  ['search.json.js', PLAIN],
  ['icons/[size].png.ts', PLAIN],
  ['posts/[id].json.ts', CARD],
  ['rss.xml.ts', '// export const GET = () => {};'],
  ['atom.xml.ts', 'export const = ;'],
  ['es/rss.xml.js', FEED],
  ['[lang]/rss.xml.js', FEED],
  ['og/[locale]/[id].png.js', CARD],
  ['[...path].png.js', `${CARD}\nconst locales = ['en', 'es'];`],
  ['og/[id].png.js', `${CARD}\nconst posts = await getCollection('blog');`],
])('%s is left out', (file, code) => expect(find(file, code).found).toEqual([]));

test('a site without a folder of pages has none', () => expect(findLocalEndpoints('/no/such/pages')).toEqual([]));
