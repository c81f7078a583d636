import { expect, test } from 'vitest';
import { compileTexts } from '../../../test/support/catalogs.ts';

const plural = (variants) =>
  `{ $n ->\n${variants
    .split('|')
    .map((it) => `  ${it}`)
    .join('\n')}\n}`;
const FILES = plural('[one] "one file"|*[other] "{ $n } files"');
const LINK = 'md "[a](external.new:https://example.org/a)"';

function check(source, tag, translation, above = '') {
  const { diagnostics } = compileTexts({ en: `m = ${source}`, [tag]: `${above}m = ${translation}` });
  return diagnostics.map(({ code, severity, message }) => `${severity} ${code} ${message}`);
}

test.each([
  ['"Save"', 'es', '""', /blank-translation .*"Save"/],
  ['md "Save"', 'es', 'md " "', /blank-translation/],
  ['"Pay { $sum } by Friday"', 'es', '"Paga antes del viernes"', /dropped-variable .*\$sum/],
  [
    plural('[one] "{ $a }"|*[other] "{ $a }s"'),
    'es',
    plural('[one] "x"|*[other] "{ $a }s"'),
    /dropped-variable .*some variants/,
  ],
  [
    plural('[one] md "<a>"|*[other] md "<a>s"'),
    'es',
    plural('[one] md "x"|*[other] md "<a>s"'),
    /dropped-variable .*<a>/,
  ],
  [FILES, 'ru', plural('[one] "{ $n } файл"|*[other] "{ $n } файлов"'), /missing-plural .* 2 and 5 .*"2 файлов"/],
  [
    FILES,
    'ru',
    plural('[one] "один файл"|[few] "{ $n } файла"|*[other] "{ $n } файлов"'),
    /plural-without-number .* 21, .*"один файл"/,
  ],
  [LINK, 'es', LINK.replace('example.org', 'example.net'), /changed-link .*example\.net.*example\.org/],
  [LINK, 'es', 'md "a"', /dropped-link .*example\.org\/a/],
  [
    'md "[a](internal.replace:/a) [b](internal.replace:/b)"',
    'es',
    'md "[a](internal.replace:/a) b"',
    /dropped-link .*\/b/,
  ],
  ['md\n "One."\n "Two."', 'es', 'md "Uno." "Dos."', /inner-quotes/],
  ['"Bold"', 'es', '"<b>Negrita</b>"', /stray-html/],
  ['"Bold"', 'es', '"<img src=x onerror=y>"', /stray-html/],
])('%j in %s as %j is a warning, which a comment silences', (source, tag, translation, expected) => {
  expect(check(source, tag, translation)).toEqual([expect.stringMatching(new RegExp(`^warning ${expected.source}`))]);
  expect(check(source, tag, translation, '# vi18n-ignore: it is meant\n')).toEqual([]);
});

test.each([
  ['""', 'es', '""'],
  ['md "Note"', 'es', 'md --'],
  [FILES, 'es', plural('[one] "un archivo"|*[other] "{ $n } archivos"')],
  [FILES, 'fr', plural('[one] "un fichier"|*[other] "{ $n } fichiers"')],
  [FILES, 'he', plural('[one] "קובץ"|*[other] "{ $n } קבצים"')],
  [FILES, 'ja', '"{ $n }件"'],
  [FILES, 'ru', '"Файлов: { $n }"'],
  [FILES, 'ru', plural('[one] "{ $n } файл"|[few] "{ $n } файла"|*[many] "{ $n } файлов"')],
  [LINK, 'es', LINK.replace('/a)', '/es/a)')],
  ['"<ignored>"', 'es', '"<ignorado>"'],
])('%j in %s as %j is fine', (source, tag, translation) => expect(check(source, tag, translation)).toEqual([]));

test('a blank renders as it is, is not counted, and does not stop a build that allows nothing missing', () => {
  const { text, locales, problems } = compileTexts({ en: 'm = "Save"', es: 'm = ""' }, { missing: 'error' });
  expect([text('m', {}, 'es'), locales[1].blank, problems]).toEqual(['', ['m'], ['blank-translation es.ftl:1']]);
});

test.each([
  ['m = Md "Hola"', 1, 'small letters'],
  ['m = md\n  **Uno**\n  *Dos*', 2, 'write "**Uno**"'],
  ['m = md\n  [a](internal.new:/)', 2, 'write "[a]'],
])('%j gets its real fix, once', (en, line, words) => {
  const found = compileTexts({ en }).diagnostics.map((it) => [it.line, `${it.message} ${it.hint}`]);
  expect(found).toEqual([[line, expect.stringContaining(words)]]);
});

test.each(['', ' \n', '# a comment\n'])('a record of only %j is a warning', (record) =>
  expect(compileTexts({ en: 'm = "a"' }, { record }).diagnostics).toMatchObject([
    { code: 'empty-record', severity: 'warning' },
  ]),
);

test('a locale that Intl knows in part keeps its own numbers', () => {
  const { text } = compileTexts({ en: `m = "{ $n }"\np = ${FILES}`, oc: `m = "{ $n }"\np = ${FILES}` });
  expect([text('m', { n: 12345.5 }, 'oc').replace(/\s/, ' '), text('p', { n: 1 }, 'oc')]).toEqual([
    '12 345,5',
    'one file',
  ]);
});

test.each([
  ['zh-TW', 'zh zh-Hant', 'zh-Hant'],
  ['zh-CN', 'zh zh-Hans zh-Hant', 'zh-Hans zh'],
  ['zh-MO', 'zh-HK zh-Hant', 'zh-HK zh-Hant'],
  ['es-MX', 'es es-419', 'es-419 es'],
  ['es-ES', 'es es-419', 'es'],
  ['pt-AO', 'pt pt-PT', 'pt-PT pt'],
  ['nb', 'no', 'no'],
])('%s beside %s falls back to %s', (tag, others, chain) => {
  const { catalogs } = compileTexts(Object.fromEntries(['en', tag, ...others.split(' ')].map((it) => [it, ''])));
  expect(catalogs[tag].chain).toEqual([tag, ...chain.split(' '), 'en']);
});
