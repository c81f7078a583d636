import path from 'node:path';
import { listSourceFiles, openFile, readContentFields } from '../../astro/intake/content-entries.ts';
import { History } from '../../astro/intake/history.ts';
import { asWarnings, createEmptyLocale, type PoLocales, readPoLocales } from '../../astro/intake/locales.ts';
import type { Project } from '../../astro/project/project.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { isInside } from '../../compiler/read/catalog-files.ts';
import type { Version } from '../../content/files/pairing.ts';
import { type Diagnostic, errorsIn, tidy } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError, Misuse } from '../../diagnostics/error.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { fileOf } from '../../po/entry.ts';
import {
  createMessageReader,
  listMessageEntries,
  type MessageEntry,
  withLeftBehind,
} from '../../po/message-entries.ts';
import { defineCommand } from '../command.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';
import { PoFolder } from '../po/po-folder.ts';
import { findUsers } from '../status/unused.ts';

/** `astro-vi18n export`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n export --out <dir> [files or folders…] [options]

Writes a template and a PO file for each locale, for translators' own tools: the messages in <dir>, and the Markdown and
data files in <dir>/content. If files or folders are named, only the content in those is exported. Where a PO file is
there already, its comments are kept, and so is any work in it that has not been merged.

Options:
  --out <dir>           The folder to write to
${PROJECT_HELP}`,
  options: { out: { type: 'string' }, ...PROJECT_OPTIONS },
  async run({ values: { out, ...flags }, positionals }) {
    if (!out) throw new Misuse('name the folder to write to, as in export --out po.');
    const project = await loadProject(flags);
    const locales = readPoLocales(project);
    const diagnostics = asWarnings(locales.faults);
    const heading = { project: nameOf(project.config), sourceTag: locales.source.tag };
    const open = (folder: string, template: string): PoFolder =>
      new PoFolder({ root: project.config.root, folder, template, heading }, diagnostics);
    const folders = [open(out, 'messages.pot'), open(path.join(out, 'content'), 'content.pot')] as const;
    const job = { project, ...locales, history: new History(project), diagnostics };
    if (positionals.length === 0) exportMessages(folders[0], job);
    exportContent(folders[1], positionals, job);
    // What cannot be read in a file would be lost with it.
    if (errorsIn(diagnostics).length > 0) throw new DiagnosticsError(errorsIn(diagnostics));

    writeFilesWhole(new Map(folders.flatMap(({ output }) => [...output])));
    const summary = folders.flatMap((it) => it.summarize()).join('\n');
    console.log([...tidy(diagnostics).map(formatDiagnostic), summary].join('\n\n'));
    return 0;
  },
});

interface Job extends PoLocales {
  project: Project;
  history: History;
  diagnostics: Diagnostic[];
}

function exportMessages(folder: PoFolder, { project, source, translations, history, diagnostics }: Job): void {
  const references = findUsers(project);
  const blank = listMessageEntries(source, createEmptyLocale(source.tag, source), { references }, diagnostics);
  folder.addTemplate(blank.filter(({ unit }) => unit.hasWords));

  for (const locale of withProgress('Exporting messages', translations)) {
    const entries = listMessageEntries(source, locale, { references }, diagnostics);
    // A merge copies the messages that have no words along with others. If no others are to come, they are exported.
    const hasGaps = entries.some(({ unit, state }) => unit.hasWords && state === 'missing');
    folder.addLocale<MessageEntry>(locale.tag, (previous) => ({
      locale,
      entries,
      lines: locale.lines,
      previous: withLeftBehind(previous, source, locale, locale.lines),
      readFields: createMessageReader(previous, locale),
      earlier: history.findEarlierMessages(entries, source, locale),
      isWanted: ({ unit, state }) => unit.hasWords || state !== 'missing' || !hasGaps,
    }));
  }
}

function exportContent(
  folder: PoFolder,
  paths: string[],
  { project, source, translations, history, diagnostics }: Job,
): void {
  const all = listSourceFiles(project, source.tag);
  const chosen = new Set(paths.length > 0 ? paths.flatMap((it) => selectFiles(it, all, project)) : all);
  if (chosen.size === 0) return;
  // No file has a translation into the undetermined language.
  const blank = Array.from(chosen, (it) => openFile(project, it, 'und'));
  folder.addTemplate(blank.flatMap(({ entries }) => entries));
  diagnostics.push(...blank.flatMap(({ exchange }) => exchange.leftOut));

  for (const locale of withProgress('Exporting content', translations)) {
    const sources = listSourceFiles(project, locale.tag).filter((it) => chosen.has(it));
    const files = sources.map((it) => openFile(project, it, locale.tag));
    diagnostics.push(...asWarnings(files.flatMap(({ exchange }) => exchange.obstacle ?? [])));
    const elsewhere = new Set<string | undefined>(all.map(({ file }) => file));
    for (const it of files) if (!it.exchange.obstacle) elsewhere.delete(it.source.file);
    folder.addLocale(locale.tag, (previous) => ({
      locale,
      entries: files.flatMap(({ entries }) => entries),
      lines: locale.lines,
      previous,
      readFields: readContentFields,
      earlier: history.findEarlierProse(files),
      isElsewhere: (context) => elsewhere.has(fileOf(context)),
    }));
  }
}

/** The sources that a path names or holds. It may start at the project's root, and it may name a translation. */
function selectFiles(given: string, sources: Version[], { config: { root }, content }: Project): Version[] {
  const places = [path.resolve(given), path.resolve(root, given)];
  const isNamed = ({ file }: Version): boolean => places.some((it) => isInside(it, path.resolve(root, file)));
  const selected = sources.filter(({ file }) => [...(content.find(file)?.text.values() ?? [])].some(isNamed));
  if (selected.length === 0)
    throw new Misuse(`"${given}" is not a Markdown or data file that the site translates, and holds none.`);
  return selected;
}

/** The folder's own name would differ between two checkouts. */
function nameOf({ site }: { site?: string | undefined }): string {
  return URL.parse(site ?? '')?.host ?? 'site';
}
