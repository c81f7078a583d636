import { findOptionsFault, toIntlOptions } from '../../compiler/resolve/intl-options.ts';
import { clip, quote } from '../../diagnostics/wording.ts';
import { type Message, remark } from '../model/catalog.ts';
import { isNumber, toIdentifier, toVariable } from '../model/identifier.ts';
import { type Part, splitText, type Value } from '../model/parts.ts';
import { writeLiteralValue } from '../write/value.ts';

/** Reads one text of i18next: `{{value, format}}` and `$t(key, options)`. `resolve` gives a nested key in full. */
export function readI18nextText(text: string, message: Message, resolve: (key: string) => string): Part[] {
  return splitText(text, PLACEHOLDER, ({ 0: written, groups: { nested, value = '' } = {} }) => {
    const part = nested === undefined ? readInterpolation(value, message) : readNesting(nested, message, resolve);
    if (!part) remark(message, 'import-simplified', `${quote(written)} has no counterpart, and is now text.`);
    return part ?? written;
  });
}

const PLACEHOLDER = /\$t\((?<nested>(?:[^()"]|"[^"]*"|\([^()]*\))*)\)|\{\{-?(?<value>.+?)\}\}/g;
const NESTING = /^(?<key>[^,{]+)(?:,\s*(?<options>\{.*\}))?\s*$/s;
const FORMAT = /^(?<name>number|currency|datetime)\s*(?:\((?<options>[^()]*)\))?$/i;

function readInterpolation(written: string, message: Message): Part | undefined {
  // A bar is what projects that need commas in their formats set as `formatSeparator`.
  const [name, format] = written.split(/[,|](.*)/s).map((it) => it.trim());
  if (!name) return undefined;
  const operand = toVariable(name, message);
  if (!format) return operand;
  const formatted = readFormat(format, operand);
  if (!formatted) remark(message, 'import-simplified', `${quote(name)} is shown without its format, ${clip(format)}.`);
  return formatted ?? operand;
}

function readFormat(format: string, operand: Value): Value | undefined {
  const { name: written, options: list = '' } = FORMAT.exec(format)?.groups ?? {};
  const kind = written?.toLowerCase();
  if (kind === undefined) return undefined;

  const options: Record<string, string | number> = kind === 'currency' ? { style: 'currency' } : {};
  for (const option of list.split(';').filter((it) => it.trim())) {
    // `currency(USD)` is short for `currency(currency: USD)`.
    const [key = '', value = ''] = (option.includes(':') ? option : `${kind}:${option}`).split(/:(.*)/s);
    const text = value.trim().replace(/^'+|'+$/g, '');
    options[key.trim()] = isNumber(text) ? Number(text) : text;
  }
  const name = kind === 'datetime' ? 'DATETIME' : 'NUMBER';
  return findOptionsFault(name, toIntlOptions(options)) ? undefined : { type: 'call', name, operand, options };
}

function readNesting(written: string, message: Message, resolve: (key: string) => string): Part | undefined {
  const { key, options = '{}' } = NESTING.exec(written)?.groups ?? {};
  const given = key === undefined ? undefined : parseOptions(options);
  if (key === undefined || !given) return undefined;

  const { ns, ...variables } = given;
  const bindings = new Map<string, Value>();
  for (const [name, value] of Object.entries(variables)) {
    const bound = readOption(value, message);
    if (!bound) return undefined;
    bindings.set(toIdentifier(name, 'arg'), bound);
  }
  return { type: 'reference', target: resolve(typeof ns === 'string' ? `${ns}:${key.trim()}` : key.trim()), bindings };
}

/** The options are JSON only once their own placeholders have been filled in. */
function parseOptions(written: string): Record<string, unknown> | undefined {
  const quoted = written.includes('"') ? written : written.replaceAll("'", '"');
  try {
    return JSON.parse(quoted.replace(/(:\s*)(\{\{[^{}]+\}\})/g, '$1"$2"'));
  } catch {
    return undefined;
  }
}

/** An option is a fixed value or one variable. */
function readOption(value: unknown, message: Message): Value | undefined {
  if (typeof value === 'number') return { type: 'verbatim', fluent: writeLiteralValue(value) };
  if (typeof value !== 'string') return undefined;
  const name = /^\{\{([^{},]+)\}\}$/.exec(value)?.[1];
  if (name !== undefined) return toVariable(name.trim(), message);
  return /\{\{|\$t\(/.test(value) ? undefined : { type: 'verbatim', fluent: writeLiteralValue(value) };
}
