import { beforeAll, describe, expect, test } from 'vitest';
import { BLOG, blogWith, post } from './support/blog.ts';
import { heading } from './support/dom.ts';

const LAYOUT = 'layout: ../Layout.astro';
const [COMPOSED, DECOMPOSED] = ['café', 'café'.normalize('NFD')];

describe('files as volunteers save them', () => {
  const site = blogWith({
    'src/content.config.ts': BLOG['src/content.config.ts']
      .replace("'*.yaml'", "'*.{yaml,json}'")
      .replace('title: z.string(),', 'title: z.string(), titles: z.string().optional(),'),
    'src/authors/ana.ar.json': '\ufeff{ "job": "ذواقة", }',
    'src/blog/jam.es.md': '—\ntitle: Mermelada\n—\nTexto',
    'src/blog/jam.ar (1).md': post('مربى'),
    'src/blog/jam.fr.md.txt': post('Confiture'),
    'src/blog/cake.ar.mdx': `<!-- Ali -->\n${post('كعك')}`,
    'src/blog/tea.ar.md': '---\nTitle: شاي\n---\n## سخّن\n\n## صبّ',
    'src/blog/node.js.es.md': '---\ntitles: Nodos\n---\nTexto',
    [`src/blog/${COMPOSED}.md`]: post('Coffee'),
    [`src/blog/${DECOMPOSED}.es.md`]: post('Cafecito'),
    [`src/pages/${COMPOSED}.md`]: post('Coffee', 'Text', LAYOUT),
    [`src/pages/${DECOMPOSED}.es.md`]: post('Cafecito'),
    [`src/pages/${DECOMPOSED}.ar (1).md`]: post('قهوة'),
    'src/pages/plain.es.md': '---\ntitle: Llano\n\nTexto',
    'src/pages/plain.ar.md.md': post('عادي'),
    'src/pages/notes.es.mdx': `<!-- Ana -->\n${post('Notas')}`,
  });
  const headingOf = (page) => heading(site.read(`dist/${page}/index.html`));
  let output = '';
  beforeAll(async () => {
    output = await site.build();
  });

  test('a file whose front matter would show gives way to its source, and is not counted', async () => {
    const pages = ['es/blog/jam', 'ar/blog/cake', 'es/plain', 'es/notes'];
    expect(pages.map(headingOf)).toEqual(['Jam', 'Cake', 'Plain', 'Notes']);
    for (const page of pages) expect(site.read(`dist/${page}/index.html`)).not.toContain('title:');
    expect(output.match(/warning bad-front-matter/g)).toHaveLength(4);
    const { locales } = JSON.parse((await site.cli(['status', 'es', '--format', 'json'])).stdout);
    expect(JSON.stringify(locales[0].content.files)).toMatch(/src\/blog\/jam\.md/);
  });

  test('a misnamed file makes no page', () => {
    expect(output.match(/warning misnamed-translation/g)).toHaveLength(4);
    expect(site.list('**/{jam?*,plain?*,*1*}/index.html')).toEqual([]);
  });

  test('a key is reported unless the schema has it', () =>
    expect(output.match(/unknown-key +[^:]+/g)).toEqual([expect.stringContaining('tea.ar.md')]));

  test('the command knows the schema too', async () => {
    const checked = await site.cli(['check']);
    expect(checked.output.match(/unknown-key +[^:]+/g)).toEqual([expect.stringContaining('tea.ar.md')]);
  });

  test('JSON may have a byte-order mark and a trailing comma', () =>
    expect(site.read('dist/ar/blog/tea/index.html')).toContain('Ana, ذواقة'));

  test("a name that macOS spells otherwise has its source's URL", () => {
    const pages = [`es/blog/${COMPOSED}`, `es/${COMPOSED}`];
    expect(pages.map(headingOf)).toEqual(['Cafecito', 'Cafecito']);
    expect(site.list('es/**/*caf*/index.html')).toHaveLength(2);
  });
});
