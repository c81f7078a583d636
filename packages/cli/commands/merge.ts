import type { Project } from '../../astro/project/project.ts';
import { readSavedText } from '../../catalogs/write/saved-text.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { accept, RECORD_FILE, serializeRecord } from '../../compiler/freshness/record.ts';
import { isInside, projectPath } from '../../compiler/read/catalog-files.ts';
import { recordFile } from '../../compiler/read/input.ts';
import { type Diagnostic, hasErrors, tidy } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { count } from '../../diagnostics/wording.ts';
import { findChanges } from '../../po/changes.ts';
import type { PoFile } from '../../po/file/read.ts';
import { type Merged, mergeChanges, type Target } from '../../po/merge.ts';
import type { PoLocale } from '../../po/message/layout.ts';
import { catalogFileOf } from '../catalog-file.ts';
import { defineCommand } from '../command.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';
import { readPoLocales } from '../po/locales.ts';
import { readPoFiles } from '../po/po-files.ts';
import { createTargetFinder, type SavedTarget } from '../po/targets.ts';

/** Stands in the record for a source that is no longer there to be hashed. */
const OLDER_SOURCE = '0000000000';

/** `astro-vi18n merge`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n merge <files or folders…> [options]

Takes translations from PO files into the catalogs, and records them as accepted. Each entry is compiled first. One that
would break the site is listed and left out, and the exit code is then 1.

Options:
  --force               Take an entry even if its text in the catalog has also changed since the export
${PROJECT_HELP}`,
  options: { force: { type: 'boolean' }, ...PROJECT_OPTIONS },
  async run({ values, positionals }) {
    if (positionals.length === 0) throw new Misuse('name the PO files, or the folder that holds them.');
    const project = await loadProject(values);
    const { source, translations } = readPoLocales(project);
    const diagnostics: Diagnostic[] = [];
    const files = readPoFiles(
      positionals,
      project.config.root,
      [source, ...translations].map(({ tag }) => tag),
      diagnostics,
    );

    const locales = Array.from(
      files.keys(),
      (tag) => translations.find((it) => it.tag === tag) ?? newLocale(tag, source),
    );
    const finders = new Map(locales.map((locale) => [locale.tag, createTargetFinder(project, source, locale)]));
    const changes = Array.from(withProgress('Merging locales', locales), (locale) =>
      findChanges({ source, locale, po: files.get(locale.tag) as PoFile, force: values.force === true }, diagnostics),
    );
    const created = locales.filter((it) => !translations.includes(it));
    const merged = mergeChanges(
      changes.flat(),
      {
        source,
        targetOf: ({ id, tag }) => finders.get(tag)?.(id) as SavedTarget,
        compile: (texts) => project.catalogs.compileWith(toFiles(project, texts, created)),
      },
      diagnostics,
    );

    const output = new Map(toFiles(project, merged.texts, created).map(({ absolute, bytes }) => [absolute, bytes]));
    if (merged.changes.length > 0) output.set(recordFile(project.folders), updateRecord(project, merged));
    writeFilesWhole(output);
    const summary = locales.map((it) => summarize(it.tag, merged, files.get(it.tag) as PoFile, created.includes(it)));
    console.log([...tidy(diagnostics).map(formatDiagnostic), summary.join('\n') || 'No file was merged.'].join('\n\n'));
    return hasErrors(diagnostics) ? 1 : 0;
  },
});

function newLocale(tag: string, source: PoLocale): PoLocale {
  return { tag, rules: Intl.PluralRules.supportedLocalesOf(tag)[0] ?? source.rules, own: new Map(), stale: new Set() };
}

/** A new locale exists only once it has a file in the messages folder. */
function toFiles(
  project: Project,
  texts: Map<Target, string>,
  created: PoLocale[],
): { file: string; absolute: string; tag: string; bytes: Uint8Array }[] {
  const files = Array.from(texts as Map<SavedTarget, string>, ([{ file, absolute, locale, encode }, text]) => ({
    file,
    absolute,
    tag: locale.tag,
    bytes: encode(text),
  }));
  const absent = created.filter(
    ({ tag }) => !files.some((it) => it.tag === tag && isInside(project.folders.messages, it.absolute)),
  );
  const empty = absent.map(({ tag }) => {
    const absolute = catalogFileOf(project, tag, 'main.ftl');
    return { file: projectPath(project.config.root, absolute), absolute, tag, bytes: new Uint8Array() };
  });
  return [...empty, ...files];
}

function updateRecord({ folders }: Project, { changes, compilation }: Merged): Uint8Array {
  const record = new Map(Array.from(compilation.record, ([tag, byId]) => [tag, new Map(byId)]));
  const messages = new Map(compilation.locales.map(({ catalog, own }) => [catalog.tag, own]));
  for (const { id, tag, isStale } of changes) {
    const [original, translation] = [compilation.locales[0]?.own.get(id), messages.get(tag)?.get(id)];
    if (!original || !translation) throw new Error(`astro-vi18n: ${id} was merged into ${tag}, but is not there.`);
    const acceptance = { ...accept(original.entry, translation.entry), ...(isStale && { source: OLDER_SOURCE }) };
    record.set(tag, (record.get(tag) ?? new Map()).set(id, [acceptance]));
  }
  return readSavedText(recordFile(folders), RECORD_FILE).encode(serializeRecord(record));
}

function summarize(tag: string, merged: Merged, { entries }: PoFile, isNew: boolean): string {
  const changes = merged.changes.filter((it) => it.tag === tag);
  const [stale, fuzzy] = [changes.filter((it) => it.isStale).length, entries.filter((it) => it.isFuzzy).length];
  return [
    `${tag}: merged ${count(changes.length, 'translation')}${isNew ? ' into a new locale' : ''}.`,
    ...(stale > 0 ? [`${stale} of them arrived stale, because the source has changed.`] : []),
    ...(fuzzy > 0 ? [`Passed over ${count(fuzzy, 'fuzzy text')}.`] : []),
  ].join(' ');
}
