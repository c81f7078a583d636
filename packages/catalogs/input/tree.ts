import { LIMITS } from '../../compiler/limits.ts';
import type { Origin } from '../model/catalog.ts';

/** A value of a JSON, YAML or JS file. Its origin takes in its key. */
export type Node = Group | Text | Opaque;

/** An object, or an array with its indexes as keys. */
export interface Group {
  type: 'group';
  origin: Origin;
  isArray: boolean;
  members: Map<string, Node>;
  /** Members that a later one with the same key has replaced. */
  replaced: [key: string, node: Node][];
}

interface Text {
  type: 'text';
  origin: Origin;
  text: string;
}

/** A value that is not text. */
interface Opaque {
  type: 'opaque';
  origin: Origin;
  /** Such as `a JS function`. */
  what: string;
}

/** A member of an object. One that comes from a spread or a merge is there to be replaced. */
export type Member = [key: string, node: Node, isInherited?: boolean];

/** A file is not well formed. */
export class Unreadable extends Error {
  readonly offset: number;

  constructor(problem: string, offset: number) {
    super(problem);
    this.offset = offset;
  }
}

/** Aliases and constants let a small file stand for a huge tree. */
const MOST_NODES = 2_000_000;

/** An object. As in JavaScript, the last member with a key wins. */
export function objectNode(origin: Origin, written: Member[]): Group {
  const members = new Map<string, Node>();
  const own = new Map<string, Node>();
  const replaced: Group['replaced'] = [];
  for (const [key, node, isInherited] of written) {
    const earlier = own.get(key);
    const isRepeat = earlier?.type === 'text' && node.type === 'text' && earlier.text === node.text;
    if (earlier && !isRepeat) replaced.push([key, earlier]);
    if (isInherited) own.delete(key);
    else own.set(key, node);
    members.set(key, node);
  }
  return { type: 'group', origin, isArray: false, members, replaced };
}

/** An array. */
export function arrayNode(origin: Origin, items: Node[]): Group {
  const members = new Map(items.map((item, index) => [String(index), item]));
  return { type: 'group', origin, isArray: true, members, replaced: [] };
}

/** The members that a spread or a merge takes from a group. */
export function inherit({ members }: Group): Member[] {
  return Array.from(members, ([key, node]) => [key, node, true]);
}

/** The nodes of a tree, each with its dotted key, going down only into the groups that `enters` accepts. */
export function flatten(
  group: Group,
  prefix: string,
  enters: (group: Group, key: string) => boolean = () => true,
): [key: string, node: Node][] {
  return [...group.members].flatMap(([name, node]): [string, Node][] => {
    const key = joinKeys(prefix, name);
    return node.type === 'group' && enters(node, key) ? flatten(node, key, enters) : [[key, node]];
  });
}

/** Every group of a tree with its dotted key, the tree itself first. */
export function groupsIn(group: Group, key: string): [key: string, group: Group][] {
  const inner = [...group.members].flatMap(([name, node]) =>
    node.type === 'group' ? groupsIn(node, joinKeys(key, name)) : [],
  );
  return [[key, group], ...inner];
}

/** The dotted key of a member. */
export function joinKeys(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

/**
 * Makes sure that a tree is safe to walk.
 * @throws {Unreadable} If it is too deep or too large.
 */
export function checkSize(root: Group): void {
  let nodes = 0;
  const visit = (node: Node, depth: number): void => {
    const { start } = node.origin.span;
    if (depth > LIMITS.depth) throw new Unreadable(`it is nested more than ${LIMITS.depth} deep`, start);
    if (++nodes > MOST_NODES) throw new Unreadable('it expands to more than 2,000,000 values', start);
    if (node.type === 'group') for (const member of node.members.values()) visit(member, depth + 1);
  };
  visit(root, 0);
}
