import type { Project } from '../../astro/project/project.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { count, list, quote } from '../../diagnostics/wording.ts';
import { auditProject, formatShare, type ProjectAudit } from '../audit/audit-project.ts';
import { writeTextMessages } from '../audit/write-messages.ts';
import { defineCommand } from '../command.ts';
import { findConfig } from '../load-project.ts';
import { REPORT_HELP, REPORT_OPTIONS, type Report, reportOn } from '../print-diagnostics.ts';

/** `astro-vi18n audit`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n audit [options]

Builds a copy of the site as if it were all translated, and lists the words and URLs that stay in the source language.
It exits with 1 if there are any.

Options:
  --write               Add a message for each text that can be replaced on the built pages, and list what is left then
${REPORT_HELP}`,
  options: { write: { type: 'boolean' }, ...REPORT_OPTIONS },
  run({ values, positionals }) {
    if (positionals.length > 0)
      throw new Misuse('audit takes no arguments. For a project in another folder, give --root.');
    const find = async (project: Project): Promise<Report> => {
      const found = await auditProject(project, findConfig(values).file);
      if (!values.write || found.messages.length === 0) return toReport(found, []);
      const written = `Added ${count(found.messages.length, 'message')} to ${writeTextMessages(project, found.messages)}.`;
      project.catalogs.recompile();
      return toReport(await auditProject(project, findConfig(values).file), [written]);
    };
    return reportOn(values, find, 'edit');
  },
});

function toReport(
  { diagnostics, words, locale, pages, onDemand, messages, byHand }: ProjectAudit,
  done: string[],
): Report {
  const summary = [
    ...done,
    `${count(diagnostics.length, 'finding')}, from ${count(pages, 'page')} in ${locale} and from the site's code.`,
    ...(onDemand.length > 0 ? [`Rendered on demand, and so searched only as code: ${list(onDemand)}.`] : []),
    ...(messages.length > 0
      ? [
          `${count(messages.length, 'text')} can be translated with no change to the code. To add their messages, run: npx astro-vi18n audit --write`,
        ]
      : []),
    ...(byHand.length > 0
      ? [
          `Tags, authors and the like count as translatable, but export and fill leave them out: ${list(byHand.map(quote))}.`,
        ]
      : []),
    ...(words ? [formatShare(words)] : []),
  ];
  return { diagnostics, summary: summary.join('\n'), facts: { words }, exitCode: diagnostics.length > 0 ? 1 : 0 };
}
