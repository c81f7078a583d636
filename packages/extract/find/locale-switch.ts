// Code that picks a value by locale: `lang === 'fr' ? 'Thé' : 'Tea'`, or `{ en: 'Tea', fr: 'Thé' }[lang]`.
import { canonicalTag, isLanguage } from '../../compiler/locales/tag.ts';
import { ancestorsOf, is, isWrapper, type Node, nameOf, parentOf, stringOf, unwrap } from '../../source/tree.ts';
import { findDeclaration, followValue } from '../analyze/bindings.ts';
import { hasLocaleName, isCurrentLocale, picksCurrentLocale } from '../analyze/current-locale.ts';
import type { LocaleSwitch, Search } from './findings.ts';

/** A condition that holds for one locale, or for all the others. */
interface LocaleTest {
  tag: string;
  isEqual: boolean;
  /** What is compared with the tag. */
  subject: Node | undefined;
}

/** A node as a switch, if it surely picks by the current locale, and each arm is for one of the site's locales. */
export function readSwitch(node: Node, search: Search): LocaleSwitch | undefined {
  const found = is(node, 'ConditionalExpression') ? readConditions(node, search) : readTable(node, search);
  const tags = [...(found?.arms.keys() ?? [])];
  const isOfSite = tags.includes(search.tags[0] as string) && tags.every((tag) => search.tags.includes(tag));
  return isOfSite ? found : undefined;
}

/**
 * Whether the code around a node shows it in one locale only, by a condition or by a key for each. What all the other
 * locales get, as in `isFrench ? '…' : 'Share'`, is the default locale's text.
 */
export function isPickedByLocale(node: Node, search: Search): boolean {
  const path = [node, ...ancestorsOf(node)];
  return path.some((it, index) => {
    if (is(it, 'Property')) return isLocaleKey(it, search);
    const isAnd = is(it, 'LogicalExpression') && it.operator === '&&';
    const test = isAnd ? it.left : is(it, 'ConditionalExpression', 'IfStatement') ? it.test : undefined;
    const tested = test && readTest(test, search);
    if (!tested) return false;
    const isElse = is(it, 'ConditionalExpression', 'IfStatement') && it.alternate === path[index - 1];
    return tested.tag === search.tags[0] || isElse !== tested.isEqual;
  });
}

function readConditions(node: Node, search: Search): LocaleSwitch | undefined {
  const arms = new Map<string, Node>();
  let rest = node;
  while (is(rest, 'ConditionalExpression')) {
    const test = readTest(rest.test, search);
    if (!test?.subject || !isCurrentLocale(test.subject, search.module) || arms.has(test.tag)) return undefined;
    arms.set(test.tag, test.isEqual ? rest.consequent : rest.alternate);
    rest = unwrap(test.isEqual ? rest.alternate : rest.consequent);
  }
  // The last arm is the default locale's. If that has its own, it has to be clear whose language the last one is in.
  const [last, another] = search.tags.filter((tag) => !arms.has(tag));
  if (last === undefined || (last !== search.tags[0] && another !== undefined)) return undefined;
  return { node, arms: arms.set(last, rest), lookUp: node };
}

function readTable(node: Node, search: Search): LocaleSwitch | undefined {
  const arms = readKeys(node);
  if (!arms) return undefined;
  const lookUp = findLookUp(node, search);
  if (lookUp) return { node, arms, lookUp };

  const declarator = parentOf(withWrappers(node));
  if (!is(declarator, 'VariableDeclarator') || !is(declarator.id, 'Identifier')) return undefined;
  const { id } = declarator;
  const isExported = is(ancestorsOf(declarator)[1], 'ExportNamedDeclaration');
  const uses = search.module.nodes.filter(
    (it) => is(it, 'Identifier') && it !== id && it.name === id.name && findDeclaration(id.name, it) === id,
  );
  return !isExported && uses.length > 0 && uses.every((it) => findLookUp(it, search))
    ? { node, arms, lookUp: undefined }
    : undefined;
}

/** The values of an object that has two keys or more, all of them languages. */
function readKeys(node: Node | undefined): Map<string, Node> | undefined {
  if (!is(node, 'ObjectExpression') || node.properties.length < 2) return undefined;
  const arms = new Map<string, Node>();
  for (const property of node.properties) {
    const tag = languageNamed(nameOf(property));
    if (tag === undefined || !is(property, 'Property')) return undefined;
    arms.set(tag, property.value);
  }
  return arms;
}

/** The expression that takes the current locale's value out of a table. */
function findLookUp(table: Node, { module }: Search): Node | undefined {
  const whole = withWrappers(table);
  const parent = parentOf(whole);
  if (is(parent, 'MemberExpression'))
    return parent.object === whole && parent.computed && isCurrentLocale(parent.property, module) ? parent : undefined;
  const isPicked =
    is(parent, 'CallExpression') && parent.arguments.length === 1 && picksCurrentLocale(parent.callee, module);
  return isPicked ? parent : undefined;
}

function withWrappers(node: Node): Node {
  const parent = parentOf(node);
  return isWrapper(parent) ? withWrappers(parent) : node;
}

/** A language that the site lacks counts only beside the default locale, since `it` and `to` are ordinary keys. */
function isLocaleKey(property: Node, { tags }: Search): boolean {
  const tag = languageNamed(nameOf(property));
  if (tag === undefined) return false;
  return (tags.includes(tag) && tag !== 'id') || readKeys(parentOf(property))?.has(tags[0] as string) === true;
}

function readTest(test: Node, search: Search): LocaleTest | undefined {
  const { node } = followValue({ node: test, module: search.module }, search.modules);
  if (is(node, 'UnaryExpression') && node.operator === '!') {
    const inner = readTest(node.argument, search);
    return inner && { ...inner, isEqual: !inner.isEqual };
  }
  const isComparison = is(node, 'BinaryExpression') && /^[=!]==?$/.test(node.operator);
  const operands: Node[] = isComparison ? [node.left, node.right] : is(node, 'CallExpression') ? node.arguments : [];
  const literal = operands.find((it) => stringOf(it) !== undefined);
  const subject = isComparison ? operands.find((it) => it !== literal) : undefined;
  const tag = languageNamed(stringOf(literal)?.replaceAll('/', ''));
  const isLocale = tag !== undefined && (search.tags.includes(tag) || (subject && hasLocaleName(subject)));
  return isLocale ? { tag, subject, isEqual: !(isComparison && node.operator.startsWith('!')) } : undefined;
}

function languageNamed(name: string | undefined): string | undefined {
  return name !== undefined && /^[a-z]{2,3}(?:[-_]\w{2,4}){0,2}$/i.test(name) && isLanguage(name)
    ? canonicalTag(name)
    : undefined;
}
