import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { type Diagnostic, errorsIn, tidy } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError, Misuse } from '../../diagnostics/error.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { count } from '../../diagnostics/wording.ts';
import { exportLocale, exportTemplate } from '../../po/export.ts';
import { readPoFile } from '../../po/file/read.ts';
import { defineCommand } from '../command.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';
import { readPoLocales } from '../po/locales.ts';
import { findUsers } from '../status/unused.ts';

const TEMPLATE = 'messages.pot';

/** `astro-vi18n export`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n export --out <dir> [options]

Writes ${TEMPLATE} and a PO file for each locale, for translators' own tools. Where a file is there already, its
comments are kept, and so is any work in it that has not been merged.

Options:
  --out <dir>           The folder to write to
${PROJECT_HELP}`,
  options: { out: { type: 'string' }, ...PROJECT_OPTIONS },
  async run({ values, positionals }) {
    if (!values.out || positionals.length > 0) throw new Misuse('name the folder to write to, as in export --out po.');
    const out = path.resolve(values.out);
    const project = await loadProject(values);
    const { source, translations } = readPoLocales(project);
    const input = { source, project: nameOf(project.config), references: findUsers(project) };
    const diagnostics: Diagnostic[] = [];
    const output = new Map([[path.join(out, TEMPLATE), exportTemplate(input, diagnostics)]]);

    const kept = Array.from(withProgress('Exporting locales', translations), (locale) => {
      const file = path.join(out, `${locale.tag}.po`);
      const previous = existsSync(file)
        ? readPoFile(projectPath(project.config.root, file), readFileSync(file), diagnostics)
        : undefined;
      const { bytes, unmerged } = exportLocale(input, locale, previous, diagnostics);
      output.set(file, bytes);
      return unmerged > 0 ? `${locale.tag}.po keeps ${count(unmerged, 'translation')} that merge has not taken.` : [];
    });
    // What cannot be read in a file would be lost with it.
    if (errorsIn(diagnostics).length > 0) throw new DiagnosticsError(errorsIn(diagnostics));

    writeFilesWhole(output);
    const summary = `Wrote ${TEMPLATE} and ${count(translations.length, 'PO file')} to ${values.out}.`;
    console.log([...tidy(diagnostics).map(formatDiagnostic), [summary, ...kept.flat()].join('\n')].join('\n\n'));
    return 0;
  },
});

/** The folder's own name would differ between two checkouts. */
function nameOf({ site }: { site?: string | undefined }): string {
  return URL.parse(site ?? '')?.host ?? 'site';
}
