import { describe, expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

describe('ids', () => {
  test.each([
    ['menu.file.open', 'menu-file-open'],
    ['Save changes?', 'Save-changes'],
    ['404', 'key-404'],
    ['-x', 'x'],
    ['año', 'ano'],
    ['種', 'u7a2e'],
    ['…', 'key'],
    ['constructor', 'constructor'],
    ['__proto__', 'key-__proto__'],
  ])('the key %s becomes %s', (key, id) => {
    expect(importTexts('i18next', { 'en.json': { [key]: 'text' } }).text(id)).toBe('text');
  });

  test('a collision is an error, and both texts are kept under ids that all locales share', () => {
    const { text, diagnostics } = importTexts('i18next', {
      'en.json': { a: { b: 'nested' }, 'a-b': 'flat', 'a-b-2': 'numbered', c: '$t(a.b)' },
      'es.json': { a: { b: 'anidado' } },
    });
    expect([text('a-b'), text('a-b-3'), text('c'), text('a-b-3', {}, 'es')]).toEqual([
      'flat',
      'nested',
      'nested',
      'anidado',
    ]);
    expect(diagnostics).toMatchObject([{ code: 'import-collision', severity: 'error', file: 'en.json', line: 3 }]);
  });

  test('of a repeated key the last is used, and the first is kept as a comment', () => {
    const { text, written, notes } = importTexts('i18next', { 'en.json': '{\n"a": "old",\n"a": "new"\n}' });
    expect(text('a')).toBe('new');
    expect(written.en).toContain('# "a": "old"');
    expect(notes).toEqual(['import-left-out en.json:2']);
  });

  test('ids that the default locale lacks are kept, with one warning', () => {
    const { written, notes } = importTexts('i18next', { 'en.json': { a: 'a' }, 'es.json': { b: 'b', c: 'c' } });
    expect(written.es).toBe('b = "b"\nc = "c"\n');
    expect(notes).toEqual(['import-extra-ids']);
  });
});

describe('kinds', () => {
  test('markup in one locale makes the message, and those that refer to it, markdown in all', () => {
    const { html, notes } = importTexts('i18n-react', {
      'en.json': { a: '- 2 * 3 <b', b: 'See {{a}}' },
      'es.json': { a: '*seis*', b: 'Mira {{a}}' },
    });
    expect([html('b'), html('b', {}, 'es')]).toEqual(['<p>See - 2 * 3 &lt;b</p>', '<p>Mira <strong>seis</strong></p>']);
    expect(notes).toEqual(['import-markdown es.json:2']);
  });
});

describe('references', () => {
  test('lines are copied in, through other references, selectors and emphasis', () => {
    const texts = { a: 'Now *{{b}}*', b: '{{c}}', c: { 1: '[one][two]', _: 'many' } };
    const { html } = importTexts('i18n-react', { 'en.json': texts });
    expect(html('a', { context: 1 })).toBe('<p>Now </p><p><strong>one</strong></p><p><strong>two</strong></p>');
  });

  test('an empty target that is markdown by way of another locale still builds', () => {
    const { text, notes } = importTexts('i18n-react', {
      'en.json': { a: 'x{{b}}', b: '', c: '*c*' },
      'es.json': { b: '{{c}}' },
    });
    expect(text('a')).toBe('x');
    expect(notes).toEqual(['import-markdown es.json:2']);
  });

  test('an unknown target shows its key, as it did', () => {
    const { text, notes } = importTexts('i18next', { 'en.json': { a: 'See $t(no.such)' } });
    expect(text('a')).toBe('See no.such');
    expect(notes).toEqual(['import-simplified en.json:2']);
  });

  test.each(['$t(a)', '$t(a, {"n": 1})$t(a, {"n": 2})'])('the cycle %s is left out', (a) => {
    expect(importTexts('i18next', { 'en.json': { a, b: 'b' } }).notes).toEqual(['import-left-out en.json:2']);
  });
});

describe('variables', () => {
  test('one that only a translation uses is declared in the default locale', () => {
    const { written, notes } = importTexts('i18next', {
      'en.json': { hi: 'Hi', peas: 'Peas', due: '{{day}}' },
      'es.json': { hi: 'Hola {{name}}', peas_one: 'Uno', peas_other: 'Más', due: '{{day, datetime}}' },
    });
    expect(written.en).toMatchInlineSnapshot(`
      "# $name (String)
      hi = "Hi"

      # $count (Number)
      peas = "Peas"

      # $day (Date)
      due = "{ $day }"
      "
    `);
    expect(notes).toEqual([2, 3, 4].map((line) => `import-variable en.json:${line}`));
  });

  test('a declared type that a translation cannot work with is corrected', () => {
    const { written } = importTexts('fluent', {
      'en.ftl': '# $n (String) - rows\na = { $n } rows',
      'es.ftl': 'a = { $n ->\n [one] fila\n *[other] filas\n}',
    });
    expect(written.en).toBe('# $n (Number) - rows\na = "{ $n } rows"\n');
  });

  test('one that the default locale uses only in another attribute is asked for too', () => {
    const { text } = importTexts('fluent', { 'en.ftl': 'a = Row\n  .title = { $n }', 'es.ftl': 'a = Fila { $n }' });
    expect([text('a', { n: 2 }), text('a', { n: 2 }, 'es')]).toEqual(['Row', 'Fila 2']);
  });

  test('a translation whose use cannot be settled is left out, and falls back', () => {
    const { text, notes } = importTexts('fluent', { 'en.ftl': 'a = { NUMBER($n) }', 'es.ftl': 'a = { DATETIME($n) }' });
    expect(text('a', { n: 2 }, 'es')).toBe('2');
    expect(notes).toEqual(['import-left-out es.ftl:1']);
  });
});
