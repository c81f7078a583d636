import path from 'node:path';
import type { Project, Purpose } from '../astro/project/project.ts';
import { projectPath } from '../compiler/read/catalog-files.ts';
import { type Diagnostic, hasErrors, tidy } from '../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../diagnostics/error.ts';
import { formatDiagnostic, formatPlace, summarize } from '../diagnostics/terminal.ts';
import { type ExitCode, oneOf } from './command.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from './load-project.ts';

/** The flags of a command that reports diagnostics. */
export const REPORT_OPTIONS = { format: { type: 'string', default: 'pretty' }, ...PROJECT_OPTIONS } as const;

/** The help for `REPORT_OPTIONS`. */
export const REPORT_HELP = `  --format <format>     pretty (default), json, or github for annotations on a pull request
${PROJECT_HELP}`;

/** What a command has found. */
export interface Report {
  diagnostics: Diagnostic[];
  /** The last lines, for people. */
  summary: string;
  /** What its JSON has beside the diagnostics. */
  facts?: object;
  exitCode: ExitCode;
}

const FORMATS = {
  pretty: ({ diagnostics, summary }: Report): string => [...diagnostics.map(formatDiagnostic), summary].join('\n\n'),
  json: ({ diagnostics, facts }: Report): string =>
    JSON.stringify({ diagnostics, ...facts }, (key, value) => (key === 'excerpt' ? undefined : value), 2),
  github: ({ diagnostics, summary }: Report, root: string): string =>
    [...diagnostics.map((it) => annotation(it, root)), summary].join('\n'),
};

/** Loads the project, and prints what `find` finds in it. Wrong options are findings too, in the same format. */
export async function reportOn(
  flags: { format: string; root?: string | undefined; config?: string | undefined },
  find: (project: Project) => Diagnostic[] | Promise<Report>,
  purpose: Purpose = 'check',
): Promise<ExitCode> {
  const format = FORMATS[oneOf('--format', flags.format, ['pretty', 'json', 'github'])];
  let root = process.cwd();
  let report: Report;
  try {
    const project = await loadProject(flags, purpose);
    root = project.config.root;
    const found = await find(project);
    report = Array.isArray(found) ? toReport(tidy(found)) : found;
  } catch (error) {
    if (!(error instanceof DiagnosticsError)) throw error;
    report = toReport([...error.diagnostics]);
  }
  console.log(format(report, root));
  return report.exitCode;
}

function toReport(diagnostics: Diagnostic[]): Report {
  return { diagnostics, summary: `${summarize(diagnostics)}.`, exitCode: hasErrors(diagnostics) ? 1 : 0 };
}

/** A workflow command of GitHub Actions. It names files from the repository's root, which may be above the project's. */
function annotation(
  { severity, code, file, line, column, length = 1, message, related, hint }: Diagnostic,
  root: string,
): string {
  const properties = {
    file: file && projectPath(process.env.GITHUB_WORKSPACE ?? process.cwd(), path.join(root, file)),
    line,
    col: column,
    endColumn: column && column + length - 1,
    title: code,
  };
  const written = Object.entries(properties).flatMap(([name, value]) =>
    value ? `${name}=${`${value}`.replace(/[%\r\n:,]/g, encodeURIComponent)}` : [],
  );
  const text = `${message}${related ? ` ${formatPlace(related)}` : ''}\nhint: ${hint}`;
  return `::${severity} ${written.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
