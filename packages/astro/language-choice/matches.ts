import { groupBy } from '../../runtime/group.ts';
import { negotiateLocale } from './negotiate.ts';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const NONE = '';

/**
 * The matcher's answers, worked out at build so that a browser needs no matcher. A key is `language-Script`, with a
 * `-REGION` only where that changes the answer, as between `es` and `es-419`.
 */
export function tabulateMatches(tags: string[]): Record<string, string> {
  const groups = groupBy(tags, (tag) => {
    const { language, script } = new Intl.Locale(tag).maximize();
    return script ? `${language}-${script}` : language;
  });

  const matches: Record<string, string> = {};
  for (const [key, group] of groups) {
    const usual = negotiateLocale(key, group);
    matches[key] = usual;
    for (const region of group.length > 1 ? listRegions() : []) {
      const match = negotiateLocale(`${key}-${region}`, group, NONE);
      if (match !== NONE && match !== usual) matches[`${key}-${region}`] = match;
    }
  }
  return matches;
}

function listRegions(): string[] {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return [...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)), '150', '419'].filter((code) =>
    names.of(code),
  );
}
