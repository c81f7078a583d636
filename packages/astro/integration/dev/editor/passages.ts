// The passages of a page's Markdown and data files, for the editor.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Version } from '../../../../content/files/pairing.ts';
import { readValue } from '../../../../content/prose/plain-text.ts';
import { mapStrings } from '../../../../content/text/schemas.ts';
import { dataOf } from '../../../../content/text/text-file.ts';
import type { Diagnostic } from '../../../../diagnostics/diagnostic.ts';
import type { Locale } from '../../../../runtime/catalog.ts';
import { type ContentEntry, type ContentFile, listSourceFiles, openFile } from '../../../intake/content-entries.ts';
import type { PageEntry } from '../../../model/editor.ts';
import type { Project } from '../../../project/project.ts';
import { stateOf, toPart, versionOf } from './describe.ts';
import type { Page } from './page.ts';
import { isAmong, readPassage } from './readings.ts';

/** A file in the locale that has it. */
interface OpenFile extends ContentFile {
  locale: Locale;
  version: string;
}

/** The passages of the files that a page has read, and those of other files that it seems to show. */
export function listPassages(page: Page, obstacles: Diagnostic[]): PageEntry[] {
  const { project, locale, history, used, text } = page;
  const isShown = (shown: string): boolean => isAmong(text, readPassage(shown));
  const read = new Set(used);
  const sources = listSourceFiles(project, locale.tag).filter((it) => read.has(it.file) || showsValueOf(page, it));
  const opened = sources.map((it) => openVersions(page, it));
  const earlier = history.findEarlierProse(opened.flat());

  return opened.flatMap(([nearest, ...further]) => {
    const isGuess = !read.has(nearest.source.file);
    if (nearest.exchange.obstacle && !isGuess) obstacles.push(nearest.exchange.obstacle);
    return nearest.entries.flatMap((own): PageEntry[] => {
      // A value that the nearest file leaves out comes from the next one that has it.
      const isInherited = (it: ContentEntry): boolean =>
        it.context === own.context && own.state === 'missing' && isShown(it.prose.translation);
      const file = further.find(({ entries }) => entries.some(isInherited)) ?? nearest;
      const entry = file.entries.find(isInherited) ?? own;
      const { source, translation, line, translationLine } = entry.prose;
      if (isGuess && !isShown(source) && !isShown(translation)) return [];
      return [
        {
          key: entry.context,
          locale: file.locale,
          state: locale === page.source ? 'source' : stateOf([entry]),
          readings: [...new Set([translation, source])].filter(Boolean).map(readPassage),
          isGuess,
          parts: [toPart(entry, earlier.get(entry), locale.rules)],
          place: translationLine
            ? { file: file.exchange.file, line: translationLine }
            : { file: file.source.file, line },
          version: file.version,
        },
      ];
    });
  });
}

/** A hash of a source and of its translation, as they are on disk. */
export function versionOfFile({ config }: Project, { source, exchange }: ContentFile): string {
  const files = [source.file, exchange.file].map((it) => path.resolve(config.root, it));
  return versionOf(files.filter((it) => existsSync(it)).map((it) => readFileSync(it)));
}

/**
 * A source in each locale whose translation of it the page can get, the nearest first, or else in the page's own. A
 * file for `es-MX` with one new paragraph would take the place of all the Spanish one, so that one is edited.
 */
function openVersions({ project, locale }: Page, source: Version): [OpenFile, ...OpenFile[]] {
  const { inherits = [] } = project.compilation.locales[project.tags.indexOf(locale.tag)] ?? {};
  const [nearest = locale.tag, ...further] = inherits.filter(
    (tag) => tag !== source.tag && project.content.find(source.file)?.text.has(tag),
  );
  const open = (tag: string): OpenFile => {
    const file = openFile(project, source, tag);
    return {
      ...file,
      locale: project.locales[project.tags.indexOf(tag)] as Locale,
      version: versionOfFile(project, file),
    };
  };
  return [open(nearest), ...further.map(open)];
}

/** Nothing notes that a page shows a post's title, or a value of a file that has no translation yet. */
function showsValueOf({ project: { content, chains }, locale, text }: Page, source: Version): boolean {
  const versions = chains[locale.tag]?.flatMap((tag) => content.find(source.file)?.text.get(tag) ?? []) ?? [];
  let isShown = false;
  for (const file of versions.map((it) => content.contentOf(it)))
    mapStrings(dataOf(file), (value, keys) => {
      isShown ||= isAmong(text, readPassage(value)) && readValue(value, keys, file.source).isProse;
      return value;
    });
  return isShown;
}
