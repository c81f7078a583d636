import { describe, expect, test } from 'vitest';
import { compileTexts, inputOf } from '../../test/support/catalogs.ts';
import { createCompiler } from './compiler.ts';
import { compileSettings } from './settings.ts';

describe('the default locale is the schema', () => {
  const en = `plain = "a"
rich = md "<key> { $name }"
count = "{ $n ->\n  [one] a\n *[other] b\n}"
# $gender (String) - who is greeted
greeting = "a"`;

  test.each([
    ['plain = md "a"', 'wrong-kind', 'remove the md'],
    ['rich = "a"', 'wrong-kind', 'put md'],
    ['rich = md "<key> { $nombre }"', 'unknown-variable', 'did you mean "$name"?'],
    ['rich = md "<tecla>"', 'unknown-slot', 'did you mean "<key>"?'],
    ['rich = md "a"', 'dropped-slot', 'put <key>'],
    ['rich = md "<key> { DATETIME($name) }"', 'variable-type', '(Date)'],
    ['count = "{ $n ->\n  [uno] a\n *[other] b\n}"', 'unknown-variant', 'keys are never translated'],
    ['plain = "{ rich2 }"\nrich2 = "{ $x }"', 'unknown-variable', '$x'],
  ])('%j is %s', (es, code, hint) => {
    const errors = compileTexts({ en, es }).diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ code, file: 'es.ftl', hint: expect.stringContaining(hint) }]);
  });

  test('a translation may use a declared variable, and give plurals to one that is only shown', () => {
    const es = 'greeting = "{ $gender ->\n [f] a\n *[m] o\n}"\nrich = md "<key> { $name ->\n [one] a\n *[other] b\n}"';
    expect(compileTexts({ en, es }).problems).toEqual(['missing-translations']);
  });

  test('an id that it lacks is a warning with the nearest id', () => {
    expect(compileTexts({ en, es: 'plian = "a"' }).diagnostics[1]).toMatchObject({
      code: 'unknown-id',
      severity: 'warning',
      hint: expect.stringContaining('"plain"'),
    });
  });

  test('a broken message causes no errors in its translations', () => {
    expect(compileTexts({ en: 'a = md "{ $x"', es: 'a = "{ $y }"' }).problems).toEqual(['syntax en.ftl:1']);
  });

  test('an id defined twice shows both places, across files too', () => {
    expect(compileTexts({ 'en/a': 'x = "a"', 'en/b': '\nx = "b"' }).diagnostics).toMatchObject([
      { code: 'duplicate-id', file: 'en/b.ftl', line: 2, related: { file: 'en/a.ftl', line: 1 } },
    ]);
  });

  test('names that objects inherit are ordinary', () => {
    const result = compileTexts({
      en: 'constructor = "{ $toString } { $valueOf ->\n [hasOwnProperty] a\n *[other] b\n}"',
      es: '',
    });
    expect(result.text('constructor', { toString: 'x', valueOf: 'hasOwnProperty' }, 'es')).toBe('x a');
    expect(result.text('constructor', { toString: 'x', valueOf: 'constructor' })).toBe('x b');
    expect(() => result.text('toString')).toThrow('missing toString');
  });
});

describe('locales', () => {
  const empty = (...tags) => Object.fromEntries(tags.map((tag) => [tag, '']));
  const chainOf = (tag, tags, options) => compileTexts(empty(...tags), options).catalogs[tag].chain;

  test.each([
    [['ja'], 'ja'],
    [['de', 'en', 'en-GB'], 'en'],
    [['de', 'en-US'], 'en-US'],
    [['de', 'fr'], undefined],
    [['en-GB', 'en-US'], undefined],
  ])('the default of %j is %s', (tags, expected) => {
    const { locales, problems } = compileTexts(empty(...tags));
    expect([locales[0]?.catalog.tag, problems]).toEqual([expected, expected ? [] : ['no-default-locale']]);
  });

  test('the chain is the configured fallbacks, the parent tags, then the default', () => {
    expect(chainOf('es-MX', ['en', 'es', 'es-MX'])).toEqual(['es-MX', 'es', 'en']);
    expect(chainOf('pt-BR', ['en', 'es', 'es-MX', 'pt', 'pt-BR'], { fallback: { pt_br: ['es-MX'] } })).toEqual([
      'pt-BR',
      'es-MX',
      'es',
      'pt',
      'en',
    ]);
    expect(chainOf('gl', ['en', 'es', 'gl'], { fallback: { gl: ['es'], es: ['gl'] } })).toEqual(['gl', 'es', 'en']);
    expect(chainOf('zh-Hant', ['en', 'zh', 'zh-Hant'])).toEqual(['zh-Hant', 'en']);
  });

  test('one that Intl does not know gets one notice, unless it is configured', () => {
    expect(compileTexts(empty('en', 'vp-VL')).problems).toEqual(['locale-without-rules']);
    const { problems, catalogs } = compileTexts(empty('en', 'vp-VL'), {
      locales: { vp_vl: { label: 'Viossa', dir: 'rtl', formatAs: 'de' } },
    });
    expect([problems, catalogs['vp-VL']]).toMatchObject([[], { label: 'Viossa', dir: 'rtl', formatAs: 'de' }]);
  });
});

describe('fallbacks', () => {
  const en =
    'words = "{ $n ->\n [one] word\n *[other] words\n}"\nrich = md\n "a"\n "- b"\nsentence = "a"\n-brand = "Brand"';

  test('keep the plural rules of their own language, also through a reference', () => {
    const result = compileTexts({ en: `${en}\nouter = "{ words }"`, fr: 'outer = "{ -brand } { words }"' });
    expect([result.text('words', { n: 0 }, 'fr'), result.text('outer', { n: 0 }, 'fr')]).toEqual([
      'words',
      'Brand words',
    ]);
  });

  test('are one line a locale when missing, and none when inherited', () => {
    const { diagnostics, locales } = compileTexts({ en, 'en-GB': '', es: 'sentence = "a"', 'es-MX': '' });
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'es is missing 2 of 3 messages, shown in en: words, rich.',
      'es-MX is missing 2 of 3 messages, shown in en: words, rich.',
    ]);
    expect(locales.map(({ inherited }) => inherited.length)).toEqual([0, 3, 0, 1]);
  });

  test("are in brackets under missing: 'flag', unless inherited", () => {
    const result = compileTexts({ en, es: 'sentence = "sí"', 'es-MX': '' }, { missing: 'flag' });
    expect(['words', 'rich', 'sentence'].map((id) => result.text(id, { n: 1 }, 'es-MX'))).toEqual([
      '[word]',
      '[a]\n[b]',
      'sí',
    ]);
  });
});

describe('files as people save them', () => {
  const clean =
    '# A comment\ngood = md\n    "é 語 😀"\n    { $n ->\n        [one] "a\tb"\n       *[other] "c"\n    }\nbad = md\n    "*"\n';
  const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE', Buffer.from(utf16).swap16()],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['tabs', clean.replace(/^ +/gm, '\t').replaceAll(' = ', '\t=\t')],
    ['trailing spaces', clean.replaceAll('\n', ' \t\n')],
    ['no last newline', clean.trimEnd()],
  ])('%s changes nothing', (_, bytes) => {
    const result = compileTexts({ en: bytes });
    expect([result.text('good', { n: 1 }), result.problems]).toEqual(['é 語 😀\na\tb', ['unclosed-markup en.ftl:9']]);
  });

  test.each([
    ['Latin-1', Buffer.from('a = "a"\nb = "é"', 'latin1'), 2],
    ['UTF-16 without its mark', Buffer.from('a = "a"', 'utf16le'), 1],
  ])('%s is refused for its encoding', (_, bytes, line) => {
    expect(compileTexts({ en: bytes }).problems).toEqual([`bad-encoding en.ftl:${line}`]);
  });
});

test('compiling again follows a change to what a locale borrows', () => {
  const compile = createCompiler({ ...compileSettings.parse({}), functionNames: [] });
  const textWith = (brand) =>
    compile(inputOf({ en: `-brand = "${brand}"\na = "a"`, es: 'a = "{ -brand }"' })).locales[1].catalog.messages.a;
  expect(['Old', 'New'].map(textWith)).toEqual(['Old', 'New']);
});

test('compiling again redoes only the locales that a change reaches, and reports all faults again', () => {
  const compile = createCompiler({ ...compileSettings.parse({}), functionNames: [] });
  const texts = { en: 'a = "a"', de: 'a = oops', es: 'a = "b"', 'es-MX': '' };
  const before = compile(inputOf(texts));
  const after = compile(inputOf({ ...texts, es: 'a = "c"' }));
  expect(after.locales.map((locale, index) => locale === before.locales[index])).toEqual([true, true, false, false]);
  expect(after.locales[3].catalog.messages.a.children).toBe('c');
  expect(after.diagnostics).toEqual(before.diagnostics);
  const reworded = compile(inputOf({ ...texts, es: 'a = "c"', en: 'a = "new"' }));
  expect(reworded.locales.map((locale, index) => locale === after.locales[index])).toEqual([false, true, true, false]);
  expect(compile(inputOf({ ...texts, en: 'a = md "a"' })).diagnostics.map(({ code }) => code)).toEqual([
    'missing-quotes',
    'wrong-kind',
  ]);
});

test('whatever a source message is changed to, compiling again gives what a first compile does', () => {
  const values = [
    '"a"',
    '""',
    '"a <b>b</b>"',
    '"{ $n }"',
    '"{ $n } { $m }"',
    '"{ NUMBER($n) }"',
    '"{ DATETIME($n) }"',
    '{ $n ->\n [one] "a"\n *[other] "{ $n }"\n}',
    '{ $n ->\n [tea] "a"\n *[other] "b"\n}',
    'md "a"',
    'md "<key>"',
    'md "<key>a</key>"',
    'md "[a](external.new:https://example.org/)"',
    'broken',
  ];
  const sources = [
    ...values.map((value) => (id) => `${id} = ${value}`),
    (id) => `# $n (Date)\n${id} = "{ $n }"`,
    (id) => `${id}-renamed = "a"`,
  ];
  const es = values.map((value, index) => `m${index} = ${value}`).join('\n');
  const whole = (write) => values.map((_, index) => write(`m${index}`)).join('\n');
  const inputs = sources.map((write) => inputOf({ en: whole(write), es, de: whole(sources[0]), fr: 'm0 = "a"' }));
  const describeAll = ({ diagnostics, locales }) => [diagnostics, locales.map(({ own, links, ...rest }) => rest)];
  const settings = { ...compileSettings.parse({}), functionNames: [] };
  for (const after of inputs) {
    const expected = describeAll(createCompiler(settings)(after));
    for (const before of inputs) {
      const compile = createCompiler(settings);
      compile(before);
      expect(describeAll(compile(after))).toEqual(expected);
    }
  }
});
