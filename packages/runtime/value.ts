// This file and walk.ts are most of what `t` costs a browser. Arrow functions and repeated phrases minify and compress best.
import { fail, type MessageFunction, own, type Scope } from './catalog.ts';
import type { Pattern, Selection, Value } from './pattern.ts';

interface Formatter {
  format?(value: number | Date): string;
  select(value: number | Date): string;
}

type FormatterClass = new (tag: string, options: object) => Formatter;

const formatters: Record<string, Formatter> = {};

/** A value as text. It is isolated only where its direction may differ from the message's. */
export const display = (node: Value, scope: Scope): string => {
  const value = evaluate(node, scope);
  if (typeof value === 'string') {
    // The blocks of the right-to-left scripts in use; those past U+FFFF by their lead surrogates.
    const foreign =
      scope.language.dir === 'rtl'
        ? /[^ \u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/
        : /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud803\ud83a]/;
    return foreign.test(value) ? `\u2068${value}\u2069` : value;
  }
  if (typeof value === 'number') return intl('NumberFormat', value, node, scope);
  return value instanceof Date ? intl('DateTimeFormat', value, node, scope) : fail(`${scope.id} $${node.variable}`);
};

/** The variant that a selector's value picks: by exact key first, and then by plural category. */
export const choose = (node: Selection, scope: Scope): Pattern => {
  const value = evaluate(node, scope);
  return (
    own(node.variants, value) ??
    own(node.variants, typeof value === 'number' ? intl('PluralRules', value, node, scope) : value) ??
    node.else
  );
};

const evaluate = (node: Value, scope: Scope): unknown => {
  if (!node.call) return node.literal ?? scope.args?.[node.variable as string];
  return (scope.catalog.functions[node.call] as MessageFunction)(
    evaluate(node.operand, scope),
    node.options,
    scope.language.formatAs,
  );
};

const intl = (
  kind: 'NumberFormat' | 'DateTimeFormat' | 'PluralRules',
  value: number | Date,
  node: Value,
  scope: Scope,
): string => {
  const key = kind + scope.language.formatAs + scope.catalog.timeZone + JSON.stringify(node.format);
  formatters[key] ??= new (Intl[kind] as unknown as FormatterClass)(scope.language.formatAs, {
    timeZone: scope.catalog.timeZone,
    ...node.format,
  });
  const text =
    scope.catalog.formatted?.[key + +value] ?? formatters[key].format?.(value) ?? formatters[key].select(value);
  scope.catalog.onFormat?.(key + +value, text, scope.id);
  return text;
};
