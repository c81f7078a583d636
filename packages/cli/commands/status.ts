import type { CompiledLocale } from '../../compiler/assemble.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { list } from '../../diagnostics/wording.ts';
import { defineCommand, oneOf } from '../command.ts';
import { findLocale, soundLocales } from '../find-locale.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';
import {
  type Counts,
  type Coverage,
  listFiles,
  listMessages,
  measure,
  measureFiles,
  type Status,
} from '../status/coverage.ts';
import { formatMarkdown } from '../status/markdown.ts';
import { formatPretty } from '../status/pretty.ts';
import { findUnused } from '../status/unused.ts';

const FORMATS = {
  pretty: formatPretty,
  markdown: formatMarkdown,
  json: (status: Status): string => JSON.stringify(status, null, 2),
};

/** `astro-vi18n status`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n status [locale] [options]

Shows how much of each locale is translated, inherited, unreviewed, stale and missing, and which ids no source file
uses. With a locale, it lists those messages with their source text. Content files are counted apart.

Options:
  --format <format>     pretty (default), json or markdown
  --min-coverage <n>    Exit with 1 if less than n percent of a locale is translated or inherited
${PROJECT_HELP}`,
  options: {
    format: { type: 'string', default: 'pretty' },
    'min-coverage': { type: 'string', default: '0' },
    ...PROJECT_OPTIONS,
  },
  async run({ values, positionals: [name, extra] }) {
    const format = FORMATS[oneOf('--format', values.format, ['pretty', 'json', 'markdown'])];
    const minimum = Number(/^([\d.]+)%?$/.exec(values['min-coverage'])?.[1]);
    if (!(minimum <= 100))
      throw new Misuse(`--min-coverage cannot be "${values['min-coverage']}". Use a percentage from 0 to 100.`);
    if (extra !== undefined) throw new Misuse('status takes one locale at most.');

    const project = await loadProject(values);
    const all = soundLocales(project);
    const original = all[0] as CompiledLocale;
    const total = project.compilation.schema.size;
    const chosen = name === undefined ? undefined : findLocale(all, name);
    const totalFiles = project.content.measure(original.catalog.tag).length;
    const describe = (locale: CompiledLocale): Coverage => {
      const standings = project.content.measure(locale.catalog.tag);
      const content = { ...measureFiles(standings), ...(chosen && { files: listFiles(standings) }) };
      return {
        ...measure(locale, total),
        ...(chosen && { messages: listMessages(chosen, original) }),
        ...(totalFiles > 0 && { content }),
      };
    };
    const locales = (chosen ? [chosen] : all).map(describe);
    const totals = { total, ...(totalFiles > 0 && { totalFiles }) };
    console.log(format({ defaultLocale: original.catalog.tag, ...totals, locales, unused: findUnused(project) }));

    const isBelow = ({ translated, inherited }: Counts, of: number): boolean =>
      (translated + inherited) * 100 < minimum * of;
    const below = locales.flatMap(({ tag, content, ...messages }) => [
      ...(isBelow(messages, total) ? [`${tag} (${messages.percent}%)`] : []),
      ...(content && isBelow(content, totalFiles) ? [`${tag} (${content.percent}% of the content files)`] : []),
    ]);
    if (below.length === 0) return 0;
    console.error(`Below ${minimum}%: ${list(below, 50)}.`);
    return 1;
  },
});
