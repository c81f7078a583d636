// What used to need a hand, from `extract` through `audit --write` and `fill` to the built pages.
import { runInNewContext } from 'node:vm';
import { beforeAll, expect, test } from 'vitest';
import { repository } from './support/processes.ts';
import { createSite } from './support/site.ts';

const FILES = {
  'messages/en.ftl': '',
  'messages/es.ftl': '',
  'src/consts.ts': `export const SITE_TITLE: string = 'The tea club';
export const SITE_DESCRIPTION = 'Leaves for all of us.';
export const EARLY_TITLE = 'Read too early';
export const TYPED_TITLE = 'Used in a type';
export const MDX_TITLE = 'Used by a post';
export const CLOSED = ['Shut for the day'];
export const lengths = [EARLY_TITLE.length];
export type Typed = typeof TYPED_TITLE;
export const links = [{ name: 'Home', url: '/' }];`,
  'src/pages/tea.md': '---\nlayout: ../Post.astro\ntags: [green-tea]\n---\nPour.',
  'src/pages/rss.xml.js':
    "import { EARLY_TITLE } from '../consts';\nexport const GET = () => new Response('<rss><title>' + EARLY_TITLE + '</title></rss>');",
  'src/Post.astro': '<a>#{Astro.props.frontmatter.tags}</a><img src="/_vercel/image?url=a.png" alt=""><slot />',
  'src/Hero.astro': '<h3 set:html={Astro.props.title} /><img src="data:," alt={Astro.props.title} />',
  'src/unused.mdx': "import { MDX_TITLE } from './consts';",
  'src/menu.json': '[{ "name": "Our teas", "url": "/" }, { "name": "Ana Ruiz", "url": "/", "avatar": "a.png" }]',
  'src/pages/index.astro': `---
import * as consts from '../consts';
import { EARLY_TITLE, MDX_TITLE, CLOSED, SITE_TITLE as TITLE, TYPED_TITLE, links } from '../consts';
import menu from '../menu.json';
import Hero from '../Hero.astro';
const { heading = TITLE } = Astro.props;
const facts = { TITLE };
---
<html><head><title>{TITLE}</title></head><body>
<h1>{heading}</h1><h2>{facts.TITLE}</h2><p>Welcome to {TITLE}!</p><p>{consts.SITE_DESCRIPTION}</p>
<i>{EARLY_TITLE}</i><i>{TYPED_TITLE}</i><i>{MDX_TITLE}</i>
{links.map(({ name }) => <b class={name === 'Home' ? 'first' : ''}>{name}</b>)}
{menu.map(({ name }) => <u>{name}</u>)}
<time>{new Date(0).toUTCString().slice(5, 16)}</time>{links.length > 1 && <s>{CLOSED[0]}</s>}
<script type="application/ld+json">{"@type":"Organization","name":"Leaf and Pot","inLanguage":"en"}</script>
<Hero title="Tea for <strong>two</strong>" />
<script is:inline>button.setAttribute('aria-label', isDark ? 'Lights on' : "Lights off"); button.key = 'Lights';</script>
<script>
  for (const t of document.querySelectorAll('i')) t.onclick = () => { t.textContent = 'Copied!'; };
</script>
</body></html>`,
};

let site: ReturnType<typeof createSite>;
let audited: { code: number; output: string };

beforeAll(async () => {
  site = createSite(FILES, { options: { auto: true, endpoints: ['/rss.xml'] } });
  expect((await site.cli(['extract', '--write', '--no-verify'])).code).toBe(0);
  audited = await site.cli(['audit', '--write']);
  await site.cli(['fill', '--with', `"${process.execPath}" "${repository}/test/support/engine.ts"`]);
  site.write({ 'messages/es.ftl': site.read('messages/es.ftl').replace('LIGHTS ON', `L'"$\{"{"}a{"}"}\\`) });
  await site.build();
});

test('a constant becomes a function, unless some use of it cannot call one', () => {
  expect(site.read('src/consts.ts').match(/^export const \w+ = \(\).*=> t\(/gm)).toEqual([
    'export const SITE_TITLE = (): string => t(',
    'export const SITE_DESCRIPTION = () => t(',
  ]);
  expect(site.read('dist/index.html')).toMatch(
    /<h1>The tea club<\/h1>\s*<h2>The tea club<\/h2>\s*<p>Welcome to The tea club!/,
  );
  expect(site.read('dist/es/index.html')).toMatch(
    /<h2>THE TEA CLUB<\/h2>\s*<p>WELCOME TO THE TEA CLUB!<\/p>\s*<p>LEAVES FOR ALL/,
  );
});

test('audit --write gives the other texts messages, and then finds nothing', () => {
  expect(audited).toMatchObject({ code: 0, output: expect.stringContaining('Added 9 messages to messages/en.ftl.') });
  expect(site.read('dist/es/index.html')).toMatch(
    /READ TOO EARLY.*USED IN A TYPE.*USED BY A POST.*<b class="first">HOME/s,
  );
});

test('those messages reach a date, a feed, and a text that no page shows yet', () => {
  expect(site.read('dist/es/index.html')).toContain('<time>1 ene 1970</time>');
  expect(site.read('dist/es/rss.xml')).toBe('<rss><title>READ TOO EARLY</title></rss>');
  expect(site.read('messages/es.ftl')).toContain('vi18n-text-shut-for-the-day = "SHUT FOR THE DAY"');
});

test("a tag's label is replaced, and a string of HTML moves though it is also an alt", () => {
  expect(site.read('dist/es/tea/index.html')).toContain('<a>#GREEN-TEA</a>');
  expect(site.read('dist/es/index.html')).toContain('<h3>TEA FOR <strong>TWO</strong></h3>');
});

test("a menu's names are drafted, and a person's is not", () => {
  expect(site.read('dist/es/index.html')).toContain('<u>OUR TEAS</u><u>Ana Ruiz</u>');
});

test("an inline script's strings are replaced, and stay text", () => {
  const [, code] = /<script>(button.*?)<\/script>/.exec(site.read('dist/es/index.html')) ?? [];
  const labels = [];
  const button = { setAttribute: (_, label) => labels.push(label), key: '' };
  for (const isDark of [true, false]) runInNewContext(code, { button, isDark });
  expect([...labels, button.key]).toEqual([`L'"$\{a}\\`, 'LIGHTS OFF', 'Lights']);
});

test('a bundled script imports t under a free name, and its page carries the message', () => {
  expect(site.read('src/pages/index.astro')).toContain(
    "<script>\n  import { t as translate } from 'astro-vi18n/messages';\n  for",
  );
  expect(site.read('dist/es/index.html')).toContain('"COPIED!"');
});

test('audit finds the links that a script puts together', async () => {
  const script = `list.innerHTML = \`<li>
<a href="/tea/\${id}">\`;
location.href = \`/\${id}/\`;
fetch(\`/api/\${id}\`);
img.innerHTML = \`<img src="/\${id}">\`;`;
  const other = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'src/pages/tea/green.astro': `<script is:inline>${script}</script>`,
    },
    { options: { auto: true } },
  );
  const { diagnostics } = JSON.parse((await other.cli(['audit', '--format', 'json'])).stdout);
  expect(diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual(['source-url 2', 'source-url 3']);
});

test("audit does not take a menu's or a library's word for the title of some post's block of code", async () => {
  const other = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'src/theme.ts': "export const menu = [{ title: 'Our teas', link: '/' }];",
      'node_modules/theme/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/theme/index.js': "export const back = 'Return';\nexport const top = 'Return to the top';",
      'src/pages/tea.md': 'Pour.\n\n```js title="Our teas/return"\nbrew();\n```\n\n```js title="Return"\npour();\n```',
      'src/pages/index.astro': `---
import { back, top } from 'theme';
import { menu } from '../theme';
---
<b>{menu[0].title}</b><i>{back}</i><u>{top}</u>`,
    },
    {
      options: { auto: true },
      code: {
        imports: "import { menu } from './src/theme.ts';",
        settings: 'vite: { define: { MENU: JSON.stringify(menu) } },',
      },
    },
  );
  expect((await other.cli(['audit', '--write'])).code).toBe(0);
  expect(other.read('messages/en.ftl').match(/".*"/g).sort()).toEqual([
    '"Our teas"',
    '"Return to the top"',
    '"Return"',
  ]);
});

test("audit --write covers a component's styles and a template of HTML, and names what no message reaches", async () => {
  const other = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'src/Note.astro': '<p set:html={Astro.props.subtitle} />',
      'src/pages/index.astro': `---
import { t } from 'astro-vi18n/messages';
import Note from '../Note.astro';
const total = [1, 2].length;
const [owner] = 'leafy42/tea'.split('/');
---
<Note subtitle={\`We have \${total} blend\${total > 1 ? 's' : ''} today. <a href="/">See them all</a><hr> or ask at the till.\`} />
<span>{owner}</span>
<select><option value="/">English</option><option value="/es/">Español</option></select>
<style>p::after { content: 'Sold out'; } span::after { font-family: Icons; content: 'home'; }</style>
<style is:inline>p::before { content: 'On offer'; }</style>`,
    },
    { options: { auto: true } },
  );
  const { diagnostics } = JSON.parse((await other.cli(['audit', '--write', '--format', 'json'])).stdout);
  expect(other.read('messages/en.ftl').match(/".*"/g).sort()).toEqual([
    '"See them all"',
    '"Sold out"',
    '"We have { $value } blends today."',
    '"or ask at the till."',
  ]);
  expect(diagnostics.map(({ code, line, hint }) => [code, line, hint.slice(0, 20)])).toEqual([
    ['styled-text', 10, 'add this line to the'],
    ['styled-text', 11, 'write content: attr('],
  ]);
});

test("another integration's page counts as translated only if most of its paragraphs differ", async () => {
  const guide = (...paragraphs) => paragraphs.map((it) => `<p>${it}</p>`).join('');
  const routes = ['/tea', '/es/tea', '/jam', '/es/jam'].map((pattern) => ({
    pattern,
    entrypoint: `./theirs${pattern}.astro`,
  }));
  const other = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'src/pages/index.astro': '',
      'theirs/tea.astro': guide('Warm the pot.', 'Pour.', 'Assam'),
      'theirs/es/tea.astro': guide('Calienta la tetera.', 'Sirve.', 'Assam'),
      'theirs/jam.astro': guide('Boil the plums.', 'Stir.', 'Share'),
      'theirs/es/jam.astro': guide('Boil the plums.', 'Stir.', 'Compartir'),
    },
    {
      code: {
        before: `{ name: 'theirs', hooks: { 'astro:config:setup': ({ injectRoute }) => ${JSON.stringify(routes)}.forEach(injectRoute) } },`,
      },
    },
  );
  expect((await other.cli(['audit'])).output).toMatch(
    /foreign-pages.*adds 1 page .*: \/jam\/\. .*that integration's own way/s,
  );
});

test('audit builds for production, also after it has run a content config with Vite', async () => {
  const other = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'src/content.config.ts': 'export const collections = {};',
      'src/pages/index.astro': '{import.meta.env.PROD ? <p>Open to all of you.</p> : <p>Still being built.</p>}',
    },
    { options: { auto: true } },
  );
  const { diagnostics } = JSON.parse((await other.cli(['audit', '--format', 'json'], {})).stdout);
  expect(diagnostics.map(({ code, message }) => `${code} ${/".*?"/.exec(message)}`)).toEqual([
    'source-text "Open to all of you."',
    'unseen-text "Still being built."',
  ]);
});
