import {
  type DateElement,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  parse,
  type TimeElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { findOptionsFault, toIntlOptions } from '../../compiler/resolve/intl-options.ts';
import { quote } from '../../diagnostics/wording.ts';
import { leaveOut, type Message, remark } from '../model/catalog.ts';
import { defaultKey, toSlotName, toVariable, toVariantKey } from '../model/identifier.ts';
import { type Part, select, type Value } from '../model/parts.ts';

type Options = Record<string, string | number | boolean>;

const DATE = { day: 'numeric', year: 'numeric' };
const TIME = { hour: 'numeric', minute: 'numeric', second: 'numeric' };

/** What intl-messageformat means by the name of a style. The empty name is for an argument without one. */
const STYLES: Record<number, Record<string, Options | undefined>> = {
  [TYPE.number]: { '': {}, integer: { maximumFractionDigits: 0 }, percent: { style: 'percent' } },
  [TYPE.date]: {
    '': {},
    short: { month: 'numeric', ...DATE, year: '2-digit' },
    medium: { month: 'short', ...DATE },
    long: { month: 'long', ...DATE },
    full: { weekday: 'long', month: 'long', ...DATE },
  },
  [TYPE.time]: {
    '': TIME,
    short: { hour: 'numeric', minute: 'numeric' },
    medium: TIME,
    long: { ...TIME, timeZoneName: 'short' },
    full: { ...TIME, timeZoneName: 'short' },
  },
};

/** Reads one ICU message. With `markup`, its tags stay text for now, since they may be HTML with attributes. */
export function readIcuText(
  text: string,
  message: Message,
  { tag = 'en', markup }: { tag: string | undefined; markup: boolean },
): Part[] | undefined {
  let elements: MessageFormatElement[];
  try {
    elements = parse(text, { locale: new Intl.Locale(tag), ignoreTag: markup, requiresOtherClause: true });
  } catch (error) {
    const reason = (error as Error).message.toLowerCase().replaceAll('_', ' ');
    return leaveOut(
      message,
      `It is not valid ICU MessageFormat: ${reason}.${/tag/.test(reason) ? ' If it holds HTML, add --markup.' : ''}`,
    );
  }
  return readElements(elements, message, undefined);
}

/** `count` is what `#` stands for. */
function readElements(elements: MessageFormatElement[], message: Message, count: Value | undefined): Part[] {
  return elements.flatMap((element): Part | Part[] => {
    switch (element.type) {
      case TYPE.literal:
        return element.value;
      case TYPE.argument:
        return toVariable(element.value, message);
      case TYPE.pound:
        return count ?? '#';
      case TYPE.plural:
        return readPlural(element, message);
      case TYPE.select: {
        const { other, ...rest } = element.options;
        const choices = Object.entries(rest).map(([key, { value }]): [string, Part[]] => [
          toVariantKey(key, message),
          readElements(value, message, undefined),
        ]);
        const otherwise = readElements(other?.value ?? [], message, undefined);
        return select(toVariable(element.value, message), [
          ...choices,
          [defaultKey(choices.map(([key]) => key)), otherwise],
        ]);
      }
      case TYPE.tag: {
        const name = toSlotName(element.value, message);
        const children = readElements(element.children, message, count);
        return children.length > 0 ? { type: 'wrapper', name, children } : { type: 'slot', name };
      }
      default:
        return readFormatted(element, message);
    }
  });
}

/** An exact number is matched as it is given, and a category after the offset has been taken from it. */
function readPlural({ value, options, offset, pluralType }: PluralElement, message: Message): Part[] {
  const given = toVariable(value, message);
  const call = (extra: Record<string, string | number>): Value =>
    Object.keys(extra).length > 0 ? { type: 'call', name: 'NUMBER', operand: given, options: extra } : given;
  const lessOffset: Record<string, number> = offset ? { offset } : {};
  const choices = Object.entries(options).map(([key, it]): [string, Part[]] => [
    key,
    readElements(it.value, message, call(lessOffset)),
  ]);
  const exact = choices.flatMap(([key, parts]): [string, Part[]][] =>
    key.startsWith('=') ? [[key.slice(1), parts]] : [],
  );
  // intl-messageformat never chooses a key that is no category.
  const categories = ['zero', 'one', 'two', 'few', 'many', 'other'].flatMap((category) =>
    choices.filter(([key]) => key === category),
  );
  for (const [key] of choices.filter((it) => !it[0].startsWith('=') && !categories.includes(it)))
    remark(message, 'import-simplified', `${quote(key)} is no plural category, so its text was never shown.`);

  const selector = call({ ...lessOffset, ...(pluralType === 'ordinal' && { type: 'ordinal' }) });
  return offset
    ? select(given, [...exact, ['other', select(selector, categories)]])
    : select(selector, [...exact, ...categories]);
}

function readFormatted({ type, value, style }: NumberElement | DateElement | TimeElement, message: Message): Value {
  const name = type === TYPE.number ? 'NUMBER' : 'DATETIME';
  const given = style && typeof style === 'object' ? (style.parsedOptions as Options) : STYLES[type]?.[style ?? ''];
  const options = Object.fromEntries(
    Object.entries(given ?? {}).map(([key, it]) => [key, typeof it === 'boolean' ? String(it) : it]),
  );
  const isUsable = given !== undefined && !findOptionsFault(name, toIntlOptions(options));
  if (!isUsable)
    remark(
      message,
      'import-simplified',
      `${quote(value)} is shown without its style${typeof style === 'string' ? `, ${style}` : ''}.`,
    );
  return { type: 'call', name, operand: toVariable(value, message), options: isUsable ? options : {} };
}
