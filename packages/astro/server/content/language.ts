import { site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import type { Page } from '../../routes/site.ts';
import type { Rendering } from '../current.ts';
import { defaultLocale } from '../paths/pages.ts';
import type { EntryText } from './entries.ts';

/** Whether text that is written in one locale is in another language for the readers of `tag`. */
export function isForeign(written: string, tag: string): boolean {
  return written !== tag && !site.content.ownLanguage[tag]?.includes(written);
}

/** The locale whose text a page shows in the place of a translation, if it is untranslated. */
export function findFallback(page: Page | undefined, tag: string, subject: EntryText | undefined): string | undefined {
  if (!page || page.kind === 'shared') return undefined;
  const written = subject?.tag ?? page.markdown?.tag;
  if (written !== undefined && isForeign(written, tag)) return written;
  return site.content.untranslated.includes(tag) ? defaultLocale : undefined;
}

/** Pairs a translation's headings with its source's. If the two outlines differ, nothing is guessed. */
export function noteHeadings({ sourceIds }: Rendering, own: MarkdownHeading[], original: MarkdownHeading[]): void {
  // The processor adds a heading above the footnotes, which only one of the two may have.
  const [ours = [], theirs = []] = [own, original].map((headings) =>
    headings.filter(({ slug }) => slug !== 'footnote-label'),
  );
  if (ours.length !== theirs.length || ours.some(({ depth }, index) => depth !== theirs[index]?.depth)) return;
  for (const [index, { slug }] of ours.entries()) sourceIds.set(slug, theirs[index]?.slug ?? slug);
}
