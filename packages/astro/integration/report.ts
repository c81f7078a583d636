import type { AstroIntegrationLogger } from 'astro';
import { type Diagnostic, errorsIn } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { formatDiagnostic, summarize } from '../../diagnostics/terminal.ts';

const LEVELS = { error: 'error', warning: 'warn', notice: 'info' } as const;

/** Writes diagnostics to Astro's log. */
export function log(diagnostics: Diagnostic[], logger: AstroIntegrationLogger): void {
  for (const diagnostic of diagnostics) logger[LEVELS[diagnostic.severity]](formatDiagnostic(diagnostic));
}

/** Logs the warnings and notices, and then fails once with all the errors, if there are any. */
export function report(diagnostics: Diagnostic[], logger: AstroIntegrationLogger): void {
  const errors = errorsIn(diagnostics);
  log(
    diagnostics.filter(({ severity }) => severity !== 'error'),
    logger,
  );
  if (errors.length === 0) return;
  throw new DiagnosticsError(
    errors,
    ['', ...errors.map(formatDiagnostic), `astro-vi18n found ${summarize(diagnostics)}.`].join('\n\n').slice(1),
  );
}
