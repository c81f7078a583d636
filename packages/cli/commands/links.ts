import { statSync } from 'node:fs';
import path from 'node:path';
import { checkLinksBuilt, findAbsentLocales } from '../../astro/project/link-check.ts';
import { errorsIn } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { BuiltSite } from '../../links/built-site.ts';
import { defineCommand } from '../command.ts';
import { REPORT_HELP, REPORT_OPTIONS, reportOn } from '../print-diagnostics.ts';

/** `astro-vi18n links`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n links <folder> [options]

Checks the links of the messages and of a built site, such as one merged from builds of a few locales each.

Options:
${REPORT_HELP}`,
  options: REPORT_OPTIONS,
  run({ values, positionals: [folder, extra] }) {
    if (folder === undefined || extra !== undefined) throw new Misuse('name one built folder: astro-vi18n links dist');
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new Misuse(`there is no folder ${folder}. Build the site first.`);
    return reportOn(values, (project) => {
      const site = new BuiltSite(path.resolve(folder), project.plan.routing);
      if (!site.files.some(({ page }) => page))
        throw new Misuse(`${folder} holds no HTML. Name the folder that the build wrote.`);
      const errors = errorsIn(project.diagnostics);
      return [...errors, ...checkLinksBuilt(project, site), ...findAbsentLocales(project, site)];
    });
  },
});
