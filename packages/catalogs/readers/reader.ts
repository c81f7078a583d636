import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { isScript, parseData } from '../input/data.ts';
import type { InputFile } from '../input/files.ts';
import { type Group, groupsIn, joinKeys, type Node } from '../input/tree.ts';
import { type Catalog, createMessage, leaveOut, type Message, remark, textOf } from '../model/catalog.ts';
import type { Part } from '../model/parts.ts';

/** Reads the files of one library. It sees them all at once, since what a key means may show only in another locale. */
export type Reader = (files: InputFile[], options: ReaderOptions, diagnostics: Diagnostic[]) => Catalog[];

/** What the files cannot tell. */
export interface ReaderOptions {
  /** The keys of messages that are chosen by a context. */
  contexts: string[];
  /** The `MDFlavor` of i18n-react. */
  flavor: 0 | 1 | undefined;
  /** The `defaultNS` of i18next. */
  defaultNamespace: string | undefined;
  /** Whether HTML in the text is to become markup and slots. */
  markup: boolean;
}

/** One locale's object of messages. */
export interface Bundle extends Omit<InputFile, 'name'> {
  root: Group;
  /** What goes before each key: the namespace, where there are several. */
  prefix: string;
}

/** Parses files that each hold one locale. The keys of `defaultNamespace` get no prefix. */
export function parseBundles(files: InputFile[], diagnostics: Diagnostic[], defaultNamespace?: string): Bundle[] {
  const parsed = Array.from(withProgress('Reading catalogs', files), (file) => {
    if (file.locale === 'index' && isScript(file.source.file)) {
      diagnostics.push(
        diagnose('import-skipped', undefined, file.source.file, 'neither its path nor --locale gives it a locale'),
      );
      return [];
    }
    const root = parseData(file.source, diagnostics);
    return root ? { ...file, root } : [];
  });
  return withPrefixes(parsed.flat(), defaultNamespace);
}

/** Settles each prefix. A namespace that every locale's only file has tells nothing, and is dropped. */
export function withPrefixes(parsed: Omit<Bundle, 'prefix'>[], defaultNamespace?: string): Bundle[] {
  const namespaces = new Set(parsed.filter(({ tag }) => tag !== undefined).map(({ namespace }) => namespace));
  const isBare = (namespace: string): boolean => namespaces.size < 2 || namespace === defaultNamespace;
  return parsed.map((bundle) => ({ ...bundle, prefix: isBare(bundle.namespace) ? '' : keyOfPath(bundle.namespace) }));
}

/** A path as a dotted key. */
export function keyOfPath(path: string): string {
  return path.replaceAll('/', '.');
}

/** A bundle's catalog: its messages, and then what its repeated keys had before they were replaced. */
export function toCatalog({ source, locale, tag, namespace, root, prefix }: Bundle, messages: Message[]): Catalog {
  const replaced = groupsIn(root, prefix).flatMap(([key, group]) =>
    group.replaced.map(([name, { origin }]) =>
      createMessage(joinKeys(key, name), origin, (message) => leaveOut(message, 'The same key comes again below.')),
    ),
  );
  return { file: source.file, locale, tag, namespace, entries: [...messages, ...replaced] };
}

/** Reads a library's syntax in one text. */
export type TextReader = (text: string, message: Message) => Part[];

/** The message of a node that should be text. */
export function readLeaf(
  key: string,
  node: Node,
  readText: (text: string, message: Message) => Part[] | undefined,
): Message {
  return createMessage(key, node.origin, (message) =>
    node.type === 'text' ? readText(node.text, message) : leaveOut(message, `It is ${describe(node)}.`),
  );
}

/** The parts of a variant that should be text. Anything else leaves it empty, which is reported. */
export function readVariant(node: Node, message: Message, readText: TextReader): Part[] {
  if (node.type === 'text') return readText(node.text, message);
  const [written] = textOf(node.origin).split('\n', 1);
  remark(message, 'import-simplified', `One variant is ${describe(node)}, and is now blank: ${written}`);
  return [];
}

function describe(node: Exclude<Node, { type: 'text' }>): string {
  return node.type === 'opaque' ? node.what : 'an object';
}
