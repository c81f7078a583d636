// `extract` on a site that was translated by hand, in conditions and in tables.
import { beforeAll, expect, test } from 'vitest';
import { createSite } from './support/site.ts';

const astro = (frontmatter, template) => `---\n${frontmatter}\n---\n${template}`;
const IMPORT = "import { t } from 'astro-vi18n/messages';";
const LANG = 'const lang = Astro.currentLocale;';

// A page, and what it becomes.
const MOVES = {
  condition: [
    astro(`${LANG}\n\nconst title =\n  lang === 'fr'\n    ? 'Thé'\n    : 'Tea';`, '<h1>{title}</h1>'),
    astro(`${IMPORT}\n\nconst title = t('condition-tea');`, '<h1>{title}</h1>'),
  ],
  chain: [
    astro(
      'const n = 3;',
      "<p>{\n  Astro.currentLocale === 'ja' ? `${n}杯` : Astro.currentLocale !== 'fr' ? `${n} cups` : `${n} tasses`\n}</p>",
    ),
    astro(`${IMPORT}\n\nconst n = 3;`, "<p>{t('chain-cups', { n })}</p>"),
  ],
  helper: [
    astro(
      "import { pick, type Lang, YEAR } from '../i18n.ts';\nconst t = pick(Astro.currentLocale as Lang);",
      "<p>{t({ ja: '茶', en: 'Tea' })}</p><p>{YEAR}</p>",
    ),
    astro(`import { YEAR } from '../i18n.ts';\n${IMPORT}`, "<p>{t('helper-tea')}</p><p>{YEAR}</p>"),
  ],
  objects: [
    astro(
      `${LANG}\nconst copy =\n  lang === 'fr'\n    ? { firstName: 'Prénom', id: 'a' }\n    : {\n        firstName: 'First Name',\n        id: 'a',\n      };`,
      '<p id={copy.id} data-lang={lang}>{copy.firstName}</p>',
    ),
    astro(
      `${IMPORT}\n\n${LANG}\nconst copy = {\n  firstName: t('objects-first-name'),\n  id: 'a',\n};`,
      '<p id={copy.id} data-lang={lang}>{copy.firstName}</p>',
    ),
  ],
  unlike: [
    astro(
      `${LANG}\nconst it = lang === 'fr' ? { label: 'Thé', id: 'b' } : { label: 'Tea', id: 'a' };`,
      '<p id={it.id}>{it.label}</p>',
    ),
    astro(
      `${IMPORT}\n\n${LANG}\nconst it = lang === 'fr' ? { label: t('unlike-tea'), id: 'b' } : { label: t('unlike-tea'), id: 'a' };`,
      '<p id={it.id}>{it.label}</p>',
    ),
  ],
  named: [
    astro(`${LANG}\nconst all = { en: 'Tea', fr: 'Thé', ja: '茶' };`, '<p>{all[lang]}</p>'),
    astro(
      `${IMPORT}\n\n${LANG}\nconst all = { en: t('named-tea'), fr: t('named-tea'), ja: t('named-tea') };`,
      '<p>{all[lang]}</p>',
    ),
  ],
  twice: [
    astro(LANG, "<p>{lang === 'fr' ? 'Ouvrir' : 'Open'}</p><p>{lang === 'fr' ? 'Ouvert' : 'Open'}</p>"),
    astro(IMPORT, "<p>{t('twice-open')}</p><p>{t('twice-open-2')}</p>"),
  ],
  inside: [
    astro(LANG, "<p>We have { ({ en: 'Tea', fr: 'Thé', ja: '茶' })[lang] } today</p>"),
    astro(IMPORT, "<p>{t('inside-we-have-today', { value: String(t('inside-tea') ?? '') })}</p>"),
  ],
  comment: [
    astro(`${LANG}\nconst title = lang === 'fr' ? 'Thé' /* checked */ : 'Tea';`, '<h1>{title}</h1>'),
    astro(
      `${IMPORT}\n\n${LANG}\nconst title = lang === 'fr' ? t('comment-tea') /* checked */ : t('comment-tea');`,
      '<h1>{title}</h1>',
    ),
  ],
};

// Pages that pick by some other locale than their own, or for a locale that is in doubt.
const STAYS = {
  all: astro("const names = { en: 'English', fr: 'Français' };", '{Object.values(names).map((it) => <b>{it}</b>)}'),
  each: astro('', "{['en', 'fr'].map((lang) => <b>{{ en: 'English', fr: 'Français' }[lang]}</b>)}"),
  other: astro(
    `${LANG}\nconst next = lang === 'fr' ? 'en' : 'fr';`,
    "<b>{{ en: 'English', fr: 'Français' }[next]}</b>",
  ),
  query: astro(
    "const lang = Astro.url.searchParams.get('of') ?? 'fr';",
    "<b>{{ en: 'English', fr: 'Français' }[lang]}</b>",
  ),
  whose: astro(LANG, "<b>{lang === 'en' ? 'Tea' : 'Thé'}</b>"),
  german: astro(LANG, "<b>{{ en: 'Tea', de: 'Tee' }[lang]}</b>"),
  'of/[lang]': astro(
    "export const getStaticPaths = () => [{ params: { lang: 'fr' } }];\nconst { lang } = Astro.params;",
    "<b>{{ en: 'English', fr: 'Français' }[lang]}</b>",
  ),
};

const fileOf = (name) => `src/pages/${name}.astro`;
const sources = Object.fromEntries(
  Object.entries({ ...MOVES, ...STAYS }).map(([name, code]) => [fileOf(name), [code].flat()[0]]),
);
const site = createSite(
  {
    ...sources,
    'src/i18n.ts': `export type Lang = string;
export const YEAR = 2020;
export const pick = (lang: Lang) => (texts: Record<Lang, string>) => texts[lang] ?? texts.en;`,
    'messages/en.ftl': '',
    'messages/fr.ftl': '# Mine\n',
    'messages/ja.ftl': '',
  },
  { options: { auto: true } },
);

let [before, output] = [{}, ''];
beforeAll(async () => {
  await site.build();
  before = site.snapshot();
  ({ output } = await site.cli(['extract', '--write', '--no-verify']));
});

test.each(Object.entries(MOVES))('moves the texts of %s', (name, [, code]) =>
  expect(site.read(fileOf(name))).toBe(code),
);

test.each(Object.entries(STAYS))('leaves and lists the texts of %s', (name, code) => {
  expect(site.read(fileOf(name))).toBe(code);
  expect(output.split('\n').find((line) => line.includes(fileOf(name)))).toContain('picks it by locale');
});

test("each language's text is in its own catalog, after what was there", () => {
  expect(output).toContain('and 13 translations to messages/fr.ftl, messages/ja.ftl.');
  expect(site.read('messages/fr.ftl')).toMatch(/^# Mine\n.*twice-open = "Ouvrir"\ntwice-open-2 = "Ouvert"/s);
  expect(site.read('messages/en.ftl')).not.toMatch(/"(?:Thé|茶)"/);
});

test('every page reads as before, in every locale', async () => {
  await site.build();
  const bodies = (files) =>
    Object.entries(files).map(([file, html]) => [file, html.replace(/<(?:link|html)[^>]*>/g, '')]);
  expect(bodies(site.snapshot())).toEqual(bodies(before));
});

test('a run that was cut short after the first catalog ends with the same files', async () => {
  const done = [site.snapshot('src'), site.snapshot('messages')];
  site.write({ ...sources, 'messages/fr.ftl': '# Mine\n', 'messages/ja.ftl': '' });
  await site.cli(['extract', '--write', '--no-verify']);
  expect([site.snapshot('src'), site.snapshot('messages')]).toEqual(done);
});
