import { groupBy } from '../../runtime/group.ts';
import { parseData } from '../input/data.ts';
import type { InputFile } from '../input/files.ts';
import { isKnownLanguage, tagOfKey } from '../input/locale-name.ts';
import { flatten, type Group, groupsIn, type Node } from '../input/tree.ts';
import { type Catalog, remark } from '../model/catalog.ts';
import { keyOfPath, type Reader, readLeaf, toCatalog } from './reader.ts';

/** react-text: each id holds an object of locales, and their text has no syntax. */
export const readReactText: Reader = createReader({ fallsBack: false });

/** usetranslate: like react-text, but it passes over an empty text, and `name` is a label for developers. */
export const readUseTranslate: Reader = createReader({ fallsBack: true });

function createReader({ fallsBack }: { fallsBack: boolean }): Reader {
  return (files, _, diagnostics) => {
    const parsed = files.flatMap((file) => {
      const root = parseData(file.source, diagnostics, isDictionary);
      return root ? { file, root } : [];
    });
    // Each component keeps a dictionary of its own, so the same id in two files is two messages.
    const prefixOf = ({ name }: InputFile): string => (parsed.length > 1 ? keyOfPath(name) : '');
    return parsed.flatMap(({ file, root }) => readDictionary(file, root, prefixOf(file), fallsBack));
  };
}

function readDictionary(file: InputFile, root: Group, prefix: string, fallsBack: boolean): Catalog[] {
  const entries = flatten(root, prefix, holdsMessages);
  const isLabel = (name: string, node: Node): boolean => fallsBack && name === 'name' && node.type === 'text';
  const locales = new Set(
    entries.flatMap(([, entry]) =>
      entry.type === 'group' ? [...entry.members].filter((it) => !isLabel(...it)).map(([locale]) => locale) : [],
    ),
  );
  const valid = [...locales].filter(tagOfKey);

  const translations = entries.flatMap(([key, entry]) => {
    // A text in the place of the locales is shown in all of them.
    if (entry.type !== 'group') return valid.map((locale) => ({ locale, message: readLeaf(key, entry, asText) }));
    const label = entry.members.get('name');
    const members = [...entry.members].filter((member) => !isLabel(...member));
    const hasText = members.some(([, node]) => !isBlank(node));
    return members.map(([locale, node]) => {
      const message = readLeaf(key, node, asText);
      if (fallsBack && label?.type === 'text') message.comment = label.text.split('\n');
      if (fallsBack && hasText && isBlank(node)) {
        message.values.clear();
        const reading = `is empty in ${locale}, so it is left untranslated`;
        remark(message, 'import-reading', reading, 'it falls back to another locale, as it did before.');
      }
      return { locale, message };
    });
  });

  return Array.from(
    groupBy(translations, ({ locale }) => locale),
    ([locale, group], index) => {
      const entries = group.map(({ message }) => message);
      const naming = { locale, tag: tagOfKey(locale), namespace: '' };
      // Replaced keys belong to the file and not to a locale, so only its first catalog keeps them.
      if (index === 0) return toCatalog({ ...naming, source: file.source, root, prefix }, entries);
      return { ...naming, file: file.source.file, entries };
    },
  );
}

function isDictionary(object: Group): boolean {
  return groupsIn(object, '')
    .slice(1)
    .some(([, { members }]) => [...members.keys()].some((key) => isKnownLanguage(key) || tagOfKey(key)?.includes('-')));
}

function holdsMessages({ members }: Group): boolean {
  return [...members.values()].some(({ type }) => type === 'group') && ![...members.keys()].every(isKnownLanguage);
}

function isBlank(node: Node): boolean {
  return node.type === 'text' && node.text === '';
}

function asText(text: string): string[] {
  return [text];
}
