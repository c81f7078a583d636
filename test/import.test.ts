import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile } from '../packages/compiler/index.ts';
import { runShared } from './support/processes.ts';

const IMPORT = '--from i18next old --out messages';

function createProject(files) {
  const root = mkdtempSync(path.join(tmpdir(), 'vi18n-import-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const at = (file) => path.join(root, file);
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), content);
  }
  return {
    at,
    read: (file) => readFileSync(at(file), 'utf8'),
    run: (line) => runShared('astro-vi18n', ['import', ...line.split(' ')], root),
  };
}

test('it writes catalogs that build with the options that it prints', async () => {
  const { run, at } = createProject({ 'old.js': 'export default { es: { a: "~~no~~" }, fr: { a: "non" } }' });
  const { code, stdout } = await run('--from react-with-i18n old.js --out messages');
  expect(code).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "notice import-markdown  old.js:1:24
      1 | export default { es: { a: "~~no~~" }, fr: { a: "non" } }
        |                        ^^^^^^^^^^^
      "a" has markup only in es. It is now md in every locale, with the same text.
      hint: show it with <Message>, as t() gives plain text.

    Wrote 1 message in 2 locales to messages: 0 errors, 0 warnings.
    They need these options in the Astro config:

      vi18n({ defaultLocale: 'es', marks: { '~~': 'del' } })
    "
  `);
  expect(compile(at('messages'), { defaultLocale: 'es', marks: { '~~': 'del' } }).diagnostics).toEqual([]);
});

test('what cannot be carried over gives exit code 1, and the rest is written', async () => {
  const { run, read } = createProject({
    'old/en.json': '{ "a": "A", "b": null }',
    'old/pirate.json': '{ "a": "Arr" }',
  });
  const { code, stdout } = await run(IMPORT);
  expect(code).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "error import-left-out  old/en.json:1:13
      1 | { "a": "A", "b": null }
        |             ^^^^^^^^^
      "b" is not imported. It is null.
      hint: the original is kept as a comment; write the message below it.

    error import-bad-locale  old/pirate.json:1:3
      1 | { "a": "Arr" }
        |   ^^^^^^^^^^
      "pirate" is not a BCP 47 language tag, so its text for "a" is only a comment in en.ftl.
      hint: say which locale it is, as in --locale pirate=en, or rename it to a tag such as pt-BR or en-x-pirate.

    Wrote 1 message in 1 locale to messages: 2 errors, 0 warnings.
    "
  `);
  expect(read('messages/en.ftl')).toMatchInlineSnapshot(`
    "a = "A"

    # "b" is not imported. It is null.
    # "b": null

    # Not imported from old/pirate.json, because "pirate" is not a language tag:
    # [a]
    # "a": "Arr"
    "
  `);
});

test('it overwrites only with --force, and without it writes nothing', async () => {
  const { run, read, at } = createProject({
    'old/en.json': '{"a":"A"}',
    'old/es.json': '{}',
    'messages/en.ftl': 'mine',
  });
  expect(await run(IMPORT)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('import-exists  messages/en.ftl'),
  });
  expect([read('messages/en.ftl'), readdirSync(at('messages'))]).toEqual(['mine', ['en.ftl']]);
  expect((await run(`${IMPORT} --force`)).code).toBe(0);
  expect(read('messages/en.ftl')).toBe('a = "A"\n');
});

test.each([
  ['a broken file', { 'old/es/a.json': '{' }],
  ['bytes that are not UTF-8', { 'old/es/a.json': Buffer.from('{"a":"ñ"}', 'latin1') }],
  ['a folder that cannot be made', { 'old/es/b.json': '{"a":"A"}', 'messages/es': 'a file' }],
])('%s leaves existing files whole', async (_, files) => {
  const { run, read, at } = createProject({ 'old/en/a.json': '{"a":"A"}', 'messages/en/a.ftl': 'mine', ...files });
  expect((await run(`${IMPORT} --force`)).code).toBe(1);
  expect([read('messages/en/a.ftl'), readdirSync(at('messages/en'))]).toEqual(['mine', ['a.ftl']]);
});

test.each([
  ['fluent', 'en.ftl', 'a = é\n  b\n'],
  ['i18next', 'en.json', '{\n  // why\n  "a": "é\\nb"\n}\n'],
  ['preact-localization', 'en.yaml', 'a: |-\n  é\n  b\n'],
  ['usetranslate', 'texts.js', 'export default { a: { en: `é\nb` } };\n'],
])('%s: %s imports the same with a byte-order mark, UTF-16 or CRLF', async (format, file, text) => {
  const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
  const saved = [text, `\ufeff${text}`, utf16(), utf16().swap16(), text.replaceAll('\n', '\r\n')];
  for (const content of saved) {
    const { run, read } = createProject({ [file]: content });
    expect((await run(`--from ${format} ${file} --out messages`)).code).toBe(0);
    expect(read('messages/en.ftl')).toBe('a = "é{"\\u000A"}b"\n');
  }
});

test.each([
  ['de/menu.json', 'de/menu.json'],
  ['de/menu.json', 'de'],
  ['texts.json', 'texts.json --locale de'],
])('the locale of %s is found from %s', async (file, given) => {
  const { run, read } = createProject({ [file]: '{"a":"A"}' });
  expect((await run(`--from i18next ${given} --out messages`)).code).toBe(0);
  expect(read('messages/de.ftl')).toBe('a = "A"\n');
});

test('earlier output inside the imported folder is not read again', async () => {
  const { run, read } = createProject({ 'en.ftl': 'a = A', 'messages/en.ftl': 'a = "A"' });
  expect((await run('--from fluent . --out messages --force')).code).toBe(0);
  expect(read('messages/en.ftl')).toBe('a = "A"\n');
});

test('a folder with no messages is a finding', async () => {
  const { run } = createProject({ 'old/notes.txt': '' });
  expect(await run(IMPORT)).toMatchObject({ code: 1, stdout: expect.stringContaining('import-empty') });
});

test.each([
  ['old --out messages', '--from is required'],
  ['--from gettext old --out messages', '--from cannot be "gettext"'],
  ['--from i18next old', '--out is required'],
  ['--from i18next --out messages', 'name one file or folder'],
  ['--from i18next gone --out messages', 'no file or folder "gone"'],
  ['--from i18next texts.json --out messages', 'add --locale'],
  [IMPORT, '--default-locale must name'],
  [`${IMPORT} --default-locale it`, 'one of de, es'],
  [`${IMPORT} --locale pirate`, '--locale cannot be "pirate"'],
  [`${IMPORT} --flavor 1`, '--flavor does not apply to i18next'],
])('%s is misuse: %s', async (line, advice) => {
  const { run, at } = createProject({ 'old/de.json': '{"a":"A"}', 'old/es.json': '{}', 'texts.json': '{"a":"A"}' });
  expect(await run(line)).toMatchObject({ code: 2, stdout: '', output: expect.stringContaining(advice) });
  expect(existsSync(at('messages'))).toBe(false);
});

test("a table of locales is not taken for a locale with its file's name", async () => {
  const { run } = createProject({ 'ui.ts': "export const ui = { en: { 'a.b': 'Home' }, fr: { 'a.b': 'Accueil' } };" });
  const result = await run('--from i18next ui.ts --out messages');
  expect(result).toMatchObject({ code: 2, output: expect.stringContaining('--from react-with-i18n') });
});
