// What the rules of `extract` hold to without any proof, as real builds show.
import { beforeAll, describe, expect, test } from 'vitest';
import { elements, toTree } from './support/dom.ts';
import { createSite } from './support/site.ts';

const astro = (frontmatter, template) => `---\n${frontmatter}\n---\n${template}`;

const PLUGIN = `const link = () => ({ type: 'element', tagName: 'a', properties: { 'aria-label': 'Copy the address' }, children: [] });
export default () => (tree) => { tree.children.push(link()); };`;
const WITH_PLUGIN = {
  imports:
    "import { unified } from '@astrojs/markdown-remark';\nimport plugin from './src/plugin.js';\nimport { later } from './src/settings.js';",
  settings: 'markdown: { processor: unified({ rehypePlugins: [plugin, later] }) },',
};
const POSTS = {
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { posts: defineCollection({ loader: glob({ pattern: '*.md', base: 'src/posts' }) }) };`,
  'src/posts/tea.md': 'Warm the pot.',
  'src/pages/post.astro': astro(
    "import { getEntry, render } from 'astro:content';\nimport { menu } from '../settings.js';\nconst { Content } = await render(await getEntry('posts', 'tea'));",
    '<Content />{menu.map((it) => <b>{it.label}</b>)}',
  ),
  'src/settings.js': `const describe = () => ({ title: 'Added by a plugin' });
export const later = () => (tree) => { tree.data = describe(); };
export const menu = [{ label: 'Start here' }];`,
};

const PAGES = {
  guard: astro('const { user } = Astro.props;', "<p>You are {user ? `signed in as ${user.name}` : 'signed out'}.</p>"),
  values: astro(
    "import Line from '../Line.jsx';\nconst { no, list } = JSON.parse('{\"no\":false,\"list\":[1,2]}');\nasync function format() { return 'soon'; }",
    '<p>It comes {format()} with {no} and {list} in it.</p><Line />',
  ),
  numbers: astro(
    'const [amount, cups, degrees] = JSON.parse(\'["1.50",0.5,-1]\');',
    "<p>{amount} dollar{amount == 1 ? '' : 's'}</p><p>{cups} cup{cups > 1 ? 's' : ''}</p><p>{degrees} degree{degrees === 1 ? '' : 's'}</p>",
  ),
  unescaped: astro(
    `import Raw from '../Raw.astro';
import { Box } from '../Line.jsx';
const title = 'In some data';
const hint = 'In a script';`,
    `<Raw heading="In a prop" /><Box text="In React" /><h1>{title}</h1><p>Just text</p>
<script type="application/ld+json" set:html={JSON.stringify({ name: title })} />
<script define:vars={{ hint }}>document.body.innerHTML += hint;</script>`,
  ),
  markup: astro(
    "import Raw from '../Raw.astro';",
    `<Raw heading={'Tea &amp; <strong>cake</strong> for <span class="big">two</span><br>at <a href="/post/">home</a>'} />`,
  ),
};

describe('without a proof', () => {
  const site = createSite(
    {
      ...POSTS,
      ...Object.fromEntries(Object.entries(PAGES).map(([name, text]) => [`src/pages/${name}.astro`, text])),
      'src/plugin.js': PLUGIN,
      'src/Raw.astro': astro('const { heading } = Astro.props;', '{heading && <h2 set:html={heading} />}'),
      'src/Line.jsx': `const Inner = ({ who }) => <p>Made by {who} today</p>;
export default () => <Inner who={<img alt="" />} />;
export const Box = ({ text, children }) => <div dangerouslySetInnerHTML={{ __html: text ?? children }} />;`,
      'messages/en.ftl': '',
      'messages/es.ftl': '',
    },
    { uses: ['react'], options: { auto: true }, code: WITH_PLUGIN },
  );
  let [before, output] = [{}, ''];
  beforeAll(async () => {
    await site.build();
    before = site.snapshot();
    ({ output } = await site.cli(['extract', '--write', '--no-verify']));
    site.write({
      'messages/es.ftl': 'markup-tea-cake-for-two = md "<link>Aquí</link><br>té <styled>\\<i> y **tarta**</styled>"',
    });
    await site.build(undefined, '--force');
  });

  test.each([...Object.keys(PAGES), 'post'])('the page %s has its text moved, and stays as it was', (name) => {
    expect(site.read(name === 'post' ? 'src/settings.js' : `src/pages/${name}.astro`)).toContain('astro-vi18n/');
    const body = (html) => toTree(html.replace(/<link[^>]*>/g, ''));
    expect(body(site.read(`dist/${name}/index.html`))).toEqual(body(before[`${name}/index.html`]));
  });

  test('what the config reaches is listed, and the rest of a file that it shares with pages moves', () => {
    expect(site.read('src/plugin.js')).toBe(PLUGIN);
    expect(output).toMatch(/"Copy the address": A config runs.*"Added by a plugin": A config runs/s);
    expect(site.read('src/settings.js')).toContain("get label() { return t('settings-start-here'); }");
  });

  test('a string of simple HTML becomes a call of html, which escapes its translation', () => {
    expect(site.read('dist/es/markup/index.html')).toContain(
      '<h2><a href="/es/post/">Aquí</a><br>té <span class="big">&lt;i&gt; y <strong>tarta</strong></span></h2>',
    );
    expect(elements(site.read('dist/es/markup/index.html'), 'i')).toEqual([]);
  });

  test('a translation cannot add a tag to any text that may be shown unescaped', async () => {
    const ids = ['in-some-data', 'in-a-script', 'in-a-prop', 'in-react', 'just-text'].map((it) => `unescaped-${it}`);
    site.write({ 'messages/es.ftl': ids.map((id) => `${id} = "</script><img onerror=alert(1)>"`).join('\n') });
    const { code, stdout } = await site.cli(['check', '--format', 'json']);
    const refused = JSON.parse(stdout).diagnostics.flatMap((it) => (it.code === 'tag-in-html' ? it.line : []));
    expect([code, refused]).toEqual([1, [1, 2, 3, 4]]);
  });
});

test('t in a Markdown plugin stops every build, and says why', async () => {
  const plugin = `import { t } from 'astro-vi18n/messages';\nexport default () => () => { t('copy'); };`;
  const site = createSite(
    { ...POSTS, 'src/plugin.js': plugin, 'messages/en.ftl': 'copy = "Copy"' },
    { code: WITH_PLUGIN },
  );
  for (const output of [await site.buildFails({}), await site.buildFails({})]) {
    expect(output).toContain('no current locale in code that the Astro config runs, such as a Markdown plugin');
    expect(output).not.toContain('add vi18n()');
  }
});
