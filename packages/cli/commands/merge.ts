import { type ContentEntry, listSourceFiles, openFile, readContentFields } from '../../astro/intake/content-entries.ts';
import { type Delivery, Intake } from '../../astro/intake/intake.ts';
import { asWarnings, createEmptyLocale, readPoLocales } from '../../astro/intake/locales.ts';
import type { Project } from '../../astro/project/project.ts';
import { type Diagnostic, hasErrors, tidy } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { count } from '../../diagnostics/wording.ts';
import type { Receiving } from '../../po/changes.ts';
import { fileOf, ownerOf, type Submission } from '../../po/entry.ts';
import type { PoFile } from '../../po/file/read.ts';
import type { PoSource } from '../../po/message/layout.ts';
import { copyWordless, createMessageReader, listMessageEntries, type MessageEntry } from '../../po/message-entries.ts';
import { findSubmissions, noteTaken, type Returned } from '../../po/submissions.ts';
import { isEdited } from '../../po/three-way.ts';
import { defineCommand } from '../command.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';
import { type LocaleFiles, readPoFiles } from '../po/po-files.ts';

/** `astro-vi18n merge`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n merge <files or folders…> [options]

Takes translations from PO files into the catalogs and the Markdown and data files, and records them as accepted. Each
entry is checked first. One that would break the site is listed and left out, and the exit code is then 1.

Options:
  --force               Take an entry even if its text on the site has also changed since the export
${PROJECT_HELP}`,
  options: { force: { type: 'boolean' }, ...PROJECT_OPTIONS },
  async run({ values, positionals }) {
    if (positionals.length === 0) throw new Misuse('name the PO files, or the folder that holds them.');
    const project = await loadProject(values);
    const locales = readPoLocales(project);
    const { source, translations } = locales;
    const diagnostics: Diagnostic[] = [];
    const tags = [source, ...translations].map(({ tag }) => tag);
    const found = [...readPoFiles(positionals, project, tags, diagnostics)];

    const deliveries = Array.from(withProgress('Merging locales', found), ([tag, files]) => {
      const locale = translations.find((it) => it.tag === tag) ?? createEmptyLocale(tag, source);
      const merging = { project, source, locale, force: values.force === true, diagnostics };
      const messages = files.messages ? submitMessages(files.messages, merging) : [];
      return { locale, files, messages, content: files.content ? submitContent(files.content, merging) : [] };
    });
    const intake = new Intake(project, locales, deliveries, diagnostics);
    for (const it of deliveries)
      for (const kind of ['messages', 'content'] as const)
        if (it.files[kind])
          noteTaken(it.files[kind], it[kind], intake.taken, intake.linesOf(it.locale.tag), diagnostics);
    intake.write();

    const summary = deliveries.map((it) => summarize(it, intake, tags)).join('\n') || 'No file was merged.';
    console.log([...tidy([...asWarnings(intake.faults), ...diagnostics]).map(formatDiagnostic), summary].join('\n\n'));
    return hasErrors(diagnostics) ? 1 : 0;
  },
});

interface Merging {
  project: Project;
  source: PoSource;
  locale: Receiving;
  force: boolean;
  diagnostics: Diagnostic[];
}

function submitMessages(po: PoFile, { source, locale, force, diagnostics }: Merging): Submission<MessageEntry>[] {
  const entries = listMessageEntries(source, locale);
  const side = { entries, lines: locale.lines, readFields: createMessageReader(po, locale) };
  const submissions = findSubmissions(po, side, force, diagnostics);
  if (!submissions.some(({ reading }) => reading.verdict !== 'same')) return submissions;
  return [...submissions, ...copyWordless(entries, po)];
}

/** Only the files that a PO file names are read, unless one of those is gone and may have a new name. */
function submitContent(po: PoFile, { project, locale, force, diagnostics }: Merging): Returned<ContentEntry>[] {
  const named = new Set(po.entries.map(({ context }) => fileOf(context)));
  const sources = listSourceFiles(project, locale.tag);
  const present = sources.filter(({ file }) => named.has(file));
  const files = (present.length < named.size ? sources : present).map((it) => openFile(project, it, locale.tag));
  const edited = new Set(po.entries.filter(isEdited).map(({ context }) => fileOf(context)));
  const blocked = new Set<string | undefined>();
  for (const { source, exchange } of files) {
    if (!exchange.obstacle) continue;
    blocked.add(source.file);
    if (edited.has(source.file)) diagnostics.push({ ...exchange.obstacle, severity: 'error' });
  }
  const side = { entries: files.flatMap(({ entries }) => entries), lines: locale.lines, readFields: readContentFields };
  const entries = po.entries.filter(({ context }) => !blocked.has(fileOf(context)));
  return findSubmissions({ ...po, entries }, side, force, diagnostics);
}

function summarize(
  { locale: { tag }, files, messages, content }: Delivery & { files: LocaleFiles },
  { taken }: Intake,
  tags: string[],
): string {
  const countTaken = (isCounted: (it: Submission) => boolean): number[] => [
    new Set(messages.filter(isCounted).map(({ entry }) => ownerOf(entry.context))).size,
    content.filter(isCounted).length,
  ];
  const isMerged = (it: Submission): boolean => taken.has(it) && 'reading' in it;
  const [ofMessages = 0, ofContent = 0] = countTaken(isMerged);
  const stale = countTaken((it) => isMerged(it) && taken.get(it)?.isStale === true).reduce((a, b) => a + b);
  const changed = new Set(content.filter(isMerged).map(({ entry }) => entry.exchange)).size;
  const fuzzy = [files.messages, files.content].flatMap((it) => it?.entries ?? []).filter((it) => it.isFuzzy).length;
  const merged = ofMessages + ofContent;
  const isNew = !tags.includes(tag);
  const near = tags.find((it) => it.split('-')[0] === tag.split('-')[0]);
  return [
    `${tag}: merged ${count(merged, 'translation')}${isNew && merged > 0 ? ' into a new locale' : ''}.`,
    ...(isNew && merged === 0 ? ['No locale was made.'] : []),
    ...(isNew && merged > 0 && near ? [`The site also has ${near}.`] : []),
    ...(ofContent > 0 ? [`${ofContent} of them went into ${count(changed, 'Markdown or data file')}.`] : []),
    ...(stale > 0 ? [`${stale} of them arrived stale, because the source has changed.`] : []),
    ...(fuzzy > 0 ? [`Passed over ${count(fuzzy, 'fuzzy text')}.`] : []),
  ].join(' ');
}
