// Which of the browser's entry points a page runs is read from the markup that Astro writes for them.
import { site } from 'virtual:vi18n/site';
import { type Element, type HtmlDocument, innerHtml } from '../../../html/document.ts';
import { getAttribute } from '../../../html/tags.ts';
import { decodePart } from '../../../runtime/url-paths.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import type { EntryPoint } from '../../model/payload.ts';

/** The scripts and islands of a page, or of a part of one. */
export interface PageScripts {
  /** Those of the given entry points that it runs. */
  entries: EntryPoint[];
  /** Where its first script or island starts. */
  firstScript: number | undefined;
}

/** Finds the entry points that a page runs. */
export function findEntryPoints(document: HtmlDocument, known: EntryPoint[]): PageScripts {
  const entries = new Set<EntryPoint>();
  let firstScript: number | undefined;
  for (const element of document.elements) {
    const isModule = element.name === 'script' && getAttribute(element, 'type') === 'module';
    const url = isModule ? getAttribute(element, 'src') : islandUrl(element, known);
    if (!isModule && url === undefined) continue;
    firstScript ??= element.start;
    const runs = ({ file, code }: EntryPoint): boolean =>
      url === undefined ? code === innerHtml(document, element) : file === fileNameOf(url);
    for (const entry of known.filter(runs)) entries.add(entry);
  }
  return { entries: [...entries], firstScript };
}

function islandUrl(element: Element, known: EntryPoint[]): string | undefined {
  if (!element.name.startsWith('astro-')) return undefined;
  const url = element.name === 'astro-island' ? getAttribute(element, 'component-url') : undefined;
  const namesEntry = (): boolean =>
    element.attributes.some(({ value }) => known.some(({ file }) => file === fileNameOf(value)));
  if (url === undefined && namesEntry())
    throw astroChanged('write an island as <astro-island component-url="…">', site.astroVersion);
  return url;
}

function fileNameOf(url: string): string {
  return decodePart(url.replace(/\?.*/, '').split('/').at(-1) ?? '');
}
