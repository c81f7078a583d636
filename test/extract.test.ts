import { chmodSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createSite } from './support/site.ts';

const astro = (template, frontmatter = '') => `---\n${frontmatter}\n---\n${template}`;

// A file, and what its code and its messages have afterwards.
const MOVES = {
  'text.astro': ['<h1>Warm the pot</h1>', "{t('text-warm-the-pot')}", 'text-warm-the-pot = "Warm the pot"'],
  'alt.astro': [
    '<img alt="A cat" src="/cat.png" class="round big">',
    `alt={t('alt-a-cat')} src="/cat.png" class="round big"`,
    'cannot see it.\nalt-a-cat = "A cat"',
  ],
  'meta.astro': [
    '<meta name="description" content="All about tea"><meta name="robots" content="index, follow">',
    'content="index, follow"',
    '"All about tea"',
  ],
  'prop.astro': [
    '<Card heading="Our teas" variant="Primary" />',
    `heading={t('prop-our-teas')} variant="Primary"`,
    '"Our teas"',
  ],
  'arms.astro': ["{open ? 'Open' : 'Closed'}", "open ? t('arms-open') : t('arms-closed')", '"Closed"'],
  'year.astro': [
    '<p>© {new Date().getFullYear()} The club</p>',
    'year: String(new Date().getFullYear())',
    '"© { $year } The club"',
  ],
  'plural.astro': [
    "<p>You have {n} cup{n === 1 ? '' : 's'}</p>",
    'args={{ quantity: Number(n) }}><Fragment slot="n">{n}</Fragment>',
    '[one] md "You have <n> cup"',
  ],
  'markup.astro': [
    '<p>Read <a href="/guide/">the <em>short</em> guide</a>.</p>',
    'inline />',
    'md "Read [the *short* guide](internal.replace:/guide/)."',
  ],
  'slots.astro': [
    '<p>Do <a href="mailto:a@b.c">write</a>, or run <code>help</code>.</p>',
    '<a slot="link" href="mailto:a@b.c"></a><code slot="code">help</code>',
    'md "Do <link>write</link>, or run <code>."',
  ],
  'icon.astro': ['<a href="/"><svg /> Go home</a>', "<svg /> {t('icon-go-home')}", '"Go home"'],
  'list.astro': [
    astro('{items.map((t) => <li>{t}</li>)}', 'const items = ["Tea", "Cake"]'),
    'import { t as translate } from "astro-vi18n/messages"\n',
    '"Cake"',
  ],
  'menu.ts': [
    "export const menu = [{ label: 'Home', href: '/' }];",
    "get label() { return t('menu-home'); }, href: '/'",
    'menu-home = "Home"',
  ],
  'other.astro': ["{Astro.props.lang === 'es' ? 'Compartir' : 'Share'}", "'Compartir' : t('other-share')", '"Share"'],
  'separator.astro': [
    "<p><a href={url}>Go on</a>{i < last && ', '}</p>",
    "{t('separator-go-on')}</a>{i < last && ', '}",
    '"Go on"',
  ],
  'paged.astro': [
    "<p>Blog{page > 1 ? ` page ${page}` : ''}</p>",
    '{ page: String(page), position: page > 1 ? Number(page) : page ? 1 : 0 }',
    '[1] "Blog"',
  ],
  'nav.ts': ["export const nav = [{ title: 'About', path: '/a' }];", 'get title()', '# A link.\nnav-about'],
  'data.astro': [
    '<form data-error-message="It was not sent." data-state="Ready to go"></form>',
    `data-error-message={t('data-it-was-not-sent')} data-state="Ready to go"`,
    '"It was not sent."',
  ],
  'data.ts': [
    'export default { "answer": "We are open all year." }',
    `get "answer"() { return t('data-we-are-open-all'); }`,
    '"We are open all year."',
  ],
  'bells.astro': [
    "<p>{n === 0 ? 'No bells' : n === 1 ? 'One bell' : n + ' bells'}</p>",
    "<p>{t('bells-bells', { n: String(n), quantity: Number(n) })}</p>",
    '{ $quantity ->\n        [0] "No bells"\n        [one] "One bell"\n       *[other] "{ $n } bells"',
  ],
  'results.astro': [
    astro('<p>{count} results</p>', 'const count = Astro.props.found.length;'),
    "t('results-results', { count })",
    '{ $count ->\n        [one] "{ NUMBER($count, useGrouping: "false") } results"\n       *[other]',
  ],
  'steps.astro': [
    "<b>{step === 1 ? 'Start' : 'Go on'}</b>",
    "step === 1 ? t('steps-start') : t('steps-go-on')",
    '"Go on"',
  ],
  'roles.astro': [
    '<td>Open</td><button>Open</button><button>Open</button>',
    "<td>{t('roles-open')}</td><button>{t('roles-open-2')}</button><button>{t('roles-open-2')}</button>",
    `# In a table's cell.\nroles-open = "Open"\n# A button.\nroles-open-2 = "Open"`,
  ],
  'key.astro': [
    '<p>Press <span><kbd>Esc</kbd></span></p>',
    '<span slot="key">',
    '# <key> - shows "Esc"\nkey-press = md "Press <key>"',
  ],
  'links.ts': [
    "export const links = { code: { title: 'Source', href: '/s' } };",
    'get title()',
    '# A link.\nlinks-source',
  ],
  'tip.astro': ['<Link href="/" title="Start page" />', "t('tip-start-page')", '# A link.\ntip-start-page'],
  'trail.astro': [
    astro(
      '{trail.map((crumb) => <li>{crumb}</li>)}',
      'const { trail, n } = Astro.props;\ntrail.splice(0, 2, `Recipes (sheet ${n})`);',
    ),
    "trail.splice(0, 2, t('trail-recipes-sheet', { n: String(n) }))",
    '"Recipes (sheet { $n })"',
  ],
  'Island.tsx': [
    "'use client';\nexport default () => <p>Press <button onClick={go}>here</button></p>;",
    "'use client';\nimport { Message } from 'astro-vi18n/react';",
    'md "Press <button>here</button>"',
  ],
};

// A file that must not change, and the reason that it is listed for, if it is.
const STAYS = {
  'code.astro': [
    '<pre>Some code</pre><p translate="no">Big <b title="Our Brand">Brand</b></p><p lang="fr">Bonjour</p><a>https://example.com</a>',
  ],
  'ligature.astro': ['<span class="material-icons">home</span>'],
  'keys.astro': [
    astro(
      '{steps.map((step) => <li>{t(step)}</li>)}{kinds.map((it) => draw(it))}',
      "const steps = ['write', 'read'];\nconst kinds = ['round'];",
    ),
  ],
  'technical.ts': ["export function f() { console.log('It went well.'); throw new Error('It went badly.'); }"],
  'silenced.astro': ['{/* vi18n-ignore */}\n<p>\n  Brand name\n</p>\n<p>Motto</p> <!-- vi18n-ignore -->'],
  'whole.astro': ['<!-- vi18n-ignore-file -->\n\n<p>Brand name</p>'],
  'compared.astro': [
    astro('', "const tab = { label: 'Settings' };\nconst isIt = tab.label === 'Settings';"),
    /:2:\d+ .*compares/,
  ],
  'anchor.astro': [astro('<h2 id={part.title}>{part.title}</h2>', "const part = { title: 'First part' };"), /compares/],
  'constant.ts': ["export const SITE_TITLE = 'My blog';", /top level/],
  'early.ts': ["export const site = { title: 'My site' };\nexport const loud = site.title.toUpperCase();", /reads it/],
  'called.ts': ["const make = () => ({ label: 'Made early' });\nexport const made = make();", /reads it/],
  'date.astro': ["{date.toLocaleDateString('ja-JP')}", /page's locale/],
  'hyphens.astro': ['<Stat description="steady growth year-over-year" />', /may be a name/],
  'picture.ts': ["export const logo = { content: '<svg><title>Our logo</title></svg>', text: 'p { color: red; }' };"],
  'json.astro': [astro('', "import faq from './faq.json';"), /only under auto/],
  'library.ts': ["import { format } from 'timeago.js';", /this library writes/],
  'option.astro': ['<select><option>Large</option></select>', /form sends/],
  'script.astro': ["<script>rank({ name: 'Fair' });</script>", /in a script/],
  'copy.astro': ["<script is:inline>button.textContent = 'Copied!';</script>", /in an inline script/],
  'log.ts': [
    "export function f(logger) { const message = 'It went well.'; console.table(message); logger.trace({ text: 'All is well.' }); }",
  ],
  'badge.astro': ['<b>sm</b><b>md</b><b>lg</b><b>2xl</b><p>¯\\_(ツ)_/¯</p>'],
  'passed.astro': [astro('', 'addCrumb(`Recipes (sheet ${n})`, "GET", "ArrowDown");'), /Recipes.*may be a name/],
  'handler.astro': [
    astro("<form onsubmit={`return confirm('${ask}')`} />", "const ask = 'Delete this item?';"),
    /into a script's code/,
  ],
  'inline.astro': [
    astro('<script is:inline set:html={`say("${text}")`} />', "const text = 'Good morning';"),
    /into a script's code/,
  ],
  'sizes.astro': ["<select>{['Small cup'].map((it) => <option>{it}</option>)}</select>", /form sends/],
  'size.astro': ["<select><option>{isBig ? 'Large' : ''}</option></select>", /form sends/],
  'assigned.ts': [
    "export const menu = [{ label: 'Home' }];\nexport function rename(to) { menu[0].label = to; }",
    /assigns/,
  ],
  'title.astro': ['<title>{Astro.props.title} at the club</title>', /takes only text/],
  'blocks.astro': ['<div set:html="<p>One thing</p><p>And another</p>" />', /holds HTML/],
  'parts/__tests__/page.astro': ['<p>For a test</p>'],
  'es/about.astro': ['<p>Hola a todos</p>', /another locale/],
};

const EXISTING = '\ufeff# Mine\r\ntext-warm-the-pot-2   =   "Mine"\r\nalt-a-cat-too = "Other"';
const sources = Object.fromEntries(
  Object.entries({ ...MOVES, ...STAYS }).map(([file, [text]]) => [`src/${file}`, text]),
);

describe('extract', () => {
  const site = createSite({ ...sources, 'messages/en.ftl': EXISTING, 'messages/es.ftl': '' }, { uses: ['react'] });
  let output = '';
  beforeAll(async () => {
    const listed = await site.cli(['extract']);
    expect([listed.code, site.read('src/text.astro'), site.read('messages/en.ftl')]).toEqual([
      1,
      MOVES['text.astro'][0],
      EXISTING,
    ]);
    expect(listed.output).toContain('src/text.astro:1:5  text-warm-the-pot = "Warm the pot"');
    chmodSync(path.join(site.root, 'src/menu.ts'), 0o755);
    ({ output } = await site.cli(['extract', '--write', '--no-verify']));
  });

  test.each(Object.entries(MOVES))('moves the text of %s', (file, [, code, message]) => {
    expect(site.read(`src/${file}`)).toContain(code);
    expect(site.read('messages/en.ftl').replaceAll('\r\n', '\n')).toContain(message);
  });

  test.each(Object.entries(STAYS))('leaves %s', (file, [text, reason]) => {
    expect(site.read(`src/${file}`)).toBe(text);
    const lines = output.split('\n').filter((line) => line.includes(`src/${file}`));
    expect(lines).toEqual(reason ? [expect.stringMatching(reason)] : []);
  });

  test("keeps the catalog's messages and line endings, and each file's mode", () => {
    expect(site.read('messages/en.ftl').startsWith(`${EXISTING}\r\n\r\n## src/`)).toBe(true);
    expect(site.read('messages/en.ftl')).not.toMatch(/[^\r]\n/);
    expect(statSync(path.join(site.root, 'src/menu.ts')).mode & 0o777).toBe(0o755);
  });

  test('a run that was cut short after the catalog ends with the same files', async () => {
    const done = [site.snapshot('src'), site.snapshot('messages')];
    site.write(sources);
    await site.cli(['extract', '--write', '--no-verify']);
    expect([site.snapshot('src'), site.snapshot('messages')]).toEqual(done);
  });

  test('new text joins its group, and a path narrows the search', async () => {
    site.write({ 'src/alt.astro': `${site.read('src/alt.astro')}<p>A dog</p>`, 'src/new.astro': '<p>Later</p>' });
    await site.cli(['extract', '--write', '--no-verify', 'src/alt.astro']);
    expect(site.read('messages/en.ftl')).toContain('alt-a-cat = "A cat"\r\nalt-a-dog = "A dog"\r\n\r\n## ');
    expect(site.read('src/new.astro')).toBe('<p>Later</p>');
    expect((await site.cli(['extract', 'src/alt.astro', 'src/silenced.astro'])).code).toBe(0);
  });

  test('a file that cannot be parsed is named, and the others are done', async () => {
    site.write({ 'src/broken.astro': '<p>Text</p>\n{a +}', 'src/latin.tsx': Buffer.from('<p>caf\xe9</p>', 'latin1') });
    const { code, output } = await site.cli(['extract', '--write', '--no-verify']);
    expect([code, site.read('src/new.astro')]).toEqual([1, expect.stringContaining("t('new-later')")]);
    expect(output).toMatch(/unparsed-source +src\/broken\.astro:2.*unparsed-source +src\/latin\.tsx.*UTF-8/s);
  });
});

test('ids take linear time, also for texts that start alike', async () => {
  const time = async (texts) => {
    const items = Array.from({ length: texts }, (_, index) => `<p>One two three four five six seven ${index}</p>`);
    const site = createSite({ 'src/long.astro': items.join('\n'), 'messages/en.ftl': '' });
    const start = performance.now();
    const { output } = await site.cli(['extract']);
    expect(output).toContain(`long-one-two-three-four-${texts - 2} = `);
    return performance.now() - start;
  };
  await time(100);
  const [few, many] = [await time(2000), await time(20_000)];
  expect(many / few).toBeLessThan(30);
});

test.each([
  ['init', '--locales', 'en,es'],
  ['extract', '--write'],
])('%s refuses Astro 5, before any edit', async (...args) => {
  const files = { 'src/pages/index.astro': '<p>Hello there</p>', 'messages/en.ftl': '' };
  const site = createSite({ ...files, 'node_modules/astro/package.json': '{ "version": "5.16.0" }' });
  const before = site.snapshot('.');
  const { code, output } = await site.cli(args);
  expect([code, site.snapshot('.')]).toEqual([1, before]);
  expect(output).toMatch(/astro-too-old.*5\.16\.0/s);
});

describe('init', () => {
  const init = async (config, locales = 'en,pt_br') => {
    const site = createSite({ 'astro.config.mjs': config });
    return { site, ...(await site.cli(['init', '--locales', locales])), config: site.read('astro.config.mjs') };
  };

  test.each([
    [
      'export default {};',
      "import vi18n from 'astro-vi18n';\n\nexport default { integrations: [vi18n({ auto: true })] };",
    ],
    [
      'import a from "a"\r\nexport default defineConfig({\r\n\tintegrations: [\r\n\t\ta(), // mine\r\n\t],\r\n})',
      'import a from "a"\r\nimport vi18n from "astro-vi18n"\r\nexport default defineConfig({\r\n\tintegrations: [\r\n\t\ta(), // mine\r\n\t\tvi18n({ auto: true }),\r\n\t],\r\n})',
    ],
    [
      "// @ts-check\nconst config = {\n  site: 'x'\n};\nexport default config;",
      "// @ts-check\nimport vi18n from 'astro-vi18n';\n\nconst config = {\n  site: 'x',\n  integrations: [vi18n({ auto: true })]\n};\nexport default config;",
    ],
  ])('edits %j, and is safe to run twice', async (before, after) => {
    const { site, code, config } = await init(before);
    expect([code, config, site.list('*', 'messages')]).toEqual([0, after, ['en.ftl', 'pt-BR.ftl']]);
    site.write({ 'messages/en.ftl': 'mine = "Mine"' });
    expect((await site.cli(['init', '--locales', 'en,pt-BR'])).code).toBe(0);
    expect([site.read('astro.config.mjs'), site.read('messages/en.ftl')]).toEqual([after, 'mine = "Mine"']);
  });

  test('a config in a legacy encoding keeps its bytes', async () => {
    const { site } = await init(Buffer.from('// caf\xe9 \x80\nexport default {};', 'latin1'));
    expect(readFileSync(path.join(site.root, 'astro.config.mjs'), 'latin1')).toMatch(/caf\xe9 \x80\n.*vi18n\(/);
  });

  test('the first locale is the default one', async () => {
    const { site } = await init('export default {};', 'de,en');
    expect(JSON.parse((await site.cli(['status', '--format', 'json'])).stdout).defaultLocale).toBe('de');
  });

  test('where it cannot edit, it prints the lines', async () => {
    const { code, output, config } = await init('export default { integrations: all() };');
    expect([code, config]).toEqual([1, 'export default { integrations: all() };']);
    expect(output).toContain('integrations: [vi18n({ auto: true })]');
  });

  test('a wrong tag, or none outside a terminal, changes nothing', async () => {
    const { site, code } = await init('export default {};', 'en,Spanish!');
    expect([code, (await site.cli(['init'])).code, site.has('messages')]).toEqual([2, 2, false]);
  });
});
