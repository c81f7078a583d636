// `--markup`: the HTML in imported text becomes our markup, or else slots that the page fills.
import { decodeHTMLStrict } from 'entities/decode';
import { findDestinationFault } from '../../compiler/resolve/destination.ts';
import { type Message, partsOf, remark } from '../model/catalog.ts';
import { toSlotName } from '../model/identifier.ts';
import { BREAK, everyPart, type Part, partsOfType, splitText } from '../model/parts.ts';

/** Stands for a part that is not text, so that a tag can be found with a variable in its attributes. */
const HELD = /\ufdd0(\d+)\ufdd1/g;
const TAG =
  /<(\/?)([a-z][\w-]*|\d+)((?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?|\s+\ufdd0\d+\ufdd1)*)\s*(\/?)>/gi;
const HTML = /<\/?(?:[a-z][\w-]*(?:\s[^<>]*)?|\d+)\/?>|<[a-z][\w-]*\s[^<>]*=["']?$|&(?:[a-z]{2,}|#x?[\da-f]+);/i;
const EMPHASIS: Record<string, 'strong' | 'em' | undefined> = { b: 'strong', strong: 'strong', i: 'em', em: 'em' };
const VOID = /^(?:br|hr|img|input|wbr)$/i;

interface Element {
  name: string;
  attributes: string;
  children: Part[];
}

/** Whether a message has tags or entities in its text. */
export function holdsHtml(message: Message): boolean {
  return everyPart(partsOf(message)).some((part) => typeof part === 'string' && HTML.test(part));
}

/** Reads the HTML of all the locales' versions of one message. The default locale's comes first, and names the slots. */
export function readHtml(versions: Message[]): void {
  const names = new Map<string, string>();
  for (const message of versions) {
    const values = Array.from(
      message.values,
      ([key, parts]) =>
        [key, convert(parts, (element) => toParts(element, message, names, message === versions[0]))] as const,
    );
    if (values.some(([, parts]) => !parts))
      remark(message, 'import-simplified', 'Its tags do not pair up, so they stay text.');
    else for (const [key, parts] of values) message.values.set(key, parts as Part[]);
  }
  const [original] = versions;
  const slots = original ? partsOfType(partsOf(original), 'slot', 'wrapper').map(({ name }) => name) : [];
  if (original && slots.length > 0) remark(original, 'import-slots', [...new Set(slots)]);
}

/** Nothing if the tags do not pair up within their variant. */
function convert(parts: Part[], read: (element: Element) => Part[]): Part[] | undefined {
  let isWhole = true;
  const held: Part[] = [];
  const hold = (part: Exclude<Part, string>): string => {
    const inner = (children: Part[]): Part[] => {
      const converted = convert(children, read);
      isWhole &&= converted !== undefined;
      return converted ?? children;
    };
    if (part.type === 'selection')
      held.push({ ...part, variants: part.variants.map((it) => ({ ...it, parts: inner(it.parts) })) });
    else held.push('children' in part ? { ...part, children: inner(part.children) } : part);
    return `\ufdd0${held.length - 1}\ufdd1`;
  };
  const text = parts.map((part) => (typeof part === 'string' ? part : hold(part))).join('');

  const open: Element[] = [{ name: '', attributes: '', children: [] }];
  const add = (...added: Part[]): void => void open.at(-1)?.children.push(...added);
  const addText = (run: string): void =>
    add(...splitText(decodeHTMLStrict(run), HELD, ([, index]) => held[Number(index)] ?? ''));
  let end = 0;
  for (const { 0: written, 1: isEnd, 2: name = '', 3: attributes = '', 4: isEmpty, index } of text.matchAll(TAG)) {
    addText(text.slice(end, index));
    end = index + written.length;
    // A variable in an attribute is spelled out, so that the same attribute is the same text in every locale.
    const spelled = attributes
      .trim()
      .replace(HELD, (_, at) => `\ufdd0${JSON.stringify(held[Number(at)]).replace(/\W/g, '')}`);
    const element = { name, attributes: spelled, children: [] };
    if (isEmpty || VOID.test(name)) add(...(isEnd && name !== 'br' ? [] : read(element)));
    else if (!isEnd) open.push(element);
    else if (open.length > 1 && open.at(-1)?.name.toLowerCase() === name.toLowerCase())
      add(...read(open.pop() as Element));
    else return undefined;
  }
  addText(text.slice(end));
  return isWhole && open.length === 1 ? open[0]?.children : undefined;
}

function toParts(
  { name, attributes, children }: Element,
  message: Message,
  names: Map<string, string>,
  isOriginal: boolean,
): Part[] {
  const tag = name.toLowerCase();
  const emphasis = Object.hasOwn(EMPHASIS, tag) ? EMPHASIS[tag] : undefined;
  const attribute = (key: string): string | undefined =>
    new RegExp(`(?:^|\\s)${key}\\s*=\\s*(["']?)(.*?)\\1(?:\\s|$)`, 'i').exec(attributes)?.[2];
  if (attributes === '' && tag === 'br') return [BREAK];
  if (attributes === '' && tag === 'p') return [BREAK, ...children, BREAK];
  if (attributes === '' && emphasis && children.length > 0) return [{ type: 'element', tag: emphasis, children }];

  const to = decodeHTMLStrict(attribute('href') ?? '');
  const kind = /^[/#]/.test(to) ? 'internal' : 'external';
  if (tag === 'a' && children.length > 0 && /^[^{}\ufdd0]+$/.test(to) && to !== '#' && !findDestinationFault(kind, to))
    return [{ type: 'link', kind, to, newTab: attribute('target') === '_blank', children }];

  // Two elements of one name are two slots if their attributes differ. A translation may have changed those.
  const wanted = toSlotName(attribute('data-l10n-name') ?? (tag === 'a' ? 'link' : name), message);
  const key = `${wanted} ${attributes}`;
  const taken = [...names.keys()].filter((it) => it.startsWith(`${wanted} `)).length;
  if (isOriginal && !names.has(key)) names.set(key, taken > 0 ? `${wanted}${taken + 1}` : wanted);
  const slot = names.get(key) ?? wanted;
  return [children.length > 0 ? { type: 'wrapper', name: slot, children } : { type: 'slot', name: slot }];
}
