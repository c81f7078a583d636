import { list } from '../../diagnostics/wording.ts';
import { groupBy } from '../../runtime/group.ts';
import { flatten, joinKeys, type Node } from '../input/tree.ts';
import { createMessage, type Message, remark } from '../model/catalog.ts';
import { defaultKey, toVariantKey } from '../model/identifier.ts';
import { type Part, select, variable } from '../model/parts.ts';
import { type CountSelector, createCountSelector } from './i18next-count.ts';
import { createKeyParser, type Form } from './i18next-keys.ts';
import { readI18nextText } from './i18next-text.ts';
import { keyOfPath, parseBundles, type Reader, readLeaf, readVariant, type TextReader, toCatalog } from './reader.ts';

/** i18next, JSON v4: a file for each namespace, where the keys with one base become one message with selectors. */
export const readI18next: Reader = (files, { contexts, defaultNamespace = 'translation' }, diagnostics) => {
  const bundles = parseBundles(files, diagnostics, defaultNamespace);
  const leaves = bundles.flatMap(({ root, prefix }) => flatten(root, prefix));
  const parseKey = createKeyParser(leaves, contexts.map(withoutColon));
  const bases = new Set(leaves.map(([key]) => parseKey(key).base));
  const prefixes = new Map(bundles.map(({ namespace, prefix }) => [namespace, prefix]));

  return bundles.map((bundle) => {
    const resolve = (written: string): string => {
      const [, namespace, key = ''] = /^([^:]+):(.*)/s.exec(written) ?? [];
      const prefix = namespace === undefined ? undefined : prefixes.get(namespace);
      if (prefix !== undefined) return joinKeys(prefix, key);
      return [joinKeys(bundle.prefix, written), written].find((it) => bases.has(it)) ?? withoutColon(written);
    };
    const readText: TextReader = (text, message) => readI18nextText(text, message, resolve);
    const forms = flatten(bundle.root, bundle.prefix).map(([key, node]) => ({ ...parseKey(key), node }));
    const families = groupBy(forms, ({ base }) => base).values();
    const selectCount = createCountSelector(bundle.tag);
    const messages = [...families].flatMap((family) => readFamily(family, selectCount, readText));
    return toCatalog(bundle, messages);
  });
};

type Written = Form & { node: Node };
type Family = [Written, ...Written[]];

function withoutColon(key: string): string {
  return keyOfPath(key.replace(':', '.'));
}

function readFamily(family: Family, selectCount: CountSelector, readText: TextReader): Message[] {
  const [{ base, node }] = family;
  if (family.every(({ context, category }) => !context && !category)) {
    const messages = family.map((form) => readLeaf(base, form.node, readText));
    const hint = 'to get one message with plurals, convert the files to JSON v4 and import again.';
    if (messages[0] && base.endsWith('_plural'))
      remark(messages[0], 'import-reading', 'looks like a plural of JSON v3, and stays a message of its own', hint);
    return messages;
  }

  const shown = new Set<Written>();
  const build = (key: string, forms: Written[]): Message =>
    createMessage(key, node.origin, (message) => {
      for (const form of forms) if (form.node !== node) message.origins.push(form.node.origin);
      return selectContext(forms, selectCount, message, (form) => {
        shown.add(form);
        return readVariant(form.node, message, readText);
      });
    });

  const message = build(base, family);
  const messages = [message];
  if (family.some((form) => !form.category && !shown.has(form))) {
    const key = `${base}.without-count`;
    const uncounted = family.filter((form) => !form.category);
    remark(message, 'import-renamed', 'the text for a call with no count', `the key "${key}"`);
    messages.push(build(key, uncounted));
  }
  const suffixes = new Set(family.map(({ context, category }) => `${context}_${category}`));
  if (suffixes.size === 2 && suffixes.has('_') && suffixes.has('_other')) {
    const hint = 'pass $count. If the two are separate messages, rename one and import again.';
    remark(message, 'import-reading', 'is read as the singular of the key that ends in _other', hint);
  }
  if (shown.size < family.length) remark(message, 'import-simplified', 'One of its forms is defined twice.');
  return messages;
}

function selectContext(
  forms: Written[],
  selectCount: CountSelector,
  message: Message,
  read: (form: Written) => Part[],
): Part[] {
  const contexts = [...new Set(forms.map(({ context }) => context))].filter(Boolean);
  if (contexts.length > 0) {
    const hint = 'pass $context. If these are separate messages, name the keys that do have contexts with --context.';
    remark(message, 'import-reading', `is read as one message with the contexts ${list(contexts)}`, hint);
  }
  const choices = contexts.map((context): [string, Part[]] => [
    toVariantKey(context, message),
    selectCount(forms, context, read),
  ]);
  if (forms.some(({ context }) => !context))
    choices.push([defaultKey(choices.map(([key]) => key)), selectCount(forms, '', read)]);
  return select(variable('context'), choices);
}
