import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileTexts } from '../../test/support/catalogs.ts';
import { PROBLEMS } from './table.ts';
import { formatDiagnostic } from './terminal.ts';

const shown = (texts) => formatDiagnostic(compileTexts(texts).diagnostics[0]);

test('the caret stands under the fault, after wide characters too', () => {
  expect(shown({ ja: '\nrule = md "規則を*読む"' })).toBe(`error unclosed-markup  ja.ftl:2:15
  2 | rule = md "規則を*読む"
    |                  ^
  This * is not closed. Markup closes in the line, link or variant that opened it.
  hint: close it, or write \\* to show it as text.`);
});

test('a long line is cut around the fault, and control characters are not passed on', () => {
  const output = shown({ en: `a = md "${'x'.repeat(5000)}\x1b[2J${'y'.repeat(5000)}"` });
  expect(output).toMatch(/\| …x{59}\ufffd\[2Jy+…\n/);
  expect(output.length).toBeLessThan(500);
});

test('the docs have one row for each diagnostic, and none for a code that is gone', () => {
  const docs = ['diagnostics', 'audit', 'migrating']
    .map((name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8'))
    .join('\n');
  // Closely related codes share a row, whose first cell lists them.
  const tables = docs.match(/^\| Code \|.*\n(?:\|.*\n)+/gm).join('');
  const cells = Array.from(tables.matchAll(/^\| (`.+?`) \| \S/gm), ([, cell]) => cell);
  const codes = cells.flatMap((cell) => cell.replaceAll('`', '').split(', '));
  expect(codes.toSorted()).toEqual(Object.keys(PROBLEMS).toSorted());
});
