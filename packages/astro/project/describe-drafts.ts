import type { Site } from '../model/site.ts';
import type { Project } from './project.ts';

/** Whether the record has a draft's line. That is known before the catalogs are compiled. */
export function mayHaveDrafts({ catalogs }: Project): boolean {
  return [...catalogs.outline.record.values()].some((lines) => [...lines.values()].flat().some((it) => it.isDraft));
}

/** Tells the server which of the texts that readers get are unreviewed drafts. */
export function describeDrafts(project: Project): Site['unreviewed'] {
  if (!mayHaveDrafts(project)) return {};
  const { compilation, content, settings } = project;
  const byLocale = compilation.locales.map(({ catalog: { tag }, drafts, stale }): [string, string[]] => {
    const withheld = new Set(settings.stale === 'fallback' ? stale.map(({ entry }) => entry.id) : []);
    const ids = settings.unreviewed === 'fallback' ? [] : drafts.filter((id) => !withheld.has(id));
    const files = content
      .measure(tag)
      .filter((it) => it.hasDrafts && it.translation && content.isShown(it.translation));
    return [tag, [...ids, ...files.map(({ source }) => source.file)]];
  });
  return Object.fromEntries(byLocale.filter(([, names]) => names.length > 0));
}
