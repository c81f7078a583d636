import type { InlineExpression } from '@fluent/syntax';
import type { Source } from '../../diagnostics/source.ts';
import { list } from '../../diagnostics/wording.ts';
import type { Language, Pattern, Selection, Value } from '../../runtime/pattern.ts';
import { type Draft, type DraftLink, type DraftSelection, type DraftSlot, spanOf } from '../parse/draft.ts';
import { findDestinationFault } from './destination.ts';
import { isNumericKey, type Resolution } from './message.ts';
import { concat, mapLeaves, paragraphOf, sketch } from './patterns.ts';
import { followReference, resolveValue, type Usage } from './value.ts';

/** Where in a message a draft stands. */
export interface Position {
  source: Source;
  /** Markup may stand here: this is markdown, and not a link's destination. */
  takesMarkup: boolean;
  inLink: boolean;
  depth: number;
}

const URL_LANGUAGE: Language = { tag: 'und', dir: 'ltr', formatAs: 'en' };

/** Compiles a draft, following its references, and adds what it holds to the resolution's findings. */
export function expand(draft: Draft, position: Position, resolution: Resolution): Pattern {
  const { findings } = resolution;
  if (typeof draft === 'string') {
    findings.size += draft.length;
    return draft;
  }
  if (Array.isArray(draft)) return concat(draft.map((part) => expand(part, position, resolution)));

  switch (draft.type) {
    case 'expression':
      return expandExpression(draft.expression, position, resolution);
    case 'selection':
      return expandSelection(draft, deeper(position, resolution), resolution);
    case 'link':
      return expandLink(draft, deeper(position, resolution), resolution);
    case 'inline':
      return { tag: draft.tag, children: expand(draft.children, deeper(position, resolution), resolution) || [] };
    case 'line':
      return { line: draft.line, children: expand(draft.children, position, resolution) || [] };
    case 'lines': {
      // Not `concat`: an empty line is an empty string, and it ends a list.
      const lines = draft.lines.map((line) => expand(line, position, resolution));
      return lines.length === 1 ? (lines[0] as Pattern) : lines;
    }
    case 'slot':
      return expandSlot(draft, position, resolution);
  }
}

function expandSlot({ name, children: wrapped, span }: DraftSlot, position: Position, resolution: Resolution): Pattern {
  const { findings } = resolution;
  findings.size += name.length;
  if (!wrapped) {
    findings.slots.push({ name, form: 'alone', span });
    return { slot: name, children: `<${name}>` };
  }
  const inner = findings.slots.length;
  const children = expand(wrapped, deeper(position, resolution), resolution);
  const repeat = findings.slots.slice(inner).find((it) => it.name === name);
  if (repeat) resolution.report('slot-in-itself', repeat.span, name);
  const isEmpty = typeof children === 'string' && children.trim() === '';
  findings.slots.splice(inner, 0, { name, form: isEmpty ? 'empty' : 'wrapping', span });
  return { slot: name, wraps: true, children: children || [] };
}

function deeper({ source, takesMarkup, inLink, depth }: Position, { findings }: Resolution): Position {
  findings.size++;
  findings.depth = Math.max(findings.depth, depth + 1);
  return { source, takesMarkup, inLink, depth: depth + 1 };
}

function expandExpression(expression: InlineExpression, position: Position, resolution: Resolution): Pattern {
  if (expression.type !== 'MessageReference' && expression.type !== 'TermReference') {
    const value = resolveValue(expression, { type: 'Text' }, resolution);
    return typeof value.literal === 'string' ? value.literal : value;
  }

  const message = followReference(expression, resolution);
  if (!message) return '';
  const span = spanOf(expression);
  const { findings, report } = resolution;
  const content =
    message.kind === 'string' ? message.pattern : position.takesMarkup ? paragraphOf(message.pattern) : undefined;
  if (content === undefined)
    report('markdown-reference', span, message.entry.id, position.takesMarkup ? 'line' : 'string');
  if (message.hasLink && position.inLink) report('link-in-link', span);

  findings.size += message.size || 1;
  findings.depth = Math.max(findings.depth, position.depth + 1 + message.depth);
  findings.hasLink ||= message.hasLink;
  for (const use of message.variables)
    findings.variables.push({ ...use, keys: use.keys?.map(({ key }) => ({ key, span })), span });
  for (const slot of message.slots) findings.slots.push({ ...slot, span });
  for (const link of message.internalLinks) findings.internalLinks.push(link);
  return content ?? '';
}

function expandSelection({ selector, variants }: DraftSelection, position: Position, resolution: Resolution): Pattern {
  const keyed = variants.filter(({ isDefault }) => !isDefault);
  const select = resolveValue(selector, usageFor(keyed, variants), resolution);
  const fixed = typeof select.literal === 'string' ? select.literal : undefined;
  const chosen =
    fixed === undefined
      ? undefined
      : (variants.find(({ key }) => key === fixed) ?? variants.find(({ isDefault }) => isDefault));
  // A term has been checked whole already, and the variants that this use passes over may need other arguments.
  if (chosen && resolution.termArguments) return expand(chosen.draft, position, resolution);

  if (select.call === 'RANGE' && 'operand' in select) {
    const ranges = Object.keys(select.options ?? {});
    for (const { key, span } of keyed) {
      if (!ranges.includes(key))
        resolution.report('bad-call', span, `RANGE names no range ${key}.`, `use one of its names: ${list(ranges)}.`);
    }
  }

  const selection: Selection = { ...select, variants: {}, else: '' };
  let settled: Pattern | undefined;
  for (const variant of variants) {
    const pattern = expand(variant.draft, position, resolution);
    if (variant === chosen) settled = pattern;
    if (variant.isDefault) selection.else = pattern;
    // A default variant with an exact number as its key still has to win over a plural category.
    if (!variant.isDefault || /^-?\d/.test(variant.key)) selection.variants[variant.key] = pattern;
  }
  return settled ?? selection;
}

function usageFor(keyed: DraftSelection['variants'], all: DraftSelection['variants']): Usage {
  const keys = keyed.map(({ key }) => key);
  const numeric = keys.filter((key) => isNumericKey(key)).length;
  const type =
    keys.length === 0
      ? 'Text'
      : numeric === keys.length
        ? 'Number'
        : keys.some((key) => /^-?\d/.test(key))
          ? 'Text'
          : 'String';
  return { type, guessed: true, isSelector: true, keys: [...keyed, ...all.filter(({ isDefault }) => isDefault)] };
}

function expandLink(link: DraftLink, position: Position, resolution: Resolution): Pattern {
  if (position.inLink) resolution.report('link-in-link', link.span);
  const written = expand(link.destination, { ...position, takesMarkup: false }, resolution);
  const name = expand(link.children, { ...position, inLink: true }, resolution);
  resolution.findings.hasLink = true;
  // What follows walks the expanded text, which must not be done for a message that is about to be refused.
  if (resolution.isHopeless()) return '';

  const fault = findDestinationFault(link.kind, written);
  if (fault) resolution.report('bad-link', link.destinationSpan, ...fault);
  const to = mapLeaves(written, (leaf) => (typeof leaf === 'string' ? leaf : inUrl(leaf)));
  const children = sketch(name, '?').trim() === '' ? to : name;
  if (link.kind === 'internal')
    resolution.findings.internalLinks.push({ to, name: children, source: position.source, span: link.destinationSpan });
  return { to, isRoute: sketch(to, '?').startsWith('/'), newTab: link.newTab, children };
}

/** Encoded text runs left to right, and saying so keeps a right-to-left message from isolating it. */
function inUrl(operand: Value): Pattern {
  return { language: URL_LANGUAGE, children: { call: 'encode', operand, variable: operand.variable } };
}
