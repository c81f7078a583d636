import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';

/**
 * The error for something that Astro does not promise, that we rely on, and that did not hold.
 * @param expectation Completes "We expect Astro to…".
 */
export function astroChanged(expectation: string, astroVersion: string): DiagnosticsError {
  return new DiagnosticsError([diagnose('astro-changed', undefined, expectation, astroVersion)]);
}
