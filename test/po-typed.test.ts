// What a translator sees of a message in a PO file, and how what they type there is read.
import { po } from 'gettext-parser';
import { beforeAll, describe, expect, test } from 'vitest';
import { hashTexts } from '../packages/po/message/layout.ts';
import { createSite, page } from './support/site.ts';

const BIKES = 'bikes = { $n ->\n    [one] "one bike"\n   *[other] "{ $n } bikes"\n}\n';

const entryOf = (data, context) => Object.values(data.translations[context] ?? {})[0];

/** Saves a locale's file as an editor does, with these texts and without their fuzzy marks. */
function type(site, tag, texts, pluralForms) {
  const data = po.parse(site.read(`po/${tag}.po`));
  if (pluralForms) data.headers['Plural-Forms'] = pluralForms;
  for (const [context, text] of Object.entries(texts)) {
    const entry = entryOf(data, context);
    Object.assign(entry, { msgstr: text.split('|'), comments: { ...entry.comments, flag: '' } });
  }
  site.write({ [`po/${tag}.po`]: po.compile(data).toString() });
  return site.cli(['merge', `po/${tag}.po`]);
}

describe('an export', () => {
  const site = createSite({
    'messages/en.ftl': `### Be warm, and
### brief.
###
### Copy this file to es.ftl.

## Pages
# $page (String) - the title, as in { $page }.
title = "About { $page }"
price = "{ $sum } in $"
bare = "{ $a } · { $b }"
# $who (String)
welcome = "Welcome, { $name }"
mail = { $n ->
    [0] "No mail for { $name }"
    [one] "A letter for { $name }"
   *[other] "{ $n } letters for { $name }"
}
`,
    'messages/es.ftl': 'title = "Sobre { $page }"\n',
    'messages/es-MX.ftl': '',
  });
  const read = (tag) => po.parse(site.read(`po/${tag}.po`));
  beforeAll(() => site.cli(['export', '--out', 'po']));

  test('has notes in the spelling of a PO file, with what is about the whole catalog last', () =>
    expect(entryOf(read('es'), 'title').comments.extracted).toBe(
      '{$page}: the title, as in {$page}.\nPages\nBe warm, and brief.',
    ));

  test('shows inherited text in a note, and leaves the entry empty', () =>
    expect(entryOf(read('es-MX'), 'title')).toMatchObject({
      msgstr: [''],
      comments: { extracted: expect.stringMatching(/^Leave this empty.*\n“Sobre \{\$page\}”\n/) },
    }));

  test('has gettext check placeholders, but not where a right text could differ', () => {
    const data = read('es');
    const isChecked = (context) => entryOf(data, context).comments.flag === 'sh-format';
    expect(['title', 'price', 'welcome', 'mail[0]', 'mail'].filter(isChecked)).toEqual(['title', 'mail']);
  });

  test('has no entry without words, and two plural fields for Spanish', () =>
    expect([entryOf(read('es'), 'bare'), entryOf(read('es'), 'mail').msgstr]).toEqual([undefined, ['', '']]));
});

describe("an editor's own plural forms", () => {
  const site = createSite({
    'messages/en.ftl': BIKES,
    ...Object.fromEntries(['es', 'lt', 'lv', 'pl'].map((tag) => [`messages/${tag}.ftl`, ''])),
  });
  const variants = (tag) => site.read(`messages/${tag}.ftl`).match(/\[.*/g);
  beforeAll(() => site.cli(['export', '--out', 'po']));

  test('a form for 1 alone becomes [1], and can be corrected in the same file', async () => {
    const header =
      'nplurals=4; plural=(n==1 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : n%10==0 || (n%100>10 && n%100<20) ? 2 : 3);';
    const rest = '{$n} dviračiai|{$n} dviračių|{$n} dviratis';
    const expected = ['[one] "{ $n } dviratis"', '[few] "{ $n } dviračiai"', '[other] "{ $n } dviračių"'];
    for (const first of ['dviratis', 'vienas dviratis', 'vienas dviratis']) {
      const { code, output } = await type(site, 'lt', { bikes: `${first}|${rest}` }, header);
      expect([code, variants('lt')]).toEqual([0, [`[1] "${first}"`, ...expected]]);
      expect(output).not.toContain('warning');
    }
  });

  test('a form for 0 alone becomes [0]', async () => {
    const header = 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);';
    await type(site, 'lv', { bikes: '{$n} ritenis|{$n} riteņi|nav riteņu' }, header);
    expect(variants('lv')).toEqual(['[0] "nav riteņu"', '[one] "{ $n } ritenis"', '[other] "{ $n } riteņi"']);
  });

  test('a form that has no field is warned of', async () => {
    const { code, output } = await type(site, 'pl', { bikes: 'rower|{$n} rowerów' }, 'nplurals=2; plural=(n != 1);');
    expect([code, output]).toEqual([0, expect.stringMatching(/warning missing-plural +po\/pl\.po.*2 and 5/s)]);
  });

  test('a Spanish file of an earlier release, with a field for millions, is no conflict', async () => {
    site.write({ 'messages/es.ftl': BIKES.replace('one bike', 'una bici').replace('} bikes', '} bicis') });
    await site.cli(['export', '--out', 'po']);
    const base = hashTexts(['una bici', '{$n} bicis', '{$n} bicis']);
    site.write({ 'po/es.po': site.read('po/es.po').replace(/(# vi18n: \w+) \w+/, `$1 ${base}`) });
    const header = 'nplurals=3; plural=(n == 1) ? 0 : (n != 0 && n % 1000000 == 0) ? 1 : 2;';
    const { code } = await type(site, 'es', { bikes: 'una bici|{$n} de bicis|{$n} bicis' }, header);
    expect([code, variants('es')]).toEqual([
      0,
      ['[one] "una bici"', '[many] "{ $n } de bicis"', '[other] "{ $n } bicis"'],
    ]);
  });
});

test('a habit from another format is refused by name, unless the message has it already', async () => {
  const site = createSite({
    'messages/en.ftl':
      'count = "{ $n } cups"\nrules = md\n  "# Rules"\n  "Read [them](internal.replace:/)"\nfar = "1 km"\n',
    'messages/pl.ftl': 'far = "1&nbsp;km"\n',
  });
  await site.cli(['export', '--out', 'po']);
  const { code, output } = await type(site, 'pl', { count: '%d', rules: '# Zasady Czytaj [je](1)', far: '2&nbsp;km' });
  expect([code, site.read('messages/pl.ftl')]).toEqual([1, 'far = "2&nbsp;km"\n']);
  expect(output).toMatch(/"%d" is not a placeholder.*would be a heading/s);
});

test('a translation that no longer fits its source falls back until a translator mends it', async () => {
  const site = createSite({
    'messages/en.ftl': `hi = "Hello { $name }"\n${BIKES}`,
    'messages/es.ftl': `hi = "Hola { $name }"\n${BIKES}`,
    'src/pages/index.astro': page("{t('hi')}"),
  });
  await site.cli(['accept']);
  site.write({ 'messages/en.ftl': 'hi = "Hello"\nbikes = "Bikes"\n' });
  expect((await site.cli(['accept'])).stdout).toContain('stay stale until they are translated again: hi');
  expect(await site.build()).toContain('no longer fits');
  expect(site.read('dist/es/index.html')).toContain('Hello');

  await site.cli(['export', '--out', 'po']);
  expect((await type(site, 'es', { hi: 'Hola {$name}' })).code).toBe(1);
  expect((await site.cli(['check'])).code).toBe(0);
  expect((await type(site, 'es', { hi: 'Hola', bikes: 'Bicis' })).code).toBe(0);
  expect(site.read('messages/es.ftl')).toBe('hi = "Hola"\nbikes = "Bicis"\n');
  expect((await site.cli(['check'])).output).not.toContain('stale');
});
