// `<IfUnreviewed>` may stand above the text that it is about, so its content is kept or dropped once the page is whole.
import { site } from 'virtual:vi18n/site';
import { type Element, type HtmlDocument, readDocument } from '../../../html/document.ts';
import { applyEdits, type Edit } from '../../../html/edits.ts';
import { findEntryPoints } from '../internals/island-markup.ts';
import { readBuiltData } from '../state/built-data.ts';
import type { Rendering } from '../state/current.ts';

/** The element that the component puts around its content. No reader gets it. */
export const NOTICE = 'vi18n-if-unreviewed';

/** Whether any text of a rendering's locale is an unreviewed draft. */
export function hasDrafts({ catalog }: Rendering): boolean {
  return catalog.tag in site.unreviewed;
}

/** Keeps the content of each notice if the page shows a draft, and drops it if not. */
export function settleNotices(html: string, rendering: Rendering): string {
  if (!hasDrafts(rendering) || !html.includes(`<${NOTICE}`)) return html;
  const document = readDocument(html);
  const dropped = showsDraft(document, rendering) ? [] : document.elements.filter(({ name }) => name === NOTICE);
  const edits = dropped.map((notice) => drop(notice, document));
  return applyEdits(html, edits).replace(new RegExp(`</?${NOTICE}\\b[^>]*>`, 'g'), '');
}

function showsDraft(document: HtmlDocument, { catalog, read }: Rendering): boolean {
  const { entries } = findEntryPoints(document, readBuiltData().islands.entries);
  const shown = new Set([...read, ...entries.flatMap(({ ids }) => ids)]);
  return site.unreviewed[catalog.tag]?.some((name) => shown.has(name)) ?? false;
}

/** Scripts and styles stay, since Astro writes each only once for the whole page. */
function drop({ end: start, closedAt: end = start }: Element, { html, elements }: HtmlDocument): Edit {
  const kept = elements.filter(
    (it) => (it.name === 'script' || it.name === 'style') && it.start >= start && it.start < end,
  );
  return { start, end, text: kept.map((it) => `${html.slice(it.start, it.closedAt)}</${it.name}>`).join('') };
}
