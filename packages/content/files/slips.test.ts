import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { recordIdOf } from '../text/fingerprint.ts';
import { readNamedFiles } from './beside.ts';
import { readCollection } from './collection.ts';

const SOURCE =
  '---\ntitle: Tea\ndescription: How to brew it\ntags: [hot, green]\nseo:\n  title: All about tea\n---\nText\n';
const CLEAN = '---\ntitle: Té\n---\nTexto\n';

/** Reads some files as a collection, or as the neighbours of the one that is imported. */
function read(files, { patterns = ['**/*.{md,json,yaml}'], imported, accepted = [] } = {}) {
  const root = mkdtempSync(path.join(tmpdir(), 'vi18n-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  const record = new Map([['es', new Map(accepted.map((it) => [recordIdOf(it), []]))]]);
  const prefixes = { en: 'en', es: 'es', 'pt-BR': 'pt-br' };
  const settings = { root, srcDir: root, prefixes, record, stale: 'warn', pickingLocales: [] };
  const { texts, diagnostics } = imported
    ? readNamedFiles([imported], { byFile: new Map(), reaches: (it) => it === imported }, settings)
    : readCollection({ base: root, patterns }, settings);
  return {
    used: texts.flatMap((text) => Array.from(text.values(), ({ file }) => file)).sort(),
    said: diagnostics.map((it) => `${it.severity} ${it.code} ${it.file}:${it.line ?? ''} ${it.message} ${it.hint}`),
  };
}

describe.each([
  ['in a collection', undefined],
  ['beside an imported file', 'tea.md'],
])('a translation %s', (_, imported) => {
  const translate = (text, source = SOURCE) => read({ 'tea.md': source, 'tea.es.md': text }, { imported });

  test.each([
    ['---\ntitle:Té\n---\nTexto', 2, 'no plain space'],
    ['---\ntitle:\u00a0Té\n---\nTexto', 2, 'no plain space'],
    ['---\ntitle：Té\n---\nTexto', 2, 'full-width colon'],
    ['---\n- title: Té\n---\nTexto', 1, 'no key in it'],
    [`<!-- Ana -->\n${CLEAN}`, 1, 'stands above'],
    [`# Ana\n\n${CLEAN}`, 1, 'stands above'],
    [`\`\`\`markdown\n${CLEAN}\`\`\`\n`, 1, 'stands above'],
    ['---\ntitle: Té\n\nTexto', 1, 'no line with --- ends it'],
    ['---\ntítulo: Té\n\nTexto', 1, 'no line with --- ends it'],
    ['—\ntitle: Té\n—\nTexto', 1, '"—" stands where'],
    ['---\ntitle: Té\n—-\nTexto', 3, '"—-" stands where'],
    ['--\ntitle: Té\n--\nTexto', 1, '"--" stands where'],
    ['\\---\n\ntitle: Té\n\n\\---\nTexto', 1, 'stands where'],
    [` ${CLEAN}`, 1, 'stands where'],
    [`\u200f${CLEAN}`, 1, 'stands where'],
    ['title: Té\n---\nTexto', 1, 'not between'],
    ['---\ntitle: Té\n---\ndescription: Cómo\n---\nTexto', 4, 'not between'],
    [`---\ntitle: Tea\n---\n${CLEAN}`, 5, 'second block'],
    [CLEAN.replaceAll('\n', '\r'), 1, 'CR alone'],
  ])('is left out with a warning if it is %j', (text, line, cause) => {
    const { used, said } = translate(text);
    expect(used).toEqual(['tea.md']);
    expect(said).toEqual([expect.stringMatching(`^warning bad-front-matter tea.es.md:${line} .*${cause}`)]);
  });

  test.each([
    ['---\ntitle：Té\ndescription: Cómo\n---\nTexto', 2, 'full-width colon'],
    ['\n---\ntitle: Té\ndescription:Cómo\n---\nTexto', 4, 'no plain space'],
    ['---\ntitle: "Té”\n---\nTexto', 2, 'a straight quote'],
    ['---\ntitle: Té\n—\nTexto\n\n---\nMás', 3, 'stands where'],
    ['---\ntitle: Té\n\nTexto\n\n---\nMás', 1, 'no line with --- ends it'],
    ['---\ntitle: Té: verde\n---\nTexto', 2, 'quotes around text'],
  ])('that no parser reads has its cause named: %j', (text, line, cause) => {
    const { used, said } = translate(text);
    expect(used).toEqual(['tea.md']);
    expect(said).toEqual([
      expect.stringMatching(`^${imported ? 'warning' : 'error'} \\S+ tea.es.md:${line} .*${cause}`),
    ]);
  });

  test.each([
    ['Title: Té', '"title'],
    ['título: Té', '"title'],
    ['titel: Té', '"title'],
    ['title: Té\ndescrizione: Cómo', '"description'],
    ['seo:\n  Title: Té', '"title'],
    ['title: “Té”', 'straight quotes'],
    ['title: Té #1', 'starts a comment'],
    ['tags: [热，绿]', 'plain comma'],
  ])('is used with a warning if it has %j', (lines, fix) => {
    const { used, said } = translate(`---\n${lines}\n---\nTexto`);
    expect(used).toEqual(['tea.es.md', 'tea.md']);
    expect(said).toEqual([expect.stringMatching(`^warning \\S+ tea.es.md:${lines.split('\n').length + 1} .*${fix}`)]);
  });

  test.each([
    `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    `\n${CLEAN}`,
    'Texto sin más',
    'Nota: texto\n\n---\n\nAviso: más',
    '---\ntitle : "“Té”" # Ana\ndescription: «Té», “verde” y más\n---\nNota: texto',
    '---\ntags:\n  - 热，绿\n---\nTexto',
  ])('is used without a word if it is %j', (text) =>
    expect(translate(text)).toEqual({ used: ['tea.es.md', 'tea.md'], said: [] }),
  );

  test('is told of a heading with a special space', () =>
    expect(translate(`${CLEAN}\n##\u3000茶`).said).toEqual([expect.stringMatching(/tea\.es\.md:6 .*is no heading/)]));

  test('may open with an example of front matter, if its source does', () => {
    const example = `\`\`\`md\n${CLEAN}\`\`\`\n`;
    expect(translate(example, `---\ntitle: Tea\n---\n${example}`).said).toEqual([]);
  });

  test.each([
    'tea.es (1).md',
    'tea.es(2).md',
    'tea.es 2.md',
    'tea.es-1.md',
    'tea.es - copia.md',
    'tea.es.final.md',
    'tea (1).es.md',
    'Copy of tea.es.md',
    'tea.es.md.md',
    'tea.es.md.txt',
    'tea.es.md (1).txt',
    'tea.es.txt',
    'tea.es.MD',
    'tea.es.docx',
    'tea.es',
    'tea.md.es',
    'tea.md.es.md',
    'tea..es.md',
    'tea. es.md',
    'tea.es .md',
    'tea,es.md',
    'tea。es.md',
  ])('is left out with its right name if it is named %s', (name) => {
    const { used, said } = read({ 'tea.md': SOURCE, [name]: CLEAN }, { imported });
    expect(used).toEqual(['tea.md']);
    expect(said).toEqual([expect.stringMatching(/^warning misnamed-translation .* name it tea\.es\.md\.$/)]);
  });

  test('is the one that is used, when there is a copy of it', () => {
    const { used, said } = read({ 'tea.md': SOURCE, 'tea.es.md': CLEAN, 'tea.es (1).md': CLEAN }, { imported });
    expect([used, said]).toEqual([['tea.es.md', 'tea.md'], [expect.stringContaining('tea.es.md is there too')]]);
  });

  test('is named with the source that has its shape, after that was renamed', () => {
    const body = '## A\n\nB [c](/d)\n\n## E\n\nF';
    const { said } = read({ 'tea.md': `${SOURCE}\n${body}`, 'old.es.md': `${CLEAN}\n${body}` }, { imported });
    expect(said).toEqual([expect.stringMatching(/no-source old\.es\.md.* name it tea\.es\.md/)]);
  });

  test('is named if the record has its source and the disk does not', () => {
    const { said } = read({ 'tea.md': SOURCE, 'old.es.md': CLEAN }, { imported, accepted: ['old.md'] });
    expect(said).toEqual([expect.stringMatching(/no-source old\.es\.md.*old\.md, is gone/)]);
  });
});

describe('in a collection', () => {
  const among = (names, options) =>
    read(Object.fromEntries(names.map((it) => [it, /\bes\b/.test(it) ? CLEAN : SOURCE])), options);

  test.each([
    ['标题: 茶', 'title'],
    ['judul: Teh\nringkasan: Cara', 'title description'],
    ['title：Té: verde', 'title'],
    ['title: Tea\nTítulo: Té', 'title'],
    ['title: Té\nTitle: Otro', ''],
    ['translator: Ana\nslug: te', ''],
    ['description: Cómo\ntime: 5 min\ntitleShort: Té\nsubtitle: Verde', ''],
  ])('the keys of %j are taken for: %s', (lines, meant) => {
    const { said } = read({ 'tea.md': SOURCE, 'tea.es.md': `---\n${lines}\n---\nTexto` });
    expect(said.map((it) => /write "(\w+)/.exec(it)?.[1]).join(' ')).toBe(meant);
  });

  test.each([
    ['es/tea (1).md', 'es/tea.md'],
    ['es/tea.md.txt', 'es/tea.md'],
    ['tea.pt_BR (1).md', 'tea.pt-BR.md'],
    ['tea.es.mdx', 'tea.es.md'],
  ])('%s is to be named %s', (name, right) =>
    expect(among(['tea.md', name])).toEqual({ used: ['tea.md'], said: [expect.stringContaining(`name it ${right}.`)] }),
  );

  test.each([
    [['tea.md', 'mate.es.md', 'es/mate-2.md']],
    [['tea.md', 'tea (1).md', 'es/tea (1).md']],
    [['tea.md', 'tea.es.png', 'tea.es.md.bak', 'tea.es.md~', 'tea.es.astro', 'tea.es.modules.md']],
    [['tea.md', 'tea.txt', 'tea.es.txt', 'tea.mdx', 'tea.es.mdx']],
    [['tea.md', 'tea.es.md', 'tea.es.docx']],
    [['amazon.es (2020).md']],
  ])('nothing is said of %j', (names) => expect(among(names).said).toEqual([]));

  test('a name in other capitals is offered its source', () =>
    expect(among(['tea.md', 'Tea.es.md']).said).toEqual([expect.stringContaining('name it tea.es.md')]));

  test('a text of one locale is left out too if its front matter would show', () =>
    expect(read({ 'mate.es.md': '—\ntitle: Mate\n—\nTexto' })).toEqual({
      used: [],
      said: [expect.stringContaining('stands where')],
    }));

  test.each([
    ['a.es.json', '{\n"name": “Té”\n}', /^error .*:2 .*straight quote/],
    ['a.es.json', '{\n"name"："Té，verde"\n}', /^error .*:2 .*write : there/],
    ['a.es.json', '```json\n{}\n```', /^error .*:1 .*backticks/],
    ['a.es.yaml', 'title:', /^warning .*:1 .*has no value/],
    ['a.es.yaml', 'name：Té', /^warning .*:1 .*full-width/],
    ['a.es.yaml', 'Name: Té', /^warning unknown-key .*:1 /],
  ])('%s with %j has its cause named', (name, text, expected) =>
    expect(read({ 'a.json': '{ "name": "Tea", "title": "Our tea" }', [name]: text }).said).toEqual([
      expect.stringMatching(expected),
    ]),
  );
});

test('the translation of a renamed data file is named with the import that it fits', () => {
  const files = {
    'nav.json': '{ "title": "Our tea" }',
    'menu.es.json': '{ "title": "Té" }',
    'ui.es.json': '{ "a": "b" }',
  };
  expect(read(files, { imported: 'nav.json' }).said).toEqual([
    expect.stringMatching(/no-source menu\.es\.json.*not used.*name it nav\.es\.json/),
  ]);
});
