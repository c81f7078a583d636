/** A problem, as data. Only an error fails a build. */
export interface Diagnostic extends Partial<Place> {
  code: string;
  severity: 'error' | 'warning' | 'notice';
  message: string;
  /** How to fix it. */
  hint: string;
  /** Another place that takes part, such as the first definition of a duplicate. */
  related?: Place;
}

/** A place in a file. Lines and columns count from 1; columns and lengths are in UTF-16 units, as editors count. */
export interface Place {
  /** Relative to the project's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
  length: number;
  /** The text of the line. */
  excerpt: string;
}

/** Whether any of these must fail a build. */
export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** The ones that must fail a build. */
export function errorsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** In reading order, and without the repeats that arise when one faulty line is used from several places. */
export function tidy(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map((it) => [`${it.file}:${it.line}:${it.column}:${it.message}`, it]));
  return [...unique.values()].sort(
    (a, b) =>
      compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}

/** Orders text by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
