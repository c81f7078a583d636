import { locate } from '../../diagnostics/source.ts';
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

/** Finds the text of one file. */
export function searchModule(module: Module, analysis: Analysis): Pick<Search, 'moves' | 'left'> {
  const search: Search = { ...analysis, module, taken: new Set(), moves: [], left: [] };
  const lines = module.text.split('\n');
  const isSilencedAt = (start: number): boolean => {
    const { line } = locate(module, { start, end: start });
    const above = lines[line - 2] ?? '';
    return SILENCER.test(lines[line - 1] ?? '') || (SILENCER.test(above) && LONE_COMMENT.test(above));
  };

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
      !isSilencedAt(span.start) && !(owner && isSilencedAt(owner.start));
    search.moves.push(...search.moves.splice(counts[0] as number).filter(isWanted));
    search.left.push(...search.left.splice(counts[1] as number).filter(isWanted));
  }
  search.moves.sort((a, b) => a.span.start - b.span.start);
  return search;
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
