import type { Project } from '../../astro/project/project.ts';
import type { Marks } from '../../catalogs/write/inline.ts';
import { readSavedText } from '../../catalogs/write/saved-text.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { messageIdOf } from '../../compiler/check/schema.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { errorsIn, hasErrors, tidy } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { count, list } from '../../diagnostics/wording.ts';
import { type ExtractedFile, extract } from '../../extract/extract.ts';
import { addGroups } from '../../extract/write/catalog-text.ts';
import { normalizeValue } from '../../extract/write/messages.ts';
import { localizeUrl } from '../../runtime/url.ts';
import { catalogFileOf } from '../catalog-file.ts';
import { defineCommand } from '../command.ts';
import { formatLeft, formatMoves } from '../extract/report.ts';
import { findSourceFiles } from '../extract/source-files.ts';
import { soundLocales } from '../find-locale.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';

/** `astro-vi18n extract`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n extract [files or folders…] [options]

Finds the text that readers see in the site's code, and lists it. It exits with 1 if it finds any.

Options:
  --write               Move that text to the default locale's catalog, and leave t or <Message> in its place
${PROJECT_HELP}`,
  options: { write: { type: 'boolean' }, ...PROJECT_OPTIONS },
  async run({ values, positionals }) {
    const project = await loadProject(values);
    const locales = soundLocales(project);
    const tags = locales.map(({ catalog }) => catalog.tag);
    const { config, plan, settings } = project;
    const sources = findSourceFiles(project, positionals);
    const { files, diagnostics } = extract({
      ...sources,
      root: config.root,
      srcDir: config.srcDir,
      tags,
      compressHtml: config.compressHtml,
      hasReact: config.hasReact,
      keepsSpelling: (path) => localizeUrl({ ...plan.routing, unprefixed: tags[0] }, path, tags[0] as string) === path,
      existing: new Map(locales.map((locale) => [locale.catalog.tag, listValues(locale)])),
      marks: settings.marks as Marks,
    });

    const all = tidy([...sources.diagnostics, ...diagnostics]);
    const left = all.filter(({ code }) => code === 'text-left');
    const sections = [
      ...(left.length > 0 ? [formatLeft(left)] : []),
      ...[...errorsIn(all), ...noteHtml(files)].map(formatDiagnostic),
    ];
    if (files.length === 0) sections.push('There is no text to move.');
    else if (values.write) sections.push(write(project, files));
    else sections.push(formatMoves(files), 'Run it again with --write to move them.');
    console.log(sections.join('\n\n'));
    return (values.write ? hasErrors(all) : files.length + all.length > 0) ? 1 : 0;
  },
});

/** A message that has only attributes takes up its id too. */
function listValues({ own }: CompiledLocale): Map<string, string> {
  const values = Array.from(own, ([id, { entry }]): [string, string] => [
    id,
    normalizeValue(entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end)),
  ]);
  return new Map([...values.map(([id]): [string, string] => [messageIdOf(id), '']), ...values]);
}

function noteHtml(files: ExtractedFile[]): ReturnType<typeof diagnose>[] {
  const places = files.flatMap(({ file, moved }) =>
    moved.flatMap(({ line, reachesHtml }) => (reachesHtml ? { file, line } : [])),
  );
  return places[0] ? [diagnose('shown-as-html', places[0], places.length)] : [];
}

function write(project: Project, files: ExtractedFile[]): string {
  const moved = files.flatMap((it) => it.moved);
  const translatedIn = moved.flatMap((it) => it.translatedIn);
  const tags = project.tags.filter((tag, index) => index === 0 || translatedIn.includes(tag));
  const catalogs = tags.map((tag) => {
    const absolute = catalogFileOf(project, tag, 'extracted.ftl');
    const file = projectPath(project.config.root, absolute);
    const { text, encode } = readSavedText(absolute, file);
    const groups = files.map((it) => ({
      file: it.file,
      messages: it.entries.flatMap(([locale, entry]) => (locale === tag ? entry : [])),
    }));
    return { absolute, file, tag, bytes: encode(addGroups(text, groups)) };
  });
  const errors = errorsIn(project.catalogs.compileWith(catalogs).diagnostics);
  if (errors.length > 0) throw new DiagnosticsError(errors);

  // The catalogs come first, so that no code ever names a message that is not there.
  writeFilesWhole(
    new Map<string, string | Uint8Array>([
      ...catalogs.map((it) => [it.absolute, it.bytes] as const),
      ...files.map((it) => [it.absolute, it.code] as const),
    ]),
  );
  const [own, ...others] = catalogs.map(({ file }) => file);
  const more = others.length > 0 ? `, and ${count(translatedIn.length, 'translation')} to ${list(others, 4)}` : '';
  return `Moved ${count(moved.length, 'text')} from ${count(files.length, 'file')} to ${own}${more}.`;
}
