import path from 'node:path';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { findFiles } from '../../compiler/read/catalog-files.ts';
import type { Project } from './project.ts';

/**
 * The absolute path of the file that a locale's new messages go to: its one file, or else the file of this name in its
 * folder. It need not exist.
 */
export function catalogFileOf({ folders }: Project, tag: string, nameInFolder: string): string {
  const own = findFiles(folders.messages, '**/*.ftl').filter(
    (file) => canonicalTag(file.replace(/\/.*|\.ftl$/is, '')) === tag,
  );
  const folder = own[0]?.split('/')[0];
  const file = own.find((it) => !it.includes('/')) ?? (folder ? `${folder}/${nameInFolder}` : `${tag}.ftl`);
  return path.join(folders.messages, file);
}
