import { isAlias, isMap, isScalar, isSeq, type Pair, type ParsedNode, parseDocument } from 'yaml';
import { ODD_SPACES } from '../../compiler/parse/lookalikes.ts';
import type { Source } from '../../diagnostics/source.ts';
import { codePoint } from '../../diagnostics/wording.ts';
import type { Origin } from '../model/catalog.ts';
import { arrayNode, inherit, type Member, type Node, objectNode, Unreadable } from './tree.ts';

/**
 * Parses YAML, following its aliases and merges. An empty file gives nothing.
 * @throws {Unreadable}
 */
export function parseYaml(source: Source): Node | undefined {
  const { contents, errors } = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false });
  if (errors[0]) refuseOddSpace(source, errors[0].pos[0]);
  if (errors[0]) throw new Unreadable(errors[0].message, errors[0].pos[0]);
  const anchors = new Map<string, Node>();

  const toNode = (value: ParsedNode, first: ParsedNode): Node => {
    const node = read(value, { source, span: { start: first.range[0], end: value.range[1] } });
    if (value.anchor) anchors.set(value.anchor, node);
    return node;
  };

  const read = (value: ParsedNode, origin: Origin): Node => {
    if (isAlias(value)) {
      const target = anchors.get(value.source);
      if (target) return { ...target, origin };
      throw new Unreadable(`no anchor &${value.source} is complete before this alias`, origin.span.start);
    }
    if (isMap(value)) {
      // A mapping's own keys win over merged ones, wherever the merge stands.
      const members = value.items.flatMap(toMembers);
      return objectNode(
        origin,
        members.toSorted((a, b) => Number(b[2] ?? false) - Number(a[2] ?? false)),
      );
    }
    if (isSeq(value)) {
      const items = value.items.map((item) => toNode(item, item));
      return arrayNode(origin, items);
    }
    if (value.value === null) return { type: 'opaque', origin, what: 'empty' };
    if (value.type === 'PLAIN') refuseOddSpace(source, value.range[0]);
    // The source, because `1.10` and `007` are text to a translator.
    return { type: 'text', origin, text: value.source };
  };

  const toMembers = ({ key, value }: Pair<ParsedNode, ParsedNode | null>): Member[] => {
    // Unquoted, `{name}` is a mapping that lacks a value, and `{{name}}` is one whose key is a mapping.
    if (!isScalar(key) || !value) throw new Unreadable('text that starts with { needs quotes', key.range[0]);
    const node = toNode(value, key);
    if (key.source !== '<<' || node.type !== 'group') return [[key.source, node]];
    const merged = node.isArray ? [...node.members.values()].reverse() : [node];
    return merged.flatMap((it) => (it.type === 'group' ? inherit(it) : [['<<', it]]));
  };

  return contents ? toNode(contents, contents) : undefined;
}

/** After a key's colon, any other space than the plain one makes the key part of a text. */
function refuseOddSpace({ text }: Source, offset: number): void {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const keyThenSpace = new RegExp(` *(?:[^\\s:"']+|"[^"\\n]*"):([${ODD_SPACES}])`, 'y');
  keyThenSpace.lastIndex = lineStart;
  const [written, space] = keyThenSpace.exec(text) ?? [];
  if (!written || !space) return;
  const name = space === '\u00a0' ? 'no-break space' : 'special space';
  throw new Unreadable(
    `a ${name} (${codePoint(space)}) follows this colon, where a plain space must`,
    lineStart + written.length - 1,
  );
}
