import path from 'node:path';
import type { Project } from '../../astro/project/project.ts';
import { readSavedText, type SavedText } from '../../catalogs/write/saved-text.ts';
import { messageIdOf } from '../../compiler/check/schema.ts';
import { isInside, projectPath } from '../../compiler/read/catalog-files.ts';
import type { Target } from '../../po/merge.ts';
import type { PoLocale, PoSource } from '../../po/message/layout.ts';
import { catalogFileOf } from '../catalog-file.ts';

/** A catalog file on disk. */
export type SavedTarget = Target & SavedText & { absolute: string };

/** Makes the function that gives a message's file in a locale: where it is, or else the like of its source's. */
export function createTargetFinder(project: Project, source: PoSource, locale: PoLocale): (id: string) => SavedTarget {
  const { root, messages } = project.folders;
  const homes = new Map(Array.from(locale.own, ([id, { entry }]) => [messageIdOf(id), entry.source.file]));
  const isNew = !project.tags.includes(locale.tag);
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
    if (!targets.has(file)) targets.set(file, { file, absolute, locale, ...readSavedText(absolute, file) });
    return targets.get(file) as SavedTarget;
  };
}
