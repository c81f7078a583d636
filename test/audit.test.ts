import { beforeAll, describe, expect, test } from 'vitest';
import { repository, runShared } from './support/processes.ts';
import { createSite } from './support/site.ts';

const IMPORTS = "import { getLocale, href, t } from 'astro-vi18n/messages';";

/** One case of each kind of finding, and beside those all that has to give none. */
const FILES = {
  'messages/en.ftl': `welcome = "Welcome, { $name }"\nsaved = "Saved"\nbadge = "New"\nplayer = "Play"\n`,
  'messages/es.ftl': '',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
const schema = z.object({ title: z.string().max(16), label: z.enum(['Hot drink']), tags: z.array(z.string()) });
export const collections = { blog: defineCollection({ loader: glob({ base: 'src/blog', pattern: '*.md' }), schema }) };`,
  'src/blog/tea.md':
    '---\ntitle: Making good tea\nlabel: Hot drink\ntags: [brewing]\n---\nWarm the pot first.[^1] Run `brew now`.\n\n[^1]: With water.\n',
  'src/blog/tea.es.md': '---\ntitle: Té\nslug: te\n---\nCalienta.\n',
  'src/text/hours.md': 'We open at nine every day.\n',
  'src/text/hours.es.md': 'Abrimos a las nueve.\n',
  'src/data/menu.json': '{ "label": "Green tea", "banner": "Free cake today" }',
  'src/data/banner.ts': "import menu from './menu.json';\nexport const banner = menu.banner;",
  'src/style.css': '.new::after { content: "Fresh"; }',
  'node_modules/player/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/player/index.js': "export const label = 'Start the film';",
  'src/Player.tsx':
    "import { label } from 'player';\nexport default ({ next }) => <button data-n={next.length}>{label}</button>;",
  'src/Layout.astro': `---
${IMPORTS}
import './style.css';
---
<html><head><meta charset="utf-8" /><title>{t('welcome', { name: 'GitHub' })}</title></head>
<body>
<main data-back={Astro.url.pathname}><slot /></main>
<footer>Made with leaves</footer>
<p translate="no">Pigeon Post</p>
{/* vi18n-ignore */}
<p>Kettle Club</p>
<p lang="fr">Bon appétit</p>
<code>npm run tea</code> 1,024 <a href="/" hreflang="en" data-to="/">English</a>
<i data-original={href('/blog/tea', { locale: 'en' })}></i>
<time>{new Date('2024-03-05').toLocaleDateString(getLocale().tag, { dateStyle: 'long' })}</time>
</body></html>`,
  'src/pages/index.astro': `---
${IMPORTS}
import { readFileSync } from 'node:fs';
import Layout from '../Layout.astro';
import Player from '../Player.tsx';
import menu from '../data/menu.json';
import { banner } from '../data/banner.ts';
const hours = readFileSync('src/text/hours.md', 'utf8');
const day = new Date('2024-03-05');
const person = { name: 'Visitor' };
---
<Layout>
<h1>{menu.label}</h1><aside>{banner}</aside><p>{hours}</p><b>{person.name}</b><span class="new"></span>
<time>{day.toUTCString().slice(5, 16)}</time>
<div data-lang="en"></div>
<Player client:load next="/blog/tea/" />
{day.getFullYear() < 2000 && <p>Closed for the winter</p>}
</Layout>`,
  'src/pages/blog/[id].astro': `---
import { getCollection, render } from 'astro:content';
import Layout from '../../Layout.astro';
export const getStaticPaths = async () => (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: post }));
const { Content } = await render(Astro.props);
---
<Layout><h1>{Astro.props.data.title}</h1><i>{Astro.props.data.tags}</i><Content /></Layout>`,
  'src/pages/rss.xml.js': `import { getCollection } from 'astro:content';
export const GET = async () => new Response(\`<rss><title>\${(await getCollection('blog'))[0].data.title}</title></rss>\`);`,
};

const site = createSite(FILES, { options: { auto: true }, uses: ['react'], config: { site: 'https://tea.example' } });
const audit = async () => {
  const { code, stdout } = await site.cli(['audit', '--format', 'json']);
  return { code, ...JSON.parse(stdout) };
};
const edit = (file, from, to) => {
  expect(site.read(file)).toContain(from);
  site.write({ [file]: site.read(file).replace(from, () => to) });
};

describe('a site with one fault of each kind', () => {
  let found = { code: 0, diagnostics: [], words: {} };
  let before = {};
  beforeAll(async () => {
    before = site.snapshot('.');
    found = await audit();
  });

  test('each is listed once, at its line, and nothing else is', () => {
    const lines = found.diagnostics.map(
      ({ code, file = '', line = '', message, hint }) => `${code} ${file}:${line}\n  ${message}\n  ${hint}`,
    );
    expect(lines.join('\n')).toMatchInlineSnapshot();
    expect(found.code).toBe(1);
    expect(found.words.percent).toBeLessThan(80);
  });

  test('the project is left as it was', () => {
    expect(site.snapshot('.')).toEqual(before);
  });

  test('once each fix is followed as it is worded, nothing is left', async () => {
    const lines = found.diagnostics.flatMap(({ hint }) => /catalog: (vi18n-text-.*)/.exec(hint)?.[1] ?? []);
    site.write({ 'messages/en.ftl': `${site.read('messages/en.ftl')}${lines.join('\n')}\nvisitor = "Visitor"\n` });
    const home = 'src/pages/index.astro';
    edit('src/Layout.astro', '{Astro.url.pathname}', '{href(Astro.url.pathname)}');
    edit(home, 'next="/blog/tea/"', "next={href('/blog/tea/')}");
    edit(home, 'data-lang="en"', 'data-lang={getLocale().tag}');
    edit(home, 'day.toUTCString().slice(5, 16)', 'day.toLocaleDateString(getLocale().tag)');
    edit(home, "{ name: 'Visitor' }", "{ name: t('visitor') }");
    edit(home, '{banner}</aside>', '{menu.banner}</aside>');
    edit(
      home,
      "const hours = readFileSync('src/text/hours.md', 'utf8');",
      "import { Content } from '../text/hours.md';",
    );
    edit(home, '<p>{hours}</p>', '<Content />');
    edit('src/style.css', '"Fresh"', 'attr(data-label)');
    edit(home, 'class="new"', `class="new" data-label={t('badge')}`);
    edit('src/Player.tsx', "import { label } from 'player';", "import { t } from 'astro-vi18n/messages';");
    edit('src/Player.tsx', '{label}', "{t('player')}");
    edit('astro.config.mjs', '"auto":true', `"auto":true, endpoints: ['/rss.xml']`);
    await site.cli(['extract', '--write', '--no-verify']);

    expect(await audit()).toMatchObject({ code: 0, diagnostics: [], words: { percent: 100 } });
  });
});

test('a site with one language is tried in another, and a page that then fails is named', async () => {
  const small = createSite({
    'messages/en.ftl': 'tea = "Tea"',
    'src/pages/index.astro': `---\n${IMPORTS}\nconst prices = { Tea: { euros: 3 } };\n---\n<p>{prices[t('tea')].euros}</p>`,
    'src/pages/about.astro': `---\n${IMPORTS}\n---\n<html lang="en"><a href="/about">{t('tea')}</a></html>`,
  });
  const { code, output } = await small.cli(['audit']);
  expect(output).toMatch(/probe-crash {2}src\/pages\/index.astro\n {2}\/es\/ fails once its texts are translated/);
  expect(output).toMatch(/"\/about" leads to the default locale.*\n {2}hint: set auto: true/);
  expect(output).toContain('"en" names the source language, in the lang of <html>');
  expect(code).toBe(1);
});

test("this repository's site has no finding", async () => {
  const { code, output } = await runShared('astro-vi18n', ['audit'], repository);
  expect(output).toMatch(/^0 findings, from \d+ pages.*\n100% of the words/m);
  expect(code).toBe(0);
});
