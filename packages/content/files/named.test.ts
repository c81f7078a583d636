import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { applyChanges, compareData } from '../text/merge.ts';
import { readNamedFiles } from './beside.ts';
import { findImports } from './imports.ts';

describe('a translation is laid over its source', () => {
  const merge = (source, translation) => {
    const { changes, misfits } = compareData(source, translation);
    return [applyChanges(source, changes), ...misfits.map(({ reason, path }) => `${reason} ${path.join('.')}`)];
  };
  const [a, b] = [
    { name: 'A', url: '/a' },
    { name: 'B', url: '/b' },
  ];

  test.each([
    ['by position', [a, b], [null, { name: 'Be' }], [[a, { ...b, name: 'Be' }]]],
    [
      'by id, which keeps its type',
      [{ id: 1 }, { id: 2, n: 'x' }],
      [{ id: '2', n: 'y' }],
      [[{ id: 1 }, { id: 2, n: 'y' }]],
    ],
    [
      'by slug',
      [{ slug: 'a' }, { slug: 'b', n: 'x' }],
      [{ slug: 'b', n: 'y' }],
      [[{ slug: 'a' }, { slug: 'b', n: 'y' }]],
    ],
    ['with one object at two places', { a, b: a }, { b: { name: 'Be' } }, [{ a, b: { ...a, name: 'Be' } }]],
    ['without an unknown id', [{ id: 'a' }], [{ id: 'b' }], [[{ id: 'a' }], 'id 0']],
    ['without a further item', ['x'], ['y', 'z'], [['y'], 'extra 1']],
    ['without an item that has the URL of another', [a, b], [{ name: 'Be', url: '/b' }], [[a, b], 'moved 0']],
    ['without another type', { n: 1, list: [] }, { n: '1', list: 'x' }, [{ n: 1, list: [] }, 'type n', 'type list']],
    ['without a key that every object inherits', {}, JSON.parse('{"__proto__":{"a":1}}'), [{}, 'key __proto__']],
  ])('%s', (_, source, translation, expected) => expect(merge(source, translation)).toEqual(expected));
});

describe('the texts of a site', () => {
  const PROSE = '{ "title": "Our tea" }';
  function read(code, names, importer = 'src/pages/index.astro') {
    const root = mkdtempSync(path.join(tmpdir(), 'vi18n-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [file, text] of [[importer, code], ...names.split(' ').map((it) => [it, PROSE])]) {
      mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      writeFileSync(path.join(root, file), text);
    }
    const srcDir = path.join(root, 'src');
    const imports = findImports(root, srcDir);
    const settings = { root, srcDir, prefixes: { en: 'en', es: 'es' }, record: new Map(), stale: 'warn' };
    const { texts } = readNamedFiles([...imports.byFile.keys()], imports, settings);
    return texts.flatMap((text) => Array.from(text.values(), ({ file }) => file)).join(' ');
  }

  test.each([
    ["import a from '../a.json'", 'src/a.json src/a.es.json'],
    ["import a from '../a.json'; import.meta.glob('@data/*.json')", 'src/a.json src/a.es.json'],
    ['await import("/src/a.json")', 'src/a.json'],
    ["export { default } from '@/data/a.json'", 'src/data/a.json'],
    ["import a from '#settings/a.json'", 'src/config/a.json'],
    ["import a from '../../data/a.json'", 'data/a.json data/a.es.json'],
  ])('include what this imports: %s', (code, names) => expect(read(code, names)).toBe(names));

  test.each([
    ["// import a from '../a.json'", 'src/a.json'],
    ["import a from '../a.json?raw'", 'src/a.json'],
    ["import a from '../../generated.json'", 'generated.json'],
    ["import a from 'tea/a.json'", 'src/a.json node_modules/tea/package.json'],
    ["import a from '../en.json'; import b from '../es/a.json'", 'src/en.json src/es/a.json'],
    ["import a from '../a.json'; import b from '../a.es.json'", 'src/a.json src/a.es.json'],
    ["import a from '../a.json'; import.meta.glob(['../*.json'])", 'src/a.json src/a.es.json'],
    [`import a from '../a.json'; import(\`../a.\${tag}.json\`)`, 'src/a.json src/a.es.json'],
    ["import a from '../a.json'; file('./src/a.es.json')", 'src/a.json src/a.es.json'],
  ])('do not include what this does: %s', (code, names) => expect(read(code, names)).toBe(''));

  test("do not include a file that only one locale's own page imports", () => {
    expect(read("import a from '../../a.json'", 'src/a.json', 'src/pages/es/index.astro')).toBe('');
  });
});
