import type { Element } from '../../source/jsx.ts';
import { hasWords } from '../../source/prose.ts';
import { ancestorsOf, is, type Node, nameOf, parentOf, stringOf } from '../../source/tree.ts';
import { followValue } from '../analyze/bindings.ts';
import type { Module } from '../analyze/modules.ts';
import type { Analysis, Search } from './findings.ts';
import { findSentences } from './sentences.ts';
import { findString } from './strings.ts';
import { findTranslations } from './translations.ts';

const SILENCER = /(?:\/\/|\/\*|<!--|#)\s*vi18n-ignore(?!-)/;
/** Libraries that turn a number or a date into English words. */
const WORDY_LIBRARIES = /^(?:reading-time|date-fns|dayjs|moment|timeago\.js)$/;
const LONE_COMMENT = /^\s*(?:\{?\s*\/[/*]|<!--)/;

/** Whether a comment asks for a whole file to be left alone. */
export function isSilencedFile(text: string): boolean {
  return /(?:\/\/|\/\*|<!--|#)\s*vi18n-ignore-file/.test(text);
}

/**
 * Whether a `vi18n-ignore` comment covers a node. It may be at the node itself, at the element whose own text or
 * attribute that is, or at an element whose sentence that element is part of. It may also cover the whole file.
 */
export function isSilenced(node: Node, module: Module): boolean {
  const hasOwnText = ({ children }: Element): boolean =>
    children.some((it) => is(it, 'JSXText') && hasWords(module.text.slice(it.start, it.end)));
  const [own, ...outer] = [node, ...ancestorsOf(node)].filter((it) => is(it, 'JSXElement'));
  const lastOfSentence = outer.findIndex((it) => !hasOwnText(it));
  const owners = own ? [own, ...outer.slice(0, lastOfSentence < 0 ? undefined : lastOfSentence)] : [];
  // The text in an element often starts with a line break.
  const start = node.start + Math.max(0, module.text.slice(node.start, node.end).search(/\S/));
  return isSilencedFile(module.text) || [start, ...owners.map((it) => it.start)].some((it) => isSilencedAt(it, module));
}

/** Finds the text of one file. */
export function searchModule(module: Module, analysis: Analysis): Pick<Search, 'moves' | 'left'> {
  const search: Search = { ...analysis, module, taken: new Set(), moves: [], left: [] };
  for (const node of module.nodes) {
    const counts = [search.moves.length, search.left.length];
    if (is(node, 'AstroRoot')) findSentences(node, node.body, search);
    else if (is(node, 'JSXElement', 'JSXFragment')) findSentences(node, node.children, search);
    else if (is(node, 'CallExpression', 'NewExpression')) findFixedDate(node, search);
    else if (is(node, 'ImportDeclaration')) findImportedText(node, search);
    else if (is(node, 'ConditionalExpression', 'ObjectExpression')) findTranslations(node, search);
    findString(node, search);
    if (search.moves.length === counts[0] && search.left.length === counts[1]) continue;

    // A comment at an element or a switch also covers its own text and attributes, on whichever lines they are.
    const owner = is(node, 'JSXElement', 'ConditionalExpression', 'ObjectExpression')
      ? node
      : ancestorsOf(node)
          .slice(0, 3)
          .find((it) => is(it, 'JSXOpeningElement'));
    const isWanted = ({ span }: { span: { start: number } }): boolean =>
      !isSilencedAt(span.start, module) && !(owner && isSilencedAt(owner.start, module));
    search.moves.push(...search.moves.splice(counts[0] as number).filter(isWanted));
    search.left.push(...search.left.splice(counts[1] as number).filter(isWanted));
  }
  search.moves.sort((a, b) => a.span.start - b.span.start);
  return search;
}

function isSilencedAt(offset: number, { text }: Module): boolean {
  const startOfLine = (at: number): number => (at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0);
  const [start, end] = [startOfLine(offset), text.indexOf('\n', offset)];
  const above = text.slice(startOfLine(start - 1), start);
  return (
    SILENCER.test(text.slice(start, end < 0 ? undefined : end)) || (SILENCER.test(above) && LONE_COMMENT.test(above))
  );
}

/** A date that is formatted with no locale, or with a constant one, reads the same in every language. */
function findFixedDate(call: Node & { callee: Node; arguments: Node[] }, { module, modules, left }: Search): void {
  const name = nameOf(call.callee) ?? '';
  if (!/^(?:toLocale(?:Date|Time)?String|toDateString|DateTimeFormat|RelativeTimeFormat)$/.test(name)) return;
  // `Intl.DateTimeFormat().resolvedOptions()` asks for the time zone.
  if (nameOf(parentOf(call)) === 'resolvedOptions') return;
  const [locale] = call.arguments;
  const value = locale && followValue({ node: locale, module }, modules);
  const isFixed =
    !value || (value.isExact && (stringOf(value.node) !== undefined || nameOf(value.node) === 'undefined'));
  const span = { start: call.callee.end - name.length, end: call.end };
  if (isFixed) left.push({ span, reason: 'fixed-date', text: module.text.slice(span.start, span.end) });
}

function findImportedText(statement: Node & { source: { value: string } }, { left }: Search): void {
  const { value } = statement.source;
  if (WORDY_LIBRARIES.test(value)) left.push({ span: statement, reason: 'library', text: value });
  const isOurs = /^[.~@]/.test(value) && !/(?:package|manifest|icons)\.json$/.test(value);
  const reason = value.endsWith('.json') ? 'json' : 'other-file';
  if (isOurs && /\.(?:json|vue|svelte)$/.test(value)) left.push({ span: statement, reason, text: value });
}
