// A page's messages, for the editor.
import type { CompiledLocale } from '../../../../compiler/assemble.ts';
import { readCatalogFiles } from '../../../../compiler/read/catalog-files.ts';
import { isTextMessage } from '../../../../compiler/text-messages.ts';
import { locate } from '../../../../diagnostics/source.ts';
import { listMessageEntries } from '../../../../po/message-entries.ts';
import { localeOf } from '../../../../runtime/catalog.ts';
import { groupBy } from '../../../../runtime/group.ts';
import { LETTERS_OF_A_GUESS, type PageEntry, type State } from '../../../model/editor.ts';
import { matchIds } from '../../../model/message-ids.ts';
import { stateOf, toPart, versionOf } from './describe.ts';
import type { Page } from './page.ts';
import { isAmong, readMessage } from './readings.ts';

/** The messages that a page has read, those that they refer to, and those that it seems to show. */
export function listMessages({ project, source, locale, history, used, text }: Page): PageEntry[] {
  const { catalog, blank, inherited } = project.compilation.locales[project.tags.indexOf(locale.tag)] as CompiledLocale;
  const readingsOf = (id: string): string[] => readMessage(catalog.messages[id] ?? '');
  const known = matchIds(used, catalog.messages);
  for (const id of known) for (const other of source.own.get(id)?.references ?? []) known.add(other);
  // A server island, or `getStaticPaths`, reads its messages in a rendering of its own.
  const guessed = [...source.schema.keys()].filter(
    (id) => !known.has(id) && readingsOf(id).some((it) => isAmong(text, it, LETTERS_OF_A_GUESS)),
  );

  // The source of a text message only recognizes words that come from elsewhere, so to edit it would change no page.
  const ids = [...known, ...guessed].filter((id) => locale !== source || !isTextMessage(id));
  const all = listMessageEntries(source, locale, { ids });
  const earlier = history.findEarlierMessages(all, source, locale);
  const version = versionOfCatalogs({ project, source, locale });
  return Array.from(
    groupBy(all, ({ original }) => original.entry),
    ([original, entries]): PageEntry => {
      const { id } = original;
      const special: [State, boolean][] = [
        ['source', locale === source],
        ['missing', blank.includes(id)],
        ['inherited', !locale.own.has(id) && (inherited.includes(id) || entries[0].unit.inherited.length > 0)],
      ];
      const { file, line } = entries[0].locate?.() ?? locate(original.source, original.span);
      return {
        key: id,
        locale: localeOf(catalog),
        state: special.find(([, holds]) => holds)?.[0] ?? stateOf(entries),
        readings: readingsOf(id),
        isGuess: !known.has(id),
        parts: entries.map((it) => toPart(it, earlier.get(it), locale.rules)),
        place: { file, line },
        version,
      };
    },
  );
}

/** A hash of a locale's catalogs and of their sources, as they are on disk. */
export function versionOfCatalogs({ project, source, locale }: Pick<Page, 'project' | 'source' | 'locale'>): string {
  const files = readCatalogFiles(project.folders, []).filter(({ tag }) => tag === source.tag || tag === locale.tag);
  return versionOf(files.map(({ bytes }) => bytes));
}
