// A site that was translated by hand has each text several times. They become one message, in each locale's catalog.
import { is, type Node, nameOf, unwrap } from '../../source/tree.ts';
import { piecesOf } from './expressions.ts';
import type { LocaleSwitch, Search } from './findings.ts';
import { readSwitch } from './locale-switch.ts';
import { findTranslatedString } from './strings.ts';

/** Looks at a node, if it is a switch. Its arms may be strings, or objects and lists of the same shape. */
export function findTranslations(node: Node, search: Search): void {
  const found = readSwitch(node, search);
  if (!found) return;
  const others = new Map(found.arms);
  const original = others.get(search.tags[0] as string) as Node;
  others.delete(search.tags[0] as string);
  pairStrings(original, others, found, search);
}

function pairStrings(written: Node, others: Map<string, Node>, within: LocaleSwitch, search: Search): void {
  const node = unwrap(written);
  if (piecesOf(node)) {
    findTranslatedString(node, others, within, search);
    return;
  }
  const theirMembers = Array.from(others, ([tag, other]) => ({ tag, members: membersOf(unwrap(other)) }));
  const ownMembers = membersOf(node);
  // An item of a list is known by its place alone, which says nothing if the lists differ in length.
  if (is(node, 'ArrayExpression') && theirMembers.some(({ members }) => members.size !== ownMembers.size)) return;

  for (const [key, member] of ownMembers) {
    if (!theirMembers.every(({ members }) => members.has(key))) continue;
    const counterparts = new Map(theirMembers.map(({ tag, members }) => [tag, members.get(key) as Node]));
    pairStrings(member, counterparts, within, search);
  }
}

/** The values of an object by their keys, or of a list by their places. */
function membersOf(node: Node): Map<string | number | undefined, Node> {
  if (is(node, 'ArrayExpression')) return new Map(node.elements.flatMap((it, index) => (it ? [[index, it]] : [])));
  const properties = is(node, 'ObjectExpression') ? node.properties : [];
  return new Map(properties.flatMap((it) => (is(it, 'Property') && nameOf(it) ? [[nameOf(it), it.value]] : [])));
}
