import path from 'node:path';
import { readSavedText, type SavedText } from '../../catalogs/write/saved-text.ts';
import { messageIdOf } from '../../compiler/check/schema.ts';
import type { Entry } from '../../compiler/parse/draft.ts';
import { parseCatalog } from '../../compiler/parse/entries.ts';
import { createMarks } from '../../compiler/parse/inline.ts';
import { isInside, projectPath, readCatalogFiles } from '../../compiler/read/catalog-files.ts';
import { decode } from '../../compiler/read/decode.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import type { Target } from '../../po/merge.ts';
import type { PoLocale, PoSource } from '../../po/message/layout.ts';
import { groupBy } from '../../runtime/group.ts';
import { catalogFileOf } from '../project/catalog-file.ts';
import type { Project } from '../project/project.ts';

/** A catalog file on disk. */
export type SavedTarget = Target & SavedText & { absolute: string };

/** Makes the function that gives a message's file in a locale: where it is, or else the like of its source's. */
export function createTargetFinder(
  project: Project,
  source: PoSource,
  locale: PoLocale,
  faults: Diagnostic[],
): (id: string) => SavedTarget {
  const { root, messages } = project.folders;
  const homes = new Map(Array.from(locale.own, ([id, { entry }]) => [messageIdOf(id), entry.source.file]));
  // A message with an error is not among a locale's own, and is mended where it stands.
  const faulty = new Set(faults.map(({ file }) => file));
  for (const { file, tag, bytes } of faulty.size > 0 ? readCatalogFiles(project.folders, []) : []) {
    const catalog = tag === locale.tag && faulty.has(file) ? decode(file, bytes) : undefined;
    if (catalog && 'text' in catalog)
      for (const id of parseEntries(project, catalog).keys()) homes.set(messageIdOf(id), file);
  }
  const isNew = !project.tags.includes(locale.tag);
  const byFile = groupBy(locale.own.values(), ({ entry }) => entry.source.file);
  const likes = new Map<string, string>();
  const targets = new Map<string, SavedTarget>();

  const likeOf = (file: string): string => {
    const absolute = path.resolve(root, file);
    if (!isInside(messages, absolute)) return absolute.replace(/[^.]+(?=\.ftl$)/i, locale.tag);
    const inFolder = projectPath(messages, absolute).split('/').slice(1).join('/');
    return isNew && inFolder
      ? path.join(messages, locale.tag, inFolder)
      : catalogFileOf(project, locale.tag, inFolder || 'main.ftl');
  };

  return (id) => {
    const sourceFile = source.own.get(id)?.entry.source.file ?? '';
    if (!likes.has(sourceFile)) likes.set(sourceFile, projectPath(root, likeOf(sourceFile)));
    const file = homes.get(messageIdOf(id)) ?? (likes.get(sourceFile) as string);
    const absolute = path.resolve(root, file);
    if (!targets.has(file)) {
      const saved = readSavedText(absolute, file);
      const entries = faulty.has(file)
        ? parseEntries(project, { file, text: saved.text })
        : new Map(byFile.get(file)?.map(({ entry }) => [entry.id, entry]));
      targets.set(file, { file, absolute, locale, entries, ...saved });
    }
    return targets.get(file) as SavedTarget;
  };
}

/** A catalog's entries by id, broken ones too. Left out are those that cannot be told apart within one broken message. */
export function parseEntries({ settings }: Project, catalog: Source): Map<string, Entry> {
  const bySpan = groupBy(parseCatalog(catalog, createMarks(settings.marks), new Map()).entries, ({ span }) => span);
  return new Map([...bySpan.values()].flatMap(([entry, other]) => (other ? [] : [[entry.id, entry]])));
}
