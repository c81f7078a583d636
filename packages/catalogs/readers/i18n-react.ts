import { diagnose } from '../../diagnostics/table.ts';
import { flatten, type Group, groupsIn, joinKeys, type Node } from '../input/tree.ts';
import { createMessage, type Message, remark } from '../model/catalog.ts';
import { defaultKey, isNumber, toVariable, toVariantKey } from '../model/identifier.ts';
import { type Part, replaceParts, select, type Value, variable } from '../model/parts.ts';
import { readI18nReactText } from './i18n-react-text.ts';
import { type Bundle, parseBundles, type Reader, readLeaf, readVariant, type TextReader, toCatalog } from './reader.ts';

/** i18n-react: nested keys, of which some are objects that a context chooses from, and two flavours of markdown. */
export const readI18nReact: Reader = (files, options, diagnostics) => {
  const bundles = parseBundles(files, diagnostics);
  const sign = options.flavor === undefined ? findSecondFlavor(bundles) : undefined;
  const flavor = options.flavor ?? (sign === undefined ? 0 : 1);
  if (sign !== undefined) {
    const reading = 'has markup that only MDFlavor 1 knows, so all text is read in that flavour';
    diagnostics.push(diagnose('import-reading', undefined, sign, reading, 'If that is wrong, add --flavor 0.'));
  }

  // An object that is a context in one locale is one in all, or their ids would differ.
  const groups = bundles.flatMap(({ root, prefix }) => groupsIn(root, prefix).slice(1));
  const contexts = new Set([...options.contexts, ...groups.filter(([, it]) => isContext(it)).map(([key]) => key)]);

  return bundles.map((bundle) => {
    const readText: TextReader = (text, message) =>
      replaceParts(readI18nReactText(text, flavor, message), (part) =>
        part.type === 'reference' ? { ...part, target: joinKeys(bundle.prefix, part.target) } : part,
      );
    const messages = flatten(bundle.root, bundle.prefix, (_, key) => !contexts.has(key)).map(([key, node]) =>
      node.type === 'group'
        ? createMessage(key, node.origin, (message) => readContexts(node, message, readText))
        : readLeaf(key, node, readText),
    );
    return toCatalog(bundle, messages);
  });
};

const RANGE = /^(-?\d+)\.\.(-?\d+)$/;
const SECOND_FLAVOR = /(?<!\w)(\*\*|__|~~|``)[^*_~`]+\1(?!\w)/;

/** The key of a text that makes sense only in flavour 1. */
function findSecondFlavor(bundles: Bundle[]): string | undefined {
  const leaves = bundles.flatMap(({ root, prefix }) => flatten(root, prefix));
  return leaves.find(([, node]) => node.type === 'text' && SECOND_FLAVOR.test(node.text))?.[0];
}

/** The library lets any object be used either way, so this goes by keys that make little sense as names. */
function isContext({ isArray, members }: Group): boolean {
  const keys = [...members.keys()];
  if (keys.some((key) => key === '_' || key === '__' || RANGE.test(key))) return true;
  const holdsText = [...members.values()].every(({ type }) => type === 'text');
  const areValues = keys.every((key) => isNumber(key) || key === 'true' || key === 'false');
  return keys.length > 0 && areValues && holdsText && !isArray;
}

/** `__` names the variable of each level. Without it, they are `$context`, `$context2` and so on. */
function readContexts(root: Group, message: Message, readText: TextReader): Part[] {
  const order = root.members.get('__');
  const names = order?.type === 'text' ? order.text.split('.') : [];

  const selectorAt = (level: number): Value => {
    const name = names[level];
    if (name !== undefined) return toVariable(name, message);
    if (level === 0) return variable('context');
    remark(message, 'import-renamed', `field ${level + 1} of the context`, `$context${level + 1}`);
    return variable(`context${level + 1}`);
  };
  const read = (node: Node, level: number): Part[] => {
    if (node.type !== 'group') return readVariant(node, message, readText);
    // By way of an object, because "the first key" is that of JavaScript, which puts whole numbers before the rest.
    const members = Object.entries(Object.fromEntries(node.members)).filter(([key]) => key !== '__');
    const choices = members.map(([key, member]): [string, Part[]] => [key, read(member, level + 1)]);
    return choose(selectorAt(level), choices, message);
  };
  return read(root, 0);
}

/** An exact key wins, then the first range that holds, then `_`, then the first key. */
function choose(selector: Value, choices: [key: string, parts: Part[]][], message: Message): Part[] {
  const fallback = choices.find(([key]) => key === '_') ?? choices[0];
  if (!fallback) return [];
  const ranges = choices.filter(([key]) => RANGE.test(key));
  const exact = choices
    .filter(([key]) => key !== '_' && !RANGE.test(key))
    .map(([key, parts]): [string, Part[]] => [toVariantKey(key, message), parts]);

  const nameOf = (range: string): string => range.replace(RANGE, 'from$1-to$2');
  const options = Object.fromEntries(ranges.map(([range]) => [nameOf(range), range]));
  const byRange = select({ type: 'call', name: 'RANGE', operand: selector, options }, [
    ...ranges.map(([range, parts]): [string, Part[]] => [nameOf(range), parts]),
    ['other', fallback[1]],
  ]);

  const [first, ...others] = exact;
  if (first && fallback[0] !== '_' && ranges.length === 0) return select(selector, [...others, first]);
  return select(selector, [...exact, [defaultKey(exact.map(([key]) => key)), byRange]]);
}
