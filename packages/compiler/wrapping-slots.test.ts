import { expect, test } from 'vitest';
import { compileTexts } from '../../test/support/catalogs.ts';

const SOURCE = 'm = md "Read <a>our **short** <b>guide</b></a>, <key>"';
const withSpanish = (line) => compileTexts({ en: SOURCE, es: `m = md "${line}"` }, { pseudo: true });

test('slots wrap markup and each other, and plain text has their words alone', () => {
  const { html, text, problems } = withSpanish('<key> <b>Guía</b> <a>breve</a>');
  expect(problems).toEqual([]);
  expect(html('m')).toBe('<p>Read <u id="a">our <strong>short</strong> <u id="b">guide</u></u>, <b>key</b></p>');
  expect([text('m'), text('m', {}, 'es')]).toEqual(['Read our short guide, <key>', '<key> Guía breve']);
  expect(html('m', {}, 'en-XA')).toContain('<u id="b">ĝúúííðéé</u>');
});

test.each([
  ['dropped', '<a>x</a> <key>', 'dropped-slot'],
  ['invented', '<a>x</a><b>y</b><c>z</c><key>', 'unknown-slot'],
  ['crossed with a slot', '<a>x<b>y</a>z</b><key>', 'crossed-slot'],
  ['crossed with emphasis', '<a>*x</a>*<b>y</b><key>', 'crossed-slot'],
  ['left open', '<a>x <b>y</b><key>', 'slot-without-text'],
  ['emptied', '<a></a>x<b>y</b><key>', 'slot-without-text'],
  ['put in itself', '<a>x<a>y</a></a><b>y</b><key>', 'slot-in-itself'],
])('a slot that is %s is an error', (_, line, code) =>
  expect(withSpanish(line).diagnostics).toMatchObject([{ code, severity: 'error', file: 'es.ftl' }]),
);

test('a translation cannot make a lone slot wrap, and still builds', () => {
  const { diagnostics, html } = withSpanish('<a>x</a><b>y</b><key>F1</key>');
  expect(diagnostics).toMatchObject([{ code: 'needless-end-tag', severity: 'warning' }]);
  expect(html('m', {}, 'es')).toContain('<b>key</b>F1</p>');
});

test('an end tag that closes nothing stays text, with a warning unless it is escaped', () => {
  const { diagnostics, text } = compileTexts({ en: 'a = md "Type </b>"\nb = md "Type \\</b>"' });
  expect(diagnostics).toMatchObject([{ code: 'stray-end-tag', severity: 'warning', line: 1 }]);
  expect([text('a'), text('b')]).toEqual(['Type </b>', 'Type </b>']);
});

test('nesting has its limit', () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `a${index}`);
  const line = `${names.map((it) => `<${it}>`).join('')}x${names
    .toReversed()
    .map((it) => `</${it}>`)
    .join('')}`;
  expect(compileTexts({ en: `m = md "${line}"` }).problems).toEqual(['too-deep en.ftl:1']);
});
