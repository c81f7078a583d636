import { catalogFileOf } from '../../astro/project/catalog-file.ts';
import type { Project } from '../../astro/project/project.ts';
import { readSavedText } from '../../catalogs/write/saved-text.ts';
import { type CatalogFile, projectPath } from '../../compiler/read/catalog-files.ts';
import type { EditedFile } from '../../extract/extract.ts';
import { addGroups } from '../../extract/write/catalog-text.ts';

/** The catalogs with the messages of some edited files added: the default locale's, and any other that gains some. */
export function editCatalogs(project: Project, files: EditedFile[]): (CatalogFile & { absolute: string })[] {
  const translated = new Set(files.flatMap(({ moved }) => moved.flatMap(({ entries }) => entries.map(([tag]) => tag))));
  return project.tags
    .filter((tag, index) => index === 0 || translated.has(tag))
    .map((tag) => {
      const absolute = catalogFileOf(project, tag, 'extracted.ftl');
      const file = projectPath(project.config.root, absolute);
      const { text, encode } = readSavedText(absolute, file);
      const groups = files.map(({ module, moved }) => ({
        file: module.file,
        messages: moved.flatMap(({ entries }) => entries.flatMap(([locale, entry]) => (locale === tag ? entry : []))),
      }));
      return { absolute, file, tag, bytes: encode(addGroups(text, groups)) };
    });
}

/** All that has to be written, by absolute path. The catalogs come first, so that no code names a message that is not there. */
export function toWrites(
  catalogs: ReturnType<typeof editCatalogs>,
  files: EditedFile[],
): Map<string, string | Uint8Array> {
  return new Map<string, string | Uint8Array>([
    ...catalogs.map(({ absolute, bytes }) => [absolute, bytes] as const),
    ...files.map(({ module, code }) => [module.absolute, code] as const),
  ]);
}
