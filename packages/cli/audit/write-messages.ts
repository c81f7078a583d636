import { catalogFileOf } from '../../astro/project/catalog-file.ts';
import type { Project } from '../../astro/project/project.ts';
import type { TextMessage } from '../../audit/text-messages.ts';
import { readSavedText } from '../../catalogs/write/saved-text.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { findBreakages } from '../../compiler/breakages.ts';
import { NO_TAGS } from '../../compiler/check/no-tags.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { SCRIPT_TEXT_PREFIX } from '../../compiler/text-messages.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { addGroups } from '../../extract/write/catalog-text.ts';
import { writeEntry } from '../../extract/write/messages.ts';

const GROUP = 'Texts that are replaced on the built pages';

/** Adds some messages to the default locale's catalog, and gives the path of that. */
export function writeTextMessages(project: Project, messages: TextMessage[]): string {
  const tag = project.tags[0] as string;
  const absolute = catalogFileOf(project, tag, 'extracted.ftl');
  const file = projectPath(project.config.root, absolute);
  project.catalogs.recompile();
  const taken = new Set(project.compilation.locales.flatMap(({ own }) => [...own.keys()]));
  const entries = messages.map(({ id: stem, literal }) => {
    let id = stem;
    for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
    taken.add(id);
    // Some script may put the same string into HTML.
    const comment = id.startsWith(SCRIPT_TEXT_PREFIX) ? `# No HTML tags here (${NO_TAGS}).\n` : '';
    return writeEntry(id, { literal, comment });
  });
  const { text, encode } = readSavedText(absolute, file);
  const bytes = encode(addGroups(text, [{ file: GROUP, messages: entries }]));
  const errors = findBreakages(project.catalogs.compileWith([{ file, tag, bytes }]));
  if (errors.length > 0) throw new DiagnosticsError(errors);
  writeFilesWhole(new Map([[absolute, bytes]]));
  return file;
}
