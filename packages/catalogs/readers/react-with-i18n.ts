import { findDestinationFault } from '../../compiler/resolve/destination.ts';
import { quote } from '../../diagnostics/wording.ts';
import { parseData } from '../input/data.ts';
import type { InputFile } from '../input/files.ts';
import { isKnownLanguage, tagOfKey } from '../input/locale-name.ts';
import { flatten, type Group, objectNode } from '../input/tree.ts';
import { type Catalog, type Message, remark } from '../model/catalog.ts';
import { type Part, splitText, type Tag } from '../model/parts.ts';
import { type Bundle, type Reader, readLeaf, toCatalog, withPrefixes } from './reader.ts';

/** react-with-i18n: one object of locales, or a file for each, with nested keys and inline markdown. */
export const readReactWithI18n: Reader = (files, _, diagnostics) => {
  const parsed = files.flatMap((file) => {
    const namesLocale = isKnownLanguage(file.locale);
    const root = parseData(file.source, diagnostics, (object) => namesLocale || holdsGroups(object));
    if (!root) return [];
    // The content goes first, since a name such as my-texts.js is a language tag too.
    return namesLocale && !holdsLocales(root) ? { ...file, root } : splitLocales(file, root);
  });
  // The library merges the bundles of nested providers, so files add to one set of keys.
  return withPrefixes(parsed.map((bundle) => ({ ...bundle, namespace: '' }))).map(readBundle);
};

const ATOM = /`(?<code>.*?)`|\[(?<name>[^[]+?)\]\((?<to>(?:[^()]|\([^()]*\))+|[^)]+)\)/g;
const EMPHASIS = /(\*\*\*|___|\*\*|__|~~|\*|_)(.+?)\1/g;
const TAGS: Record<string, Tag[]> = {
  '***': ['strong', 'em'],
  ___: ['strong', 'em'],
  '**': ['strong'],
  __: ['strong'],
  '*': ['em'],
  _: ['em'],
  '~~': ['del'],
};

function holdsGroups({ members }: Group): boolean {
  return [...members.values()].some(({ type }) => type === 'group');
}

function holdsLocales({ members }: Group): boolean {
  return [...members].filter(([key, { type }]) => type === 'group' && isKnownLanguage(key)).length * 2 > members.size;
}

function splitLocales({ source }: InputFile, { members, replaced }: Group): Omit<Bundle, 'prefix'>[] {
  return [...replaced, ...members].map(([locale, node]) => {
    const root = node.type === 'group' ? node : objectNode(node.origin, [[locale, node]]);
    return { source, locale, tag: tagOfKey(locale), namespace: '', root };
  });
}

function readBundle(bundle: Bundle): Catalog {
  const messages = flatten(bundle.root, '').map(([key, node]) => readLeaf(key, node, readMarkdown));
  return toCatalog(bundle, messages);
}

/** Emphasis is sought with code and links blanked out, so that the underscores of an address open none. */
function readMarkdown(text: string, message: Message): Part[] {
  const readAtoms = (start: number, end?: number): Part[] =>
    splitText(text.slice(start, end), ATOM, ({ groups: { code, name = '', to = '' } = {} }) =>
      code === undefined ? readLink(name, to, message) : { type: 'element', tag: 'code', children: [code] },
    );

  const parts: Part[][] = [];
  let end = 0;
  const blanked = text.replace(ATOM, (atom) => ' '.repeat(atom.length));
  for (const { 0: whole, 1: delimiter = '', index } of blanked.matchAll(EMPHASIS)) {
    const before = readAtoms(end, index);
    end = index + whole.length;
    const content = readMarkdown(text.slice(index + delimiter.length, end - delimiter.length), message);
    const tags = TAGS[delimiter] ?? [];
    parts.push(
      before,
      tags.reduceRight<Part[]>((children, tag) => [{ type: 'element', tag, children }], content),
    );
  }
  return [...parts.flat(), ...readAtoms(end)];
}

function readLink(name: string, written: string, message: Message): Part | Part[] {
  const children = readMarkdown(name, message);
  const to = written.trim().replace(/[\s{}]/g, encodeURIComponent);
  const kind = /^[/#]/.test(to) ? 'internal' : 'external';
  if (!findDestinationFault(kind, to)) return { type: 'link', kind, to, children };
  const change = `A link leads to a route, an #id or an http(s) address, so the one to ${quote(written)} is now text.`;
  remark(message, 'import-simplified', change);
  return children;
}
