import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Entry } from '../parse/draft.ts';
import type { Message, VariableType } from '../resolve/message.ts';
import { checkSlots } from './slots.ts';

/** What the default locale fixes about one message. */
export interface Signature {
  entry: Entry;
  /** Absent when the message is broken, so that nothing is known of it. */
  message: Message | undefined;
  variables: ReadonlyMap<string, VariableType>;
}

/** The signatures of the default locale's messages and attributes, by id. Terms are each locale's own affair. */
export type Schema = Map<string, Signature>;

const TYPES = ['String', 'Number', 'Date'] as const;
const DECLARATION = /^# +\$([a-zA-Z][\w-]*) +\((\w+)\)/gm;
const NO_VARIABLES: ReadonlyMap<string, VariableType> = new Map();

/** Infers the schema from the default locale. */
export function inferSchema(
  entries: Map<string, Entry>,
  messages: Map<string, Message>,
  diagnostics: Diagnostic[],
): Schema {
  // A declared variable that a message or one of its attributes uses is not asked of the others.
  const used = new Set<string>();
  for (const { entry, variables } of messages.values()) {
    if (entry.comment) for (const { name } of variables) used.add(`${messageIdOf(entry.id)} ${name}`);
  }

  const schema: Schema = new Map();
  for (const entry of entries.values()) {
    if (isTerm(entry.id)) continue;
    const message = messages.get(entry.id);
    if (message && message.slots.length > 1)
      checkSlots(message, message, (code, span, ...facts) =>
        diagnostics.push(diagnose(code, locate(entry.source, span), ...facts)),
      );
    const hasVariables = message && (entry.comment || message.variables.length > 0);
    schema.set(entry.id, {
      entry,
      message,
      variables: hasVariables ? inferVariables(message, used, diagnostics) : NO_VARIABLES,
    });
  }
  return schema;
}

/** Whether an id is that of a term or of a term's attribute. */
export function isTerm(id: string): boolean {
  return id.startsWith('-');
}

/** An id without its attribute. */
export function messageIdOf(id: string): string {
  return id.split('.', 1)[0] as string;
}

function inferVariables(message: Message, used: Set<string>, diagnostics: Diagnostic[]): Map<string, VariableType> {
  const { entry } = message;
  const declared = readDeclarations(entry, diagnostics);
  const variables = new Map([...declared].filter(([name]) => !used.has(`${messageIdOf(entry.id)} ${name}`)));

  // What a call demands goes before what a selector's keys suggest.
  for (const use of [...message.variables].sort((a, b) => Number(a.guessed ?? false) - Number(b.guessed ?? false))) {
    const known = variables.get(use.name) ?? declared.get(use.name) ?? 'Text';
    const type = known === 'Text' ? use.type : known;
    variables.set(use.name, type);
    const isOverruled = use.guessed && declared.has(use.name) && type !== 'Date';
    if (use.type !== 'Text' && use.type !== type && !isOverruled) {
      diagnostics.push(diagnose('variable-type', locate(entry.source, use.span), use.name, use.type, type));
    }
  }
  return variables;
}

function readDeclarations({ source, comment }: Entry, diagnostics: Diagnostic[]): Map<string, VariableType> {
  const declared = new Map<string, VariableType>();
  if (!comment) return declared;
  for (const { 0: line, 1: name = '', 2: written = '', index } of source.text
    .slice(comment.start, comment.end)
    .matchAll(DECLARATION)) {
    const type = TYPES.find((it) => it.toLowerCase() === written.toLowerCase());
    declared.set(name, type ?? 'Text');
    if (type) continue;
    const end = comment.start + index + line.length - 1;
    diagnostics.push(
      diagnose(
        'unknown-type',
        locate(source, { start: end - written.length, end }),
        written,
        nearest(written, TYPES)[0],
      ),
    );
  }
  return declared;
}
