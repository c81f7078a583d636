import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { createSuggester, nearest } from '../../diagnostics/nearest.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Entry, Report } from '../parse/draft.ts';
import { isNumericKey, type Message, PLURAL_KEYS, type VariableType, type VariableUse } from '../resolve/message.ts';
import { findMarkupIn, takesNoTags } from './no-tags.ts';
import { isTerm, type Schema, type Signature } from './schema.ts';
import { checkSlips } from './slips.ts';
import { checkSlots } from './slots.ts';

/** By id, what is wrong with a locale's messages. A sound one has no entry. */
export type Faults = Map<string, Diagnostic[]>;

/**
 * Checks a locale's messages against the schema, so that each works with whatever a page passes to the default one.
 * With `earlier`, what was found for these same messages stands, except for the ids that have changed in the schema.
 */
export function checkTranslations(
  messages: Map<string, Message>,
  schema: Schema,
  defaultLocale: string,
  pluralRules: string,
  earlier?: { faults: Faults; changed: Set<string> },
): Faults {
  const faults: Faults = new Map([...(earlier?.faults ?? [])].filter(([id]) => !earlier?.changed.has(id)));
  const suggestId = createSuggester(() => [...schema.keys()].filter((id) => !messages.has(id)));
  let entry: Entry;
  const report: Report = (code, span, ...facts) => {
    const found = faults.get(entry.id) ?? [];
    found.push(diagnose(code, locate(entry.source, span), ...facts));
    faults.set(entry.id, found);
  };
  const unchecked = earlier ? [...earlier.changed].flatMap((id) => messages.get(id) ?? []) : messages.values();
  for (const message of unchecked) {
    entry = message.entry;
    const { id } = entry;
    const signature = schema.get(id);
    if (signature) checkMessage(message, signature, report);
    else if (!isTerm(id)) report('unknown-id', entry.span, id, defaultLocale, suggestId(id));
    // After a fault, a slip is most likely its echo.
    if (signature?.message && !faults.has(id)) checkSlips(message, signature.message, pluralRules, report);
  }
  return faults;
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
    else if (!checkKeys(use, type, original, report) && !fits(use, type, original))
      report('variable-type', use.span, use.name, use.type, type);
  }
  const markup = takesNoTags(original.entry) ? findMarkupIn(message.pattern) : undefined;
  if (markup) report('tag-in-html', entry.valueSpan, markup);
  if (variables.size > 0) checkUnbraced(message, variables, report);
  checkSlots(message, original, report);
}

/** Finds a key that has been translated, and says whether it did. A translation may add words to the source's keys. */
function checkKeys({ name, keys = [] }: VariableUse, type: VariableType, original: Message, report: Report): boolean {
  const own = keys.slice(0, -1);
  if (own.length === 0) return false;
  const known = new Set(
    original.variables.flatMap((it) => (it.name === name ? (it.keys ?? []).map(({ key }) => key) : [])),
  );
  const stray = own.find(({ key }) => !known.has(key) && !(type === 'Number' && isNumericKey(key)));
  if (!stray) return false;
  if (type === 'Number') report('unknown-variant', stray.span, stray.key, name, ['a number', ...PLURAL_KEYS], 'error');
  else if (type === 'String' && known.size > 1 && !own.some(({ key }) => known.has(key)))
    report('unknown-variant', stray.span, stray.key, name, [...known], 'warning');
  return type === 'Number';
}

/** A variable that the translation names but does not use has lost its braces, or has full-width ones. */
function checkUnbraced({ entry, variables: uses }: Message, variables: Signature['variables'], report: Report): void {
  if (uses.length > 0 && variables.size === 1) return;
  const used = new Set(uses.map(({ name }) => name));
  if (used.size >= variables.size) return;
  const { start, end } = entry.valueSpan;
  for (const { 0: written, 1: name = '', index } of entry.source.text
    .slice(start, end)
    .matchAll(/[$＄]([a-zA-Z][\w-]*)/g)) {
    if (variables.has(name) && !used.has(name))
      report('unbraced-variable', { start: start + index, end: start + index + written.length }, name);
  }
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
