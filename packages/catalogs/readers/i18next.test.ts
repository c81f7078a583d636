import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100];

/** Imports `{ namespace: texts }` for one locale, and gives i18next's own `t` with the result. */
async function importBoth(lng, namespaces, options) {
  const files = Object.entries(namespaces).map(([name, texts]) => [`${lng}/${name}.json`, texts]);
  const t = await createInstance().init({
    lng,
    resources: { [lng]: namespaces },
    interpolation: { escapeValue: false },
  });
  return { t, ...importTexts('i18next', Object.fromEntries(files), options) };
}

const formsOf = (key, ...suffixes) => Object.fromEntries(suffixes.map((it) => [key + it, `${it} {{count}}`]));

test.each([
  ['en', ['_one', '_other']],
  ['en', ['_zero', '_one', '_other']],
  ['en', ['', '_other']],
  ['fr', ['_zero', '_one', '_many', '_other']],
  ['ru', ['_one', '_few', '_many', '_other']],
  ['ru', ['', '_few', '_other']],
  ['cy', ['_zero', '_one', '_two', '_few', '_many', '_other']],
  ['lv', ['_zero', '_one', '_other']],
  ['ja', ['_other']],
  ['en', ['_one', '_other', '_male_one', '_male_other', '_female']],
  ['en', ['_zero', '_one', '_other', '_male_other']],
  ['en', ['', '_male', '_male_zero', '_female_one', '_female_other']],
])('%s with the suffixes %j chooses as i18next does', async (lng, suffixes) => {
  const { t, text } = await importBoth(lng, { translation: formsOf('pal', ...suffixes) });
  for (const context of [undefined, 'male', 'female', 'robot'])
    for (const count of COUNTS) expect(text('pal', { count, context })).toBe(t('pal', { count, context }));
});

test('ordinals rank, and keep their suffix only beside a plural', async () => {
  const ordinals = ['_ordinal_one', '_ordinal_two', '_ordinal_few', '_ordinal_other'];
  const translation = { ...formsOf('row', ...ordinals), ...formsOf('bed', '_one', '_other', ...ordinals) };
  const { t, text } = await importBoth('en', { translation });
  for (const count of COUNTS) {
    expect(text('row', { count })).toBe(t('row', { count, ordinal: true }));
    expect(text('bed_ordinal', { count })).toBe(t('bed', { count, ordinal: true }));
    expect(text('bed', { count })).toBe(t('bed', { count }));
  }
});

test('the text for a call with no count becomes a message of its own', async () => {
  const { t, text, notes } = await importBoth('en', {
    translation: { bed: 'Beds', ...formsOf('bed', '_one', '_other') },
  });
  expect(text('bed-without-count')).toBe(t('bed'));
  expect(notes).toEqual(['import-renamed en/translation.json:2']);
});

test('nesting, namespaces and formats give what i18next gives', async () => {
  const { t, text, written, notes } = await importBoth('en', {
    translation: {
      app: { name: 'Plotter' },
      crop: '$t(app.name): $t(shop:pea, {"count": {{peas}} }), $t(shop:pea, {"count": 1}), $t(pea, {"ns": "shop"})',
      price: '{{- who}}: {{sum, currency(EUR)}}, {{ sum, number(minimumFractionDigits: 3) }}',
      when: '{{due, datetime(month: long; timeZone: UTC)}}',
    },
    shop: { pea_one: 'a pea', pea_other: '{{count}} peas', title: '$t(app.name) shop' },
  });
  const args = { peas: 4, count: 7, who: '<Ana>', sum: 1234.5, due: new Date(0) };
  for (const key of ['crop', 'price', 'when', 'shop:title'])
    expect(text(key.replace(':', '-'), args)).toBe(t(key, args));
  expect(Object.keys(written)).toEqual(['en/translation', 'en/shop']);
  expect(written['en/shop']).toContain('shop-title = "{ app-name } shop"');
  expect(notes).toEqual([]);
});

test('underscores that only part words are not suffixes', () => {
  const keys = ['save', 'save_draft', 'log_in', 'log_out', 'step_one', 'step_two', 'kind_other'];
  const { schema } = importTexts('i18next', { 'en.json': Object.fromEntries(keys.map((key) => [key, key])) });
  expect([...schema.keys()]).toEqual(keys);
});

test('any suffix is a context where keys have no other underscores, unless --context names the keys', () => {
  const files = { 'en.json': { soil: 'Soil', soil_wet: 'Mud', save: 'Save', save_all: 'Save all' } };
  expect(importTexts('i18next', files).text('soil', { context: 'wet' })).toBe('Mud');
  expect([...importTexts('i18next', files, { contexts: ['soil'] }).schema.keys()]).toEqual([
    'soil',
    'save',
    'save_all',
  ]);
});

test('a format or a nesting that has no counterpart is reported, and the rest of the text is kept', () => {
  const { text, notes } = importTexts('i18next', { 'en.json': { a: 'Due {{n, relativetime}}', b: 'See $t({{key}})' } });
  expect([text('a', { n: 2 }), text('b')]).toEqual(['Due 2', 'See $t({{key}})']);
  expect(notes).toEqual(['import-simplified en.json:2', 'import-simplified en.json:3']);
});

test('_other beside a plain key is a plural, unless the key has other contexts', () => {
  const texts = { pea: 'pea', pea_other: 'peas', pal: 'pal', pal_male: 'he', pal_other: 'they' };
  const { text, notes } = importTexts('i18next', { 'en.json': texts });
  expect([text('pea', { count: 2 }), text('pal', { context: 'other' }), text('pal')]).toEqual(['peas', 'they', 'pal']);
  expect(notes).toEqual(['import-reading en.json:2', 'import-reading en.json:4']);
});

test('a plural of JSON v3 is pointed out', () => {
  const { text, notes } = importTexts('i18next', { 'en.json': { pea: 'pea', pea_plural: 'peas' } });
  expect(text('pea_plural')).toBe('peas');
  expect(notes).toEqual(['import-reading en.json:3']);
});
