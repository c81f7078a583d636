// A translation can be accepted only while it compiles. If it has an error later and is stale, its source has moved away
// from it, which is no fault of the translator's: it is unfit, readers get the source, and the build goes on.
import { type Diagnostic, errorsIn } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import type { Faults } from '../check/translation.ts';
import type { Entry } from '../parse/draft.ts';
import { type Message, noFindings } from '../resolve/message.ts';
import type { Resolved } from '../resolve/resolver.ts';

/** One locale's entries, and the ids of those that are stale. */
export interface Translations {
  entries: Map<string, Entry>;
  stale: string[];
}

/** What a change of the source can do to a translation that resolved, and to those that refer to it. */
const LOST_REFERENCES = new Set(['unknown-reference', 'missing-term-argument']);
const PASSED_ON = new Set(['unknown-variable', 'variable-type', 'unknown-slot', 'dropped-slot']);

/**
 * By id, the errors of the unfit translations of the first locale of a chain. A message that refers to a stale one takes
 * in its text, and so can be unfit too, even with no error of its own.
 */
export function findUnfit(
  { messages, diagnostics }: Pick<Resolved, 'messages' | 'diagnostics'>,
  faults: Faults,
  chain: Translations[],
  originals: Map<string, Message>,
): Map<string, Diagnostic[]> {
  const unfit = new Map<string, Diagnostic[]>();
  const [own] = chain;
  const allStale = new Set(chain.flatMap(({ stale }) => stale));
  if (!own || allStale.size === 0) return unfit;
  const reachesStale = (id: string): boolean => {
    const reached = new Set([id]);
    for (const next of reached)
      for (const entry of chain.flatMap(({ entries }) => entries.get(next) ?? []))
        for (const reference of referencesIn(entry)) reached.add(reference);
    return [...reached].some((it) => it !== id && allStale.has(it));
  };

  for (const [id, entry] of own.entries) {
    if (!entry.literal || !originals.has(id)) continue;
    const isResolved = messages.has(id);
    const errors = isResolved ? errorsIn(faults.get(id) ?? []) : findErrorsAt(entry, diagnostics);
    if (isResolved && errors.length === 0) continue;
    const isExcused = own.stale.includes(id)
      ? isResolved || errors.every(({ code }) => LOST_REFERENCES.has(code))
      : errors.every(({ code }) => PASSED_ON.has(code)) && reachesStale(id);
    if (isExcused) unfit.set(id, errors);
  }
  return unfit;
}

/** A locale's messages, with one for each unfit translation that did not resolve, so that it can be listed and exported. */
export function withUnfit(
  messages: Map<string, Message>,
  unfit: ReadonlyMap<string, unknown>,
  entries: Map<string, Entry>,
): Map<string, Message> {
  const added = [...unfit.keys()].flatMap((id): [string, Message][] => {
    const entry = entries.get(id);
    if (messages.has(id) || !entry?.literal) return [];
    return [[id, { ...noFindings(), entry, kind: entry.literal.kind, pattern: '' }]];
  });
  return added.length > 0 ? new Map([...messages, ...added]) : messages;
}

/** They are read from the text, since a message that does not resolve has no list of them. */
function referencesIn({ source, valueSpan }: Entry): string[] {
  return source.text.slice(valueSpan.start, valueSpan.end).match(/(?<=\{\s*)-?[a-zA-Z][\w.-]*/g) ?? [];
}

function findErrorsAt({ source, valueSpan }: Entry, diagnostics: Diagnostic[]): Diagnostic[] {
  const first = locate(source, valueSpan).line;
  const last = locate(source, { start: valueSpan.end, end: valueSpan.end }).line;
  return diagnostics.filter(({ file, line = 0 }) => file === source.file && line >= first && line <= last);
}
