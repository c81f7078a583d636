import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Catalog, messagesOf, textOf } from '../model/catalog.ts';

/** Keeps the text of a catalog whose locale is not a language tag as a comment in `home`, whose file is `keptIn`. */
export function adoptStray(stray: Catalog, home: Catalog, keptIn: string): Diagnostic {
  const messages = messagesOf([stray]);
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
  return diagnose('import-bad-locale', place, stray.locale, keys, keptIn);
}
