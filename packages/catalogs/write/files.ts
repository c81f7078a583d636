import { groupBy } from '../../runtime/group.ts';
import { type Catalog, type Comment, type Message, messagesOf, partsOf, textOf } from '../model/catalog.ts';
import { partsOfType } from '../model/parts.ts';
import { DELIMITERS, type Marks } from './inline.ts';
import { writeLiteral } from './literal.ts';

/** A .ftl file, in memory. */
export interface OutputFile {
  /** In the output folder, with forward slashes. */
  name: string;
  tag: string;
  text: string;
  /** The message that each line belongs to. The first line is at index 0. */
  owners: (Message | undefined)[];
}

/** Writes catalogs as Fluent, and gives the `marks` option that the files need. */
export function writeFiles(catalogs: Catalog[]): { files: OutputFile[]; marks: Marks } {
  const tags = partsOfType(messagesOf(catalogs).flatMap(partsOf), 'element').map(({ tag }) => tag);
  const needed = [...new Set(tags)].sort().filter((tag) => !DELIMITERS[tag].startsWith('*'));
  const marks = Object.fromEntries(needed.map((tag) => [DELIMITERS[tag], tag]));

  const files = Array.from(groupBy(catalogs, createFileNamer(catalogs)), ([name, group]) => {
    const entries = group.flatMap((catalog) => catalog.entries);
    return { name, tag: group[0].tag as string, ...writeEntries(entries, marks) };
  });
  return { files, marks };
}

/** Makes the function that names a catalog's file: `en.ftl`, or `en/common.ftl` where there are several namespaces. */
export function createFileNamer(catalogs: Catalog[]): (catalog: Catalog) => string {
  const isSplit = new Set(catalogs.map(({ namespace }) => namespace)).size > 1;
  return ({ tag, namespace }) => (isSplit && namespace ? `${tag}/${namespace}.ftl` : `${tag}.ftl`);
}

function writeEntries(entries: Catalog['entries'], marks: Marks): Pick<OutputFile, 'text' | 'owners'> {
  const lines: string[] = [];
  const owners: OutputFile['owners'] = [];
  let wasTall = false;
  const add = (block: string, owner?: Message): void => {
    // The blank line is also what keeps a comment from belonging to the message below it.
    const isTall = block.startsWith('#') || block.includes('\n');
    if (lines.length > 0 && (isTall || wasTall)) lines.push('');
    for (const line of block.split('\n')) owners[lines.push(line) - 1] = owner;
    wasTall = isTall;
  };

  for (const entry of entries) {
    if (entry.type === 'comment') {
      add(writeComment(entry.text, entry.level));
      continue;
    }
    const isLeftOut = entry.values.size === 0;
    const reasons = entry.remarks.filter(({ severity }) => severity !== 'notice').map(({ message }) => message);
    const original = [...(isLeftOut ? entry.comment : []), ...entry.origins.map(textOf)];
    if (reasons.length > 0) add(writeComment([...reasons, ...original].join('\n'), 1));
    if (!isLeftOut) add(writeMessage(entry, marks), entry);
  }
  return { text: lines.map((line) => `${line}\n`).join(''), owners };
}

function writeMessage({ id, comment, values, kind }: Message, marks: Marks): string {
  const definitions = Array.from(values, ([attribute, parts]) => {
    const literal = writeLiteral(parts, kind, marks);
    const definition = `${attribute || id} =${literal.startsWith('\n') ? '' : ' '}${literal}`;
    return attribute ? definition.replace(/^|(?<=\n)/g, '    ') : definition;
  });
  const above = comment.map((line) => writeComment(line, 1));
  return [...above, ...(values.has('') ? [] : [`${id} =`]), ...definitions].join('\n');
}

/** A key can hold any character, and must neither end its comment nor make the file unreadable. */
function writeComment(text: string, level: Comment['level']): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => `${'#'.repeat(level)} ${line.replaceAll('\0', '\\0')}`.trimEnd())
    .join('\n');
}
