import { Misuse } from '../../diagnostics/error.ts';
import { count, list } from '../../diagnostics/wording.ts';
import { auditProject, formatShare } from '../audit/audit-project.ts';
import { defineCommand } from '../command.ts';
import { findConfig } from '../load-project.ts';
import { REPORT_HELP, REPORT_OPTIONS, type Report, reportOn } from '../print-diagnostics.ts';

/** `astro-vi18n audit`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n audit [options]

Builds a copy of the site as if it were all translated, and lists the words and URLs that stay in the source language.
It exits with 1 if there are any.

Options:
${REPORT_HELP}`,
  options: REPORT_OPTIONS,
  run({ values, positionals }) {
    if (positionals.length > 0)
      throw new Misuse('audit takes no arguments. For a project in another folder, give --root.');
    return reportOn(values, async (project) => toReport(await auditProject(project, findConfig(values).file)), 'edit');
  },
});

function toReport({ diagnostics, words, locale, pages, onDemand }: Awaited<ReturnType<typeof auditProject>>): Report {
  const summary = [
    `${count(diagnostics.length, 'finding')}, from ${count(pages, 'page')} in ${locale} and from the site's code.`,
    ...(onDemand.length > 0 ? [`Rendered on demand, and so searched only as code: ${list(onDemand)}.`] : []),
    ...(words ? [formatShare(words)] : []),
  ];
  return { diagnostics, summary: summary.join('\n'), facts: { words }, exitCode: diagnostics.length > 0 ? 1 : 0 };
}
