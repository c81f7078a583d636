import type { CompiledLocale } from '../../compiler/assemble.ts';
import { isTerm } from '../../compiler/check/schema.ts';
import type { Entry } from '../../compiler/parse/draft.ts';
import type { Standing } from '../../content/files/coverage.ts';
import type { Gap } from '../../content/prose/gaps.ts';
import { locate } from '../../diagnostics/source.ts';

/** How much of a locale is translated. */
export interface Coverage extends Counts {
  tag: string;
  label: string;
  /** The messages that are not simply translated, when one locale was asked for. */
  messages?: Listed[];
  /** The same for content files, if the site has any. */
  content?: Counts & { files?: ListedFile[] };
}

/** The five counts add up to the total. */
export interface Counts {
  translated: number;
  inherited: number;
  missing: number;
  stale: number;
  /** Drafts that nobody has accepted or edited, and that are not stale. */
  unreviewed: number;
  /** Translated or inherited; rounded down, so that 100 means all. */
  percent: number;
}

/** A content file that is not simply translated. */
export interface ListedFile {
  status: Listed['status'];
  source: string;
  translation: string | undefined;
  /** The passages that need a translator, if the file has a translation and they are known. */
  passages?: { status: Gap['status']; text: string; file: string; line: number | undefined }[];
}

/** A message with its source text. The place is the translation's if that is stale or unreviewed, and otherwise the source's. */
export interface Listed {
  id: string;
  status: 'missing' | 'stale' | 'unreviewed' | 'inherited';
  source: string;
  file: string;
  line: number;
}

/** What `status` reports. */
export interface Status {
  defaultLocale: string;
  total: number;
  /** The number of content files, if the site has any. */
  totalFiles?: number;
  locales: Coverage[];
  /** The ids that no source file names and no used message refers to. */
  unused: string[];
}

/** Counts a locale's messages. */
export function measure(locale: CompiledLocale, total: number): Coverage {
  const { catalog, inherited, missing, blank, stale } = locale;
  const counts = {
    inherited: inherited.length,
    missing: missing.length + blank.length,
    stale: stale.filter(({ entry }) => !isTerm(entry.id)).length,
    unreviewed: listUnreviewed(locale).filter((id) => !isTerm(id)).length,
  };
  return { tag: catalog.tag, label: catalog.label, ...complete(counts, total) };
}

/** Counts a locale's content files. */
export function measureFiles(standings: Standing[]): Counts {
  const tally = (status: Standing['status']): number => standings.filter((it) => it.status === status).length;
  return complete(
    {
      inherited: tally('inherited'),
      missing: tally('missing'),
      stale: tally('stale'),
      unreviewed: tally('unreviewed'),
    },
    standings.length,
  );
}

/** Lists the content files that a locale's translator has to look at. */
export function listFiles(standings: Standing[]): ListedFile[] {
  return (['stale', 'missing', 'unreviewed', 'inherited'] as const).flatMap((status) =>
    standings
      .filter((it) => it.status === status)
      .map(({ source, translation, gaps }) => ({
        status,
        source: source.file,
        translation: translation?.file,
        ...(gaps.length > 0 && { passages: gaps.map(describeGap) }),
      })),
  );
}

/** Lists what a locale's translator has to look at. */
export function listMessages(locale: CompiledLocale, original: CompiledLocale): Listed[] {
  const { own, inherited, missing, blank, stale } = locale;
  const describe = (status: Listed['status'], id: string, translation?: Entry): Listed => {
    const entry = original.own.get(id)?.entry as Entry;
    const { source, span } = translation ?? entry;
    const { file, line } = locate(source, span);
    return {
      id,
      status,
      source: entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end).trimEnd(),
      file,
      line,
    };
  };
  return [
    ...stale.map(({ entry }) => describe('stale', entry.id, entry)),
    ...[...missing, ...blank].map((id) => describe('missing', id)),
    ...listUnreviewed(locale).map((id) => describe('unreviewed', id, own.get(id)?.entry)),
    ...inherited.map((id) => describe('inherited', id)),
  ];
}

/** Each message counts once, so a draft that is stale or empty counts as that. */
function listUnreviewed({ drafts, stale, blank }: CompiledLocale): string[] {
  const counted = new Set([...stale.map(({ entry }) => entry.id), ...blank]);
  return drafts.filter((id) => !counted.has(id));
}

function describeGap({ status, text, place }: Gap): NonNullable<ListedFile['passages']>[number] {
  return { status, text, file: place.file, line: 'line' in place ? place.line : undefined };
}

function complete(counts: Omit<Counts, 'translated' | 'percent'>, total: number): Counts {
  const covered = total - counts.missing - counts.stale - counts.unreviewed;
  const percent = total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10;
  return { translated: covered - counts.inherited, ...counts, percent };
}
