import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { messageIdOf } from '../../compiler/check/schema.ts';
import { type Acceptance, accept, RECORD_FILE, serializeRecord } from '../../compiler/freshness/record.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { recordFile } from '../../compiler/read/input.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { count, list } from '../../diagnostics/wording.ts';
import { defineCommand } from '../command.ts';
import { findLocale, soundLocales } from '../find-locale.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';

/** `astro-vi18n accept`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n accept [locale] [ids…] [options]

Records translations as made from today's source text, in ${RECORD_FILE} in the messages folder. When the source
changes and the translation does not, it is then reported as stale. Without ids this accepts the whole locale, and
without a locale, all of them. Put -- before the id of a term: accept es -- -brand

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
      const pairs = [...locale.own].flatMap(([id, { entry }]) => {
        const original = source.own.get(id)?.entry;
        return original ? [{ id, original, entry }] : [];
      });
      const ids = selectIds(
        pairs.map(({ id }) => id),
        wanted,
        tag,
      );
      // Accepting a whole locale also drops the lines of messages that are gone.
      const accepted = new Map<string, Acceptance[]>(wanted.length > 0 ? record.get(tag) : []);
      for (const { id, original, entry } of pairs) if (ids.has(id)) accepted.set(id, [accept(original, entry)]);
      record.set(tag, accepted);

      const stale = locale.stale
        .filter((it) => ids.has(it.entry.id) && locale.own.get(it.entry.id) === it)
        .map((it) => it.entry.id);
      return `${tag}: accepted ${count(ids.size, 'translation')}${stale.length > 0 ? `, ${stale.length} of them stale until now: ${list(stale)}` : ''}.`;
    });

    const file = recordFile(project.folders);
    writeFilesWhole(new Map([[file, serializeRecord(record)]]));
    console.log([...lines, `Commit ${projectPath(project.config.root, file)} with the translations.`].join('\n'));
    return 0;
  },
});

/** The ids that the arguments name, or all of them. A message's id takes in its attributes. */
function selectIds(translated: string[], wanted: string[], tag: string): Set<string> {
  if (wanted.length === 0) return new Set(translated);
  return new Set(
    wanted.flatMap((name) => {
      const ids = translated.filter((id) => id === name || messageIdOf(id) === name);
      if (ids.length > 0) return ids;
      const [guess] = nearest(name, translated);
      throw new Misuse(`${tag} has no translation of "${name}".${guess ? ` Did you mean "${guess}"?` : ''}`);
    }),
  );
}
