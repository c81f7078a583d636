import type { CompiledLocale } from '../../compiler/assemble.ts';
import { isTerm } from '../../compiler/check/schema.ts';
import type { Entry } from '../../compiler/parse/draft.ts';
import { locate } from '../../diagnostics/source.ts';

/** How much of a locale is translated. The four counts add up to the number of messages. */
export interface Coverage {
  tag: string;
  label: string;
  translated: number;
  inherited: number;
  missing: number;
  stale: number;
  /** Translated or inherited, and not stale; rounded down, so that 100 means all. */
  percent: number;
  /** The messages that are not simply translated, when one locale was asked for. */
  messages?: Listed[];
}

/** A message with its source text. The place is the translation's if that is stale, and otherwise the source's. */
export interface Listed {
  id: string;
  status: 'missing' | 'stale' | 'inherited';
  source: string;
  file: string;
  line: number;
}

/** What `status` reports. */
export interface Status {
  defaultLocale: string;
  total: number;
  locales: Coverage[];
  /** The ids that no source file names and no used message refers to. */
  unused: string[];
}

/** Counts a locale's messages. */
export function measure({ catalog, inherited, missing, stale }: CompiledLocale, total: number): Coverage {
  const counts = {
    inherited: inherited.length,
    missing: missing.length,
    stale: stale.filter(({ entry }) => !isTerm(entry.id)).length,
  };
  const covered = total - counts.missing - counts.stale;
  const percent = total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10;
  return { tag: catalog.tag, label: catalog.label, translated: covered - counts.inherited, ...counts, percent };
}

/** Lists what a locale's translator has to look at. */
export function listMessages({ inherited, missing, stale }: CompiledLocale, original: CompiledLocale): Listed[] {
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
    ...missing.map((id) => describe('missing', id)),
    ...inherited.map((id) => describe('inherited', id)),
  ];
}
