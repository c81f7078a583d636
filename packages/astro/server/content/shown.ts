// Tells a rendering which texts it shows, so that the way out can mark their language and add their sources' ids.

import type { Rendered } from 'astro:content';
import { isDev, site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { markText } from '../../internals/marked-text.ts';
import { listsPaths } from '../../routes/site.ts';
import { readBuiltData } from '../built-data.ts';
import { type Rendering, renderings } from '../current.ts';
import { commonPathOf } from '../paths/pages.ts';
import { type Entry, type EntryText, nearestVersion, type Shelf } from './entries.ts';
import { isForeign, noteHeadings } from './language.ts';
import { namesEntry } from './subjects.ts';

/** Notes that a collection has been read. */
export function noteRead(shelf: Shelf): void {
  renderings.getStore()?.shelves.add(shelf);
}

/** A page with no list of paths shows that it is about an entry by asking for the one that it is named after. */
export function noteLookUp(shelf: Shelf, entry: Entry): void {
  noteRead(shelf);
  const rendering = renderings.getStore();
  const { page, params = {} } = rendering ?? {};
  const text = shelf.describe(entry);
  if (!rendering || !page || listsPaths(page) || page.isEndpoint || rendering.subject || !text) return;

  const path = decodeURI(commonPathOf(page, params));
  const isNamedSo = (it: Entry): boolean =>
    path === '' ? ['index', 'home'].includes(it.id) : namesEntry({ path: path.slice(1) }, it);
  if (isNamedSo(entry) || (text.source && isNamedSo(text.source))) rendering.subject = text;
}

/** An entry's `Content`, which tells whichever page it is put on. A site may render an entry once and show it anywhere. */
export function trackContent(
  { Content, headings }: Rendered,
  text: EntryText,
  sourceHeadings: MarkdownHeading[] | undefined,
): Rendered['Content'] {
  return new Proxy(Content, {
    apply(component, _, args: Parameters<Rendered['Content']>) {
      const rendering = renderings.getStore();
      if (!rendering?.isAuto || rendering.page?.isEndpoint) return component(...args);
      refuseOtherLocale(rendering, text);
      if (sourceHeadings) noteHeadings(rendering, headings, sourceHeadings);
      if (text.source?.filePath) rendering.read.add(text.source.filePath);
      return isForeign(text.tag, rendering.catalog.tag) ? markText(component, args, text.tag) : component(...args);
    },
  });
}

function refuseOtherLocale({ catalog: { tag }, page }: Rendering, text: EntryText): void {
  const wanted = nearestVersion(text, tag);
  if (!wanted || wanted.tag === text.tag) return;
  const error = new DiagnosticsError([
    diagnose(
      'shared-entries',
      page && { file: page.file },
      text.entry.filePath ?? '',
      tag,
      wanted.entry.filePath ?? '',
      site.content.entryKeepers,
    ),
  ]);
  // For a deployed server, a page in another language is better than none.
  if (isDev || !readBuiltData().pathIndex) throw error;
  console.warn(error.message);
}
