import { takesNoTags } from './no-tags.ts';
import type { Schema, Signature } from './schema.ts';

/**
 * The ids whose translations have to be checked again after a change to the default locale. It gives nothing if ids
 * came or went, since that bears on what is said of any translation.
 */
export function findChangedIds(before: Schema, now: Schema): Set<string> | undefined {
  if (before.size !== now.size) return undefined;
  const changed = new Set<string>();
  const earlier = before.values();
  for (const [id, signature] of now) {
    const old = earlier.next().value as Signature;
    if (old.entry.id !== id) return undefined;
    if (summarize(old) !== summarize(signature)) changed.add(id);
  }
  return changed;
}

/** All that a translation is held to, without the places in the file, which move with every edit above them. */
function summarize({ entry, message, variables }: Signature): string {
  if (!message) return '';
  const { pattern, slots } = message;
  const kind = `${message.kind} ${takesNoTags(entry)}`;
  if (typeof pattern === 'string' && variables.size + message.variables.length === 0) return `${kind} ${pattern}`;
  return JSON.stringify([
    kind,
    pattern,
    [...variables],
    message.variables.map(({ name, type, keys }) => [name, type, keys?.map(({ key }) => key)]),
    slots.map(({ name, form }) => [name, form]),
  ]);
}
