import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Catalog, messagesOf, textOf } from '../model/catalog.ts';

/**
 * Takes in a catalog whose locale is not a language tag. Its terms are for all locales, so they join the default one,
 * whose catalog is the first. The rest is kept as a comment there, in the file `keptIn`.
 */
export function adoptStray(whole: Catalog, catalogs: Catalog[], keptIn: string): Diagnostic[] {
  const home = catalogs[0] as Catalog;
  const own = new Set(messagesOf(catalogs.filter(({ tag }) => tag === home.tag)).map(({ key }) => key));
  const terms = messagesOf([whole]).filter(({ isTerm }) => isTerm);
  home.entries.unshift(...terms.filter(({ key }) => !own.has(key)));
  const stray = { ...whole, entries: whole.entries.filter((it) => it.type === 'comment' || !it.isTerm) };
  const messages = messagesOf([stray]);
  const joined = terms.length > 0 ? [diagnose('import-shared-terms', { file: whole.file }, terms.length, keptIn)] : [];
  if (terms.length > 0 && messages.length === 0) return joined;

  const heading = `Not imported from ${stray.file}, because "${stray.locale}" is not a language tag:`;
  const originals = stray.entries.map((entry) =>
    entry.type === 'comment'
      ? entry.text
      : [`[${entry.key}]`, ...entry.comment, ...entry.origins.map(textOf)].join('\n'),
  );
  home.entries.push({ type: 'comment', level: 1, text: [heading, ...originals].join('\n') });

  const origin = messages[0]?.origins[0];
  const place = origin ? locate(origin.source, origin.span) : { file: stray.file };
  const keys = messages.map(({ key }) => key);
  return [...joined, diagnose('import-bad-locale', place, stray.locale, keys, keptIn)];
}
