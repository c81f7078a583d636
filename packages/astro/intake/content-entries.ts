// A locale's Markdown and data files as entries.

import { FileExchange, type ProseEntry } from '../../content/files/exchange.ts';
import type { Version } from '../../content/files/pairing.ts';
import { compareText } from '../../diagnostics/diagnostic.ts';
import { type Entry, type Fields, joinTexts } from '../../po/entry.ts';
import type { PoEntry } from '../../po/file/read.ts';
import type { Project } from '../project/project.ts';

/** One piece of prose in a file. */
export interface ContentEntry extends Entry {
  exchange: FileExchange;
  prose: ProseEntry;
}

/** One source file in one locale. */
export interface ContentFile {
  source: Version;
  exchange: FileExchange;
  entries: ContentEntry[];
}

/** The files that can be translated into a locale, in the order of their paths. */
export function listSourceFiles({ content, tags }: Project, tag: string): Version[] {
  const sources = content.texts.flatMap((text) =>
    text.get(tag)?.isImported ? [] : (text.get(tags[0] as string) ?? []),
  );
  return [...new Map(sources.map((it) => [it.file, it])).values()].sort((a, b) => compareText(a.file, b.file));
}

/** Reads a file's entries. */
export function openFile({ content, compilation }: Project, source: Version, tag: string): ContentFile {
  const exchange = new FileExchange(content, source, tag, compilation.record);
  const entries = exchange.entries.map(
    (prose): ContentEntry => ({
      exchange,
      prose,
      context: `${source.file}#${prose.key}`,
      source: [prose.source],
      translation: new Map([['other', prose.translation]]),
      state: prose.state,
      isDraft: prose.isDraft,
      isSame: (fields) => fields.get('other')?.trim() === prose.translation.trim(),
      succeeds: (context) =>
        prose.earlierHash?.startsWith(context.slice(source.file.length + 1).replace(/-\d+$/, '')) ?? false,
      describe: () => ({ notes: prose.notes, references: [`${source.file}:${prose.line}`], flags: [] }),
    }),
  );
  return { source, exchange, entries };
}

/** Content has no plurals. */
export function readContentFields({ msgstr }: PoEntry): Fields {
  return new Map([['other', joinTexts(msgstr)]]);
}
