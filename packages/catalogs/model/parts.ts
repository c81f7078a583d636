// The content of a message, in the form that every reader gives and the writer takes.

/** A piece of a message. A string is text, whatever signs it holds. */
export type Part = string | Value | Reference | Selection | Markup;

/** Something that is shown or selected on. */
export type Value =
  | { type: 'variable'; name: string }
  | { type: 'call'; name: string; operand: Value; options: Record<string, string | number> }
  | { type: 'verbatim'; fluent: string };

/** Another message's text. */
export interface Reference {
  type: 'reference';
  /** The target's key, and its id once messages have been named. */
  target: string;
  /** Values for the target's variables, in the place of the caller's. */
  bindings: ReadonlyMap<string, Value>;
}

/** A choice between variants, of which exactly one is the default. */
export interface Selection {
  type: 'selection';
  selector: Value;
  variants: Variant[];
}

export interface Variant {
  key: string;
  isDefault: boolean;
  parts: Part[];
}

/** What only a markdown message can hold. */
type Markup =
  | { type: 'break' }
  | { type: 'header'; children: Part[] }
  | { type: 'element'; tag: Tag; children: Part[] }
  | { type: 'slot'; name: string }
  | { type: 'wrapper'; name: string; children: Part[] }
  | { type: 'link'; kind: 'internal' | 'external'; to: string; newTab?: boolean; children: Part[] };

export type Tag = 'strong' | 'em' | 'b' | 'i' | 'u' | 'del' | 'code';

/** The end of a line. Lines with nothing in them are not written. */
export const BREAK: Part = { type: 'break' };

/** The variable with this name. */
export function variable(name: string): Value {
  return { type: 'variable', name };
}

/** A selection whose last variant is the default. A choice of one is no choice, and gives that variant's parts. */
export function select(selector: Value, choices: [key: string, parts: Part[]][]): Part[] {
  if (choices.length < 2) return choices[0]?.[1] ?? [];
  const variants = choices.map(([key, parts], index) => ({ key, parts, isDefault: index === choices.length - 1 }));
  return [{ type: 'selection', selector, variants }];
}

/** Every part at any depth, outermost first. */
export function everyPart(parts: Part[]): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return part;
    if (part.type === 'selection') return [part, ...part.variants.flatMap((variant) => everyPart(variant.parts))];
    return 'children' in part ? [part, ...everyPart(part.children)] : part;
  });
}

/** The parts of one type, at any depth. */
export function partsOfType<Type extends Exclude<Part, string>['type']>(
  parts: Part[],
  ...types: Type[]
): Extract<Part, { type: Type }>[] {
  return everyPart(parts).filter(
    (part): part is Extract<Part, { type: Type }> => typeof part !== 'string' && types.includes(part.type as Type),
  );
}

/** Replaces every part that is not text, innermost first. What `change` gives is not visited again. */
export function replaceParts(parts: Part[], change: (part: Exclude<Part, string>) => Part | Part[]): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return part;
    if ('children' in part) return change({ ...part, children: replaceParts(part.children, change) });
    if (part.type !== 'selection') return change(part);
    const variants = part.variants.map((variant) => ({ ...variant, parts: replaceParts(variant.parts, change) }));
    return change({ ...part, variants });
  });
}

/** Splits text at each match of a global pattern, and puts what `read` gives in the match's place. */
export function splitText(text: string, pattern: RegExp, read: (match: RegExpExecArray) => Part | Part[]): Part[] {
  const parts: (Part | Part[])[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(text.slice(end, match.index), read(match));
    end = match.index + match[0].length;
  }
  return [...parts.flat(), text.slice(end)].filter((part) => part !== '');
}

/** Whether the parts need a markdown message. */
export function hasMarkup(parts: Part[]): boolean {
  return partsOfType(parts, 'break', 'header', 'element', 'link', 'slot', 'wrapper').length > 0;
}

/** Whether the parts need lines of their own, and so cannot stand inside another line. */
export function hasLines(parts: Part[]): boolean {
  return partsOfType(parts, 'break', 'header').length > 0;
}
