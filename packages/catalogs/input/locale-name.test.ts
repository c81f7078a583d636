import { expect, test } from 'vitest';
import { nameByPath, tagOfKey } from './locale-name.ts';

test.each([
  ['pt_br', 'pt-BR', ''],
  ['en/nav', 'en', 'nav'],
  ['nav/en', 'en', 'nav'],
  ['src/locales/fil/app', 'fil', 'src/locales/app'],
  ['app.es-MX', 'es-MX', 'app'],
  ['app-en-GB', 'en-GB', 'app'],
  ['vp-VL/menu', 'vp-VL', 'menu'],
  ['pirate', undefined, ''],
  ['pirate/nav', undefined, 'nav'],
  ['en_old_norse_no', undefined, ''],
])('the path %s has the locale %s and the namespace "%s"', (path, tag, namespace) => {
  expect(nameByPath(path)).toMatchObject({ tag, namespace });
});

test.each([
  ['frCA', 'fr-CA'],
  ['ENUS', 'en-US'],
  ['zhHantTW', 'zh-Hant-TW'],
  ['es419', 'es-419'],
  ['pt_BR', 'pt-BR'],
  ['name', undefined],
])('the key %s is the locale %s', (key, tag) => {
  expect(tagOfKey(key)).toBe(tag);
});
