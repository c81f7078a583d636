// The proof of `extract --write`, on moves that no rule catches.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { afterFile } from './support/clean-up.ts';
import { repository } from './support/processes.ts';
import { createSite } from './support/site.ts';

const astro = (frontmatter, template) => `---\n${frontmatter}\n---\n${template}`;
const CATALOGS = { 'messages/en.ftl': '', 'messages/es.ftl': '' };

/** The rules do not follow a value into these. */
const HELPERS = `export const tidy = (text) => text.toLowerCase().replace(/\\W+/g, '-');
export const isShort = (text) => text.length < 12;
export const find = (text) => new Map([[atob('QmxhY2sgdGVh'), { price: 3 }]]).get(text);
export const toCode = (text) => \`window.choice = '\${text}'\`;
export const toFeed = (text) => new Response(\`<feed><title>\${text}</title></feed>\`);
export const isData = (item) => 'value' in Object.getOwnPropertyDescriptor(item, 'label');`;

const page = (script, template) =>
  astro(
    `import { find, isData, isShort, tidy, toCode } from '../helpers.js';\n${script}`,
    `<p>A good text</p>${template}`,
  );

// A file, its bad text, and what is said of that.
const BAD = {
  'pages/anchor.astro': [
    page("const label = 'Our history';\nconst [anchor] = [tidy(label)];", '<h2 id={anchor}>{label}</h2>'),
    /"Our history".*translated, the id of <h2> changes from "our-history" to .* on \/anchor\//,
  ],
  'pages/condition.astro': [
    page("const label = 'Green tea';", "<h2 class={isShort(label) ? 'big' : 'small'}>{label}</h2>"),
    /"Green tea".*the class of <h2> changes from "big" to "small" on \/condition\//,
  ],
  'pages/crash.astro': [
    page("const label = 'Black tea';\nconst { price } = find(label);", '<h2>{label}</h2><data>{price}</data>'),
    /"Black tea".*the page fails with .*price.* on \/crash\//,
  ],
  'pages/script.astro': [
    page(
      "const label = 'White tea';\nconst [code] = [toCode(label)];",
      '<h2>{label}</h2><script is:inline set:html={code} />',
    ),
    /"White tea".*<script> changes .* on \/script\//,
  ],
  'pages/feed.xml.js': [
    "import { toFeed } from '../helpers.js';\nexport function GET() { const title = 'All the news'; return toFeed(title); }",
    /"All the news".*<x> is added on \/feed\.xml/,
  ],
  'pages/[topic].astro': [
    page(
      "export function getStaticPaths() { const title = 'Loose leaves'; return [{ params: { topic: [title].map(tidy)[0] } }]; }",
      '',
    ),
    /"Loose leaves".*the page is (lost|added) on \/l.*leaves/,
  ],
  'data.js': [
    "export const item = { label: 'Herbal tea' };",
    /"Herbal tea".*Once it is moved, the text in <i> changes from "true" to "false" on \/getter\//,
  ],
  'Note.astro': [
    '<p>Mind the steam</p><style is:global>h1 { color: blue }</style>',
    /"Mind the steam".*the styles h1\{color:\S+\} and h1\{color:\S+\} change places on \/cascade\//,
  ],
};

describe('a site with bad moves', () => {
  const site = createSite(
    {
      ...Object.fromEntries(Object.entries(BAD).map(([file, [text]]) => [`src/${file}`, text])),
      ...CATALOGS,
      'src/helpers.js': HELPERS,
      'src/pages/getter.astro': page(
        "import { item } from '../data.js';",
        '<b>{item.label}</b><i>{String(isData(item))}</i>',
      ),
      'src/red.css': 'h1 { color: red }',
      'src/Frame.astro': astro("import './red.css';", '<slot />'),
      'src/pages/cascade.astro': astro(
        "import Note from '../Note.astro';\nimport Frame from '../Frame.astro';",
        '<Frame><Note /></Frame>',
      ),
      'src/pages/frame.astro': astro("import Frame from '../Frame.astro';", '<Frame />'),
      'src/pages/chance.astro': astro(
        "import { ClientRouter } from 'astro:transitions';\nconst pick = ['a', 'b'][Math.floor(Math.random() * 2)];",
        `<ClientRouter /><a id={crypto.randomUUID()} class={pick} href="/dead/">A dead link</a><time>{Date.now()}</time>
{Astro.props.never && <p>Never shown</p>}`,
      ),
      'dist/old.html': 'From an earlier build',
      '.cache/data-store.json': 'Not even JSON',
    },
    {
      options: { auto: true, missing: 'error' },
      code: {
        imports: "import { writeFileSync } from 'node:fs';",
        before: `{ name: 'publish', hooks: { 'astro:build:done': () => writeFileSync(process.env.PUBLISHED, '') } }, `,
      },
    },
  );
  let [before, result] = [{}, { code: 0, output: '' }];
  beforeAll(async () => {
    before = site.snapshot('.');
    result = await site.cli(['extract', '--write'], { PUBLISHED: path.join(site.root, 'published') });
  }, 400_000);

  test.each(Object.entries(BAD))('in %s, the bad one is put back and listed', (file, [text, said]) => {
    const line = result.output.split('\n').find((it) => it.includes(`src/${file}:`));
    expect(line, result.output).toMatch(said);
    expect(site.read(`src/${file}`)).toContain(/"(.*?)"/.exec(line)[1]);
    if (text.includes('A good text')) expect(site.read(`src/${file}`)).toMatch(/<p>\{t\('\S+-a-good-text'\)\}<\/p>/);
  });

  test('chance and a dead link do not count, and the summary says what the proof covers', () => {
    expect(result.code).toBe(0);
    expect(site.read('src/pages/chance.astro')).toContain("t('chance-a-dead-link')");
    expect(result.output).toMatch(/Moved 8 texts.*Compared 10 pages.* 8 texts had to be put back/s);
    expect(result.output).toMatch(/No built page shows 1 of the 8 moved texts.*src\/pages\/chance\.astro/);
  });

  test('nothing but code and the catalog is written, and nothing is published', () => {
    const after = site.snapshot('.');
    expect(Object.keys(after)).toEqual(Object.keys(before));
    expect(Object.keys(after).filter((file) => after[file] !== before[file] && !file.startsWith('src/'))).toEqual([
      'messages/en.ftl',
    ]);
    expect(Object.values(after).join()).not.toMatch(/probe|zq\d/);
  });
});

test('a site that does not build is edited by the rules, and is told so', async () => {
  const site = createSite({
    ...CATALOGS,
    'src/pages/index.astro': astro("throw new Error('No database');", '<p>Hello there</p>'),
  });
  const { code, output } = await site.cli(['extract', '--write']);
  expect([code, site.read('messages/en.ftl')]).toEqual([0, expect.stringContaining('"Hello there"')]);
  expect(output).toMatch(/did not build before any edit, at \/:\s+No database\n.*nothing was proved/);
});

test('a run that is stopped, or overtaken by an edit, writes nothing, and the next one finishes', async () => {
  const site = createSite({ ...CATALOGS, 'src/pages/index.astro': '<p>Hello there</p>' });
  const before = site.snapshot('.');
  const temporary = mkdtempSync(path.join(os.tmpdir(), 'proof-'));
  afterFile(() => rmSync(temporary, { recursive: true, force: true }));
  const interrupt = async (act) => {
    const options = { cwd: site.root, env: { ...process.env, TMPDIR: temporary, NODE_DISABLE_COMPILE_CACHE: '1' } };
    const child = spawn(process.execPath, [path.join(repository, 'lib/cli/bin.js'), 'extract', '--write'], options);
    let output = '';
    child.stdout.on('data', (text) => {
      output += text;
    });
    expect(String(await once(child.stderr, 'data'))).toContain('Building a copy of the site');
    act(child);
    const [code] = await once(child, 'close');
    return { code, output, copies: readdirSync(temporary).length };
  };

  expect(await interrupt((child) => child.kill('SIGKILL'))).toMatchObject({ code: null, copies: 2 });
  expect(await interrupt((child) => child.kill('SIGINT'))).toMatchObject({ code: null, copies: 0 });
  expect(site.snapshot('.')).toEqual(before);

  const edited = await interrupt(() => site.write({ 'src/pages/index.astro': '<p>Hello again</p>' }));
  expect(edited).toEqual({ code: 1, output: expect.stringContaining('changed-meanwhile'), copies: 0 });
  expect(site.snapshot('.')).toEqual({ ...before, 'src/pages/index.astro': '<p>Hello again</p>' });

  expect((await site.cli(['extract', '--write'])).output).toMatch(/Moved 1 text.*Compared 1 page/s);
});
