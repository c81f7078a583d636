import { beforeAll, describe, expect, test } from 'vitest';
import { repository, runShared } from './support/processes.ts';
import { createSite } from './support/site.ts';

const IMPORTS = "import { getLocale, href, t } from 'astro-vi18n/messages';";

/** One case of each kind of finding, and beside those all that has to give none. */
const FILES = {
  'messages/en.ftl': `welcome = "Welcome, { $name }"\nsaved = "Saved"\nbadge = "New"\nplayer = "Play"\nbold = "<strong>Tea</strong> time"\n`,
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
  'node_modules/highlighter/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/highlighter/index.js': `export const highlighted = '<pre data-language="shell">brew</pre><span>shell</span>';`,
  'src/Player.tsx':
    "import { label } from 'player';\nexport default ({ next }) => <button data-n={next.length}>{label}</button>;",
  'search.json': '[{ "title": "Making good tea", "path": "blog/tea" }]',
  'src/Search.tsx': `import posts from '../search.json';
export default () => posts.map((post) => <a href={\`/\${post.path}\`} onKeyUp={() => location.assign('/blog/tea/')}>{post.title}</a>);`,
  'src/Layout.astro': `---
${IMPORTS}
import './style.css';import { highlighted } from 'highlighter';import { LocalePicker } from 'astro-vi18n/components';
---
<html><head><meta charset="utf-8" /><title>{t('welcome', { name: 'GitHub' })}</title></head>
<body>
<main data-back={Astro.url.pathname}><slot /></main>
<footer>Made with leaves</footer>
<p translate="no">Pigeon Post</p>
{/* vi18n-ignore */}
<p>Kettle Club</p>
<p lang="fr">Bon appétit</p>
<Fragment set:html={highlighted} /><LocalePicker /><img src="data:," alt={t('bold')} />
<code>npm run tea</code> 1,024 <a href="/" hreflang="en" data-to="/">English</a>
<i data-original={href('/blog/tea', { locale: 'en' })}></i>
<time>{new Date('2024-03-05').toLocaleDateString(getLocale().tag, { dateStyle: 'long' })}</time>
</body></html>`,
  'src/pages/index.astro': `---
${IMPORTS}
import { readFileSync } from 'node:fs';
import Layout from '../Layout.astro';
import Player from '../Player.tsx';
import menu from '../data/menu.json';import Search from '../Search.tsx';
import { banner } from '../data/banner.ts';
const hours = readFileSync('src/text/hours.md', 'utf8');
const day = new Date('2024-03-05');
const person = { name: 'Visitor' };
---
<Layout>
<h1>{menu.label}</h1><aside>{banner}</aside><p>{hours}</p><b>{person.name}</b><span class="new"></span>
<time>{day.toUTCString().slice(5, 16)}</time><small>{['10', '14', 2024].join('/')}</small>
<div data-lang="en"></div>
<Player client:load next="/blog/tea/" /><Search client:only="react" />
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
    expect(lines.join('\n')).toMatchInlineSnapshot(`
      "outside-text :
        "Footnotes" stays in the source language, in <h2> on /es/blog/te/. It is in none of the site's files, so a plugin or a library writes it, or it is made from a URL.
        add this line to the default locale's catalog: vi18n-text-footnotes = "Footnotes"
      outside-text :
        "Back to reference { $value }" stays in the source language, in the aria-label of <a> on /es/blog/te/. It is in none of the site's files, so a plugin or a library writes it, or it is made from a URL.
        add this line to the default locale's catalog: vi18n-text-back-to-reference = "Back to reference { $value }"
      source-date :
        Dates such as "05 Mar 2024" keep the source language's format, in <time> on /es/.
        add this line to the default locale's catalog: vi18n-text-date = "{ DATETIME($date, year: "numeric", month: "short", day: "numeric") }"
      source-date :
        Dates such as "10/14/2024" keep the source language's format, in <small> on /es/.
        format the date with date.toLocaleDateString(getLocale().tag), and import getLocale from astro-vi18n/messages.
      outside-text :
        "Start the film" stays in the source language, in <button> on /es/. It is in none of the site's files, so a plugin or a library writes it, or it is made from a URL.
        give the component in Player that writes it a text of your own, from t('id').
      copied-text search.json:
        Browsers get this file in every locale, and it has a copy of "Making good tea" from src/blog/tea.md.
        have the script that writes it give each item by locale, as in { en: …, es: … }, and pick one with localize(item), from astro-vi18n/messages.
      source-url src/Layout.astro:7
        "/blog/tea/" leads to the default locale, in the data-back of <main> on /es/blog/te/ and 1 more page.
        put href(…) around the path, and import href from astro-vi18n/messages. If it is meant, add a comment with vi18n-ignore.
      source-text src/Layout.astro:8
        "Made with leaves" stays in the source language, in <footer> on /es/blog/te/ and 1 more page.
        run astro-vi18n extract --write. If that puts it back, it says what to do.
      source-url src/Search.tsx:2
        "\`/\${post.path}\`" leads to the default locale, in code that runs in the browser.
        put href(…) around the path, and import href from astro-vi18n/messages. If it is meant, add a comment with vi18n-ignore.
      source-url src/Search.tsx:2
        "/blog/tea/" leads to the default locale, in code that runs in the browser.
        put href(…) around the path, and import href from astro-vi18n/messages. If it is meant, add a comment with vi18n-ignore.
      translation-bypassed src/data/menu.json:1
        This file can be translated, but "Free cake today" stays in the source language, in <aside> on /es/.
        read it with getCollection or an import, inside a page or a function. A module's top level, import.meta.glob and a script that reads the file all get the source.
      source-text src/pages/index.astro:10
        "Visitor" stays in the source language, in <b> on /es/.
        move it to the default locale's catalog, and write t('id') where a page shows it. If it is a name, add a comment with vi18n-ignore.
      source-locale src/pages/index.astro:15
        "en" names the source language, in the data-lang of <div> on /es/.
        write getLocale().tag in its place, and import getLocale from astro-vi18n/messages.
      source-url src/pages/index.astro:16
        "/blog/tea/" leads to the default locale, in "next" in the props of Player on /es/.
        put href(…) around the path, and import href from astro-vi18n/messages. If it is meant, add a comment with vi18n-ignore.
      unseen-text src/pages/index.astro:17
        "Closed for the winter" would stay in the source language. No built page shows it.
        run astro-vi18n extract --write. If that puts it back, it says what to do.
      built-once src/pages/rss.xml.js:
        This feed is built once, in the source language.
        add '/rss.xml' to the option endpoints: vi18n({ endpoints: ['/rss.xml'] }).
      styled-text src/style.css:1
        "Fresh" stays in the source language, since a style sheet adds it.
        add this line to the default locale's catalog: vi18n-text-fresh = "Fresh"
      unused-translation src/text/hours.es.md:
        No page uses this translation, since src/text/hours.md is in no collection and no code imports it by name.
        import src/text/hours.md where it is shown, or remove this file.
      untranslatable-file src/text/hours.md:1
        This file cannot have a translation, so "We open at nine every day." stays in the source language, in <p> on /es/.
        import the file by its name, or load it as a collection. A translation can then lie beside it."
    `);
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
    edit(home, "['10', '14', 2024].join('/')", 'day.toLocaleDateString(getLocale().tag)');
    edit(home, "{ name: 'Visitor' }", "{ name: t('visitor') }");
    edit(home, '{banner}</aside>', '{menu.banner}</aside>');
    edit(
      home,
      "const hours = readFileSync('src/text/hours.md', 'utf8');",
      "import { Content } from '../text/hours.md';",
    );
    edit(home, '<p>{hours}</p>', '<Content />');
    edit('src/Player.tsx', "import { label } from 'player';", "import { t } from 'astro-vi18n/messages';");
    edit('src/Player.tsx', '{label}', "{t('player')}");
    site.write({ 'search.json': `[{ "en": ${site.read('search.json').slice(1, -1)} }]` });
    edit('src/Search.tsx', 'import posts', "import { href, localize } from 'astro-vi18n/messages';\nimport posts");
    edit('src/Search.tsx', 'posts.map(', 'posts.map((item) => localize(item)).map(');
    edit('src/Search.tsx', /`.*`/.exec(site.read('src/Search.tsx'))[0], "href('/' + post.path)");
    edit('src/Search.tsx', "'/blog/tea/'", "href('/blog/tea/')");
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
