import { clip, count } from '../../diagnostics/wording.ts';
import type { Coverage, Listed, ListedFile, Status } from './coverage.ts';
import { drawBar, listColumns } from './pretty.ts';

/** The status for a pull request or a job summary. */
export function formatMarkdown({ defaultLocale, total, totalFiles, locales, unused }: Status): string {
  const files = locales.flatMap(({ tag, label, content }) => (content ? { tag, label, ...content } : []));
  return [
    `${count(total, 'message')} in \`${defaultLocale}\`.`,
    formatTable(locales, total),
    ...locales.flatMap(({ messages = [] }) => messages.map(formatListed)),
    ...(totalFiles
      ? [`${count(totalFiles, 'content file')} in \`${defaultLocale}\`.`, formatTable(files, totalFiles)]
      : []),
    ...files.flatMap((it) => (it.files?.length ? it.files.map(formatFile).join('\n') : [])),
    ...(unused.length > 0 ? [`No source file uses ${unused.map((id) => `\`${id}\``).join(', ')}.`] : []),
  ].join('\n\n');
}

function formatTable(locales: Coverage[], total: number): string {
  const columns = listColumns(locales);
  const toRow = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
  return [
    toRow(['Locale', 'Coverage', ...columns.map((name) => name.charAt(0).toUpperCase() + name.slice(1))]),
    `|---|---|${'--:|'.repeat(columns.length)}`,
    ...locales.map((locale) =>
      toRow([
        `\`${locale.tag}\` ${escapeText(locale.label)}`,
        `${drawBar(locale, total, false)} ${locale.percent}%`,
        ...columns.map((name) => locale[name]),
      ]),
    ),
  ].join('\n');
}

function formatFile({ status, source, passages = [] }: ListedFile): string {
  const lines = passages.map((it) => `  - ${it.status}, ${escapeText(`${it.file}:${it.line ?? 1}: ${clip(it.text)}`)}`);
  return [`- **${status}** ${escapeText(source)}`, ...lines].join('\n');
}

/** The fence is longer than any run of backticks in the text, so the text stays text. */
function formatListed({ id, status, source, file, line }: Listed): string {
  const fence = '`'.repeat((source.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
  return `**${status}** \`${id}\` (${escapeText(file)}:${line})\n\n${fence}ftl\n${source}\n${fence}`;
}

function escapeText(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~]/g, '\\$&').replace(/\s/g, ' ');
}
