import { type Node as JsonNode, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Source } from '../../diagnostics/source.ts';
import { arrayNode, type Member, type Node, objectNode, Unreadable } from './tree.ts';

/**
 * Parses JSON, which may have comments and trailing commas. An empty file gives nothing.
 * @throws {Unreadable}
 */
export function parseJson(source: Source): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const problem = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw new Unreadable(problem.toLowerCase(), errors[0].offset);
  }
  return root && toNode(root, root, source);
}

function toNode({ type, value, children = [], offset, length }: JsonNode, member: JsonNode, source: Source): Node {
  const origin = { source, span: { start: member.offset, end: offset + length } };
  if (type === 'null') return { type: 'opaque', origin, what: 'null' };
  if (type === 'array') {
    const items = children.map((item) => toNode(item, item, source));
    return arrayNode(origin, items);
  }
  if (type !== 'object') return { type: 'text', origin, text: String(value) };
  const members = children.map((property): Member => {
    const [key, content] = property.children as [JsonNode, JsonNode];
    return [key.value, toNode(content, property, source)];
  });
  return objectNode(origin, members);
}
