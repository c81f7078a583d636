import stringWidth from 'fast-string-width';
import colors from 'piccolore';
import type { Diagnostic, Place } from './diagnostic.ts';
import { count } from './wording.ts';

const CONTEXT = 60;
const PAINT = { error: colors.red, warning: colors.yellow, notice: colors.cyan };

/** A diagnostic for a terminal: its place, its line with a caret, what is wrong, and the fix. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, hint, related } = diagnostic;
  const heading = PAINT[severity](`${severity} ${code}`);
  if (diagnostic.file === undefined && severity !== 'error') return `${heading}  ${printable(`${message} ${hint}`)}`;
  return [
    `${heading}  ${formatPlace(diagnostic)}`.trimEnd(),
    ...frame(diagnostic),
    `  ${printable(message)}`,
    ...(related ? [`  ${formatPlace(related)}`, ...frame(related)] : []),
    `  ${colors.bold('hint:')} ${printable(hint)}`,
  ].join('\n');
}

/** `2 errors, 1 warning`. */
export function summarize(diagnostics: readonly Diagnostic[]): string {
  const tally = (severity: string): string =>
    count(diagnostics.filter((it) => it.severity === severity).length, severity);
  return `${tally('error')}, ${tally('warning')}`;
}

/** `path:line:column`, or as much of it as is known. */
export function formatPlace({ file, line, column }: Partial<Place>): string {
  return printable([file, line, column].filter((part) => part !== undefined).join(':'));
}

function frame({ line, column = 1, length = 1, excerpt }: Partial<Place>): string[] {
  if (excerpt === undefined) return [];
  const start = column - 1;
  const end = start + Math.min(length, 2 * CONTEXT);
  const before = printable((start > CONTEXT ? '…' : '') + excerpt.slice(Math.max(0, start - CONTEXT), start));
  const marked = printable(excerpt.slice(start, end));
  const after = printable(excerpt.slice(end, end + CONTEXT) + (excerpt.length > end + CONTEXT ? '…' : ''));
  const carets = ' '.repeat(stringWidth(before)) + colors.red('^'.repeat(Math.max(1, stringWidth(marked))));
  const gutter = String(line);
  return [
    `  ${colors.dim(`${gutter} |`)} ${before}${marked}${after}`,
    `  ${colors.dim(`${' '.repeat(gutter.length)} |`)} ${carets}`,
  ];
}

/** A catalog's control characters must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === '\t' || character === '\n' ? ' ' : '\ufffd'));
}
