import { groupBy } from '../runtime/group.ts';
import { type Diagnostic, errorsIn } from './diagnostic.ts';
import { DiagnosticsError } from './error.ts';
import { diagnose } from './table.ts';
import { SLIP_PROBLEMS } from './tables/slips.ts';
import { formatDiagnostic, summarize } from './terminal.ts';

/** Astro's logger, as far as we use it. */
export type Logger = Record<'error' | 'warn' | 'info', (message: string) => void>;

const LEVELS = { error: 'error', warning: 'warn', notice: 'info' } as const;
const MOST_OF_A_KIND = 5;

/** Writes diagnostics to Astro's log. */
export function log(diagnostics: Diagnostic[], logger: Logger): void {
  for (const diagnostic of sumUpSlips(diagnostics)) logger[LEVELS[diagnostic.severity]](formatDiagnostic(diagnostic));
}

/** Logs the warnings and notices, and then fails once with all the errors, if there are any. */
export function report(diagnostics: Diagnostic[], logger: Logger): void {
  const errors = errorsIn(diagnostics);
  log(
    diagnostics.filter(({ severity }) => severity !== 'error'),
    logger,
  );
  if (errors.length === 0) return;
  const areLinks = errors.every(({ code }) => code === 'broken-link' || code === 'broken-anchor');
  const wayOut = areLinks ? " To build before these links are mended, set the option links: { onBroken: 'warn' }." : '';
  throw new DiagnosticsError(
    errors,
    ['', ...errors.map(formatDiagnostic), `astro-vi18n found ${summarize(diagnostics)}.${wayOut}`]
      .join('\n\n')
      .slice(1),
  );
}

/** Where there are many slips of one kind, the first stands for them all. */
function sumUpSlips(diagnostics: Diagnostic[]): Diagnostic[] {
  const byCode = groupBy(diagnostics, ({ code }) => code);
  return diagnostics.flatMap((diagnostic) => {
    const same = byCode.get(diagnostic.code) ?? [];
    if (!(diagnostic.code in SLIP_PROBLEMS) || same.length <= MOST_OF_A_KIND) return diagnostic;
    if (diagnostic !== same[0]) return [];
    const files = [...new Set(same.flatMap(({ file }) => file ?? []))];
    return [diagnostic, diagnose('more-slips', undefined, diagnostic.code, same.length - 1, files)];
  });
}
