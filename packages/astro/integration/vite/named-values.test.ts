import { expect, test } from 'vitest';
import { importHolders } from './named-values.ts';

const rewrite = (code) => importHolders(code, async (specifier) => (specifier === './site.json' ? ['title'] : []));

test.each([
  [
    'f(title, { title }, { [title]: 1 }, a[title])',
    'f(title.title, { title: title.title }, { [title.title]: 1 }, a[title.title])',
  ],
  ['({ a = title }) => title.length', '({ a = title.title }) => title.title.length'],
  ['{ const title = 1; f(title); } f(title)', '{ const title = 1; f(title); } f(title.title)'],
])('a use of an imported value reads its holder: %s', async (code, expected) => {
  expect(await rewrite(`import { title, main } from './site.json';${code}`)).toBe(
    `import { vi18n$title as title, main } from './site.json';${expected}`,
  );
});

test.each([
  'a.title; ({ title: 1 }); class A { title() {} }',
  '({ title }) => title',
  '([{ a: title = 1 }]) => title',
  'function f() { { var title; } return title; }',
  'for (const title of a) f(title)',
  'try {} catch (title) { f(title); }',
  '() => { function title() {} return title; }',
])('another thing of the same name stays: %s', async (code) => {
  expect((await rewrite(`import { title } from './site.json';${code}`)).endsWith(`;${code}`)).toBe(true);
});

test('a value is read from its holder under another name, and through a namespace', async () => {
  expect(
    await rewrite("import { title as a } from './site.json'; import * as b from './site.json'; f(a, b.title, b.main)"),
  ).toBe(
    "import { vi18n$title as a } from './site.json'; import * as b from './site.json'; f(a.title, b.vi18n$title.title, b.main)",
  );
});

test.each(["import { title } from './other.json'; f(title)", "import { title } from './site.json'; export { title }"])(
  'code that cannot use a holder stays: %s',
  async (code) => expect(await rewrite(code)).toBe(code),
);
