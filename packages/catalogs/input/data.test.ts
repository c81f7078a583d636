import { expect, test } from 'vitest';
import { parseData } from './data.ts';
import { flatten } from './tree.ts';

function read(file, text) {
  const diagnostics = [];
  const root = parseData({ file, text }, diagnostics);
  if (!root) return diagnostics.map(({ code, line }) => `${code} ${line}`);
  return Object.fromEntries(flatten(root, '').map(([key, node]) => [key, node.text ?? `(${node.what})`]));
}

test.each([
  ['a.json', '// note\n{ "a": { "b": "x", /* why */ }, "c": [1, null] }', { 'a.b': 'x', 'c.0': '1', 'c.1': '(null)' }],
  ['a.json', '', {}],
  ['a.yml', 'a: 1.10\nno: no\nb:\n', { a: '1.10', no: 'no', b: '(empty)' }],
  ['a.yml', 'a: &a { x: p, y: q }\nb:\n  y: r\n  <<: *a', { 'a.x': 'p', 'a.y': 'q', 'b.x': 'p', 'b.y': 'r' }],
  ['a.cjs', 'const n = "N"; module.exports = { a: `${n}!` + "?", [n]: n }', { a: 'N!?', N: 'N' }],
  ['a.js', 'const base = { a: "x", b: "y" }; export default Object.freeze({ ...base, b: base.a })', { a: 'x', b: 'x' }],
  ['a.ts', 'export const texts: Texts = <Texts>{ a: "x" } as const satisfies Texts', { a: 'x' }],
  ['a.js', 'export const a = { x: "1" }; exports.b = { x: "2" }', { 'a.x': '1', 'b.x': '2' }],
  [
    'a.tsx',
    'export default { a() {}, b: <b />, c: f(), d }',
    { a: '(a JS function)', b: '(JSX)', c: '(JS code)', d: '(not defined in this file)' },
  ],
])('%s: %s', (file, text, expected) => {
  expect(read(file, text)).toEqual(expected);
});

test('a module is not run', () => {
  expect(read('a.js', 'throw new Error("ran"); export default { a: "x" }')).toEqual({ a: 'x' });
});

test.each([
  ['a.json', '{\n"a": "x"\n"b": "y" }', 3],
  ['a.json', '["x"]', 1],
  ['a.yml', 'a: x\nb: "y', 2],
  ['a.yml', 'a: x\nb: {who}', 2],
  ['a.yml', 'a: x\nb: {{name}}', 2],
  ['a.yml', 'a: &a\n  b: *a', 2],
  ['a.js', 'export default {\n a: }', 2],
  ['a.js', 'const a = {}; a.a = a; export default a', 1],
])('%s: %j is refused at line %i', (file, text, line) => {
  expect(read(file, text)).toEqual([`import-unreadable ${line}`]);
});

test('deep nesting and aliases that multiply are refused', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`);
  expect(read('a.yml', ['k0: &k0 x', ...doubling].join('\n'))).toEqual([expect.stringContaining('import-unreadable')]);
  expect(read('a.json', `${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`)).toEqual(['import-unreadable 1']);
});
