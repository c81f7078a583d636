import { expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

test.each([
  [{ many: '{{count}} pois', one: 'un pois', none: 'rien' }, ['rien', 'un pois', '2 pois', '21 pois']],
  [{ singular: 'un pois', plural: 'des pois' }, ['des pois', 'un pois', 'des pois', 'des pois']],
  [
    ['des pois', 'un pois'],
    ['des pois', 'un pois', 'des pois', 'des pois'],
  ],
  [{ many: 'pois' }, ['pois', 'pois', 'pois', 'pois']],
])('the plural %j goes by the exact number, although 0 is singular in French', (peas, expected) => {
  const { text } = importTexts('preact-localization', { 'fr.json': { shop: { peas } } });
  expect([0, 1, 2, 21].map((count) => text('shop-peas', { count }))).toEqual(expected);
});

test('only {{field}} is syntax', () => {
  const { text, notes } = importTexts('preact-localization', { 'en.json': { a: '{{user.name}} *{{ x }}* {y}\n' } });
  expect(text('a', { 'user-name': 'Ana' })).toBe('Ana *{{ x }}* {y}\n');
  expect(notes).toEqual(['import-renamed en.json:2']);
});

test('objects that merely have such keys are nested keys', () => {
  const texts = { steps: { one: 'Dig', two: 'Sow' }, pick: { none: 'None', other: 'Other' } };
  const { schema } = importTexts('preact-localization', { 'en.json': texts });
  expect([...schema.keys()]).toEqual(['steps-one', 'steps-two', 'pick-none', 'pick-other']);
});
