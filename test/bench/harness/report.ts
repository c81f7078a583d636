import os from 'node:os';
import type { Report, Target } from './measure.ts';

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const fraction = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** A report as a section of a Markdown page. */
export function formatReport({ title, method, figures, targets }: Report): string {
  const blocks = [`## ${title}`, method.replace(/\s+/g, ' '), formatTable(figures)];
  if (targets.length > 0) blocks.push(formatTable([['Measure', 'Figure', 'Target', 'Result'], ...targets.map(judge)]));
  return blocks.join('\n\n');
}

/** The hardware and the version of Node. */
export function describeMachine(): string {
  const cpu = os.cpus()[0]?.model.trim() ?? 'An unknown CPU';
  const memory = `${figure(Math.round(os.totalmem() / 2 ** 30))} GB of memory`;
  return `${cpu}, ${os.availableParallelism()} cores, ${memory}, ${os.type()} ${os.arch()}, Node ${process.versions.node}.`;
}

/** A number with three significant digits, or as a whole number when it has more. */
export function figure(value: number): string {
  return (value < 100 ? fraction : whole).format(value);
}

function judge({ name, figure: value, atMost, unit }: Target): string[] {
  return [name, figure(value) + unit, `at most ${figure(atMost)}${unit}`, value <= atMost ? 'met' : '**short**'];
}

function formatTable([headings = [], ...rows]: string[][]): string {
  const rule = headings.map((_, column) =>
    rows.every((row) => /^[\d,.]+ ?\S*$/.test(row[column] ?? '')) ? '---:' : '---',
  );
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
