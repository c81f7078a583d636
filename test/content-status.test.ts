import { describe, expect, test } from 'vitest';
import { BLOG, blogWith, post } from './support/blog.ts';
import { heading } from './support/dom.ts';

const TEA = BLOG['src/blog/tea.md'];
const REWORDED = { 'src/blog/tea.md': TEA.replace('First.', 'Never skip this.') };
const statusOf = async (site, tag) =>
  JSON.parse((await site.cli(['status', tag, '--format', 'json'])).stdout).locales[0];

describe('the commands', () => {
  const site = blogWith();

  test('status counts content files apart from messages, and names those that are missing', async () => {
    const spanish = await statusOf(site, 'es');
    expect(spanish).toMatchObject({ percent: 100, content: { translated: 7, inherited: 0, stale: 0, missing: 4 } });
    expect(JSON.stringify(spanish.content.files)).toContain('src/blog/jam.md');
    expect((await statusOf(site, 'es-MX')).content).toMatchObject({ translated: 1, inherited: 6, missing: 4 });
    const { code, output } = await site.cli(['status', 'es', '--min-coverage', '90']);
    expect([code, output]).toEqual([1, expect.stringContaining('es (63.6% of the content files)')]);
  });

  test('accept adds files to a record of version 1, and a new date or new line endings are no change', async () => {
    expect((await site.cli(['accept', 'es', 'hello'])).code).toBe(0);
    const before = site.read('messages/accepted.txt');
    expect((await site.cli(['accept', 'es'])).output).toContain('es: accepted 8 translations.');
    expect(site.read('messages/accepted.txt').split('\n')).toEqual(expect.arrayContaining(before.split('\n')));

    site.write({ 'src/blog/tea.md': TEA.replace('2020-05-01', '2024-01-02').replaceAll('\n', '\r\n') });
    expect((await statusOf(site, 'es')).content.stale).toBe(0);
  });

  test('new words make a translation stale, until it is accepted', async () => {
    site.write(REWORDED);
    expect((await site.cli(['check'])).output).toMatch(/warning stale-file +src\/blog\/tea\.es\.md/);
    expect((await site.cli(['accept', 'es', 'src/blog/tea.es.md'])).output).toContain('1 of them stale until now');
    expect((await statusOf(site, 'es')).content.stale).toBe(0);
  });
});

test("with stale: 'fallback', readers get the source of a stale translation", async () => {
  const site = blogWith({}, { options: { stale: 'fallback' } });
  await site.cli(['accept']);
  site.write({ ...REWORDED, 'src/pages/about.md': BLOG['src/pages/about.md'].replace('Us', 'We') });
  await site.build();
  expect(['es/blog/tea', 'es/about'].map((it) => heading(site.read(`dist/${it}/index.html`)))).toEqual([
    'Tea',
    'About',
  ]);
  expect(site.list('es/{blog/te,quienes}/*')).toEqual([]);
});

test("stale: 'error' and missing: 'error' stop the build for a file", async () => {
  const [stale, missing] = [{ stale: 'error' }, { missing: 'error' }].map((options) =>
    blogWith({ 'messages/fr.ftl': 'hello = "Salut"' }, { options }),
  );
  await stale.cli(['accept']);
  stale.write(REWORDED);
  const outputs = await Promise.all([stale.buildFails(), missing.buildFails()]);
  expect(outputs).toEqual([
    expect.stringContaining('error stale-file'),
    expect.stringContaining('error missing-files'),
  ]);
});

describe('bad input', () => {
  test('what loses no page is a warning, at its file, with a fix', async () => {
    const site = blogWith({
      'src/blog/tea.de.md': post('Tee'),
      'src/blog/jamm.es.md': post('Mermelada'),
      'src/blog/jam.ar.md': post('مربى', ''),
      'src/blog/tea.ar.md': post('شاي', '## سخّن\n\n### صبّ'),
      'src/pages/about.it.md': post('Chi'),
      'src/blog/jam.md': post('Jam'),
    });
    const [built, checked] = [await site.build(), (await site.cli(['check'])).output];
    for (const output of [built, checked]) {
      expect(output).toMatch(/stray-translation +src\/blog\/tea\.de\.md.*creating de\.ftl/s);
      expect(output).toMatch(/stray-translation +src\/pages\/about\.it\.md/);
      expect(output).toMatch(/no-source +src\/blog\/jamm\.es\.md.*name it src\/blog\/jam\.es\.md/s);
      expect(output).toMatch(/empty-translation +src\/blog\/jam\.ar\.md/);
      expect(output).toMatch(/different-outline +src\/blog\/tea\.ar\.md:6:1.*<span id=/s);
    }
    expect(site.read('dist/ar/blog/tea/index.html')).not.toContain('warm-the-pot');
    expect(site.list('**/{teade,about.it}/*')).toEqual([]);
  });

  test.each([
    ['two files for a locale', { 'src/blog/es/tea.md': post('Té') }, /two-translations.*tea\.es\.md/s],
    [
      'a slug that is taken',
      { 'src/blog/cake.ar.mdx': post('كعك', '## خبز', 'slug: jam') },
      /same-slug +src\/blog\/cake\.ar/,
    ],
    [
      'unreadable front matter',
      { 'src/blog/jam.es.md': post('Jam: la: ley') },
      /bad-front-matter +src\/blog\/jam\.es\.md:2/,
    ],
  ])('%s stops the build', async (_, files, expected) => expect(await blogWith(files).buildFails()).toMatch(expected));
});
