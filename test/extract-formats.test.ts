// Formats, reading times and the links of islands, through the proof of `extract --write` and into a built site.
import { beforeAll, expect, test } from 'vitest';
import { createSite } from './support/site.ts';

const SOURCES = {
  'src/dates.js': `const long = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });
export const day = new Date('2024-03-17T12:00:00Z');
export const inWords = (date) => long.format(date);
export const toKey = (date) => date.toLocaleDateString('en-US', { month: 'long', timeZone: 'UTC' });
export const unused = (date) => date.toLocaleTimeString('en-US');
export const timeToRead = (minutes) => \`\${minutes} min read\`;`,
  'src/pages/index.astro': `---
import { day, inWords, timeToRead, toKey } from '../dates.js';
import Menu from '../Menu.jsx';
---
<h1 id={toKey(day)}>{inWords(day)}</h1>
<time datetime={day.toLocaleDateString('sv-SE')}>{day.toLocaleDateString('en-GB', { month: 'long', day: 'numeric' })}</time>
<p>Read {(12345.5).toLocaleString('en-US')} times</p>
<p>{timeToRead(1)}</p><p>{timeToRead(3)}</p>
<Menu client:load />`,
  'src/pages/about.astro': '<hr />',
  'src/pages/[id].pdf.js':
    "export const getStaticPaths = () => [{ params: { id: 'menu' } }];\nexport const GET = () => new Response('1');",
  'src/Menu.jsx': `export default () => (
  <nav><a href="/about/" /><a href="/about" /><a href="/menu.pdf" /><a href="/es/about/" /><b>{(0.5).toLocaleString('en')}</b></nav>
);`,
};

const site = createSite(
  { ...SOURCES, 'messages/en.ftl': '', 'messages/es.ftl': '' },
  { uses: ['react'], options: { auto: true } },
);
let output = '';
beforeAll(async () => {
  ({ output } = await site.cli(['extract', '--write']));
  site.write({
    'messages/es.ftl': `dates-min-read = { $quantity ->
    [one] "{ $minutes } minuto"
   *[other] "{ $minutes } minutos"
}`,
  });
  await site.build();
});

test("each locale gets its own formats, and the default one's are as they were", () => {
  const texts = (file) => Array.from(site.read(file).matchAll(/<(?:h1|time|p|b)\b[^>]*>([^<]*)/g), ([, text]) => text);
  expect(texts('dist/index.html')).toEqual([
    'March 17, 2024',
    '17 March',
    'Read 12,345.5 times',
    '1 min read',
    '3 min read',
    '0.5',
  ]);
  expect(texts('dist/es/index.html')).toEqual([
    '17 de marzo de 2024',
    '17 de marzo',
    'Read 12.345,5 times',
    '1 minuto',
    '3 minutos',
    '0,5',
  ]);
  expect(site.read('dist/es/index.html')).toMatch(/id="March".*datetime="2024-03-17"/s);
});

test('a format that turns out to be a key is put back', () => {
  expect(output).toMatch(/dates\.js:4:\d+ .*put back\. In another locale, the id of <h1> changes from "March"/);
  expect(site.read('src/dates.js')).toContain("toLocaleDateString('en-US', { month: 'long'");
});

test("only an island's links to pages get href", () => {
  expect(site.read('src/Menu.jsx')).toContain(
    `<a href={href('/about/')} /><a href={href('/about').replace(/\\/$/, '')} /><a href="/menu.pdf" /><a href="/es/about/" />`,
  );
});

test('edits are reported in their own words, and add nothing to the catalog', () => {
  expect(output).toContain('Moved 2 texts from 2 files');
  expect(output).toContain('Made 2 links and 5 formats follow the locale');
  expect(output).toContain('1 format had to be put back');
  expect(output).toContain('Only the rules vouch for 1 format that no built page shows, in src/dates.js.');
  expect(site.read('messages/en.ftl').match(/^[\w-]+(?= =)/gm)).toEqual(['dates-min-read', 'home-read-times']);
});
