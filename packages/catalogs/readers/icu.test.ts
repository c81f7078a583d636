import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

const day = new Date(Date.UTC(2026, 0, 2, 15, 4, 5));

test.each([
  '{n, plural, =0 {none} one {# cat} other {# cats}}',
  '{n, plural, offset:1 =0 {nobody} =1 {{name}} one {{name} and # other} other {{name} and # others}}',
  '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
  '{kind, select, other {they} she {{n, plural, one {her cat} other {her # cats}}}} here',
  "It's '{'braced'}' and ''quoted'', '<b>' {n, plural, other {'#' #}}",
  '{n, number} {n, number, integer} {n, number, percent} {n, number, ::currency/EUR} {n, number, ::compact-short .0}',
  '{n, number, ::group-off}',
  '{day, date} {day, date, short} {day, date, full} {day, time} {day, time, short} {day, date, ::yMMMd}',
  'Read <a>the {n, plural, one {*one* <b>page</b>} other {[#] pages}}</a>\nnow',
])('%j reads as intl-messageformat reads it', (message) => {
  const { text, diagnostics } = importTexts('icu', { 'en.json': { m: message } });
  expect(diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  const theirs = new IntlMessageFormat(message, 'en', undefined, {
    formatters: {
      getNumberFormat: (...args) => new Intl.NumberFormat(...args),
      getPluralRules: (...args) => new Intl.PluralRules(...args),
      getDateTimeFormat: (tag, options) => new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' }),
    },
  });
  for (const n of [0, 1, 2, 3, 22, 1234.5]) {
    const args = { n, day, name: 'Ana', kind: n > 1 ? 'she' : 'it' };
    expect(text('m', args)).toBe(theirs.format({ ...args, a: (it) => it.join(''), b: (it) => it.join('') }));
  }
});

test('tags become slots', () =>
  expect(importTexts('icu', { 'en.json': { m: '<b>a</b><br></br>' } }).written.en).toBe('m = md "<b>a</b><br>"\n'));

test('what FormatJS extracts keeps its descriptions, and nested keys are keys', () => {
  const extracted = importTexts('icu', { 'en.json': { hi: { defaultMessage: 'Hi', description: 'A greeting' } } });
  const nested = importTexts('icu', { 'en.json': { title: 'A', form: { message: 'B', description: 'C' } } });
  expect([extracted.written.en, nested.text('form-description')]).toEqual(['# A greeting\nhi = "Hi"\n', 'C']);
});

test.each([
  ['{n, plural, one {a}}', 'import-left-out'],
  ['{n, number, money}', 'import-simplified'],
])('%j is reported', (m, code) =>
  expect(importTexts('icu', { 'en.json': { m, ok: 'a' } }).notes).toEqual([`${code} en.json:2`]),
);

describe('--markup', () => {
  test.each([
    ['<b>a</b> &amp; <i>{{b}}</i>&nbsp;*', 'md "**a** & *{ $b }*\u00a0\\*"'],
    ['a &lt;b&gt;', '"a <b>"'],
    [
      '<a href="/x">a</a> <a target="_blank" href=\'https://a.b/?c&amp;d\'>b</a>',
      'md "[a](internal.replace:/x) [b](external.new:https://a.b/?c&d)"',
    ],
    ['<a href="{{url}}">a</a> <a href="mailto:a@b.c">b</a>', 'md "<link>a</link> <link2>b</link2>"'],
    ['<0>a <strong>b</strong></0><1/>', 'md "<tag0>a **b**</tag0><tag1>"'],
    ['a<br>b', 'md\n    "a"\n    "b"'],
  ])('%j becomes %j', (m, expected) =>
    expect(importTexts('i18next', { 'en.json': { m } }, { markup: true }).written.en).toBe(`m = ${expected}\n`),
  );

  test('a slot keeps its name where a translation changes the order', () => {
    const texts = { 'en.ftl': 'm = <a { $x }>a</a> <a { $y }>b</a>', 'es.ftl': 'm = <a { $y }>B</a> <a { $x }>A</a>' };
    expect(importTexts('fluent', texts, { markup: true }).written.es).toContain('<link2>B</link2> <link>A</link>');
  });

  test('tags that do not pair up stay text, and are reported', () => {
    const { text, notes } = importTexts('i18next', { 'en.json': { m: '<b>a' } }, { markup: true });
    expect([text('m'), notes]).toEqual(['<b>a', ['import-simplified en.json:2']]);
  });

  test('without it, a notice names it', () =>
    expect(importTexts('i18next', { 'en.json': { m: '<b>a</b>' } }).diagnostics).toMatchObject([
      { hint: expect.stringContaining('--markup') },
    ]));
});

describe('slips in what is imported', () => {
  test('blank translations fall back, with one notice', () => {
    const { text, notes } = importTexts('i18next', {
      'en.json': { a: 'A', b: 'B', c: '' },
      'es.json': { a: '', b: ' ', c: '' },
    });
    expect([text('a', {}, 'es'), notes]).toEqual(['A', ['import-blanks']]);
  });

  test('ICU under another format is refused', () =>
    expect(
      importTexts('i18next', { 'en.json': { a: 'A', m: '{n, plural, one {{n} cat} other {{n} cats}}' } }).diagnostics,
    ).toMatchObject([{ severity: 'error', message: expect.stringContaining('--from icu') }]));

  test('a mistyped variable falls back', () => {
    const { text, diagnostics } = importTexts('i18next', {
      'en.json': { m: '{{max}}' },
      'es.json': { m: 'x {{mix}}' },
    });
    expect([text('m', { max: 1 }, 'es'), diagnostics[0].message]).toEqual([
      '1',
      expect.stringContaining('likely a slip'),
    ]);
  });

  test('terms for all locales join the default one', () => {
    const { text, notes } = importTexts('fluent', {
      'core.ftl': '-brand = Tea',
      'en/a.ftl': 'm = { -brand }',
      'es/a.ftl': 'm = El { -brand }',
    });
    expect([text('m', {}, 'es'), notes.filter((it) => !it.includes('shared-terms'))]).toEqual(['El Tea', []]);
  });

  test.each(['title:\u00a0Tea\nother: a\n', 'menu:\n  title:\u00a0Tea\n'])('a no-break space in %j is named', (yaml) =>
    expect(importTexts('i18next', { 'en.yaml': yaml }).diagnostics[0].message).toContain('no-break space (U+00A0)'),
  );
});
