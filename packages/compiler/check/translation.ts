import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { createSuggester, nearest } from '../../diagnostics/nearest.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Report } from '../parse/draft.ts';
import type { Message, VariableType, VariableUse } from '../resolve/message.ts';
import { isTerm, type Schema, type Signature } from './schema.ts';

/** Checks a locale's messages against the schema, so that each works with whatever a page passes to the default one. */
export function checkTranslations(messages: Map<string, Message>, schema: Schema, defaultLocale: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const suggestId = createSuggester(() => [...schema.keys()].filter((id) => !messages.has(id)));
  for (const [id, message] of messages) {
    const report: Report = (code, span, ...facts) =>
      diagnostics.push(diagnose(code, locate(message.entry.source, span), ...facts));
    const signature = schema.get(id);
    if (signature) checkMessage(message, signature, report);
    else if (!isTerm(id)) report('unknown-id', message.entry.span, id, defaultLocale, suggestId(id));
  }
  return diagnostics;
}

function checkMessage(message: Message, { message: original, variables }: Signature, report: Report): void {
  if (!original) return;
  const { entry } = message;
  if (message.kind !== original.kind) {
    report('wrong-kind', entry.valueSpan, entry.id, original.kind);
    return;
  }

  for (const use of message.variables) {
    const type = variables.get(use.name);
    if (type === undefined)
      report('unknown-variable', use.span, use.name, nearest(use.name, firstFew(variables.keys()))[0]);
    else if (!fits(use, type, original)) report('variable-type', use.span, use.name, use.type, type);
  }

  if (message.slots.length + original.slots.length === 0) return;
  const expected = new Set(original.slots.map(({ name }) => name));
  const present = new Set(message.slots.map(({ name }) => name));
  const dropped = [...expected].filter((name) => !present.has(name));
  const unknown = message.slots.filter(({ name }) => !expected.has(name));
  // A slot that was renamed is one fault, not two.
  for (const [index, { name, span }] of unknown.entries()) report('unknown-slot', span, name, dropped[index]);
  for (const name of dropped.slice(unknown.length)) report('dropped-slot', entry.span, name);
}

/** A translation may give plurals or formatting to a value that the default locale only shows. */
function fits(use: VariableUse, type: VariableType, original: Message): boolean {
  if (use.type === 'Text' || use.type === type) return true;
  if (type === 'Text') return use.type !== 'Date';
  return original.variables.some((it) => it.name === use.name && it.type === use.type);
}

/** Enough candidates for any real message, and few enough to keep the check linear. */
function firstFew(names: Iterable<string>): string[] {
  const few: string[] = [];
  for (const name of names) if (few.push(name) === 20) break;
  return few;
}
