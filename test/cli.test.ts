import { describe, expect, test } from 'vitest';
import { createSite, page } from './support/site.ts';

const english = `title = "Rules"
rule = md
    "Be kind. See [more](internal.replace:/#more). { part }"
part = "Part"
orphan = "Nobody uses \`\`\` this"
`;
const files = {
  'texts/en.ftl': english,
  'texts/es.ftl': 'title = "Reglas"\nrule = md "Sé amable"\npart = "Parte"\n',
  'texts/es-MX.ftl': 'title = "Normas"\n',
  'src/pages/index.astro': page('<h1 id="more">{t("title")}</h1><Message id="rule" />'),
};
const create = (options = {}) => createSite(files, { options: { messages: './texts', ...options } });

describe('the command line', () => {
  const site = create();

  test.each([
    [['--help'], 'Commands:'],
    [['status', '-h'], '--min-coverage'],
    [['--version'], /^\d+\.\d+\.\d+\n$/],
  ])('%j prints on stdout', async (args, expected) => {
    expect(await site.cli(args)).toMatchObject({ code: 0, stdout: expect.stringMatching(expected) });
  });

  test.each([
    [[], 'name a command'],
    [['chekc'], 'Did you mean "check"?'],
    [['check', '--nope'], '--nope'],
    [['check', '--format', 'xml'], 'pretty, json, github'],
    [['check', '--root', 'src'], 'no Astro config'],
    [['status', 'de'], 'The locales are en, es, es-MX'],
    [['status', '--min-coverage', '120'], 'from 0 to 100'],
    [['accept', 'en'], 'is the default locale'],
    [['accept', 'es', 'titel'], 'Did you mean "title"?'],
    [['links'], 'name one built folder'],
    [['links', 'texts'], 'holds no HTML'],
  ])('%j is misuse', async (args, expected) => {
    expect(await site.cli(args)).toEqual({ code: 2, stdout: '', output: expect.stringContaining(expected) });
  });

  test('a config in TypeScript that only Vite can load is read too', async () => {
    const other = create();
    other.write({
      'astro.config.mjs': undefined,
      'folder.ts': "export enum Folder { Messages = 'texts' }",
      'astro.config.ts':
        "import vi18n from 'astro-vi18n';\nimport { Folder } from './folder';\nexport default { integrations: [[vi18n({ messages: Folder.Messages })]] };",
    });
    expect(await other.cli(['check'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('es is missing 1 of 4'),
    });
  });
});

describe('check', () => {
  test('passes with warnings, and says what only a build can settle', async () => {
    const { code, stdout } = await create().cli(['check']);
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining('Not checked yet: 1 link to an id or to a page with [parameters].'),
    ]);
  });

  test('reports catalogs and routes, as JSON and as annotations', async () => {
    const site = create();
    site.write({ 'texts/es.ftl': 'title = 100%\nrule = md "[a](internal.new:/nope)"' });
    const json = await site.cli(['check', '--format', 'json']);
    expect([json.code, JSON.parse(json.stdout).diagnostics.filter(({ file }) => file)]).toMatchObject([
      1,
      [
        { code: 'missing-quotes', severity: 'error', file: 'texts/es.ftl', line: 1, column: 9 },
        { code: 'broken-link', line: 2 },
      ],
    ]);
    expect((await site.cli(['check', '--format', 'github'], { GITHUB_WORKSPACE: site.root })).stdout).toContain(
      '::error file=texts/es.ftl,line=1,col=9,endColumn=12,title=missing-quotes::This text is not between quotes.%0Ahint: write "100%25"\n',
    );
    expect(await site.cli(['accept'])).toMatchObject({ code: 1 });
    expect(site.has('texts/accepted.txt')).toBe(false);
  });

  test('reports a wrong option in the format asked for', async () => {
    const { code, stdout } = await create({ missing: 'no' }).cli(['check', '--format', 'json']);
    expect([code, JSON.parse(stdout).diagnostics[0].code]).toEqual([1, 'bad-option']);
  });
});

describe('status', () => {
  const site = create();

  test('shows a bar for each locale, and the ids that nothing uses', async () => {
    expect((await site.cli(['status'])).stdout).toBe(`4 messages in en

en     ████████████████████████  100%  4 translated  0 inherited  0 stale  0 missing
es     ██████████████████░░░░░░   75%  3 translated  0 inherited  0 stale  1 missing
es-MX  ██████▓▓▓▓▓▓▓▓▓▓▓▓░░░░░░   75%  1 translated  2 inherited  0 stale  1 missing

No source file uses 1 id:
  orphan
`);
  });

  test("lists one locale's messages with their source, which stays text in Markdown", async () => {
    const { messages } = JSON.parse((await site.cli(['status', 'es_mx', '--format', 'json'])).stdout).locales[0];
    expect(messages.map(({ id, status }) => `${status} ${id}`)).toEqual([
      'missing orphan',
      'inherited rule',
      'inherited part',
    ]);
    expect((await site.cli(['status', 'es', '--format', 'markdown'])).stdout).toContain(
      '**missing** `orphan` (texts/en.ftl:5)\n\n````ftl\n"Nobody uses ``` this"\n````',
    );
  });

  test('fails below --min-coverage', async () => {
    expect(await site.cli(['status', '--min-coverage', '75'])).toMatchObject({ code: 0 });
    expect(await site.cli(['status', '--min-coverage', '76'])).toMatchObject({
      code: 1,
      output: expect.stringContaining('es (75%), es-MX (75%)'),
    });
  });
});

test('a changed source shows as stale in status, check and the build, until it is accepted', async () => {
  const site = create({ stale: 'error' });
  expect((await site.cli(['accept'])).stdout).toContain('es: accepted 3 translations.');
  const record = site.read('texts/accepted.txt');
  site.write({ 'texts/en.ftl': english.replace('Be kind', 'Be brief').replace('Rules', 'Laws') });

  expect((await site.cli(['status', 'es'])).stdout).toContain('stale rule  texts/es.ftl:2\n  md\n      "Be brief.');
  expect(await site.cli(['check'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('error stale-translation  texts/es.ftl:2:1'),
  });
  expect(await site.buildFails()).toContain('astro-vi18n accept es rule');
  expect(site.read('texts/accepted.txt')).toBe(record);

  expect((await site.cli(['accept', 'es', 'rule'])).stdout).toContain('1 of them stale until now: rule');
  expect((await site.cli(['check'])).stdout.match(/stale-translation.*/g)).toEqual([
    'stale-translation  texts/es-MX.ftl:1:1',
    'stale-translation  texts/es.ftl:1:1',
  ]);
  await site.cli(['accept']);
  expect(await site.build()).not.toContain('stale');
  expect(site.list('*', 'texts')).toEqual(['accepted.txt', 'en.ftl', 'es-MX.ftl', 'es.ftl']);
});

test('links finds a locale that was left out of a merge', async () => {
  const site = create();
  site.write({ 'src/pages/index.astro': '<h1 id="more" />' });
  await site.build({ VI18N_LOCALES: 'en,es' });
  expect(await site.cli(['links', 'dist'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('This folder has no page in es-MX.'),
  });
  expect(await site.buildFails({ VI18N_LOCALES: 'de' })).toContain('VI18N_LOCALES names the locale "de"');
});
