// Translations that are better left to fall back than carried over.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Catalog, indexMessages, leaveOut, type Message, messagesOf, partsOf, textOf } from '../model/catalog.ts';
import { everyPart, type Part } from '../model/parts.ts';
import { writeValue } from '../write/value.ts';

const ICU = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;

/** Leaves out what is ICU MessageFormat, in a format that would garble it. */
export function leaveOutIcu(catalogs: Catalog[]): void {
  for (const message of messagesOf(catalogs))
    if (message.origins.some((origin) => ICU.test(textOf(origin))))
      leaveOut(message, 'It is written in ICU MessageFormat, so import it with --from icu.');
}

/** Drops blank translations, and leaves out those with a mistyped variable. Gives one notice for all the blanks. */
export function leaveOutSlips(catalogs: Catalog[], defaultLocale: string, meansBlanks: boolean): Diagnostic[] {
  const { [defaultLocale]: originals, ...others } = Object.fromEntries(indexMessages(catalogs));
  const blanks: string[] = [];
  for (const [tag, messages] of Object.entries(others)) {
    for (const [id, message] of messages) {
      const original = originals?.get(id);
      if (!original) continue;
      for (const [key, parts] of message.values) {
        if (meansBlanks || !isBlank(parts) || isBlank(original.values.get(key) ?? [])) continue;
        message.values.delete(key);
        blanks.push(tag);
      }
      const slip = findMistypedVariable(message, original);
      if (slip)
        leaveOut(message, `It shows $${slip[0]} where ${defaultLocale} has $${slip[1]}, which is likely a slip.`);
    }
  }
  return blanks.length > 0 ? [diagnose('import-blanks', undefined, blanks.length, [...new Set(blanks)])] : [];
}

function isBlank(parts: Part[]): boolean {
  return everyPart(parts).every((part) => (typeof part === 'string' ? part.trim() === '' : part.type === 'selection'));
}

/** A variable that the source lacks, in a translation that lacks one of the source's. */
function findMistypedVariable(message: Message, original: Message): [written: string, meant: string] | undefined {
  const namesOf = (it: Message, withSelectors: boolean): string[] =>
    everyPart(partsOf(it)).flatMap((part) => {
      if (typeof part === 'string') return [];
      const value = part.type === 'selection' && withSelectors ? part.selector : part;
      const isValue = value.type === 'variable' || value.type === 'call' || value.type === 'verbatim';
      return isValue ? (writeValue(value).match(/(?<=\$)[\w-]+/g) ?? []) : [];
    });
  const [known, used] = [namesOf(original, true), namesOf(message, true)];
  const written = namesOf(message, false).find((name) => !known.includes(name));
  const meant = namesOf(original, false).find((name) => !used.includes(name));
  return written && meant ? [written, meant] : undefined;
}
