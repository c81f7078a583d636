import type { Gap } from '../prose/gaps.ts';
import type { Collection } from './collection.ts';
import type { Version } from './pairing.ts';

/** How a locale stands with one text. */
export interface Standing {
  status: 'translated' | 'inherited' | 'unreviewed' | 'stale' | 'missing';
  source: Version;
  /** The translation that serves the locale, if any does. */
  translation: Version | undefined;
  /** That translation holds a draft that nobody has reviewed. It may be stale or unfinished as well. */
  hasDrafts: boolean;
  /** The passages of that translation which need a translator, as far as those are known. */
  gaps: Gap[];
}

/**
 * How a locale stands with each text that has a source.
 * @param inherits The locale's tag, and then those whose text counts as its own.
 */
export function measureContent(collections: Collection[], defaultLocale: string, inherits: string[]): Standing[] {
  const standings = collections.flatMap(({ texts, progress }) =>
    texts.flatMap((text): Standing[] => {
      const source = text.get(defaultLocale);
      if (!source) return [];
      const translation = inherits.map((tag) => text.get(tag)).find(Boolean);
      if (!translation) return [{ status: 'missing', source, translation, hasDrafts: false, gaps: [] }];
      const { isStale, isUnfinished, hasDrafts = false, gaps = [] } = progress.get(translation) ?? {};
      const whenDone = translation.tag === inherits[0] ? 'translated' : 'inherited';
      const whenWhole = hasDrafts ? 'unreviewed' : whenDone;
      const status = isStale ? 'stale' : isUnfinished ? 'missing' : whenWhole;
      return [{ status, source, translation, hasDrafts, gaps }];
    }),
  );
  // Two collections may share a file.
  return [...new Map(standings.map((it) => [it.source.file, it])).values()];
}
