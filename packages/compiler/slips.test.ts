import { expect, test } from 'vitest';
import { compileTexts } from '../../test/support/catalogs.ts';

// The slips of people who type in other scripts, or in word processors.

const RLM = '\u200f';
const NBSP = '\u00a0';

test.each([
  `m = ${RLM}md${RLM} ${RLM}"a"${RLM}`,
  `${RLM}m${NBSP}=${NBSP}md\n${NBSP}\u3000\u202b"a"\u202c\n${RLM}\n`,
  `m = { $n ->\n${NBSP}${RLM}*[other] md ${RLM}"a"\n${RLM}}`,
])('marks and odd spaces outside the quotes are layout: %j', (en) => {
  const result = compileTexts({ en });
  expect([result.problems, result.html('m', {})]).toEqual([[], '<p>a</p>']);
});

test('inside the quotes they are text', () => {
  expect(compileTexts({ en: `m = "${RLM}a${NBSP}{ $n ->\n *[other] ${RLM}b${RLM}\n}"` }).text('m')).toBe(
    `${RLM}a${NBSP}${RLM}b${RLM}`,
  );
});

test.each([
  ['m ＝ "a"', 1, 'error', 'only looks like ='],
  ['m–n = "a"', 1, 'error', 'only looks like -'],
  [`m = "{${NBSP}$a }"`, 1, 'error', 'a special space (U+00A0)'],
  [`m = "{ ${RLM}$a }"`, 1, 'error', 'invisible character here (U+200F)'],
  ['m = "{ ＄a }"', 1, 'error', 'only looks like $'],
  ['m = "{ $a →\n *[other] a\n}"', 1, 'error', 'only looks like ->'],
  ['m = "{ $a ->\n [one] a\n ＊[other] b\n}"', 3, 'error', 'only looks like *'],
  ['m = "{ $a ->\n [один] a\n *[other] b\n}"', 2, 'error', 'never translated'],
  ['m = md —', 1, 'error', 'only looks like -'],
  ['m = md "[a](internal.new：/)"', 1, 'error', 'only looks like :'],
  ['m = md "[a](internal.new :/a)"', 1, 'error', '(internal.replace:/a)'],
  [`m = md "[a](internal.new:/a${RLM})"`, 1, 'error', 'invisible'],
  ['m = md "［a］（internal.new:/）"', 1, 'warning', 'not in a link'],
  [`m = md "${RLM}# a"`, 1, 'warning', 'invisible'],
  [`m = md "-${NBSP}a"`, 1, 'warning', 'special space'],
  ['m = "a".', 1, 'error', '"." stands after the closing quote'],
  ['m = "a" # note', 1, 'error', 'A comment goes on a line of its own'],
  ["m = 'a'", 1, 'error', 'write "a"'],
  ['m = a"', 1, 'error', 'write "a"'],
  ['m = md\n  - "a"', 2, 'error', 'inside the quotes: "- a"'],
  ['m = "{ $a ->\n *[other] a\n}', 3, 'error', 'put " after the }'],
])('%j is explained at line %d', (en, line, severity, words) => {
  const diagnostics = compileTexts({ en }).diagnostics.map((it) => [it.line, it.severity, `${it.message} ${it.hint}`]);
  expect(diagnostics).toEqual([[line, severity, expect.stringContaining(words)]]);
});

test.each([
  ['name = "Hola ｛ $name ｝"', ['unbraced-variable es.ftl:1']],
  ['name = "Hola"', ['dropped-variable es.ftl:1']],
  ['tone = { $tone ->\n [formell] "a"\n *[locker] "b"\n}', ['unknown-variant es.ftl:2']],
  ['tone = { $tone ->\n [formal] "a"\n [rude] "b"\n *[other] "c"\n}', []],
])('in a translation, %j gives %j', (es, expected) => {
  const en = 'name = "Hi { $name }"\ntone = { $tone ->\n [formal] "a"\n *[casual] "b"\n}';
  expect(compileTexts({ en, es }).problems).toEqual(['missing-translations', ...expected]);
});
