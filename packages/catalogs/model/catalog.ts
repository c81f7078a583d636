// The intermediate form: readers make it, reconciliation amends it in place, and the writer turns it into Fluent.

import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate, type Source, type Span } from '../../diagnostics/source.ts';
import { type Code, diagnose, type Facts } from '../../diagnostics/table.ts';
import type { Part } from './parts.ts';

/** The messages that one file has for one locale. */
export interface Catalog {
  /** The file that they were read from. */
  file: string;
  /** The locale as it is spelled there. */
  locale: string;
  /** Absent when `locale` is not a language tag. */
  tag: string | undefined;
  /** Names the file in the locale's folder. Empty for a locale that is a single file. */
  namespace: string;
  entries: (Message | Comment)[];
}

/** A comment that belongs to no message. Its level is its number of `#` signs. */
export interface Comment {
  type: 'comment';
  level: 1 | 2 | 3;
  text: string;
}

/** A message or a Fluent term. */
export interface Message {
  type: 'message';
  /** What the other library calls it, with dots between nested keys. */
  key: string;
  /** The key, until messages have been named. */
  id: string;
  /** Where it was written. Plural forms that were separate keys make several. */
  origins: [Origin, ...Origin[]];
  kind: 'string' | 'markdown';
  isTerm: boolean;
  /** The value under `''`, and the attributes under `.name`. Empty when the message is left out. */
  values: Map<string, Part[]>;
  /** The lines of the comment above it. */
  comment: string[];
  /** What there is to tell of it. For more than a notice, the original is kept as a comment. */
  remarks: Diagnostic[];
}

/** A stretch of an input file. */
export interface Origin {
  source: Source;
  span: Span;
}

/** Makes a message. `read` gives its value, or nothing when it has none, and may remark on it. */
export function createMessage(key: string, origin: Origin, read: (message: Message) => Part[] | undefined): Message {
  const message: Message = {
    type: 'message',
    key,
    id: key,
    origins: [origin],
    kind: 'string',
    isTerm: false,
    values: new Map(),
    comment: [],
    remarks: [],
  };
  const parts = read(message);
  if (parts) message.values.set('', parts);
  return message;
}

/** Notes something about a message, once. */
export function remark<C extends Code>(message: Message, code: C, ...facts: AfterKey<Facts<C>>): void {
  const [{ source, span }] = message.origins;
  const found = diagnose(code, locate(source, span), ...([message.key, ...facts] as unknown[] as Facts<C>));
  if (!message.remarks.some((it) => it.message === found.message)) message.remarks.push(found);
}

/** Gives a message up. It is reported, and its original is kept as a comment. */
export function leaveOut(message: Message, reason: string): undefined {
  message.values.clear();
  message.remarks = [];
  remark(message, 'import-left-out', reason);
}

/** The messages of catalogs, including those that are left out. */
export function messagesOf(catalogs: Catalog[]): Message[] {
  return catalogs.flatMap(({ entries }) => entries.filter((entry) => entry.type === 'message'));
}

/** The messages that are to be written, by locale and then by id. */
export function indexMessages(catalogs: Catalog[]): Map<string, Map<string, Message>> {
  const locales = new Map<string, Map<string, Message>>();
  for (const catalog of catalogs) {
    if (catalog.tag === undefined) continue;
    const messages = locales.get(catalog.tag) ?? new Map<string, Message>();
    for (const message of messagesOf([catalog])) if (message.values.size > 0) messages.set(message.id, message);
    locales.set(catalog.tag, messages);
  }
  return locales;
}

/** The parts of a message's value and of its attributes. */
export function partsOf({ values }: Message): Part[] {
  return [...values.values()].flat();
}

/** An origin's text, without the indentation of its first line. */
export function textOf({ source, span }: Origin): string {
  const indentation = /^\s*/.exec(locate(source, span).excerpt)?.[0] ?? '';
  return source.text.slice(span.start, span.end).trimEnd().replaceAll(`\n${indentation}`, '\n');
}

type AfterKey<All> = All extends [unknown, ...infer Rest] ? Rest : never;
