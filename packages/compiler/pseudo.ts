import type { Catalog } from '../runtime/catalog.ts';
import type { CompiledLocale } from './assemble.ts';
import { PSEUDO_TAGS } from './locales/tag.ts';
import { mapLeaves } from './resolve/patterns.ts';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

const PSEUDO_LOCALES = [
  { tag: PSEUDO_TAGS[0], dir: 'ltr', label: 'Pseudo (accented)', disguise: accent },
  { tag: PSEUDO_TAGS[1], dir: 'rtl', label: 'Pseudo (mirrored)', disguise: mirror },
] as const;

/** It follows each letter of a probe. No part of the text stays the same, yet a sorted list keeps its order. */
export const PROBE_MARK = '\u0330';

/** The pseudo-locales: the default locale in disguise, with its links, slots and variables intact. */
export function createPseudoLocales(original: CompiledLocale): CompiledLocale[] {
  return PSEUDO_LOCALES.map(({ disguise, ...locale }) => {
    const messages = disguiseMessages(original, disguise);
    const catalog = { ...original.catalog, ...locale, chain: [locale.tag, original.catalog.tag], messages };
    return { ...original, catalog, isPseudo: true, diagnostics: [] };
  });
}

/** A locale as if all of it were translated. Its words are the default locale's, marked, and its formats are its own. */
export function createProbeLocale(original: CompiledLocale, { catalog, inherits }: CompiledLocale): CompiledLocale {
  const messages = disguiseMessages(original, markLetters);
  return { ...original, catalog: { ...catalog, messages }, inherits, isEmpty: false, diagnostics: [] };
}

/** Text that can be recognized on a page, however it is cut up there: "Tea" becomes "T̰ḛa̰". */
export function markLetters(text: string): string {
  return text.replace(/\p{L}/gu, `$&${PROBE_MARK}`);
}

function disguiseMessages({ catalog }: CompiledLocale, disguise: (text: string) => string): Catalog['messages'] {
  const messages: Catalog['messages'] = Object.create(null);
  for (const [id, pattern] of Object.entries(catalog.messages)) {
    const listsAttributes = id.endsWith('.');
    messages[id] = listsAttributes
      ? pattern
      : mapLeaves(pattern, (leaf) => (typeof leaf === 'string' ? disguise(leaf) : leaf));
  }
  return messages;
}

/** Doubling the vowels makes text about a third longer, as many translations are. */
function accent(text: string): string {
  return text.replace(/[a-z]/gi, (letter) =>
    ACCENTED.charAt(PLAIN.indexOf(letter)).repeat(/[aeiou]/i.test(letter) ? 2 : 1),
  );
}

/** Each word gets a right-to-left override, between marks that give the line its direction. */
function mirror(text: string): string {
  return text.replace(/[\p{L}\p{M}]+/gu, '\u200f\u202e$&\u202c\u200f');
}
