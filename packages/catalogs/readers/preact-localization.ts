import { flatten, type Group } from '../input/tree.ts';
import { createMessage, type Message } from '../model/catalog.ts';
import { toVariable } from '../model/identifier.ts';
import { type Part, select, splitText, variable } from '../model/parts.ts';
import { parseBundles, type Reader, readLeaf, readVariant, toCatalog } from './reader.ts';

/** preact-localization: nested keys, `{{field}}`, and plurals that go by the exact number and not by language. */
export const readPreactLocalization: Reader = (files, _, diagnostics) =>
  parseBundles(files, diagnostics).map((bundle) => {
    const messages = flatten(bundle.root, bundle.prefix, (group) => !isPlural(group)).map(([key, node]) =>
      node.type === 'group'
        ? createMessage(key, node.origin, (message) => readPlural(node, message))
        : readLeaf(key, node, readText),
    );
    return toCatalog(bundle, messages);
  });

/** The variant of each form. `zero` and `other` are from preact-i18n, whose catalogs the library sets out to read. */
const FORMS = new Map([
  ['none', '0'],
  ['zero', '0'],
  ['one', '1'],
  ['singular', '1'],
  ['many', 'other'],
  ['plural', 'other'],
  ['other', 'other'],
]);

function isPlural({ isArray, members }: Group): boolean {
  if (isArray) return members.size > 0 && [...members.values()].every(({ type }) => type !== 'group');
  const keys = new Set(Array.from(members.keys(), (form) => FORMS.get(form)));
  // `none` and `other` by themselves are more likely the options of a form.
  const isOptions = members.has('other') && !keys.has('1');
  return keys.size === members.size && !keys.has(undefined) && keys.has('other') && !isOptions;
}

/** An array is indexed by the number, and its first item serves for 0 and for numbers past its end. */
function readPlural({ isArray, members }: Group, message: Message): Part[] {
  const keyOf = (form: string): string => FORMS.get(form) ?? (isArray && form === '0' ? 'other' : form);
  const choices = Array.from(members, ([form, node]): [string, Part[]] => [
    keyOf(form),
    readVariant(node, message, readText),
  ]);
  return select(
    variable('count'),
    choices.sort(([a], [b]) => Number(a === 'other') - Number(b === 'other')),
  );
}

function readText(text: string, message: Message): Part[] {
  return splitText(text, /\{\{([\w.-]+)\}\}/g, ([, field = '']) => toVariable(field, message));
}
