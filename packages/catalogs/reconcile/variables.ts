import { messageIdOf, type Signature } from '../../compiler/check/schema.ts';
import type { Compilation } from '../../compiler/compiler.ts';
import type { VariableType, VariableUse } from '../../compiler/resolve/message.ts';
import { groupBy } from '../../runtime/group.ts';
import { type Message, remark } from '../model/catalog.ts';
import { variable } from '../model/parts.ts';

/**
 * Makes the default locale ask for each variable that a translation needs, with a type that suits its uses. The
 * compiler has found those uses, references included. `originals` are the default locale's messages by id.
 */
export function declareVariables({ locales, schema }: Compilation, originals: Map<string, Message>): void {
  const uses = locales.flatMap(({ catalog: { tag }, own }) =>
    [...own].flatMap(([id, { variables }]) => variables.map((use) => ({ ...use, id, tag }))),
  );
  const byMessage = groupBy(schema.values(), ({ entry }) => messageIdOf(entry.id));

  for (const group of groupBy(uses, ({ id, name }) => `${id} ${name}`).values()) {
    const [{ id, name }] = group;
    const signature = schema.get(id);
    const original = originals.get(messageIdOf(id));
    if (!signature?.message || !original) continue;

    const known = signature.variables.get(name);
    const demanding = group.filter((use) => known === undefined || !suits(known, use, signature));
    const type = typeFor(name, group);
    if (demanding.length === 0 || type === known) continue;
    remark(original, 'import-variable', name, type, [...new Set(demanding.map(({ tag }) => tag))]);

    const siblings = byMessage.get(messageIdOf(id)) ?? [];
    const isUsedBySibling = siblings.some(({ message }) => message?.variables.some((use) => use.name === name));
    if (known === undefined && isUsedBySibling) mention(original, id.slice(original.id.length), name);
    else declare(original, name, type);
  }
}

function suits(known: VariableType, { name, type, guessed }: VariableUse, { message }: Signature): boolean {
  if (type === 'Text' || type === known) return true;
  if (known === 'Text') return type !== 'Date';
  return Boolean(guessed && message?.variables.some((use) => use.name === name && use.type === type));
}

/** What a call demands goes before what a selector's keys suggest. The default locale's uses come first. */
function typeFor(name: string, uses: VariableUse[]): VariableType {
  const typed = uses.filter(({ type }) => type !== 'Text');
  return (typed.find(({ guessed }) => !guessed) ?? typed[0])?.type ?? (name === 'count' ? 'Number' : 'String');
}

function declare(message: Message, name: string, type: VariableType): void {
  const declaration = new RegExp(`^( *\\$${name} +)\\(\\w+\\)`);
  if (message.comment.some((line) => declaration.test(line)))
    message.comment = message.comment.map((line) => line.replace(declaration, `$1(${type})`));
  else message.comment.push(`$${name} (${type})`);
}

/** A declaration passes over a value whose sibling attribute uses the variable, so the value selects on it instead. */
function mention({ values }: Message, attribute: string, name: string): void {
  const variants = [{ key: 'other', isDefault: true, parts: values.get(attribute) ?? [] }];
  values.set(attribute, [{ type: 'selection', selector: variable(name), variants }]);
}
