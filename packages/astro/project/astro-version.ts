import { createRequire } from 'node:module';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';

/** The version of the Astro that is installed beside us. */
export const ASTRO_VERSION: string = createRequire(import.meta.url)('astro/package.json').version;

/** Before this, Astro has no Markdown processor for us to wrap. The peer range in package.json starts here too. */
const OLDEST = '6.4';

/** A package manager can be told to ignore a peer range, and an older Astro would give wrong pages. */
export function checkAstroVersion(version = ASTRO_VERSION): void {
  if (version.localeCompare(OLDEST, 'en', { numeric: true }) < 0)
    throw new DiagnosticsError([diagnose('astro-too-old', undefined, version, OLDEST)]);
}
