import { expect, test } from 'vitest';
import { compileTexts, inputOf } from '../../../test/support/catalogs.ts';
import { createCompiler } from '../compiler.ts';
import { compileSettings } from '../settings.ts';

const SOURCE = 'm = "Hello { $name }"';
const MARKED = `# No HTML tags here (vi18n-no-tags).\n${SOURCE}`;

test.each([
  '"<b>Hola</b> { $name }"',
  '"</script> { $name }"',
  '"<!-- { $name }"',
  '"<{ $name }>"',
  '"{ "<" }img { $name }"',
  '"{ -tag } { $name }"\n-tag = "<i>"',
  '"x" onmouseover="y { $name }"',
  '"[Hola](javascript:x) { $name }"',
  '"{ $name ->\n  [a] <u>\n *[b] Hola\n}"',
  '"<b>{ $name }"\n# vi18n-ignore',
])('a marked message refuses %j', (value) => {
  const problemsOf = (en) => compileTexts({ en, es: `# vi18n-ignore\nm = ${value}` }).problems;
  expect(problemsOf(MARKED)).toEqual(['tag-in-html es.ftl:2']);
  expect(problemsOf(SOURCE)).toEqual([]);
});

test.each(['"1 < 2 & 3 > 2, <3 { $name }"', `"L'été "chaud" de { $name }"`])('it takes %j', (value) =>
  expect(compileTexts({ en: MARKED, es: `m = ${value}` }).problems).toEqual([]),
);

test('a mark that is added while the dev server runs counts at once', () => {
  const compile = createCompiler({ ...compileSettings.parse({}), functionNames: [] });
  const codesOf = (en) => compile(inputOf({ en, es: 'm = "<x> { $name }"' })).diagnostics.map(({ code }) => code);
  expect([codesOf(SOURCE), codesOf(MARKED)]).toEqual([[], ['tag-in-html']]);
});
