import * as fc from 'fast-check';
import { po } from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { compileTexts } from '../../test/support/catalogs.ts';
import { toPoLocales } from '../astro/intake/locales.ts';
import { findChanges } from './changes.ts';
import { exportLocale } from './export.ts';
import { pluralFields, writePluralForms } from './file/plural-forms.ts';
import { readPoFile } from './file/read.ts';
import { mergeChanges } from './merge.ts';
import { createMessageReader, listMessageEntries } from './message-entries.ts';
import { findSubmissions } from './submissions.ts';

function localesOf(texts) {
  const { source, translations } = toPoLocales(compileTexts(texts));
  return { source, locale: translations[0] };
}

function sideOf({ source, locale }, file, diagnostics = []) {
  const entries = listMessageEntries(source, locale, {}, diagnostics);
  return { entries, lines: locale.lines, readFields: createMessageReader(file, locale) };
}

/** The PO file of the second of some catalogs. */
function exportOf(texts, diagnostics = []) {
  const locales = localesOf(texts);
  const previous = { file: 'x.po', headers: {}, entries: [], obsolete: [] };
  const exporting = { ...sideOf(locales, previous, diagnostics), locale: locales.locale, previous };
  return Buffer.from(exportLocale({ project: 'a', sourceTag: 'en' }, exporting, diagnostics).bytes);
}

function entriesOf(bytes) {
  const entries = readPoFile('x.po', bytes, []).entries;
  return Object.fromEntries(
    entries.map(({ context, msgid, msgstr }) => [context, `${msgid.join('|')} > ${msgstr.join('|')}`]),
  );
}

function edit(bytes, edits) {
  const data = po.parse(bytes);
  for (const [context, text] of Object.entries(edits))
    Object.values(data.translations[context])[0].msgstr = text.split('|');
  return po.compile(data);
}

/** The second catalog, once a PO file is merged. */
function merge(texts, bytes, force = false) {
  const { source, locale } = localesOf(texts);
  const diagnostics = [];
  const entries = new Map(Array.from(locale.own, ([id, { entry }]) => [id, entry]));
  const target = { file: `${locale.tag}.ftl`, locale, text: texts[locale.tag], entries };
  const file = readPoFile('x.po', bytes, diagnostics);
  const submissions = findSubmissions(file, sideOf({ source, locale }, file), force, diagnostics);
  const changes = findChanges(submissions, locale, diagnostics);
  const compile = (edited) => compileTexts({ ...texts, [locale.tag]: edited.get(target) ?? target.text });
  const merged = mergeChanges(changes, { source, faults: [], targetOf: () => target, compile }, diagnostics);
  return {
    text: merged.texts.get(target) ?? target.text,
    diagnostics,
    codes: diagnostics.map(({ code }) => code),
    changes: merged.changes.filter(({ lines }) => lines),
  };
}

const translate = (texts, edits) => merge(texts, edit(exportOf(texts), edits));

const EN = `-club = "Club"
plain = "Say "hi" to { -club } on { DATETIME($day, dateStyle: "long") } {"{"}"
text = md
    "# Head"
    "Read <b>**[this](internal.replace:/a#r-{ $n })**</b>"
field =
    .title = "Title"
count = "You have { $n ->
    [0] none
    [one] one cup
   *[other] { $n } cups
}."
tone = { $tone ->
    [formal] "Good day"
   *[casual] "Hey"
}
`;

test('a translator sees plain text, with an entry for each exact number and word', () =>
  expect(entriesOf(exportOf({ en: EN, ru: '' }))).toEqual({
    '-club': 'Club > ',
    plain: 'Say "hi" to {-club} on {$day} {{ > ',
    text: '# Head\nRead <b>**[this](1)**</b> > ',
    'field.title': 'Title > ',
    'count[0]': 'You have none. > ',
    count: 'You have one cup.|You have {$n} cups. > ||',
    'tone[formal]': 'Good day > ',
    'tone[casual]': 'Hey > ',
  }));

test("new messages take the source's order, formats and links, and the rest of the file stays", () => {
  const ru = '# Mine\nplain   =  "x { -club } { $day }"\n\n## Rest\n';
  const { text, codes } = translate(
    { en: EN, ru },
    { text: '# Глава\n\n<b>[это](1)</b>', 'field.title': 'Имя', 'count[0]': 'Нет', count: '{n} a|{$n} b|{ $n } c' },
  );
  expect([text, codes]).toEqual([
    `# Mine
plain   =  "x { -club } { $day }"
text = md
    "# Глава"
    ""
    "<b>[это](internal.replace:/a#r-{ $n })</b>"
field =
    .title = "Имя"
count =
    { $n ->
        [0] "Нет"
        [one] "{ $n } a"
        [few] "{ $n } b"
        [many] "{ $n } c"
       *[other] "{ $n } c"
    }

## Rest
`,
    [],
  ]);
  expect(translate({ en: EN, ru: '' }, { plain: '{$day}' }).text).toBe(
    'plain = "{ DATETIME($day, dateStyle: "long") }"\n',
  );
});

test.each([
  ['plain', '{$día}', 'copy {-club}, {$day}'],
  ['plain', '{day', 'one brace at each end'],
  ['plain', '{$day}\nb', 'remove the line break'],
  ['plain', '{$day}"\nnew = "x', 'remove the line break'],
  ['plain', '{$day} {-clob}', 'from the source exactly'],
  ['text', '<b>**a</b>', 'close'],
  ['text', '[a](1)', '<b> and </b>'],
  ['text', '<b>[a](2)</b>', 'write (1)'],
  ['text', '<b>[a](javascript:alert)</b>', 'write (1)'],
  ['count', '{$n} a||{$n} c', 'every form'],
])('%s as %j is refused at its line, and spoils no other entry', (context, typed, fix) => {
  const bytes = edit(exportOf({ en: EN, ru: '' }), {
    [context]: typed,
    '-club': 'Клуб',
    'count[0]': context === 'count' ? 'a' : '',
  });
  const { text, diagnostics } = merge({ en: EN, ru: '' }, bytes);
  expect([text, diagnostics]).toMatchObject([
    '-club = "Клуб"\n',
    [{ severity: 'error', hint: expect.stringContaining(fix) }],
  ]);
  expect(
    bytes
      .toString()
      .split('\n')
      .slice(0, diagnostics[0].line)
      .findLast((it) => it.startsWith('msgctxt')),
  ).toBe(`msgctxt "${context}"`);
});

describe('what is there already', () => {
  const texts = {
    en: 'a = "A"\nn = { $n ->\n [one] "cup"\n *[other] "cups"\n}\n',
    es: 'a = "Uno"\nn = { $n ->\n [one] "taza"\n [many] "de tazas"\n *[other] "tazas"\n}\n',
  };

  test('is not erased by an empty or a fuzzy entry', () => {
    const fuzzy = edit(exportOf(texts), { a: 'Dos', n: '|' }).toString().replace('msgctxt "a"', '#, fuzzy\n$&');
    expect(merge(texts, Buffer.from(fuzzy))).toMatchObject({ text: texts.es, changes: [], codes: [] });
  });

  test("keeps a form that an editor's header has no field for", () => {
    const data = po.parse(edit(exportOf(texts), { n: 'vaso|vasos' }));
    data.headers['Plural-Forms'] = 'nplurals=2; plural=(n != 1);';
    expect(merge(texts, po.compile(data)).text).toMatch(/\[one\] "vaso"\s+\[many\] "de tazas"\s+\*\[other\] "vasos"/);
  });

  test('wins over an entry that nobody edited, and is a conflict with one that somebody did', () => {
    const newer = { ...texts, es: texts.es.replace('Uno', 'Tres') };
    const edited = edit(exportOf(texts), { a: 'Dos' });
    expect(merge(newer, exportOf(texts))).toMatchObject({ text: newer.es, codes: [] });
    expect(merge(newer, edited)).toMatchObject({ text: newer.es, codes: ['po-conflict'] });
    expect(merge(newer, edited, true).text).toContain('"Dos"');
  });

  test('is the same after a second merge', () => {
    const edited = edit(exportOf(texts), { a: 'Dos\n', n: '{ $n } vaso|vasos' });
    const { text } = merge(texts, edited);
    expect(merge({ ...texts, es: text }, edited)).toMatchObject({ text, changes: [], codes: [] });
  });

  test.each([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a legacy charset', (text) => Buffer.from(text.replace(/charset=utf-8/i, 'charset=ISO-8859-1'), 'latin1')],
    ['octal escapes', (text) => Buffer.from(text.replace('ñ', '\\303\\261'))],
    ['other wrapping', (text) => Buffer.from(text.replace('"Año"', '""\n"Añ"\n"o"').replaceAll('\n\n', '\n'))],
    [
      'obsolete entries',
      (text) => Buffer.from(text.replace('\n\n', '\n\n#, fuzzy\n#~ msgctxt "a"\n#~ msgid "A"\n#~ msgstr "Old"\n\n')),
    ],
  ])('gets the same from a file with %s', (_, save) =>
    expect(merge(texts, save(edit(exportOf(texts), { a: 'Año' }).toString()))).toMatchObject({
      text: texts.es.replace('Uno', 'Año'),
      codes: [],
    }),
  );

  test('a stray quote is reported, and nothing is guessed', () =>
    expect(merge(texts, Buffer.from(exportOf(texts).toString().replace('"Uno"', '"Un "o" más"')))).toMatchObject({
      text: texts.es,
      codes: ['po-syntax'],
    }));
});

test('a message waits until all its entries are translated', () =>
  expect(translate({ en: EN, es: '' }, { 'tone[formal]': 'Buenas' })).toMatchObject({
    text: '',
    codes: ['po-unfinished'],
  }));

test('two plurals in one message are named, and left alone', () => {
  const two = (name) => `{ $${name} ->\n [one] a\n *[other] b\n}`;
  const diagnostics = [];
  expect(entriesOf(exportOf({ en: `m = "${two('a')} ${two('b')}"`, es: '' }, diagnostics))).toEqual({});
  expect(diagnostics).toMatchObject([{ code: 'po-left-out', file: 'en.ftl' }]);
});

test.each('ar br cs cy en es fr ga gd gv he is ja kw lt lv mk mt pl pt pt-PT ro ru sl tzm'.split(' '))(
  'the header of %s agrees with Intl',
  (tag) => {
    const [, count, expression] = /^nplurals=(\d); plural=(.*);$/.exec(writePluralForms(tag));
    const [categories, rules, fieldOf] = [
      pluralFields(tag),
      new Intl.PluralRules(tag),
      new Function('n', `return ${expression}`),
    ];
    const numbers = [...Array(1200).keys(), 20_000, 100_000, 1_000_000, 2_000_000];
    expect([Number(count), ...numbers.map((n) => categories[fieldOf(n)])]).toEqual([
      categories.length,
      ...numbers.map((n) => rules.select(n)).map((it) => (categories.includes(it) ? it : 'other')),
    ]);
  },
);

describe('over generated catalogs', () => {
  const word = fc.constantFrom(
    'a',
    'b c',
    '"',
    "'",
    ' ',
    'é茶',
    '{ $n }',
    '{ $who }',
    '{ -t }',
    '{ NUMBER($n, useGrouping: "false") }',
    '{"{"}',
    '{"*"}',
    '{"\\u000A"}',
    '--',
    '%s',
  );
  const markup = fc.constantFrom(
    '**x**',
    '\\*',
    '[l](internal.new:/p(1)#{ $n })',
    '[e](external.replace:https://a.b/c)',
  );
  const line = (extra) => fc.array(fc.oneof(word, extra), { maxLength: 4 }).map((it) => `w${it.join('')}`);
  const selector = (value) =>
    fc
      .tuple(
        fc.constantFrom(
          ['$n', 'one', 'other'],
          ['$n', '0', 'one', 'few', 'other'],
          ['$who', 'she', 'any'],
          ['NUMBER($n, type: "ordinal")', 'one', 'other'],
        ),
        fc.array(value, { minLength: 4, maxLength: 4 }),
      )
      .map(
        ([[on, ...keys], values]) =>
          `{ ${on} ->\n${keys.map((key, at) => ` ${at === keys.length - 1 ? '*' : ''}[${key}] ${values[at]}`).join('\n')}\n }`,
      );
  const string = fc
    .oneof(
      line(word),
      fc.tuple(line(word), selector(line(word).map((it) => `${it}w`))).map((it) => it.join('')),
    )
    .map((it) => `"${it}"`);
  const markdown = fc
    .array(line(markup), { minLength: 1, maxLength: 3 })
    .map((lines) => `md\n${lines.map((it) => `  "${it}"`).join('\n')}`);
  const pair = fc.oneof(
    ...[string, markdown].map((it) => fc.tuple(fc.oneof(it, selector(it)), fc.oneof(it, selector(it)))),
  );
  const catalogs = fc.tuple(pair, fc.constantFrom('es', 'ru', 'ja', 'ar')).map(([[source, translation], tag]) => ({
    en: `-t = "T"\n# $n (Number)\n# $who (String)\nm = ${source}\n`,
    [tag]: `m = ${translation}\n`,
  }));
  const holds = (check) => fc.assert(fc.property(catalogs, check), { seed: 1, numRuns: 300 });

  test('export and then merge changes no byte', () =>
    holds((texts) => {
      expect(merge(texts, exportOf(texts))).toMatchObject({ text: Object.values(texts)[1], changes: [], codes: [] });
    }));

  test('an edit to every field shows in every rendering, and changes nothing else', () =>
    holds((texts) => {
      const [, tag] = Object.keys(texts);
      const fields = readPoFile('x.po', exportOf(texts), []).entries.filter(({ context }) => context !== '-t');
      fc.pre(fields.length > 0);
      const { text, diagnostics } = translate(
        texts,
        Object.fromEntries(fields.map(({ context, msgstr }) => [context, msgstr.map((it) => `${it}!`).join('|')])),
      );
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      const [before, after] = [texts, { ...texts, [tag]: text }].map((it) => compileTexts(it));
      for (const args of [0, 1, 2, 5, 21].flatMap((n) => ['she', 'x'].map((who) => ({ n, who })))) {
        const html = after.html('m', args, tag);
        expect([html.includes('!'), html.replace('!', '')]).toEqual([true, before.html('m', args, tag)]);
      }
    }));
});
