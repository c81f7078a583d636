import { isKnownToIntl } from '../../../compiler/locales/describe.ts';
import { list } from '../../../diagnostics/wording.ts';
import { createMessage, type Message, remark } from '../catalog.ts';
import { groupBy } from '../group.ts';
import { defaultKey, toVariantKey } from '../identifier.ts';
import { flatten, joinKeys, type Node } from '../input/tree.ts';
import { type Part, select, type Value, variable } from '../parts.ts';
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
    const messages = [...families].flatMap((family) => readFamily(family, bundle.tag, readText));
    return toCatalog(bundle, messages);
  });
};

type Written = Form & { node: Node };
type Family = [Written, ...Written[]];

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

function withoutColon(key: string): string {
  return keyOfPath(key.replace(':', '.'));
}

function readFamily(family: Family, tag: string | undefined, readText: TextReader): Message[] {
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
      return selectContext(forms, tag, message, (form) => {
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
  if (
    family
      .map(({ context, category }) => context + category)
      .sort()
      .join() === ',other'
  ) {
    const hint = 'pass $count. If the two are separate messages, rename one and import again.';
    remark(message, 'import-reading', 'is read as the singular of the key that ends in _other', hint);
  }
  if (shown.size < family.length) remark(message, 'import-simplified', 'One of its forms is defined twice.');
  return messages;
}

function selectContext(
  forms: Written[],
  tag: string | undefined,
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
    selectCount(forms, context, tag, read),
  ]);
  if (forms.some(({ context }) => !context))
    choices.push([defaultKey(choices.map(([key]) => key)), selectCount(forms, '', tag, read)]);
  return select(variable('context'), choices);
}

/** Asks, for each category, which form i18next would show, and keeps the variants that differ from `other`. */
function selectCount(
  forms: Written[],
  context: string,
  tag: string | undefined,
  read: (form: Written) => Part[],
): Part[] {
  const own = forms.filter((form) => form.context === context);
  const isOrdinal = forms.some((form) => form.isOrdinal);
  const rules = new Intl.PluralRules(tag && isKnownToIntl(tag) ? tag : 'en', {
    type: isOrdinal ? 'ordinal' : 'cardinal',
  });
  const find = (inContext: string, ...categories: string[]): Written[] =>
    categories.flatMap((it) => forms.filter((form) => form.context === inContext && form.category === it));
  const lookUp = (...categories: string[]): Written =>
    [
      ...find(context, ...categories, ''),
      ...find('', ...categories, ''),
      ...find(context, 'other'),
      ...find('', 'other'),
      ...own,
    ][0] as Written;

  const inUse: string[] = rules.resolvedOptions().pluralCategories;
  // `_zero` is for the number 0 in every language. A form for a category that the language lacks is kept all the same.
  const categories = CATEGORIES.filter(
    (it) => inUse.includes(it) || ((it !== 'zero' || isOrdinal) && own.some(({ category }) => category === it)),
  );
  const other = lookUp('other');
  const zero = lookUp('zero', rules.select(0));
  const choices: [string, Written][] = categories.map((category) => [category, lookUp(category)]);
  if (!isOrdinal && zero.category === 'zero' && !inUse.includes('zero')) choices.unshift(['0', zero]);

  const count = variable('count');
  const selector: Value = isOrdinal
    ? { type: 'call', name: 'NUMBER', operand: count, options: { type: 'ordinal' } }
    : count;
  const distinct = choices.filter(([key, form]) => key === 'other' || form !== other);
  return select(
    selector,
    distinct.map(([key, form]) => [key, read(form)]),
  );
}
