import colors from 'piccolore';
import { formatPlace, printable } from '../../diagnostics/terminal.ts';
import { clip, count } from '../../diagnostics/wording.ts';
import type { Counts, Listed, ListedFile, Status } from './coverage.ts';

const BAR_WIDTH = 24;
const PARTS = [
  { name: 'translated', block: '█', paint: colors.green },
  { name: 'inherited', block: '▓', paint: colors.cyan },
  { name: 'unreviewed', block: '▚', paint: colors.magenta },
  { name: 'stale', block: '▒', paint: colors.yellow },
  { name: 'missing', block: '░', paint: colors.red },
] as const;

/** The status for a terminal. */
export function formatPretty({ defaultLocale, total, totalFiles, locales, unused }: Status): string {
  const files = locales.flatMap(({ tag, content }) => (content ? { tag, ...content } : []));
  return [
    `${count(total, 'message')} in ${defaultLocale}`,
    formatRows(locales, total),
    ...locales.flatMap(({ messages = [] }) => messages.map(formatListed)),
    ...(totalFiles ? [`${count(totalFiles, 'content file')} in ${defaultLocale}`, formatRows(files, totalFiles)] : []),
    ...files.flatMap((it) => (it.files?.length ? it.files.map(formatFile).join('\n') : [])),
    ...(unused.length > 0
      ? [`No source file uses ${count(unused.length, 'id')}:\n${unused.map((id) => `  ${id}`).join('\n')}`]
      : []),
  ].join('\n\n');
}

/** A bar in which any part that is not empty shows, however small. */
export function drawBar(locale: Counts, total: number, inColor: boolean): string {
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

/** The counts that a table shows. A site without drafts has no column for them. */
export function listColumns(rows: Counts[]): (typeof PARTS)[number]['name'][] {
  return PARTS.map(({ name }) => name).filter((name) => name !== 'unreviewed' || rows.some((it) => it.unreviewed > 0));
}

function formatRows(rows: (Counts & { tag: string })[], total: number): string {
  const tagWidth = Math.max(...rows.map(({ tag }) => tag.length));
  const formatRow = (row: (typeof rows)[number]): string => {
    const counts = listColumns(rows).map((name) => `${String(row[name]).padStart(String(total).length)} ${name}`);
    return `${row.tag.padEnd(tagWidth)}  ${drawBar(row, total, true)} ${`${row.percent}%`.padStart(5)}  ${counts.join('  ')}`;
  };
  return rows.map(formatRow).join('\n');
}

function paintStatus(status: Listed['status']): string {
  return PARTS.find(({ name }) => name === status)?.paint(status) ?? status;
}

function formatFile({ status, source, translation, passages = [] }: ListedFile): string {
  return [
    `${paintStatus(status)} ${colors.bold(printable(source))}${translation ? `  ${colors.dim(printable(translation))}` : ''}`,
    ...passages.map(
      (it) =>
        `  ${it.status} ${colors.dim(formatPlace({ file: it.file, ...(it.line && { line: it.line }) }))}  ${printable(clip(it.text))}`,
    ),
  ].join('\n');
}

function formatListed({ id, status, source, file, line }: Listed): string {
  const text = source.split('\n').map((it) => `  ${printable(it)}`);
  return [`${paintStatus(status)} ${colors.bold(id)}  ${colors.dim(`${printable(file)}:${line}`)}`, ...text].join('\n');
}
