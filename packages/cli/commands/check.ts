import { checkLinksUnbuilt } from '../../astro/project/link-check.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { defineCommand } from '../command.ts';
import { REPORT_HELP, REPORT_OPTIONS, reportOn } from '../print-diagnostics.ts';

/** `astro-vi18n check`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n check [options]

Reports every problem in the catalogs and in translated content files, and checks the catalogs' links as far as the routes are known without a build.

Options:
${REPORT_HELP}`,
  options: REPORT_OPTIONS,
  run({ values, positionals }) {
    if (positionals.length > 0)
      throw new Misuse('check takes no arguments. For a project in another folder, give --root.');
    return reportOn(values, (project) => [
      ...project.diagnostics,
      ...project.content.findGaps(),
      ...checkLinksUnbuilt(project),
    ]);
  },
});
