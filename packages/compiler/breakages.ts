import type { Diagnostic } from '../diagnostics/diagnostic.ts';

const COVERAGE = new Set(['missing-translations', 'stale-translation', 'unreviewed-translations']);

/** Whether a diagnostic says how far the translating has come, and not that something is broken. */
export function isAboutCoverage({ code }: Diagnostic): boolean {
  return COVERAGE.has(code);
}

/** The errors that say that something is broken. */
export function findBreakages({ diagnostics }: { diagnostics: Diagnostic[] }): Diagnostic[] {
  return diagnostics.filter((it) => it.severity === 'error' && !isAboutCoverage(it));
}
