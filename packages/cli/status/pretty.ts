import colors from 'piccolore';
import { printable } from '../../diagnostics/terminal.ts';
import { count } from '../../diagnostics/wording.ts';
import type { Coverage, Listed, Status } from './coverage.ts';

const BAR_WIDTH = 24;
const PARTS = [
  { name: 'translated', block: '█', paint: colors.green },
  { name: 'inherited', block: '▓', paint: colors.cyan },
  { name: 'stale', block: '▒', paint: colors.yellow },
  { name: 'missing', block: '░', paint: colors.red },
] as const;

/** The status for a terminal. */
export function formatPretty({ defaultLocale, total, locales, unused }: Status): string {
  const tagWidth = Math.max(...locales.map(({ tag }) => tag.length));
  const rows = locales.map((locale) => {
    const counts = PARTS.map(({ name }) => `${String(locale[name]).padStart(String(total).length)} ${name}`);
    return `${locale.tag.padEnd(tagWidth)}  ${drawBar(locale, total, true)} ${`${locale.percent}%`.padStart(5)}  ${counts.join('  ')}`;
  });
  return [
    `${count(total, 'message')} in ${defaultLocale}`,
    rows.join('\n'),
    ...locales.flatMap(({ messages = [] }) => messages.map(formatListed)),
    ...(unused.length > 0
      ? [`No source file uses ${count(unused.length, 'id')}:\n${unused.map((id) => `  ${id}`).join('\n')}`]
      : []),
  ].join('\n\n');
}

/** A bar in which any part that is not empty shows, however small. */
export function drawBar(locale: Coverage, total: number, inColor: boolean): string {
  const widths = PARTS.map(({ name }) =>
    locale[name] === 0 ? 0 : Math.max(1, Math.round((locale[name] * BAR_WIDTH) / total)),
  );
  const widest = widths.indexOf(Math.max(...widths));
  const slack = BAR_WIDTH - widths.reduce((sum, width) => sum + width);
  return PARTS.map(({ block, paint }, index) => {
    const part = block.repeat((widths[index] ?? 0) + (index === widest ? slack : 0));
    return inColor && part ? paint(part) : part;
  }).join('');
}

function formatListed({ id, status, source, file, line }: Listed): string {
  const paint = PARTS.find(({ name }) => name === status)?.paint ?? String;
  const text = source.split('\n').map((it) => `  ${printable(it)}`);
  return [`${paint(status)} ${colors.bold(id)}  ${colors.dim(`${printable(file)}:${line}`)}`, ...text].join('\n');
}
