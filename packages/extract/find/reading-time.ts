// The package reading-time gives `text: '3 min read'`. Where a page reads that, it gets a message with the number in
// it. A Markdown plugin has no locale, so what one stores in the front matter is dealt with where pages read it there.
import { select, variable } from '../../catalogs/model/parts.ts';
import { ancestorsOf, is, type Node, nameOf, parentOf, unwrap } from '../../source/tree.ts';
import { findDeclaration, findPackageImport, followValue, isReference, type Located } from '../analyze/bindings.ts';
import { isInScriptElement } from '../analyze/browser-code.ts';
import { fatesOf } from '../analyze/formatted-value.ts';
import type { Modules } from '../analyze/modules.ts';
import { inPlaceOf, staysInCode } from './edits.ts';
import type { CodeWriter, Search } from './findings.ts';
import { isKept } from './keep.ts';

/** A property that is read, either in place or through a name that is destructured. */
interface Read {
  object: Node;
  key: string | undefined;
}

/** The keys of the front matter under which a site's plugins store that text. */
export function findReadingTimeKeys(modules: Modules): Set<string> {
  const users = modules.all.filter(({ text }) => text.includes('reading-time'));
  return new Set(
    users.flatMap((module) => module.nodes.flatMap((node) => (isText({ node, module }, modules) && keyOf(node)) || [])),
  );
}

/** Looks at a name or a property, if it gives that text. */
export function findReadingTime(node: Node, search: Search): void {
  const { module, modules, readingTimeKeys } = search;
  if (readingTimeKeys.size === 0 && !module.text.includes('reading-time')) return;
  const read = readOf(node);
  const isStored = read !== undefined && readingTimeKeys.has(read.key ?? '') && isFrontmatter(read.object);
  if (!isStored && !isText({ node, module }, modules)) return;
  const parent = parentOf(node);
  const whole = is(parent, 'ChainExpression') ? parent : node;
  const isForCode = fatesOf(whole, module).every((it) => it === 'code');
  if (isForCode || keyOf(node) || isAssignedOrTested(whole) || isKept(node, search) || !staysInCode(whole, search))
    return;

  const isShorthand = is(parent, 'Property') ? parent.shorthand : parentOf(parent ?? node)?.start === node.start - 1;
  const hasLocale = !search.config.reaches(node) && !search.early.runs(node, module) && !isInScriptElement(node);
  if (!hasLocale || (isShorthand && is(node, 'Identifier'))) {
    search.left.push({ span: node, reason: 'reading-time', text: module.text.slice(node.start, node.end) });
    return;
  }

  const patch = ({ slice, quote, imports }: CodeWriter, id: string): string => {
    const call = `${imports.t}(${quote(id)}, { minutes: parseInt(${slice(whole)}, 10) })`;
    // A plugin may store nothing, as for a post with no text.
    return isStored ? inPlaceOf(whole, `${slice(whole)} && ${call}`) : call;
  };
  const text = [variable('minutes'), ' min read'];
  const hasForms = new Intl.PluralRules(search.tags[0]).select(1) === 'one';
  const parts = select(
    variable('minutes'),
    (hasForms ? ['one', 'other'] : ['other']).map((key) => [key, text]),
  );
  const mayReachHtml = search.uses.mayReachHtml(module);
  search.moves.push({ parts, args: [], fills: [], span: whole, form: 'expression', owner: {}, mayReachHtml, patch });
}

/** Whether a node reads `text` from what the package gives. */
function isText({ node, module }: Located, modules: Modules): boolean {
  const read = readOf(node);
  const call = read?.key === 'text' ? followValue({ node: read.object, module }, modules) : undefined;
  return (
    call?.isExact === true &&
    is(call.node, 'CallExpression') &&
    findPackageImport(call.node.callee)?.from === 'reading-time'
  );
}

function readOf(node: Node): Read | undefined {
  if (is(node, 'MemberExpression')) return { object: node.object, key: nameOf(node) };
  const declaration = is(node, 'Identifier') && isReference(node) ? findDeclaration(node.name, node) : undefined;
  const [property, , declarator] = declaration ? ancestorsOf(declaration) : [];
  const isUse = is(property, 'Property') && parentOf(node) !== property;
  return isUse && is(declarator, 'VariableDeclarator') && declarator.init
    ? { object: declarator.init, key: nameOf(property) }
    : undefined;
}

/** In `data.astro.frontmatter.minutesRead = text`, the key `minutesRead`. */
function keyOf(value: Node): string | undefined {
  const parent = parentOf(value);
  const target = is(parent, 'AssignmentExpression') && parent.right === value ? unwrap(parent.left) : undefined;
  return is(target, 'MemberExpression') && isFrontmatter(target.object) ? nameOf(target) : undefined;
}

function isFrontmatter(node: Node): boolean {
  return /frontmatter$/i.test(nameOf(node) ?? '');
}

function isAssignedOrTested(node: Node): boolean {
  const parent = parentOf(node);
  if (is(parent, 'LogicalExpression')) return parent.operator === '&&' && parent.left === node;
  return is(parent, 'UnaryExpression', 'IfStatement') || (is(parent, 'AssignmentExpression') && parent.left === node);
}
