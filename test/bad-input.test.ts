import { expect, test } from 'vitest';
import { createSite, page } from './support/site.ts';

const home = { 'src/pages/index.astro': page("{t('hello')}") };
const english = { ...home, 'messages/en.ftl': 'hello = "Hello"', 'messages/es.ftl': 'hello = "Hola"' };
const dynamic = (name, value) => page('', `export const getStaticPaths = () => [{ params: { ${name}: '${value}' } }];`);

test.each([
  ['no messages folder', home, {}, ['no-messages', 'There is no folder messages', 'create messages/en.ftl']],
  ['an empty messages folder', { ...home, 'messages/notes.txt': '' }, {}, ['no-messages', 'holds no .ftl files']],
  ['an absent default locale', english, { options: { defaultLocale: 'fr' } }, ['no-default-locale', 'Found: en, es']],
  [
    'faults of every kind, in one run',
    {
      ...home,
      'messages/en.ftl': 'hello = Hello window\nlink = md "[a](internal.new:/nowhere)"',
      'messages/pt-BR.ftl': 'link = "Olá"',
      'messages/pt_br.ftl': '',
      'messages/common.ftl': '',
      'messages/fr.ftl': Buffer.from('\nhello = "café"', 'latin1'),
    },
    {},
    [
      'missing-quotes  messages/en.ftl:1:9',
      'broken-link  messages/en.ftl:2',
      'wrong-kind',
      'locale-spelled-twice',
      'bad-locale-name',
      'bad-encoding  messages/fr.ftl:2:13',
    ],
  ],
  [
    'wrong options',
    english,
    { options: { missing: 'ignore', defaultLocal: 'en', links: { onBroken: false } } },
    [
      'missing cannot be "ignore"',
      'one of "warn", "error", "flag"',
      'did you mean "defaultLocale"?',
      'links.onBroken cannot be false',
    ],
  ],
  [
    'missing: "error"',
    { ...english, 'messages/es.ftl': '' },
    { options: { missing: 'error' } },
    ['error missing-translations', 'es is missing 1 of 1'],
  ],
  [
    'an i18n block that the options contradict, or that has a locale with no tag',
    english,
    {
      options: { defaultLocale: 'en', prefixDefaultLocale: true, locales: { es: { prefix: 'e' } } },
      config: { i18n: { locales: ['en', 'es', 'klingon'], defaultLocale: 'es' } },
    },
    [
      'defaultLocale is "en", but',
      'prefixDefaultLocale is true, but',
      'locales.es.prefix is "e"',
      'the locale "klingon"',
    ],
  ],
  [
    'one prefix for two locales, and an endpoint that is not there',
    { ...english, 'src/pages/rss.xml.js': '' },
    { options: { locales: { es: { prefix: 'en' } }, endpoints: ['/rss.xml.js'] } },
    ['en, es have the same prefix', 'did you mean "/rss.xml"?'],
  ],
  [
    'wrong translated paths',
    { ...english, 'src/pages/about.astro': '', 'src/pages/team.astro': '', 'src/pages/[id].astro': dynamic('id', 'a') },
    { options: { paths: { es: { '/abuot': '/a', '/[id]': '/x/[slug]', '/team': '/about' }, de: {} } } },
    [
      'did you mean "/about"?',
      'path-parameters',
      'names the locale "de"',
      'src/pages/about.astro and src/pages/team.astro would both write /es/about',
    ],
  ],
  [
    'a generated path that another page has',
    { ...english, 'src/pages/about.astro': '', 'src/pages/[slug].astro': dynamic('slug', 'about') },
    {},
    ['src/pages/about.astro and src/pages/[slug].astro would both write /es/about'],
  ],
  [
    'a page with its own locale parameter',
    { ...english, 'src/pages/[lang]/a.astro': dynamic('lang', 'es') },
    {},
    ['locale-in-params', "exclude: ['/[lang]/a']"],
  ],
  [
    'a page with its own locale parameter, when the default locale has a prefix',
    { ...english, 'src/pages/[lang]/a.astro': dynamic('lang', 'es') },
    { options: { prefixDefaultLocale: true } },
    ['locale-in-params', 'makes the path /es/a,', "exclude: ['/[lang]/a']"],
  ],
  [
    'a slug that leaves the output folder',
    {
      ...english,
      'messages/es.ftl': 'hello = "../../../out"',
      'src/pages/[...slug].astro': page('', "export const getStaticPaths = () => [{ params: { slug: t('hello') } }];"),
    },
    {},
    ['bad-path', '/es/../../../out'],
  ],
  ['a locale folder in capitals', { ...english, 'src/pages/ES/a.astro': '' }, {}, ['rename the folder to es.']],
  [
    'a page without getStaticPaths',
    { ...english, 'src/pages/[id].astro': '' },
    {},
    ['src/pages/[id].astro has [parameters]'],
  ],
  [
    'a functions module that is not there',
    english,
    { options: { functions: './nowhere.ts' } },
    ['./nowhere.ts, which does not exist'],
  ],
])('%s fails with a fix, and no stack trace', async (_, files, setup, expected) => {
  const output = await createSite(files, setup).buildFails();
  for (const text of expected) expect(output).toContain(text);
  expect(output).toContain('hint:');
  expect(output).not.toMatch(/^\s+at |Browser APIs/m);
});

test.each([
  ['an unknown id', { 'src/pages/index.astro': page("{t('helo')}") }, 'no message "helo"; did you mean "hello"?'],
  ['a missing argument', { 'messages/en.ftl': 'hello = "{ $name }"' }, 'the message "hello" needs the argument "name"'],
  [
    'an unfilled slot',
    {
      'messages/en.ftl': 'hello = md "<key>"',
      'messages/es.ftl': '',
      'src/pages/index.astro': page('<Message id="hello" />'),
    },
    'a child with slot="key"',
  ],
  [
    't() at the top level of a module',
    {
      'src/title.ts': "import { t } from 'astro-vi18n/messages';\nexport const title = t('hello');",
      'src/pages/index.astro': page('{title}', "import { title } from '../title';"),
    },
    'there is no current locale here. src/title.ts:2 needs one at the top level',
  ],
  [
    'a function that calls t(), called at the top level of a module',
    {
      'src/label.ts':
        "import { t } from 'astro-vi18n/messages';\nexport const label = (id: 'hello') => ({ text: t(id) });",
      'src/menu.ts':
        "import { label } from './label';\n\ntype Menu = object[];\nexport const menu: Menu = [\n  label('hello'),\n];",
      'src/pages/index.astro': page('{menu.length}', "import { menu } from '../menu';"),
    },
    'src/menu.ts:5 needs one',
  ],
])("%s in a page's code fails the build, and is named", async (_, files, expected) => {
  expect(await createSite({ ...english, ...files }).buildFails()).toContain(expected);
});

test('a site in a folder with spaces and accents builds the same bytes under any TZ and LC_ALL', async () => {
  const site = createSite(
    {
      'messages/en.ftl':
        'stats = "{ NUMBER($n) } { $n ->\n [one] word\n *[other] words\n} { DATETIME($at, dateStyle: "full", timeStyle: "short") }"',
      'messages/vp_VL.ftl': 'stats = "{ $n } { $at }"',
      'messages/art-x-viossa.ftl': '',
      'messages/iw.ftl': '',
      'src/pages/día uno.astro': page("<LocalePicker />{t('stats', { n: 1234.5, at: new Date('2026-01-01T23:30Z') })}"),
    },
    { name: 'my síte', config: { site: 'https://example.com' } },
  );
  const output = await site.build({ TZ: 'Pacific/Auckland', LC_ALL: 'de_DE.UTF-8' });
  const first = site.snapshot();
  await site.build({ TZ: 'America/Los_Angeles', LC_ALL: 'ar_EG.UTF-8' });
  expect(site.snapshot()).toEqual(first);
  expect(first['vp-vl/día uno/index.html']).toContain('1,234.5 1/1/2026');
  expect(output).toMatch(/notice locale-renamed +messages\/iw.ftl\s+iw is an old name of he/);
  expect(output.match(/Intl does not know vp-VL, so it takes plurals, numbers and dates from en/g)).toHaveLength(1);
});
