// Formats, reading times, links in islands and a theme's own table, by the rules alone. test/extract-formats.test.ts builds some.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Extraction } from './extract.ts';
import { isSilenced } from './find/search.ts';

/** Extracts from some files, and gives their code afterwards with what it has to say. */
function extract(files, facts = {}) {
  const root = mkdtempSync(path.join(os.tmpdir(), 'vi18n-extract-'));
  const all = Object.keys(files).map((file) => path.join(root, file));
  for (const file of all) writeFileSync(file, files[path.basename(file)]);
  const { tags = ['en', 'es'], base = '' } = facts;
  const configs = all.filter((it) => it.includes('astro.config'));
  const extraction = new Extraction({
    ...{ root, srcDir: root, files: all.filter((it) => !configs.includes(it)), otherFiles: all, configs, tags, base },
    ...{ compressHtml: true, keepsBreaksInComponents: false, hasReact: true, isAuto: true, marks: {} },
    existing: new Map(tags.map((tag) => [tag, new Map()])),
    keepsSpelling: (it) => it.endsWith('/'),
    findPageUrl: (it) =>
      /^\/(?:about|blog\/\w+)?(?:\/|\.html)?$/.test(it) ? base + it.replace(/(?:\/|\.html)?$/, '/') : undefined,
    ...facts,
  });
  rmSync(root, { recursive: true });
  const edited = Object.fromEntries(extraction.files.map(({ module, code }) => [module.file, code]));
  return {
    extraction,
    files: { ...files, ...edited },
    catalog: extraction.files
      .flatMap(({ moved }) => moved.flatMap(({ entries }) => entries.map(([, it]) => it)))
      .join('\n'),
    said: extraction.diagnostics.map(({ message, hint }) => `${message} ${hint}`),
  };
}

/** Checks the new code, and that a second run finds nothing more. */
function expectEdit(files, name, expected, facts?) {
  const result = extract(files, facts);
  expect(result.files[name]).toContain(expected);
  const again = extract(result.files, facts);
  expect([...result.said, ...again.said, ...again.extraction.files.map(({ code }) => code)]).toEqual([]);
  return result;
}

function expectNoEdit(files, said?, facts?) {
  const result = extract(files, facts);
  expect(result.files).toEqual(files);
  expect(result.said).toEqual(said ? [expect.stringContaining(said)] : []);
}

const inFunction = (code, before = '') => ({ 'a.ts': `${before}\nexport function show(d) { ${code}; }` });
const BRITISH = "getLocale().tag === 'en' ? 'en-GB' : getLocale().tag";

describe('a format', () => {
  test.each([
    [
      "return d.toLocaleDateString('en-us', { month: 'long' })",
      "toLocaleDateString(getLocale().tag, { month: 'long' })",
    ],
    ["return d.toLocaleTimeString(['en-US'])", 'toLocaleTimeString(getLocale().tag)'],
    ["return d?.toLocaleString('en-GB')", `d?.toLocaleString(${BRITISH})`],
    ["return new Intl.ListFormat('en').format(d)", 'new Intl.ListFormat(getLocale().tag).format(d)'],
    ["return Intl.NumberFormat('en-US', d).format(1)", 'Intl.NumberFormat(getLocale().tag, d)'],
    ["return d.toLocaleDateString('en-CA', { month: 'long' })", "'en' ? 'en-CA' : getLocale().tag"],
    ["const date = d.toLocaleString('en'); return t('on', { date })", 'toLocaleString(getLocale().tag)'],
    ["const { locale = 'en-US' } = d; return d.toLocaleString(locale)", '{ locale = getLocale().tag }'],
  ])('follows the locale in %s', (code, expected) => {
    expect(expectEdit(inFunction(code), 'a.ts', expected).catalog).toBe('');
  });

  test("with no locale is edited only where this machine's is the default one", () => {
    const tags = [new Intl.DateTimeFormat().resolvedOptions().locale, 'eu'];
    expectEdit(inFunction('return d.toLocaleString()'), 'a.ts', 'toLocaleString(getLocale().tag)', { tags });
    expectEdit(inFunction('return d.toLocaleString(undefined, d)'), 'a.ts', '(getLocale().tag, d)', { tags });
    expectNoEdit(inFunction('return d.toLocaleString()'), 'Write toLocaleString(getLocale().tag) in', { tags: ['eu'] });
    const island = { 'A.jsx': 'export default ({ d }) => <b>{d.toLocaleString()}</b>;' };
    expectNoEdit({ ...island, 'a.astro': "---\nimport A from './A.jsx';\n---\n<A client:load />" }, 'Write', { tags });
  });

  test('keeps a setting that differs from the default locale, and drops one that does not', () => {
    const user = inFunction('return d.toLocaleString(site.lang)', "import { site } from './site.ts';");
    const withLang = (lang) => ({ ...user, 'site.ts': `export const site = { lang: '${lang}' };` });
    expectEdit(withLang('en-GB'), 'a.ts', "getLocale().tag === 'en' ? site.lang : getLocale().tag");
    expect(expectEdit(withLang('en'), 'a.ts', '(getLocale().tag)').files['a.ts']).not.toContain('site');
  });

  test('at the top level of a module becomes a function, unless something else needs it as it is', () => {
    const made =
      "import { I18N } from 'theme:config';\nexport const dates: Intl.DateTimeFormat = new Intl.DateTimeFormat(I18N?.language);";
    const files = inFunction('return dates.format(d)', made);
    const { 'a.ts': code } = expectEdit(files, 'a.ts', 'return dates().format(d)').files;
    expect(code).toContain(
      "dates = (): Intl.DateTimeFormat => new Intl.DateTimeFormat(getLocale().tag === 'en' ? I18N?.language :",
    );
    expectNoEdit({ ...files, 'b.ts': "import { dates } from './a.ts';" }, 'once for all locales');
    expectNoEdit({ 'a.ts': `${files['a.ts']}\nexport const today = show(0);` }, 'once for all locales');
  });

  test('that a config reaches is listed', () => {
    const config = { 'astro.config.mjs': "import { show } from './a.ts';\nexport default { plugins: [show] };" };
    expectNoEdit({ ...inFunction("return d.toLocaleString('en-US')"), ...config }, 'once for all locales');
  });

  test.each([
    ["return d.toLocaleDateString('sv-SE')"],
    ["return new Intl.DateTimeFormat('en-CA', { timeZone: 'UTC' }).format(d)"],
    ["return new Date(d.toLocaleString('en-US', { timeZone: 'Asia/Tokyo' }))"],
    ["const day = d.toLocaleDateString('en-US'); return d.seen[day]"],
    ['return Intl.DateTimeFormat().resolvedOptions().timeZone'],
    ["return { params: { month: d.toLocaleDateString('en-US') } }"],
    ['return d.toLocaleDateString(d.lang)'],
    ["let tag = 'en'; tag = d.lang; return d.toLocaleDateString(tag)"],
    ["\n// vi18n-ignore\nreturn d.toLocaleDateString(\n'en-US')"],
    ["return d.toLocaleDateString('en-US').split('/')", 'takes this formatted text apart'],
    ["const day = d.toLocaleDateString('en-US'); return day === d.day ? 0 : day", 'takes this formatted text apart'],
    ["return d.toLocaleDateString('ja-JP')", 'Write toLocaleDateString(getLocale().tag) in its place'],
    ['return d.toDateString()', "Write toLocaleDateString(getLocale().tag, { weekday: 'short',"],
  ])('stays in %s', (code, said) => expectNoEdit(inFunction(code), said));

  test.each([
    ["<time datetime={d.toLocaleDateString('en-US')} />"],
    ['<p translate="no">{d.toLocaleDateString(\'en-US\')}</p>'],
    ['<script>b.textContent = d.toLocaleString();</script>', 'Write toLocaleString(document.documentElement.lang) in'],
    [
      '<script is:inline>b.textContent = d.toLocaleString();</script>',
      'Write toLocaleString(document.documentElement.lang) in',
    ],
  ])('stays in %s', (code, said) => expectNoEdit({ 'a.astro': code }, said));

  test('is edited inside a sentence that moves', () => {
    const page = { 'a.astro': "<p>Posted on {d.toLocaleDateString('en-GB')} by us</p>" };
    expectEdit(page, 'a.astro', `t('a-posted-on-by-us', { d: d.toLocaleDateString(${BRITISH}) })`);
  });
});

describe('a library of dates', () => {
  const IMPORTS = "import { format, formatDistanceToNow } from 'date-fns';\nimport dayjs from 'dayjs';";
  const options = (month, day) => `{ month: '${month}', day: '${day}', year: 'numeric' }`;

  test.each([
    ["format(d, 'MMM d, yyyy')", `new Date(d).toLocaleDateString(getLocale().tag, ${options('short', 'numeric')})`],
    [
      "format(new Date(d), 'P')",
      `return new Date(d).toLocaleDateString(getLocale().tag, ${options('2-digit', '2-digit')})`,
    ],
    ["format(d, 'd MMMM yyyy')", `toLocaleDateString(${BRITISH}, { day: 'numeric', month: 'long',`],
    [
      "dayjs(d).format('MMMM DD, YYYY')",
      `dayjs(d).toDate().toLocaleDateString(getLocale().tag, ${options('long', '2-digit')})`,
    ],
  ])('gives way to Intl in %s', (code, expected) => {
    const { files } = expectEdit(inFunction(`return ${code}`, IMPORTS), 'a.ts', expected);
    expect(files['a.ts'].includes('{ format,')).toBe(code.startsWith('dayjs'));
  });

  test.each(['dayjs(d).utc()', 'dayjs.utc(d)'])('shows the same day in other locales as %s does', (date) => {
    expectEdit(
      inFunction(`return ${date}.format('D MMM YYYY')`, IMPORTS),
      'a.ts',
      "year: 'numeric', timeZone: 'UTC' })",
    );
  });

  test.each(["format(d, 'dd MMM, yyyy')", "format(d, 'MMMM do, yyyy')"])(
    'stays for the default locale alone, in %s',
    (code) => {
      const edited = JSON.stringify(extract(inFunction(`return ${code}`, IMPORTS)));
      expect(edited).toContain(
        `getLocale().tag === 'en' ? ${code} : new Date(d).toLocaleDateString(getLocale().tag, {`,
      );
    },
  );

  test.each(["format(d, 'MMM d, yyyy h:mm a')", 'format(d, d.pattern)', "dayjs(d).tz(d.zone).format('MMM D, YYYY')"])(
    'is listed with a line that settles it, in %s',
    (code) => {
      const [, line] = /Write (.*) in its place/.exec(extract(inFunction(`return ${code}`, IMPORTS)).said.join()) ?? [];
      expect(line).toContain(`getLocale().tag === 'en' ? ${code} : `);
      expectNoEdit(inFunction(`return ${line}`, IMPORTS));
    },
  );

  test.each([
    ["format(d, 'yyyy-MM-dd')"],
    ["dayjs(d).format('HH:mm')"],
    ['dayjs(d).locale(getLocale().tag.toLowerCase()).fromNow()'],
    ['formatDistanceToNow(d, { locale: localize({ en: enUS, es }) })'],
    ['formatDistanceToNow(d)', 'Give it the option locale'],
    ['dayjs(d).fromNow()', 'Put .locale('],
    ["dayjs.locale('de') && dayjs(d).format('MMM D, YYYY')", 'Write (getLocale()'],
  ])('stays in %s', (code, said) => expectNoEdit(inFunction(`return ${code}`, IMPORTS), said));
});

describe('a reading time', () => {
  const PLURAL = /\[one\] .*mins? read.*\n.*\*\[other\] .*mins? read/i;
  const PLUGIN = {
    'astro.config.mjs': "import plugin from './plugin.js';\nexport default { plugins: [plugin] };",
    'plugin.js':
      "import measure from 'reading-time';\nexport default (text, data) => { const time = measure(text); data.frontmatter.length = time.text; };",
  };

  test.each([
    [inFunction(`return \`\${d} min read\``), "t('a-min-read', { d: String(d), quantity: Number(d) })"],
    [inFunction("return '0' + d + ' Mins read'"), 'quantity: Number(d)'],
    [{ 'a.astro': '<p>{post.time} min read</p>' }, 'quantity: Number(post.time)'],
    [{ 'a.astro': '<p><span>{post.time}</span> min read</p>' }, 'quantity: Number(post.time)'],
    [
      inFunction('return measure(d).text', "import measure from 'reading-time';"),
      '{ minutes: parseInt(measure(d).text, 10) }',
    ],
    [
      inFunction('const { text } = measure(d); return text', "import measure from 'reading-time';"),
      'parseInt(text, 10)',
    ],
    [
      { 'a.astro': '<p>{frontmatter.length}</p>', ...PLUGIN },
      "{frontmatter.length && t('a-min-read', { minutes: parseInt(frontmatter.length, 10) })}",
    ],
  ])('moves as a plural from %j', (files, expected) => {
    expect(expectEdit(files, Object.keys(files)[0], expected).catalog).toMatch(PLURAL);
  });

  test('is listed where a plugin writes it into the page, and not where only the number is taken', () => {
    const plugin = (code) => ({
      ...PLUGIN,
      'plugin.js': `import measure from 'reading-time';\nexport default (it) => ${code};`,
    });
    expectNoEdit(plugin('it.push(measure(it).text)'), 'Hand the number of minutes');
    expectNoEdit(plugin('it.push(measure(it).minutes)'));
  });
});

describe('a link in an island', () => {
  const island = (code, directive = 'client:idle') => ({
    'a.astro': `---\nimport Menu from './Menu.jsx';\n---\n<Menu ${directive} />`,
    'Menu.jsx': "import Item from './Item.jsx';\nexport default () => <Item />;",
    'Item.jsx': `export default ({ id }) => ${code};`,
  });

  test.each([
    ['<a href="/about/" />', "<a href={href('/about/')} />"],
    ['<Button href={id ? "/" : "/about/#team"} />', 'id ? href("/") : href("/about/#team")'],
    [`<a href={\`/blog/\${id}/\`} />`, `href={href(\`/blog/\${id}/\`)}`],
    ['<a href="/about" />', "href={href('/about').replace(/\\/$/, '')}"],
    ['<a href="/about?a=1&amp;b=2" />', "href('/about?a=1&b=2').replace(/\\/(?=[?#])/, '')"],
    ['<p>See <a className="big" href="/about/">our story</a></p>', '<a className="big" href={href(\'/about/\')} />'],
  ])('gets href in %s', (code, expected) => {
    expectEdit(island(code), 'Item.jsx', expected);
  });

  test('loses the base that href adds', () => {
    expectEdit(island('<a href="/docs/about/" />'), 'Item.jsx', "href('/about/')", { base: '/docs' });
  });

  test('needs none once it is markup of a message', () => {
    expect(extract(island('<p>See <a href="/about/">our story</a></p>')).files['Item.jsx']).not.toContain('href');
  });

  test.each([
    ['<a href="/menu.pdf" />'],
    ['<a href="https://example.com/about/" />'],
    ['<a href="/" hrefLang="en" />'],
    ['<a href="/" translate="no">English</a>'],
    ['<use href="/about/" />'],
    [`<a href={\`/\${id}/\`} />`],
    ['<a href="/about.html" />', 'would spell it otherwise'],
  ])('stays in %s', (code, said) => expectNoEdit(island(code), said));

  test('stays in a component that is not hydrated', () => expectNoEdit(island('<a href="/about/" />', '')));
});

describe('a bundled script', () => {
  const script = (code, attributes = '') => ({ 'a.astro': `<script${attributes}>${code}</script>` });
  const findPageUrl = (it) => (it === '/search.json' ? it : /\./.test(it) ? undefined : it.replace(/\/?$/, '/'));

  test.each([
    [
      "b.title = d.toLocaleString('en-US')",
      "{ getLocale } from 'astro-vi18n/messages'; b.title = d.toLocaleString(getLocale().tag)",
    ],
    ["fetch('/search.json')", "fetch(href('/search.json'))"],
    ["const href = 1; location.assign('/about/')", "location.assign(localHref('/about/'))"],
    ['b.innerHTML = `<a class="x" href="/tags/${f("a")}/">${name}</a>`', 'href="${href(`/tags/${f("a")}/`)}">${name}'],
    ['b.innerHTML = `<a href="/${escape(post.slug)}/"></a>`', 'href="${href(`/${escape(post.slug)}/`)}"'],
    ["window.toast?.error('Could not save.')", "toast?.error(t('a-could-not-save'))"],
    ["show({ message: 'All is saved.' })", "{ message: t('a-all-is-saved') }"],
    ['const name = given || `Tab ${n}`; b.textContent = name', "given || t('a-tab', { n: String(n) })"],
    ['b.innerHTML = `<p class="x">Try again.</p>${more}`', `<p class="x">\${t('a-try-again')}</p>\${more}`],
    ["b.innerHTML = '<p>Try again.</p>'", "'<p>' + t('a-try-again') + '</p>'"],
    ['b.innerHTML = `<a href="/about/">About us</a>`', '<a href="${href(`/about/`)}">${t('],
  ])('is edited in %s', (code, expected) => {
    expectEdit(script(code), 'a.astro', expected, { findPageUrl });
  });

  test('marks what may become HTML to take no tags', () => {
    const { catalog } = extract(script("b.innerHTML = '<p>Try again.</p>'; toast('All is saved.')"));
    expect(catalog.match(/vi18n-no-tags/g)).toHaveLength(2);
  });

  test.each([
    ["fetch('/api/teas')"],
    ["fetch('/menu.pdf')"],
    ['b.innerHTML = `<a href="/${lang}/about/"></a>`'],
    ['b.innerHTML = `<a href="/about/" hreflang="en"></a>`'],
    ["console.error('Could not save.')"],
    ["throw new Error('Could not save.')"],
    ['b.innerHTML = `<p>Please try <b>once more</b> later.</p>`', 'It is in a script'],
    ["if (b.title === 'All is saved.') show({ message: 'All is saved.' })", 'It is in a script'],
  ])('stays in %s', (code, said) => expectNoEdit(script(code), said, { findPageUrl }));

  test('is not one that is inline', () => expectNoEdit(script("location.href = '/about/'", ' is:inline')));
});

describe("a theme's own table", () => {
  const THEME = {
    'site.ts': "export const site = { lang: 'en' };",
    'english.ts': "export const en = { title: 'All the posts', a: 'Home', b: 'Tags', c: 'More', d: 'Search' };",
    'table.ts': `import { site } from './site.ts';
import { en } from './english.ts';
const tables = { en, en_gb: en, es: { title: 'Todas las entradas' } };
const pick = (lang) => tables[lang.toLowerCase()] || en;
export function word(key) { const lang = site.lang || 'en'; return pick(lang)[key]; }`,
    'menu.ts': "import { word } from './table.ts';\nexport const menu = [{ name: word('title') }];",
  };

  test('is one finding, which is gone once its advice is followed', () => {
    const { extraction, files, said } = extract(THEME, { tags: ['en', 'es', 'fr'] });
    expect([files, extraction.ownTables.map((it) => it.files)]).toEqual([THEME, [['table.ts', 'english.ts']]]);
    const [, replacement, getter] =
      /Write (.*) in its place.* as in (.*), at menu.ts:2. Add fr to/.exec(said.join()) ?? [];
    expect([said.length, replacement]).toEqual([1, "getLocale().tag.replace('-', '_')"]);
    expectNoEdit({
      ...THEME,
      'table.ts': THEME['table.ts'].replace('site.lang', replacement),
      'menu.ts': THEME['menu.ts'].replace("name: word('title')", getter),
    });
  });

  test('is none if the URL picks the language', () => {
    const page = "---\nimport { pick } from './table.ts';\npick(Astro.params.lang);\n---";
    const files = {
      ...THEME,
      'a.astro': page,
      'table.ts': THEME['table.ts'].replace('const pick', 'export const pick'),
    };
    expect(extract(files).extraction.tableFiles).toEqual([]);
  });
});

test('an imported JSON file is listed only without auto', () => {
  const files = { 'a.ts': "import menu from './menu.json';\nimport Menu from './Menu.svelte';" };
  expectNoEdit(files);
  expectNoEdit(files, 'Set auto: true', { isAuto: false });
});

test("a comment at an element silences its sentence, and not its neighbours' text", () => {
  const page = '{/* vi18n-ignore */}\n<p>\n  One\n  <b>Two</b>\n</p>\n<p>Three</p>';
  const [{ module }] = extract({ 'a.astro': page }).extraction.files;
  const texts = module.nodes.filter((it) => it.type === 'JSXText' && it.value.trim());
  expect(texts.map((it) => isSilenced(it, module))).toEqual([true, true, false]);
});
