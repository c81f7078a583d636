import { fail, type Scope } from './catalog.ts';
import type { Pattern, Selection, Value } from './pattern.ts';

type Formatter = { format?(value: number | Date): string; select?(value: number | Date): string };

const formatters: Record<string, Formatter> = {};

// The blocks of the right-to-left scripts; those past U+FFFF by their lead surrogates.
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
const NOT_RIGHT_TO_LEFT = /[^\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc ]/;

/** A value as text. It is isolated only where its direction may differ from the message's. */
export function display(node: Value, scope: Scope): string {
  const value = evaluate(node, scope);
  if (value instanceof Date) {
    const text = intl('DateTimeFormat', value, { timeZone: scope.catalog.timeZone, ...node.date }, scope);
    return node.encode ? encodeURIComponent(text) : text;
  }
  if (typeof value === 'number') return node.encode ? `${value}` : intl('NumberFormat', value, node.number, scope);
  if (typeof value !== 'string') fail(`$${(node as { variable: string }).variable} for "${scope.id}"`);
  if (node.encode) return encodeURIComponent(value.toWellFormed());
  return (scope.language.dir === 'rtl' ? NOT_RIGHT_TO_LEFT : RIGHT_TO_LEFT).test(value)
    ? `\u2068${value}\u2069`
    : value;
}

/** The variant that a selector's value picks. */
export function choose({ select, variants, otherwise }: Selection, scope: Scope): Pattern {
  const value = evaluate(select, scope);
  const find = (key: string): Pattern | undefined => variants.find((variant) => variant[0] === key)?.[1];
  return (
    find(`${value}`) ??
    (typeof value === 'number' ? find(intl('PluralRules', value, select.number, scope)) : undefined) ??
    otherwise
  );
}

function evaluate(node: Value, scope: Scope): unknown {
  if ('variable' in node) return scope.args?.[node.variable];
  if ('literal' in node) return node.literal;
  const call = scope.catalog.functions?.[node.call] ?? fail(`${node.call}()`);
  return call(evaluate(node.operand, scope), node.options, scope.language.formatAs);
}

function intl(
  kind: 'NumberFormat' | 'DateTimeFormat' | 'PluralRules',
  value: number | Date,
  options: object | undefined,
  { catalog, language, id }: Scope,
): string {
  const key = kind + language.formatAs + JSON.stringify(options);
  const run = (): string => {
    formatters[key] ??= new (Intl[kind] as new (tag: string, options?: object) => Formatter)(
      language.formatAs,
      options,
    );
    const formatter = formatters[key];
    return (formatter.format?.(value) ?? formatter.select?.(value)) as string;
  };
  return catalog.intl ? catalog.intl(key, value, run, id) : run();
}
