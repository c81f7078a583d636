// Messages for words that no page's code writes. Given `vi18n-text-back = "Back to reference { $n }"`, the text "Back to
// reference 2" on a finished page is rendered again from that message, in the page's locale, with "2" for `$n`.
import { SCRIPT_TEXT_PREFIX, TEXT_PREFIX } from '../../compiler/text-messages.ts';
import { readDate } from '../../html/localize/dates.ts';
import { collapseSpace } from '../../html/localize/words.ts';
import type { Catalog, Scope } from '../../runtime/catalog.ts';
import type { Pattern, Selection, Value } from '../../runtime/pattern.ts';
import { toText } from '../../runtime/walk.ts';

/** One way in which a message can read. It has one for each outcome of its selectors. */
interface Reading {
  id: string;
  /** The fixed texts. A variable stands between each and the next. */
  texts: string[];
  variables: Value[];
  /** Values that lead its selectors to this outcome. */
  selected: Record<string, string>;
}

/** A message whose readings would be more than this keeps the first of them. */
const MOST_READINGS = 1000;
const NUMBER_OF_CATEGORY = new Map(['zero', 'one', 'two'].map((category, number) => [category, String(number)]));

/** The default locale's text messages, by which a page's texts are recognized. */
export class TextMessages {
  readonly isEmpty: boolean;
  readonly #source: Catalog;
  /** Those for the strings of inline scripts. */
  readonly #strings: Reading[];
  readonly #fixed: Map<string | undefined, Reading>;
  /** Those with variables. The one with the most fixed text comes first, as it is the surest. */
  readonly #open: Reading[];

  constructor(source: Catalog) {
    // The entry `id.` lists the names of a message's attributes.
    const ids = Object.keys(source.messages).filter((id) => !id.endsWith('.'));
    const readingsOf = (prefix: string): Reading[] =>
      ids.filter((id) => id.startsWith(prefix)).flatMap((id) => listReadings(id, source));
    const readings = readingsOf(TEXT_PREFIX);
    this.#strings = readingsOf(SCRIPT_TEXT_PREFIX).filter(({ texts }) => texts.length === 1 && texts[0] !== '');
    this.isEmpty = readings.length + this.#strings.length === 0;
    this.#source = source;
    this.#fixed = new Map(readings.toReversed().flatMap((it) => (it.variables.length > 0 ? [] : [[it.texts[0], it]])));
    this.#open = readings
      .filter(({ variables }) => variables.length > 0)
      .sort((a, b) => b.texts.join('').length - a.texts.join('').length);
  }

  /**
   * A text in the locale of a catalog, if some message reads just so.
   * @param onFailure Hears of a translation that cannot be rendered from what the text shows. That text stays.
   */
  translate(text: string, catalog: Catalog, onFailure: (id: string, text: string) => void): string | undefined {
    const render = (whole: string, isValue: boolean): string | undefined => {
      const { id, values } = this.#recognize(whole) ?? {};
      const pattern = id && catalog.messages[id];
      if (!pattern || !values) return undefined;
      const computed = findComputed(pattern);
      const toArgument = (name: string, value: string): string | number =>
        computed.has(name) ? this.#toNumber(value) : (!isValue && render(value, true)) || value;
      const args = Object.entries(values).map(([name, it]) => [name, it instanceof Date ? it : toArgument(name, it)]);
      try {
        return toText(pattern, { catalog, language: catalog, id, args: Object.fromEntries(args) });
      } catch {
        onFailure(id, whole);
        return undefined;
      }
    };
    return render(text, false);
  }

  /** By its source text, the translation of each string that inline scripts may have. */
  translateStrings(catalog: Catalog): Map<string, string> {
    const render = ({ id, selected }: Reading): string =>
      toText(catalog.messages[id] ?? '', { catalog, language: catalog, id, args: selected });
    return new Map(this.#strings.map((it) => [it.texts[0] as string, render(it)]));
  }

  #recognize(text: string): { id: string; values: Record<string, string | Date> } | undefined {
    const fixed = this.#fixed.get(text);
    if (fixed) return { id: fixed.id, values: fixed.selected };
    for (const reading of this.#open) {
      const captured = capture(text, reading);
      const values = captured && this.#readDates(captured, reading);
      if (values) return { id: reading.id, values: { ...reading.selected, ...values } };
    }
    return undefined;
  }

  /** What stands in the place of a `DATETIME` has to be a date as that writes it. */
  #readDates(captured: Map<string, string>, { id, variables }: Reading): Record<string, string | Date> | undefined {
    const values: Record<string, string | Date> = Object.fromEntries(captured);
    for (const value of variables.filter(({ call }) => call === 'DATETIME')) {
      const name = value.variable as string;
      const scope = { catalog: this.#source, language: this.#source, id };
      const date = readDate(captured.get(name) as string, (it) => toText(value, { ...scope, args: { [name]: it } }));
      if (!date) return undefined;
      values[name] = date;
    }
    return values;
  }

  /** "1,234" is a number if the default locale writes one so. Any other text stays text. */
  #toNumber(text: string): string | number {
    if (String(Number(text)) === text) return Number(text);
    const digits = Number(text.replace(/\D/g, ''));
    return collapseSpace(digits.toLocaleString(this.#source.formatAs)) === text ? digits : text;
  }
}

/** Each variable takes the least text that it can, and at least one character. So nothing is tried twice. */
function capture(text: string, { texts, variables }: Reading): Map<string, string> | undefined {
  const [first = '', last = ''] = [texts[0], texts.at(-1)];
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const values = new Map<string, string>();
  let start = first.length;
  for (const [index, { variable: name = '' }] of variables.entries()) {
    const next = texts[index + 1] as string;
    const end = index === variables.length - 1 ? text.length - last.length : text.indexOf(next, start + 1);
    const value = text.slice(start, end);
    if (end <= start || (values.get(name) ?? value) !== value) return undefined;
    values.set(name, value);
    start = end + next.length;
  }
  return values;
}

function listReadings(id: string, catalog: Catalog): Reading[] {
  const scope = { catalog, language: catalog, id, args: undefined };
  const readings = extend([{ id, texts: [''], variables: [], selected: {} }], catalog.messages[id] ?? '', scope);
  // No message can hold a NUL, so it keeps the places of the variables.
  return readings.map((it) => ({ ...it, texts: collapseSpace(it.texts.join('\0')).split('\0') }));
}

/** Each of some readings, continued by each way in which a pattern can read. Markup is dropped, as `t` drops it. */
function extend(readings: Reading[], pattern: Pattern, scope: Scope): Reading[] {
  if (typeof pattern === 'string')
    return readings.map((it) => ({ ...it, texts: it.texts.with(-1, it.texts.at(-1) + pattern) }));
  if (Array.isArray(pattern)) return pattern.reduce<Reading[]>((sum, part) => extend(sum, part, scope), readings);
  if ('children' in pattern) return extend(readings, ['line' in pattern ? ' ' : '', pattern.children], scope);
  if ('variants' in pattern) return extendByVariants(readings, pattern, scope).slice(0, MOST_READINGS);
  if (pattern.variable === undefined) return extend(readings, toText(pattern, scope), scope);
  return readings.map((it) => ({ ...it, texts: [...it.texts, ''], variables: [...it.variables, pattern] }));
}

function extendByVariants(readings: Reading[], selection: Selection, scope: Scope): Reading[] {
  const byKey = Object.entries(selection.variants).flatMap(([key, variant]) => {
    const value = selection.variable && { [selection.variable]: NUMBER_OF_CATEGORY.get(key) ?? key };
    const selecting = readings.map((it) => ({ ...it, selected: { ...it.selected, ...value } }));
    return extend(selecting, variant, scope);
  });
  return [...byKey, ...extend(readings, selection.else, scope)];
}

/** The variables that a pattern selects by, formats, or hands to a function. Any other is shown as the page has it. */
function findComputed(pattern: Pattern, names = new Set<string | undefined>()): Set<string | undefined> {
  if (typeof pattern === 'string') return names;
  if (Array.isArray(pattern)) for (const part of pattern) findComputed(part, names);
  else if ('children' in pattern) findComputed(pattern.children, names);
  else if ('variants' in pattern)
    findComputed([...Object.values(pattern.variants), pattern.else], names.add(pattern.variable));
  else if (pattern.call || pattern.format) names.add(pattern.variable);
  return names;
}
