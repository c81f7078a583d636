import { expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

const importText = (text) => importTexts('react-with-i18n', { 'languages.json': { en: { a: text } } });

test.each([
  ['**a** __b__ *c* _d_', '<strong>a</strong> <strong>b</strong> <em>c</em> <em>d</em>'],
  ['***a*** **b *c* d**', '<strong><em>a</em></strong> <strong>b <em>c</em> d</strong>'],
  ['~~a~~ `*b*` ~ <i> 5*', '<del>a</del> <code>*b*</code> ~ &lt;i&gt; 5*'],
  ['[*Rules*](/rules#one) [top](#top)', '<a href="/rules#one"><em>Rules</em></a> <a href="#top">top</a>'],
  ['a_b [Pea](https://example.com/Pea_(plant))', 'a_b <a href="https://example.com/Pea_(plant)">Pea</a>'],
  ['- [a] {b} *c*', '- [a] {b} <em>c</em>'],
])('%s keeps its markup', (text, expected) => {
  expect(importText(text).html('a')).toBe(`<p>${expected}</p>`);
});

test('links become typed links, and marks are given', () => {
  const { written, settings } = importText('[a](/b) `c` [d](https://example.com/e f)');
  expect(written.en).toBe('a = md "[a](internal.replace:/b) `c` [d](external.replace:https://example.com/e%20f)"\n');
  expect(settings).toEqual({ marks: { '`': 'code' } });
});

test.each(['mailto:ana@example.com', 'page.html', '//example.com'])(
  'a link to %s is reported and kept as a comment',
  (to) => {
    const { text, written, notes } = importText(`[Write](${to})`);
    expect(text('a')).toBe('Write');
    expect(written.en).toContain(`# "a": "[Write](${to})"`);
    expect(notes).toEqual(['import-simplified languages.json:3']);
  },
);

test('locales may be files of their own, joined by an index', () => {
  const { text, notes } = importTexts('react-with-i18n', {
    'en.js': 'export default { form: { name: "Name" } }',
    'es.js': 'export default { form: { name: "Nombre" } }',
    'index.js': 'import en from "./en"; import es from "./es"; export default { en, es }',
  });
  expect(text('form-name', {}, 'es')).toBe('Nombre');
  expect(notes).toEqual(['import-skipped']);
});

test('an object of locales is read as one even when its file is named like a language tag', () => {
  expect(importTexts('react-with-i18n', { 'my-texts.json': { en: { a: 'A' } } }).written).toEqual({ en: 'a = "A"\n' });
});
