import { findClosest, isSameLanguage } from './negotiate.ts';

/**
 * The answers of `negotiateLocale`, worked out at build so that a browser needs no matcher. A key is
 * `language-Script`, with a `-REGION` only where that changes the answer, as between `es` and `es-419`.
 */
export interface MatchTable {
  /** Where the site has the language itself. */
  own: Record<string, string>;
  /** Where it has only one that the reader is likely to know. */
  neighbours: Record<string, string>;
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const TRIPLES = PAIRS.flatMap((pair) => LETTERS.map((third) => pair + third));

/** The scripts that a language is commonly written in, though no region makes one its usual script. */
const SECOND_SCRIPTS = ['Latn', 'Cyrl', 'Arab'];

/** Asks the matcher about every language that a browser can be set to. */
export function tabulateMatches(tags: string[]): MatchTable {
  const table: MatchTable = { own: {}, neighbours: {} };
  const regions = listNamed('region', [...PAIRS.map((it) => it.toUpperCase()), '150', '419']);
  const spoken = tags.map((tag) => new Intl.Locale(tag).language);

  for (const language of new Set([...spoken, ...listNamed('language', [...PAIRS, ...TRIPLES])])) {
    const own = tags.filter((tag) => isSameLanguage(language, tag));
    const variants = own.length > 0 ? [...regions, ...SECOND_SCRIPTS].map((it) => `${language}-${it}`) : [];
    for (const key of new Set([language, ...variants, ...own].map(keyOf))) {
      const usual = findClosest(key, tags);
      if (usual === undefined) continue;
      table[isSameLanguage(key, usual) ? 'own' : 'neighbours'][key] = usual;
      for (const region of own.length > 1 ? regions : []) {
        const regional = findClosest(`${key}-${region}`, own);
        if (regional !== undefined && regional !== usual) table.own[`${key}-${region}`] = regional;
      }
    }
  }
  return table;
}

function keyOf(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return script ? `${language}-${script}` : language;
}

/** Those of the codes that stand for something, in their canonical spelling. */
function listNamed(type: 'language' | 'region', codes: string[]): string[] {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  return codes.filter((code) => names.of(code) && (type === 'region' || Intl.getCanonicalLocales(code)[0] === code));
}
