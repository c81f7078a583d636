import {
  type BaseNode,
  type Entry,
  type Expression,
  type FunctionReference,
  Identifier,
  type Pattern,
  type SelectExpression,
  serializeExpression,
  Transformer,
  VariableReference,
} from '@fluent/syntax';
import { isKnownToIntl } from '../../compiler/locales/describe.ts';
import { keyOf, spanOf } from '../../compiler/parse/draft.ts';
import { parseFluent } from '../../compiler/parse/fluent.ts';
import type { InputFile } from '../input/files.ts';
import { type Catalog, createMessage, leaveOut, type Message, remark } from '../model/catalog.ts';
import type { Part, Value, Variant } from '../model/parts.ts';
import type { Reader } from './reader.ts';

/** Ordinary Fluent. Every value becomes a string with the text that @fluent/bundle gives. */
export const readFluent: Reader = (files) =>
  files.map((file) => {
    const { source, locale, tag, namespace } = file;
    const entries = parseFluent(source.text).body.map((entry) => readEntry(entry, file));
    return { file: source.file, locale, tag, namespace, entries };
  });

/** The options that @fluent/bundle takes from a translation. It ignores the others. */
const OPTIONS_IN_EFFECT: Record<string, RegExp> = {
  NUMBER: /^(?:unitDisplay|currencyDisplay|useGrouping|minimumIntegerDigits|m..imum(?:Fraction|Significant)Digits)$/,
  DATETIME:
    /^(?:(?:date|time)Style|fractionalSecondDigits|dayPeriod|hour12|weekday|era|year|month|day|hour|minute|second|timeZoneName)$/,
};

const COMMENT_LEVELS = { Comment: 1, GroupComment: 2, ResourceComment: 3 } as const;

function readEntry(entry: Entry, { source, tag }: InputFile): Catalog['entries'][number] {
  const span = spanOf(entry);
  if (entry.type === 'Junk') {
    const key = /^[^=\n]*/.exec(entry.content)?.[0].trim() ?? '';
    const reason = `It is not valid Fluent: ${entry.annotations[0]?.message}.`;
    return createMessage(key, { source, span }, (message) => leaveOut(message, reason));
  }
  if (entry.type !== 'Message' && entry.type !== 'Term')
    return { type: 'comment', level: COMMENT_LEVELS[entry.type], text: entry.content };

  const sigil = entry.type === 'Term' ? '-' : '';
  const origin = { source, span: { start: spanOf(entry.id).start - sigil.length, end: span.end } };
  const message = createMessage(sigil + entry.id.name, origin, () => undefined);
  const reader = new PatternReader(message, tag && isKnownToIntl(tag) ? tag : undefined);
  message.isTerm = entry.type === 'Term';
  message.comment = entry.comment?.content.split('\n') ?? [];
  if (entry.value) message.values.set('', reader.read(entry.value));
  for (const { id, value } of entry.attributes) {
    if (message.values.has(`.${id.name}`)) remark(message, 'import-no-effect', `the first .${id.name} of two`);
    message.values.set(`.${id.name}`, reader.read(value));
  }
  return message;
}

class PatternReader extends Transformer {
  readonly #message: Message;
  readonly #tag: string | undefined;

  constructor(message: Message, tag: string | undefined) {
    super();
    this.#message = message;
    this.#tag = tag;
  }

  read({ elements }: Pattern): Part[] {
    return elements.map((element) => (element.type === 'TextElement' ? element.value : this.#readExpression(element)));
  }

  /** Called by `visit` for each call in an expression. */
  override visitFunctionReference(call: FunctionReference): BaseNode {
    const { id, arguments: given } = this.genericVisit(call) as FunctionReference;
    if (given.positional.length + given.named.length === 0) {
      // A function here takes a value. One without, such as PLATFORM(), is a fact that the page can pass.
      const name = id.name.toLowerCase();
      remark(this.#message, 'import-renamed', `the function ${id.name}()`, `the variable $${name}`);
      return new VariableReference(new Identifier(name));
    }
    const ignored = given.named.filter(({ name }) => OPTIONS_IN_EFFECT[id.name]?.test(name.name) === false);
    for (const { name } of ignored) remark(this.#message, 'import-no-effect', `the option ${name.name} of ${id.name}`);
    given.named = given.named.filter((option) => !ignored.includes(option));
    return call;
  }

  #readExpression(expression: Expression): Part {
    if (expression.type === 'Placeable') return this.#readExpression(expression.expression);
    if (expression.type === 'StringLiteral') return expression.parse().value;
    if (expression.type !== 'SelectExpression') return this.#readValue(expression);
    return { type: 'selection', selector: this.#readValue(expression.selector), variants: this.#reachable(expression) };
  }

  #readValue(expression: Expression): Value {
    return { type: 'verbatim', fluent: serializeExpression(this.visit(expression) as Expression) };
  }

  /** @fluent/bundle takes the first variant that matches, where we would take an exact number before its category. */
  #reachable({ variants }: SelectExpression): Variant[] {
    const earlier = new Set<string>();
    return variants.flatMap((variant) => {
      const key = keyOf(variant);
      const isNumber = variant.key.type === 'NumberLiteral';
      const category = isNumber && this.#tag ? new Intl.PluralRules(this.#tag).select(Number(key)) : key;
      const hiddenBy = [key, category].find((it) => earlier.has(it));
      earlier.add(key);
      const parts = this.read(variant.value);
      if (hiddenBy === undefined) return { key, isDefault: variant.default, parts };
      remark(this.#message, 'import-no-effect', `the key [${key}] after [${hiddenBy}]`);
      return variant.default ? { key: 'otherwise', isDefault: true, parts } : [];
    });
  }
}
