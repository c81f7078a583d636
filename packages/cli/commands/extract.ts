import { existsSync, readFileSync } from 'node:fs';
import type { Project } from '../../astro/project/project.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { errorsIn, hasErrors, tidy } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { type EditedFile, Extraction } from '../../extract/extract.ts';
import { defineCommand } from '../command.ts';
import { describeSite } from '../extract/describe-site.ts';
import { editCatalogs, toWrites } from '../extract/edited-files.ts';
import {
  describePutBack,
  formatLeft,
  formatMoved,
  formatMoves,
  formatProof,
  formatUnbuilt,
} from '../extract/report.ts';
import { findSourceFiles } from '../extract/source-files.ts';
import {
  checkSiteVersion,
  findConfig,
  loadProject,
  PROJECT_HELP,
  PROJECT_OPTIONS,
  type ProjectFlags,
} from '../load-project.ts';

/** `astro-vi18n extract`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n extract [files or folders…] [options]

Finds the text that readers see in the site's code, and lists it. It exits with 1 if it finds any.

Options:
  --write               Move that text to the default locale's catalog, and leave t or <Message> in its place.
                        Copies of the site are built first, and a move that would change a page is put back.
  --no-verify           With --write, build nothing, and go by the rules alone
${PROJECT_HELP}`,
  options: { write: { type: 'boolean' }, 'no-verify': { type: 'boolean' }, ...PROJECT_OPTIONS },
  async run({ values, positionals }) {
    const { file: configFile } = findConfig(values);
    if (values.write) checkSiteVersion(configFile);
    const project = await loadProject(values);
    const { diagnostics, ...sources } = findSourceFiles(project, configFile, positionals);
    const extraction = new Extraction({ ...sources, ...describeSite(project, configFile) });
    const passedOver = diagnostics.filter(({ file = '' }) => !extraction.tableFiles.includes(file));
    const all = [...passedOver, ...extraction.diagnostics];

    const summary: string[] = [];
    if (extraction.files.length === 0) summary.push('There is no text to move.');
    else if (!values.write) summary.push(formatMoves(extraction.files), 'Run it again with --write to move them.');
    else if (values['no-verify'])
      summary.push(write(project, extraction.files), 'Nothing was built, so nothing was proved.');
    else {
      const { verify } = await import('../extract/verify.ts');
      const proof = await verify(extraction, project, configFile);
      if ('failure' in proof) summary.push(write(project, extraction.files), formatUnbuilt(proof));
      else {
        all.push(...proof.putBack.map(describePutBack));
        summary.push(write(project, extraction.edit(proof.kept)), formatProof(proof), await measure(values));
      }
    }

    const left = tidy(all).filter(({ severity }) => severity === 'warning');
    const problems = [...(left.length > 0 ? [formatLeft(left)] : []), ...errorsIn(tidy(all)).map(formatDiagnostic)];
    console.log([...problems, ...summary].join('\n\n'));
    return (values.write ? hasErrors(all) : extraction.files.length + all.length > 0) ? 1 : 0;
  },
});

/** The audit's last line, for the site as it has been written. */
async function measure(flags: ProjectFlags): Promise<string> {
  const { auditProject, formatShare } = await import('../audit/audit-project.ts');
  const { diagnostics, words } = await auditProject(await loadProject(flags), findConfig(flags).file);
  const next = diagnostics.length > 0 ? ' To see what is left, run: npx astro-vi18n audit' : '';
  return (words ? formatShare(words) : 'The words that can be translated could not be counted.') + next;
}

/** Writes all the files or none, and says what it wrote. */
function write(project: Project, files: EditedFile[]): string {
  if (files.length === 0) return 'No text has moved.';
  const catalogs = editCatalogs(project, files);
  // The proof can take minutes, in which someone may have gone on working.
  const saved = files.filter(
    ({ module: { absolute, bom, text } }) => !existsSync(absolute) || readFileSync(absolute, 'utf8') !== bom + text,
  );
  const errors = [
    ...saved.map(({ module }) => diagnose('changed-meanwhile', { file: module.file })),
    ...errorsIn(project.catalogs.compileWith(catalogs).diagnostics).filter(
      ({ code }) => code !== 'missing-translations',
    ),
  ];
  if (errors.length > 0) throw new DiagnosticsError(errors);
  writeFilesWhole(toWrites(catalogs, files));
  return formatMoved(
    files,
    catalogs.map(({ file }) => file),
  );
}
