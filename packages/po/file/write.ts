import type { Description } from '../entry.ts';
import { BASE_COMMENT, type PoEntry } from './read.ts';

/** An entry, with what only the exporter writes. */
export interface ExportedEntry extends Omit<PoEntry, 'line'>, Partial<Description> {
  isObsolete?: boolean;
}

const WIDTH = 79;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\t': '\\t', '\r': '\\r', '\n': '\\n' };

/** A PO file's bytes, which depend on nothing but the arguments. */
export function writePoFile(headers: Record<string, string | undefined>, entries: ExportedEntry[]): Uint8Array {
  const header = Object.entries(headers).map(([name, value]) => `${name}: ${value}\n`);
  return Buffer.from([`msgid ""\n${writeField('msgstr', header.join(''))}`, ...entries.map(writeEntry)].join('\n'));
}

function writeEntry(entry: ExportedEntry): string {
  const { context, msgid, msgstr, base, isFuzzy, isObsolete, previous } = entry;
  const flags = [...(isFuzzy ? ['fuzzy'] : []), ...(entry.flags ?? [])];
  const fields = [
    context === '' ? '' : writeField('msgctxt', context),
    writeSource(msgid),
    ...msgstr.map((it, index) => writeField(msgid.length > 1 ? `msgstr[${index}]` : 'msgstr', it)),
  ].join('');
  return [
    writeComments('#', [...entry.comments, ...(base ? [`${BASE_COMMENT} ${base.msgid} ${base.msgstr}`] : [])]),
    writeComments('#:', entry.references),
    writeComments('#.', entry.notes),
    flags.length > 0 ? `#, ${flags.join(', ')}\n` : '',
    isFuzzy && previous ? prefixLines(isObsolete ? '#~|' : '#|', writeSource(previous)) : '',
    isObsolete ? prefixLines('#~', fields) : fields,
  ].join('');
}

function writeComments(sign: string, texts: string[] = []): string {
  return texts.map((it) => `${sign} ${it.replace(/\r\n?|\n/g, `\n${sign} `)}\n`).join('');
}

function prefixLines(sign: string, lines: string): string {
  return writeComments(sign, [lines.slice(0, -1)]);
}

function writeSource([singular = '', plural]: string[]): string {
  return writeField('msgid', singular) + (plural === undefined ? '' : writeField('msgid_plural', plural));
}

/** A long text is folded after its line breaks and at its spaces, as gettext does it. */
function writeField(keyword: string, text: string): string {
  const lines = text.split(/(?<=\n)/).map((line) => line.replace(/[\\"\t\r\n]/g, (it) => ESCAPES[it] as string));
  const [first = ''] = lines;
  if (lines.length < 2 && keyword.length + first.length + 3 <= WIDTH) return `${keyword} "${first}"\n`;
  return `${keyword} ""\n"${lines.flatMap(fold).join('"\n"')}"\n`;
}

function fold(line: string): string[] {
  const parts: string[] = [];
  let start = 0;
  while (line.length - start > WIDTH - 2) {
    const before = line.lastIndexOf(' ', start + WIDTH - 3) + 1;
    const end = before > start ? before : line.indexOf(' ', start) + 1;
    if (end === 0 || end === line.length) break;
    parts.push(line.slice(start, end));
    start = end;
  }
  return [...parts, line.slice(start)];
}
