// Tells a rendering which texts it shows, so that the way out can mark their language and add their sources' ids.

import type { Rendered } from 'astro:content';
import { isDev, site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { type Entries, type Entry, type EntryVersion, nearestVersion } from '../../../content/entries/entries.ts';
import { isForeign, pairHeadings } from '../../../content/entries/language.ts';
import { namesEntry } from '../../../content/entries/subjects.ts';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { isEndpoint, listsPaths } from '../../model/page.ts';
import { writtenPathOf } from '../../model/paths/pages.ts';
import { markText } from '../internals/marked-text.ts';
import { readBuiltData } from '../state/built-data.ts';
import { type Rendering, renderings } from '../state/current.ts';

/** Notes that a collection has been read. */
export function noteRead(entries: Entries): void {
  renderings.getStore()?.collections.add(entries);
}

/** A page with no list of paths shows that it is about an entry by asking for the one that it is named after. */
export function noteLookUp(entries: Entries, entry: Entry): void {
  noteRead(entries);
  const rendering = renderings.getStore();
  const { page, params = {} } = rendering ?? {};
  const version = entries.versionOf(entry);
  if (!rendering || !page || listsPaths(page) || isEndpoint(page) || rendering.subject || !version) return;

  const path = decodeURI(writtenPathOf(page, params));
  const isNamedSo = (it: Entry): boolean =>
    path === '' ? ['index', 'home'].includes(it.id) : namesEntry({ path: path.slice(1) }, it);
  if (isNamedSo(entry) || (version.source && isNamedSo(version.source))) rendering.subject = version;
}

/** An entry's `Content`, which tells whichever page it is put on. A site may render an entry once and show it anywhere. */
export function trackContent(
  { Content, headings }: Rendered,
  version: EntryVersion,
  sourceHeadings: MarkdownHeading[] | undefined,
): Rendered['Content'] {
  return new Proxy(Content, {
    apply(component, _, args: Parameters<Rendered['Content']>) {
      const rendering = renderings.getStore();
      if (!rendering?.isAuto || isEndpoint(rendering.page)) return component(...args);
      refuseOtherLocale(rendering, version);
      for (const [own, original] of sourceHeadings ? pairHeadings(headings, sourceHeadings) : [])
        rendering.sourceIds.set(own, original);
      if (version.source?.filePath) rendering.read.add(version.source.filePath);
      return isForeign(version.tag, rendering.catalog.tag, site.content)
        ? markText(component, args, version.tag)
        : component(...args);
    },
  });
}

function refuseOtherLocale({ catalog: { tag }, page }: Rendering, version: EntryVersion): void {
  const wanted = nearestVersion(version, site.content.chains[tag]);
  if (!wanted || wanted.tag === version.tag) return;
  const error = new DiagnosticsError([
    diagnose(
      'shared-entries',
      page && { file: page.file },
      version.entry.filePath ?? '',
      tag,
      wanted.entry.filePath ?? '',
      site.content.entryKeepers,
    ),
  ]);
  // For a deployed server, a page in another language is better than none.
  if (isDev || !readBuiltData().pathIndex) throw error;
  console.warn(error.message);
}
