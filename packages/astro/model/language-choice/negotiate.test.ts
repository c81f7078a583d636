import { describe, expect, test } from 'vitest';
import { tabulateMatches } from './matches.ts';
import { negotiateLocale } from './negotiate.ts';
import { writeChoiceScript } from './script.ts';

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

/** Runs the page's script as a browser with these languages would, and gives the tag of the link that it follows. */
function chooseInBrowser(languages, tags, script) {
  let chosen = '';
  const links = tags.map((tag) => ({ hreflang: tag, pathname: tag }));
  const location = { search: '', hash: '', replace: (url) => (chosen = url) };
  new Function('document', 'navigator', 'location', script)({ links, cookie: '' }, { languages }, location);
  return chosen;
}

describe('a server and a browser choose alike', () => {
  const tags = ['de', 'en', 'es', 'es-419', 'he', 'no', 'pt', 'ru', 'sr', 'zh-Hans', 'zh-Hant'];
  const script = writeChoiceScript(tabulateMatches(tags));

  test.each([
    ['nb-NO', 'no'],
    ['nb-NO,en', 'no'],
    ['nn', 'no'],
    ['be,en', 'en'],
    ['be', 'ru'],
    ['ja,be,ca', 'ru'],
    ['ca,pt-BR', 'pt'],
    ['es-AR,en', 'es-419'],
    ['es-ES', 'es'],
    ['zh-TW', 'zh-Hant'],
    ['zh-HK,zh', 'zh-Hant'],
    ['sr-Latn,en', 'sr'],
    ['iw', 'he'],
    ['ja', 'de'],
  ])('%s finds %s', (header, expected) => {
    expect(negotiateLocale(header, tags)).toBe(expected);
    expect(chooseInBrowser(header.split(','), tags, script)).toBe(expected);
  });
});
