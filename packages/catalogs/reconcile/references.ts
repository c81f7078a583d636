import { LIMITS } from '../../compiler/limits.ts';
import { parentTags } from '../../compiler/locales/tag.ts';
import { quote } from '../../diagnostics/wording.ts';
import { type Catalog, indexMessages, leaveOut, type Message, partsOf, remark } from '../model/catalog.ts';
import {
  everyPart,
  hasLines,
  type Part,
  partsOfType,
  type Reference,
  replaceParts,
  type Value,
} from '../model/parts.ts';

/**
 * Turns the keys in references into ids. Where a Fluent reference would not do, because it passes values or its target
 * cannot stand in a line, the target's text is copied in.
 */
export function resolveReferences(catalogs: Catalog[], ids: Map<string, string>, defaultLocale: string): void {
  const locales = indexMessages(catalogs);
  const resolved = new Map<Message, Part[]>();

  for (const [tag, own] of locales) {
    const chain = [tag, ...parentTags(tag), defaultLocale];
    const find: Find = (key) => chain.map((it) => locales.get(it)?.get(ids.get(key) ?? '')).find(Boolean);
    for (const message of own.values()) {
      const value = message.values.get('');
      const parts = value && resolve(value, message, find);
      if (parts) resolved.set(message, parts);
    }
  }
  // Only now, since what is copied has to be as it was read.
  for (const [message, parts] of resolved) message.values.set('', parts);
}

/** The message that a key means in one locale. */
type Find = (key: string) => Message | undefined;

/** Copies of copies can double at every step. */
const MOST_COPIED_PARTS = 10_000;

function resolve(value: Part[], message: Message, find: Find): Part[] | undefined {
  let copied = 0;
  const expand = (parts: Part[], bindings: Reference['bindings'], depth: number): Part[] =>
    replaceParts(parts, (part) => {
      if (part.type === 'variable' || part.type === 'call') return bind(part, bindings);
      if (part.type === 'selection') return { ...part, selector: bind(part.selector, bindings) };
      if (part.type !== 'reference') return part;

      const target = find(part.target);
      if (!target) {
        remark(message, 'import-simplified', `There is no text for ${quote(part.target)}, so it shows that key.`);
        return part.target;
      }
      const passed = new Map(bindings);
      for (const [name, given] of part.bindings) passed.set(name, bind(given, bindings));
      if (passed.size === 0 && fitsInLine(target, find)) return { ...part, target: target.id };
      const content = partsOf(target);
      copied += depth < LIMITS.depth ? everyPart(content).length : Number.POSITIVE_INFINITY;
      return copied > MOST_COPIED_PARTS ? [] : expand(content, passed, depth + 1);
    });

  const parts = expand(value, new Map(), 0);
  return copied > MOST_COPIED_PARTS ? leaveOut(message, 'Its references go in a circle, or copy too much.') : parts;
}

function bind(value: Value, bindings: Reference['bindings']): Value {
  if (value.type === 'call') return { ...value, operand: bind(value.operand, bindings) };
  return value.type === 'variable' ? (bindings.get(value.name) ?? value) : value;
}

/** Whether a message is one paragraph, should it turn out to be markdown. That takes in those that it refers to. */
function fitsInLine(start: Message, find: Find): boolean {
  const reached = new Set([start]);
  for (const message of reached) {
    const parts = partsOf(message);
    if (hasLines(parts) || mayBeEmpty(parts)) return false;
    for (const { target } of partsOfType(parts, 'reference')) reached.add(find(target) ?? start);
  }
  return true;
}

function mayBeEmpty(parts: Part[]): boolean {
  return parts.every((part) =>
    typeof part === 'string' ? !part : part.type === 'selection' && part.variants.some((it) => mayBeEmpty(it.parts)),
  );
}
