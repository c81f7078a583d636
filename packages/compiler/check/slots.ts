import type { Report } from '../parse/draft.ts';
import type { Message } from '../resolve/message.ts';
import { unwrapSlots } from '../resolve/patterns.ts';

/** The names of a message's slots that wrap text. */
export function wrappingSlotsOf({ slots }: Message): Set<string> {
  return new Set(slots.flatMap(({ name, form }) => (form === 'alone' ? [] : name)));
}

/** A message must have its original's slots, and wrap text in the same ones. */
export function checkSlots(message: Message, original: Message, report: Report): void {
  if (message.slots.length + original.slots.length === 0) return;
  const expected = new Set(original.slots.map(({ name }) => name));
  const present = new Set(message.slots.map(({ name }) => name));
  const wrapping = wrappingSlotsOf(original);
  const dropped = [...expected].filter((name) => !present.has(name));
  const unknown = message.slots.filter(({ name }) => !expected.has(name));
  // A slot that was renamed is one fault, not two.
  for (const [index, { name, span }] of unknown.entries()) report('unknown-slot', span, name, dropped[index]);
  for (const name of dropped.slice(unknown.length))
    report('dropped-slot', message.entry.span, name, wrapping.has(name));

  const mayBeEmpty = new Set(original.slots.flatMap(({ name, form }) => (form === 'empty' ? name : [])));
  for (const { name, form, span } of message.slots.filter((it) => expected.has(it.name))) {
    if (!wrapping.has(name) && form !== 'alone') report('needless-end-tag', span, name);
    else if (wrapping.has(name) && (form === 'alone' || (form === 'empty' && !mayBeEmpty.has(name))))
      report('slot-without-text', span, name);
  }
}

/** What the page gives for a slot that stands alone may take no children, so no translation can make it wrap. */
export function withOriginalSlots(
  messages: Map<string, Message>,
  originals: Map<string, Message>,
): Map<string, Message> {
  const mended: [string, Message][] = [];
  for (const message of messages.values()) {
    const original = message.slots.length > 0 ? originals.get(message.entry.id) : undefined;
    if (!original) continue;
    const wrapping = wrappingSlotsOf(original);
    const added = [...wrappingSlotsOf(message)].filter((name) => !wrapping.has(name));
    if (added.length > 0)
      mended.push([message.entry.id, { ...message, pattern: unwrapSlots(message.pattern, new Set(added)) }]);
  }
  return mended.length > 0 ? new Map([...messages, ...mended]) : messages;
}
