import { expect, test } from 'vitest';
import { negotiateLocale } from './negotiate.ts';

const available = ['en', 'es', 'es-419', 'pt-br', 'zh-Hans', 'zh-Hant', 'vp-VL', 'art-x-viossa'];

test.each([
  ['es', 'es'],
  ['es-AR', 'es-419'],
  ['zh-TW', 'zh-Hant'],
  ['zh', 'zh-Hans'],
  ['pt_PT', 'pt-br'],
  ['vp-vl', 'vp-VL'],
  ['art-x-viossa', 'art-x-viossa'],
  [['de', 'es-ES', 'en'], 'es'],
  ['en;q=0.5, es ; q=0.9', 'es'],
  ['es;q=0, zh-HK;q=0.1', 'zh-Hant'],
  ['*, ;;, not a tag, es;q=x', 'en'],
  ['de', 'en'],
  [null, 'en'],
])('%j finds %s', (requested, expected) => expect(negotiateLocale(requested, available)).toBe(expected));

test('the fallback can be chosen', () => expect(negotiateLocale('de', available, 'es')).toBe('es'));
