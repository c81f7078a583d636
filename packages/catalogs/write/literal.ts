import type { Message } from '../model/catalog.ts';
import type { Part } from '../model/parts.ts';
import { type Marks, writeInline, writeSelection } from './inline.ts';
import { type Line, toLines } from './lines.ts';

/** A value as a typed literal. Lines after its first are indented from its id, and its first may be empty. */
export function writeLiteral(parts: Part[], kind: Message['kind'], marks: Marks): string {
  const [only, second] = parts.filter(Boolean);
  if (typeof only === 'object' && only.type === 'selection' && !second)
    return below([writeSelection(only, (variant) => writeLiteral(variant, kind, marks))]);
  if (kind === 'string') return place('', `"${writeInline(parts, { marks: undefined, within: [] })}"`);

  const lines = writeLines(parts, marks);
  return lines.length === 1 ? place('md', lines[0] as string) : `md${below(lines)}`;
}

/** Beside the prefix if it fits on one line of the file. */
function place(prefix: string, line: string): string {
  return line.includes('\n') ? prefix + below([line]) : `${prefix} ${line}`.trimStart();
}

function below(lines: string[]): string {
  return `\n${lines.join('\n')}`.replaceAll('\n', '\n    ');
}

function writeLines(parts: Part[], marks: Marks): string[] {
  const lines = toLines(parts).map((line) => writeLine(line, marks));
  return lines.length > 0 ? lines : ['--'];
}

function writeLine(line: Line, marks: Marks): string {
  if (line.type === 'selection') return writeSelection(line, (variant) => below(writeLines(variant, marks)));
  const content = writeInline(line.children, { marks, within: [] });
  return `"${line.type === 'header' ? `# ${content}` : content.replace(/^(?:#+|-) /, '\\$&')}"`;
}
