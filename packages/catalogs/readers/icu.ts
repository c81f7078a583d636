import { flatten, type Group, type Node } from '../input/tree.ts';
import { readIcuText } from './icu-text.ts';
import { parseBundles, type Reader, readLeaf, toCatalog } from './reader.ts';

/** The properties of what FormatJS extracts, in its own format and in those for translation platforms. */
const TEXT_KEYS = ['defaultMessage', 'message', 'string'];
const NOTE_KEYS = ['description', 'developer_comment', 'comment'];
const OTHER_KEYS = ['id', 'file', 'start', 'end', 'line', 'col', 'meta'];

/** ICU MessageFormat, as react-intl, FormatJS and next-intl keep it. */
export const readIcu: Reader = (files, { markup }, diagnostics) =>
  parseBundles(files, diagnostics).map((bundle) => {
    // In next-intl's nested messages, `message` and `description` are ordinary keys.
    const isExtracted = [...bundle.root.members.values()].every(isDescriptor);
    const enters = (group: Group): boolean => !isExtracted && !group.members.has('defaultMessage');
    const messages = flatten(bundle.root, bundle.prefix, enters).map(([key, node]) => {
      const message = readLeaf(key, memberOf(node, TEXT_KEYS) ?? node, (text, it) =>
        readIcuText(text, it, { tag: bundle.tag, markup }),
      );
      const note = memberOf(node, NOTE_KEYS);
      if (note?.type === 'text') message.comment = note.text.split('\n');
      return message;
    });
    return toCatalog(bundle, messages);
  });

function isDescriptor(node: Node): boolean {
  const known = [...TEXT_KEYS, ...NOTE_KEYS, ...OTHER_KEYS];
  return (
    node.type === 'group' &&
    memberOf(node, TEXT_KEYS) !== undefined &&
    [...node.members.keys()].every((key) => known.includes(key))
  );
}

function memberOf(node: Node, keys: string[]): Node | undefined {
  return node.type === 'group' ? keys.map((key) => node.members.get(key)).find(Boolean) : undefined;
}
