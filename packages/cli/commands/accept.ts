import path from 'node:path';
import type { Project } from '../../astro/project/project.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { messageIdOf } from '../../compiler/check/schema.ts';
import { type Acceptance, accept, RECORD_FILE, serializeRecord } from '../../compiler/freshness/record.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { recordFile } from '../../compiler/read/input.ts';
import { compareFile } from '../../content/files/compare-file.ts';
import { acceptWhole } from '../../content/prose/acceptance.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { count, list } from '../../diagnostics/wording.ts';
import { defineCommand } from '../command.ts';
import { findLocale, soundLocales } from '../find-locale.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';

/** `astro-vi18n accept`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n accept [locale] [ids or files…] [options]

Records translations as made from today's source text, in ${RECORD_FILE} in the messages folder. When the source
changes and the translation does not, it is then reported as stale. A draft that is accepted counts as reviewed.
Without ids this accepts the whole locale, and without a locale, all of them.
Put -- before the id of a term: accept es -- -brand

Options:
${PROJECT_HELP}`,
  options: PROJECT_OPTIONS,
  async run({ values, positionals: [name, ...wanted] }) {
    const project = await loadProject(values);
    const [source, ...translations] = soundLocales(project) as [CompiledLocale, ...CompiledLocale[]];
    const chosen = name === undefined ? translations : [findLocale([source, ...translations], name)];
    if (chosen[0] === source)
      throw new Misuse(`${source.catalog.tag} is the default locale, which is not translated from another.`);

    const record = new Map(project.compilation.record);
    const lines = chosen.map((locale) => {
      const { tag } = locale.catalog;
      const pairs = [...listMessages(locale, source), ...listFiles(project, tag)];
      // One that no longer fits its source would stop the build once it was not stale, so its lines stay as they are.
      const unfit = locale.unfit.map(([id]) => id);
      const named = select(pairs, wanted, tag, project);
      const selected = named.filter(({ names }) => !unfit.includes(names[0] ?? ''));
      const refused = unfit.filter((id) => named.some(({ names }) => names[0] === id));
      // Accepting a whole locale also drops the lines of messages that are gone. What `merge` has taken stays known.
      const accepted = new Map(
        [...(record.get(tag) ?? [])].filter(
          ([id]) => wanted.length > 0 || id.includes('#merged') || unfit.includes(id),
        ),
      );
      for (const { listLines } of selected) for (const [id, lines] of listLines()) accepted.set(id, lines);
      record.set(tag, accepted);

      const stale = selected.flatMap(({ isStale, names }) => (isStale ? (names[0] ?? []) : []));
      const drafts = selected.filter(({ isDraft }) => isDraft).length;
      const summary = [
        `accepted ${count(selected.length, 'translation')}`,
        ...(drafts > 0 ? [`${drafts} of them unreviewed until now`] : []),
        ...(stale.length > 0 ? [`${stale.length} of them stale until now: ${list(stale)}`] : []),
      ];
      const left =
        refused.length > 0
          ? ` These no longer fit their source, and stay stale until they are translated again: ${list(refused)}.`
          : '';
      return `${tag}: ${summary.join(', ')}.${left}`;
    });

    const file = recordFile(project.folders);
    writeFilesWhole(new Map([[file, serializeRecord(record)]]));
    console.log([...lines, `Commit ${projectPath(project.config.root, file)} with the translations.`].join('\n'));
    return 0;
  },
});

/** A translation that can be accepted. */
interface Pair {
  /** What an argument may call it. */
  names: string[];
  isStale: boolean;
  isDraft: boolean;
  /** Its lines in the record, by id. */
  listLines(): Map<string, Acceptance[]>;
}

/** A message's id takes in its attributes. */
function listMessages({ own, stale, drafts }: CompiledLocale, source: CompiledLocale): Pair[] {
  const [outdated, unreviewed] = [new Set(stale), new Set(drafts)];
  return [...own].flatMap(([id, message]) => {
    const original = source.own.get(id)?.entry;
    if (!original) return [];
    return {
      names: [id, messageIdOf(id)],
      isStale: outdated.has(message),
      isDraft: unreviewed.has(id),
      listLines: () => new Map([[id, [accept(original, message.entry)]]]),
    };
  });
}

/** A content file goes by its own path or by its source's. */
function listFiles({ content, compilation }: Project, tag: string): Pair[] {
  return content.measure(tag).flatMap(({ status, source, translation, hasDrafts }) => {
    if (translation?.tag !== tag) return [];
    return {
      names: [translation.file, source.file],
      isStale: status === 'stale',
      isDraft: hasDrafts,
      listLines: () => acceptWhole(compareFile(content, source, tag, compilation.record).comparison),
    };
  });
}

/** The translations that the arguments name, or all of them. */
function select(pairs: Pair[], wanted: string[], tag: string, { config }: Project): Pair[] {
  if (wanted.length === 0) return pairs;
  const selected = wanted.flatMap((name) => {
    const spellings = [name, projectPath(config.root, path.resolve(name))];
    const found = pairs.filter(({ names }) => names.some((it) => spellings.includes(it)));
    if (found.length > 0) return found;
    const [guess] = nearest(
      name,
      pairs.flatMap(({ names }) => names[0] ?? []),
    );
    throw new Misuse(`${tag} has no translation of "${name}".${guess ? ` Did you mean "${guess}"?` : ''}`);
  });
  return [...new Set(selected)];
}
