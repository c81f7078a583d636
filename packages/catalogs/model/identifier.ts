import { quote } from '../../diagnostics/wording.ts';
import { type Message, remark } from './catalog.ts';
import { type Value, variable } from './parts.ts';

const IDENTIFIER = /^[a-zA-Z][\w-]*$/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;

/**
 * A name as Fluent allows it. Accents are dropped, other letters are spelled by code point, each run of other signs
 * becomes a hyphen, and `prefix` goes before what would not start with a letter.
 */
export function toIdentifier(name: string, prefix: string): string {
  if (IDENTIFIER.test(name)) return name;
  const spelled = name
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .replace(/(?!\w)[\p{L}\p{M}\p{N}]/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`)
    .replace(/[^\w-]+/g, '-')
    .replace(/^-+|-+$/g, '');
  return IDENTIFIER.test(spelled) ? spelled : [prefix, spelled].filter(Boolean).join('-');
}

/** A variable of a message. The caller has to know if its name changes, so that is remarked on. */
export function toVariable(written: string, message: Message): Value {
  const name = toIdentifier(written, 'arg');
  if (name !== written) remark(message, 'import-renamed', `the variable ${quote(written)}`, `$${name}`);
  return variable(name);
}

/** The key of a variant, which is a number or a name. A change is remarked on. */
export function toVariantKey(written: string, message: Message): string {
  const key = isNumber(written) ? written : toIdentifier(written, 'is');
  if (key !== written) remark(message, 'import-renamed', `the context ${quote(written)}`, quote(key));
  return key;
}

/** Whether text is a number as JavaScript would write it. */
export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** A name for a default variant that is not among the keys of the others. */
export function defaultKey(keys: string[]): string {
  let key = 'other';
  while (keys.includes(key)) key += '_';
  return key;
}

/** The name of a slot, which starts with a letter. A change is remarked on. */
export function toSlotName(written: string, message: Message): string {
  const name = /^\d+$/.test(written)
    ? `tag${written}`
    : written === 'default'
      ? 'content'
      : toIdentifier(written, 'tag');
  if (name !== written) remark(message, 'import-renamed', `the tag <${written}>`, `<${name}>`);
  return name;
}
