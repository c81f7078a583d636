import { clip, count } from '../../diagnostics/wording.ts';
import type { Coverage, Listed, ListedFile, Status } from './coverage.ts';
import { drawBar } from './pretty.ts';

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
  const rows = locales.map((locale) => {
    const { tag, label, percent, translated, inherited, stale, missing } = locale;
    const cells = [
      `\`${tag}\` ${escapeText(label)}`,
      `${drawBar(locale, total, false)} ${percent}%`,
      translated,
      inherited,
      stale,
      missing,
    ];
    return `| ${cells.join(' | ')} |`;
  });
  return [
    '| Locale | Coverage | Translated | Inherited | Stale | Missing |',
    '|---|---|--:|--:|--:|--:|',
    ...rows,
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
