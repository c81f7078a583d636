import type { Element } from '../../source/jsx.ts';
import { hasWords } from '../../source/prose.ts';
import { ancestorsOf, is, type Node, type NodeOf } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import { contains } from '../write/collapse.ts';
import { findIslandLink, findScriptLinks } from './browser-links.ts';
import { findLibraryDate } from './date-libraries.ts';
import type { Analysis, Search } from './findings.ts';
import { findFormat } from './formats.ts';
import { findReadingTime } from './reading-time.ts';
import { findSentences } from './sentences.ts';
import { findString } from './strings.ts';
import { findTranslations } from './translations.ts';

const SILENCER = /(?:\/\/|\/\*|<!--|#)\s*vi18n-ignore(?!-)/;
/** Libraries that turn a number or a date into English words, and whose calls are not looked into. */
const WORDY_LIBRARIES = /^(?:timeago\.js|reading-time-estimator)$/;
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
  const tables = analysis.ownTables.flatMap((it) => [it, ...it.languages]).filter((it) => it.module === module);
  for (const node of module.nodes) {
    if (tables.some((it) => contains(it.node, node))) continue;
    const counts = [search.moves.length, search.left.length];
    if (is(node, 'AstroRoot')) findSentences(node, node.body, search);
    else if (is(node, 'JSXElement', 'JSXFragment')) findSentences(node, node.children, search);
    else if (is(node, 'CallExpression', 'NewExpression')) findFormat(node, search);
    else if (is(node, 'MemberExpression', 'Identifier')) findReadingTime(node, search);
    else if (is(node, 'JSXAttribute')) findIslandLink(node, search);
    else if (is(node, 'ImportDeclaration')) findImportedText(node, search);
    else if (is(node, 'ConditionalExpression', 'ObjectExpression')) findTranslations(node, search);
    if (is(node, 'CallExpression')) findLibraryDate(node, search);
    findScriptLinks(node, search);
    findString(node, search);
    if (search.moves.length === counts[0] && search.left.length === counts[1]) continue;

    // A comment at an element or a switch also covers its own text and attributes, on whichever lines they are.
    const owner = is(node, 'JSXElement', 'ConditionalExpression', 'ObjectExpression')
      ? node
      : ancestorsOf(node)
          .slice(0, 3)
          .find((it) => is(it, 'JSXOpeningElement'));
    // At a call, it covers the arguments.
    const starts = [owner, is(node, 'CallExpression', 'NewExpression') && node].flatMap((it) => (it ? it.start : []));
    const isWanted = ({ span }: { span: { start: number } }): boolean =>
      ![span.start, ...starts].some((it) => isSilencedAt(it, module));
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

function findImportedText(statement: NodeOf<'ImportDeclaration'>, { left, isAuto }: Search): void {
  const { value } = statement.source;
  if (WORDY_LIBRARIES.test(value)) left.push({ span: statement, reason: 'library', text: value });
  const isOurs = /^[.~@]/.test(value) && !/(?:package|manifest|icons)\.json$/.test(value);
  if (isOurs && !isAuto && value.endsWith('.json')) left.push({ span: statement, reason: 'json', text: value });
}
