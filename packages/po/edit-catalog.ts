// Puts changed messages into a catalog's text. It goes by whole lines, so every other line stays as it is.
import { messageIdOf } from '../compiler/check/schema.ts';
import type { Entry } from '../compiler/parse/draft.ts';
import type { Message } from '../compiler/resolve/message.ts';
import { locate } from '../diagnostics/source.ts';
import { groupBy } from '../runtime/group.ts';
import type { Change } from './changes.ts';
import { indent, type ValueLine } from './message/write-value.ts';

/** A line of the new text, with the change that wrote it, if any did. */
export interface CatalogLine extends ValueLine {
  change?: Change;
}

/** The messages around the changes. */
export interface Surroundings {
  /** The entries that the file has. */
  entries: Entry[];
  /** The default locale's messages. A new message follows the one that it follows there. */
  originals: ReadonlyMap<string, Message>;
}

/** A catalog's lines, with the changes made. */
export function editCatalog(text: string, changes: Change[], { entries, originals }: Surroundings): CatalogLine[] {
  const written = text.split('\n');
  // For each line of the file, what takes its place.
  const lines = written.map((line): CatalogLine[] => [{ text: line }]);
  const added = new Map<number, CatalogLine[]>();
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const byMessage = groupBy(entries, ({ id }) => messageIdOf(id));
  const changeOf = new Map(changes.map((change) => [change.id, change]));
  const atEnd: CatalogLine[] = [];
  let anchor: number | undefined;

  for (const [messageId, ids] of groupBy(originals.keys(), messageIdOf)) {
    const siblings = byMessage.get(messageId);
    anchor = siblings ? lastLineOf(siblings.at(-1) as Entry) : anchor;
    if (anchor !== undefined && !added.has(anchor)) added.set(anchor, []);
    const after = added.get(anchor ?? -1) ?? atEnd;
    const changed = ids.flatMap((id) => changeOf.get(id) ?? []);
    if (!siblings && changed[0] && changed[0].id !== messageId)
      after.push({ text: `${messageId} =`, change: changed[0] });

    for (const change of changed) {
      const entry = byId.get(change.id);
      const isAttribute = change.id !== messageId;
      if (!entry && (isAttribute || !siblings)) {
        after.push(...define(isAttribute ? `    ${change.id.slice(messageId.length)} =` : `${messageId} =`, change));
        continue;
      }
      const first = entry ? firstLineOf(entry) : findIdLine(written, siblings?.[0] as Entry);
      lines.fill([], first, (entry ? lastLineOf(entry) : first) + 1);
      lines[first] = define(/^[^=]*=/.exec(written[first] ?? '')?.[0] ?? '', change);
    }
  }

  const all = lines.flatMap((own, index) => [...own, ...(added.get(index) ?? [])]);
  if (atEnd.length === 0) return all;
  if (all.at(-1)?.text === '') all.pop();
  // A message directly below a comment would take it for its own.
  return [...all, ...(all.at(-1)?.text.startsWith('#') ? [{ text: '' }] : []), ...atEnd, { text: '' }];
}

function define(start: string, change: Change): CatalogLine[] {
  const [first, ...rest] = change.lines ?? [];
  const lines = [{ ...first, text: `${start} ${first?.text}`.trimEnd() }, ...indent(rest, /^\s*/.exec(start)?.[0])];
  return lines.map((line) => ({ ...line, change }));
}

function firstLineOf({ source, span }: Entry): number {
  return locate(source, span).line - 1;
}

function lastLineOf({ source, valueSpan: { start, end } }: Entry): number {
  const last = start + source.text.slice(start, end).trimEnd().length;
  return locate(source, { start: last, end: last }).line - 1;
}

/** The line of a message that has only attributes. */
function findIdLine(lines: string[], firstAttribute: Entry): number {
  let index = firstLineOf(firstAttribute) - 1;
  while (index > 0 && !lines[index]?.includes('=')) index--;
  return index;
}
