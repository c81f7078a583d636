import type { InlineExpression, Variant } from '@fluent/syntax';
import type { Source, Span } from '../../diagnostics/source.ts';
import type { Code, Facts } from '../../diagnostics/table.ts';

/** A message as it is written: its markup is parsed, and its references are not yet followed. */
export type Draft =
  | string
  | Draft[]
  | { type: 'expression'; expression: InlineExpression }
  | { type: 'lines'; lines: Draft[] }
  | { type: 'line'; line: 'p' | 'h' | 'li'; children: Draft }
  | { type: 'inline'; tag: string; children: Draft }
  | DraftSlot
  | DraftSelection
  | DraftLink;

export interface DraftSlot {
  type: 'slot';
  name: string;
  /** The text that it wraps, if it has been closed. */
  children?: Draft[];
  span: Span;
}

export interface DraftSelection {
  type: 'selection';
  selector: InlineExpression;
  variants: { key: string; isDefault: boolean; span: Span; draft: Draft }[];
}

export interface DraftLink {
  type: 'link';
  kind: 'internal' | 'external';
  newTab: boolean;
  children: Draft;
  destination: Draft;
  span: Span;
  destinationSpan: Span;
}

export type Kind = 'string' | 'markdown';

export interface Literal {
  kind: Kind;
  draft: Draft;
}

/** One value of a catalog: a message, a term (`-id`), or an attribute of either (`id.name`). */
export interface Entry {
  id: string;
  source: Source;
  /** Where the id stands. */
  span: Span;
  valueSpan: Span;
  /** Absent when the entry is broken, which has been reported. */
  literal: Literal | undefined;
  /** The comment above the message, which its attributes share. */
  comment: Span | undefined;
}

/** Reports a problem at a span of the file that is being read. */
export type Report = <C extends Code>(code: C, span: Span, ...facts: Facts<C>) => void;

/** What the parsers of one file share. */
export interface ParseContext {
  text: string;
  report: Report;
  marks: Marks;
}

/** The inline markup in force. */
export interface Marks {
  /** The `marks` option. */
  tags: Record<string, string>;
  /** Finds the next character that may be markup. */
  token: RegExp;
}

/** A node's span. The parser always runs with spans. */
export function spanOf(node: { span?: Span | undefined }): Span {
  return node.span as Span;
}

/** A variant's key. Numbers are normalized, so that `[1.0]` matches the value 1. */
export function keyOf({ key }: Variant): string {
  return key.type === 'Identifier' ? key.name : String(Number(key.value));
}
