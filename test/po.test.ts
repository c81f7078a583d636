import { cpSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { repository } from './support/processes.ts';
import { createSite, page } from './support/site.ts';

const fill = (text, context, typed) =>
  text.replace(new RegExp(`(?:#, fuzzy\\n(?:#\\|.*\\n)*)?(msgctxt "${context}"\\n.*\\nmsgstr ).*`), `$1"${typed}"`);

test("export and then merge changes no byte of the site's catalogs, and a second export is the same", async () => {
  const site = createSite({});
  cpSync(path.join(repository, 'messages'), path.join(site.root, 'messages'), { recursive: true });
  const catalogs = site.snapshot('messages');
  expect((await site.cli(['export', '--out', 'po'])).output).toBe('Wrote messages.pot and 4 PO files to po.\n');
  const exported = site.snapshot('po');
  expect((await site.cli(['merge', 'po'])).code).toBe(0);
  await site.cli(['export', '--out', 'po']);
  expect([site.snapshot('messages'), site.snapshot('po')]).toEqual([catalogs, exported]);
});

describe('a round with a translator', () => {
  const english = '# A greeting\nhello = "Hello"\nbye = "Bye"\n';
  const site = createSite({
    'messages/en/main.ftl': english,
    'messages/es/mine.ftl': '\ufeffhello = "Hola"\r\n',
    'src/Card.en.ftl': 'card = "Card"\n',
    'src/pages/index.astro': page("{t('hello')}"),
  });
  const type = (context, typed) => site.write({ 'po/es.po': fill(site.read('po/es.po'), context, typed) });
  const staleCount = async () =>
    JSON.parse((await site.cli(['status', 'es', '--format', 'json'])).stdout).locales[0].stale;

  test('good entries go where their messages live, and a bad one stays in the PO file', async () => {
    await site.cli(['export', '--out', 'po']);
    expect(site.read('po/es.po')).toMatch(/#: src\/pages\/index\.astro\n(?:#.*\n)*msgctxt "hello"/);
    expect(site.read('po/messages.pot')).toContain('#. A greeting');
    type('hello', 'Buenas');
    type('card', 'Carta');
    type('bye', 'Adiós {nombre}');
    const { code, output } = await site.cli(['merge', 'po/es.po']);
    expect([code, output]).toEqual([1, expect.stringMatching(/error po-entry +po\/es\.po:\d+/)]);
    expect([site.read('messages/es/mine.ftl'), site.read('src/Card.es.ftl')]).toEqual([
      '\ufeffhello = "Buenas"\r\n',
      'card = "Carta"\n',
    ]);
    expect(site.read('messages/accepted.txt').match(/^es \w+(?= )/gm)).toEqual(['es card', 'es hello']);

    expect((await site.cli(['export', '--out', 'po'])).output).toContain('es.po keeps 1 translation');
    expect(site.read('po/es.po')).toContain('Adiós {nombre}');
  });

  test('an entry from an older source arrives stale, is exported fuzzy, and is accepted once it is not', async () => {
    site.write({ 'messages/en/main.ftl': english.replace('Bye', 'Farewell') });
    type('bye', 'Adiós');
    expect((await site.cli(['merge', 'po'])).code).toBe(0);
    expect([site.read('messages/es/main.ftl'), await staleCount()]).toEqual(['bye = "Adiós"\n', 1]);

    await site.cli(['export', '--out', 'po']);
    expect(site.read('po/es.po')).toContain('#, fuzzy\n#| msgid "Bye"\nmsgctxt "bye"');
    type('bye', 'Adiós');
    await site.cli(['merge', 'po']);
    expect(await staleCount()).toBe(0);
  });

  test('a file for a new locale creates it', async () => {
    site.write({ 'po/pt_BR.po': fill(site.read('po/messages.pot'), 'hello', 'Olá') });
    expect((await site.cli(['merge', 'po'])).output).toContain('pt-BR: merged 1 translation into a new locale.');
    await site.build();
    expect(site.read('dist/pt-br/index.html')).toContain('Olá');
  });
});

test('many slips of one kind are summed up in the build, and listed by check', async () => {
  const catalog = (text) => Array.from({ length: 9 }, (_, index) => `m${index} = "${text}"`).join('\n');
  const site = createSite({
    'messages/en.ftl': catalog('a'),
    'messages/es.ftl': catalog(''),
    'messages/accepted.TXT': '',
    'src/pages/index.astro': page(''),
  });
  const [built, checked] = [await site.build(), (await site.cli(['check'])).output];
  expect([built, checked].map((it) => it.match(/warning blank-translation +messages/g).length)).toEqual([1, 9]);
  expect(built).toMatch(/8 more of the warning blank-translation/);
  expect(built).toMatch(/warning misnamed-record +messages\/accepted\.TXT/);
  expect((await site.cli(['status', 'es'])).output).toMatch(/ 0% .* 9 missing/);
});

test('a folder that is merely named like a language is no locale, and --locale says which one a folder is', async () => {
  const site = createSite({ 'in/templates/a.ftl': 'm = Hello', 'in/es/a.ftl': 'm = Hola' });
  const run = (...flags) => site.cli(['import', '--from', 'fluent', 'in', '--out', 'messages', '--force', ...flags]);
  expect((await run()).output).toContain('--locale templates=en');
  expect([(await run('--locale', 'templates=en')).code, site.list('**', 'messages')]).toEqual([
    0,
    ['en.ftl', 'es.ftl'],
  ]);
});
