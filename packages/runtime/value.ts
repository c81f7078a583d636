import { fail, type MessageFunction, own, type Scope } from './catalog.ts';
import type { Pattern, Selection, Value } from './pattern.ts';

/** The blocks of the right-to-left scripts in use. Those past U+FFFF are known by their lead surrogates. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud803\ud83a]/;
const NOT_RIGHT_TO_LEFT = /[^ \u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A value as text. */
export function display(node: Value, scope: Scope): string {
  const value = evaluate(node, scope);
  if (typeof value === 'string') return isolate(value, scope);
  if (typeof value === 'number') return askIntl('NumberFormat', value, node, scope);
  if (value instanceof Date) return askIntl('DateTimeFormat', value, node, scope);
  return fail(`${scope.id} $${node.variable}`);
}

/** The variant that a selector's value picks: by exact key first, and then by plural category. */
export function choose(node: Selection, scope: Scope): Pattern {
  const value = evaluate(node, scope);
  const exact = own(node.variants, value);
  if (exact !== undefined || typeof value !== 'number') return exact ?? node.else;
  return own(node.variants, askIntl('PluralRules', value, node, scope)) ?? node.else;
}

function evaluate(node: Value, scope: Scope): unknown {
  if (!node.call) return node.literal ?? scope.args?.[node.variable as string];
  const call = scope.catalog.functions[node.call] as MessageFunction;
  return call(evaluate(node.operand, scope), node.options, scope.language.formatAs);
}

/** Text whose direction may differ from the message's is fenced in, so that it cannot reorder its neighbours. */
function isolate(text: string, { language }: Scope): string {
  const otherDirection = language.dir === 'rtl' ? NOT_RIGHT_TO_LEFT : RIGHT_TO_LEFT;
  return otherDirection.test(text) ? `\u2068${text}\u2069` : text;
}

type IntlService = 'NumberFormat' | 'DateTimeFormat' | 'PluralRules';

/** What the three services have between them: `PluralRules` selects, and the others format. */
interface Formatter {
  format?(value: number | Date): string;
  select(value: number | Date): string;
}

type FormatterClass = new (tag: string, options: object) => Formatter;

/** Making a formatter takes far longer than using one, so each is kept. */
const formatters: Record<string, Formatter> = {};

/** In a browser the server's answer comes first, since the two may have different `Intl` data. */
function askIntl(service: IntlService, value: number | Date, node: Value, { catalog, language, id }: Scope): string {
  const { timeZone } = catalog;
  const tag = (service === 'PluralRules' && language.pluralsAs) || language.formatAs;
  const formatterKey = service + tag + timeZone + JSON.stringify(node.format);
  const Service = Intl[service] as unknown as FormatterClass;
  formatters[formatterKey] ??= new Service(tag, { timeZone, ...node.format });
  const formatter = formatters[formatterKey];

  const answerKey = formatterKey + Number(value);
  const answer = catalog.formatted?.[answerKey] ?? formatter.format?.(value) ?? formatter.select(value);
  catalog.onFormat?.(answerKey, answer, id);
  return answer;
}
