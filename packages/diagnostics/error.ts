import type { Diagnostic } from './diagnostic.ts';
import { formatDiagnostic } from './terminal.ts';

/** Thrown once, for all that was found. The fault is in the user's files, so it has no stack trace. */
export class DiagnosticsError extends Error {
  override readonly name = 'DiagnosticsError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], message = diagnostics.map(formatDiagnostic).join('\n\n')) {
    super(message);
    this.diagnostics = diagnostics;
    this.stack = '';
  }

  /** Astro looks for "window" and "document" in this, and would add advice about browsers if a catalog held them. */
  override toString(): string {
    return this.name;
  }
}

/** A command was called wrongly. The message says how to call it. */
export class Misuse extends Error {}
