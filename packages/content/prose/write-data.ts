// Writes the data of a translation: its front matter, or all of a data file. It holds only what differs from the source,
// and what someone has written in it by hand stays as it is.
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, modify } from 'jsonc-parser';
import { stringify as stringifyToml } from 'smol-toml';
import { isMap, parseDocument } from 'yaml';
import type { DataPath } from '../text/data-prose.ts';
import { applyChanges, type Change, compareData, valueAt } from '../text/merge.ts';
import { type Data, dataOf, isPlainObject, MARKDOWN, type TextFile } from '../text/text-file.ts';
import type { Comparison } from './comparison.ts';
import type { Passage } from './passage.ts';

/** A text stays on one line, so that no line of it can be taken for a fence or a key. */
const YAML_STYLE = {
  defaultStringType: 'QUOTE_DOUBLE',
  defaultKeyType: 'PLAIN',
  doubleQuotedAsJSON: true,
  lineWidth: 0,
} as const;

/**
 * The data of a translation, with new texts for some of the source's passages.
 * @param inherited The source's data, with its paths as they lead from the translation's folder.
 */
export function planData(comparison: Comparison, typed: ReadonlyMap<Passage, string>, inherited: unknown): unknown {
  const { source, translation, isNamed } = comparison.files;
  const original = dataOf(source);
  const own = translation ? dataOf(translation, original) : Array.isArray(original) ? [] : {};
  const ownChanges = isNamed ? compareData(original, own).changes : [];
  const ownValues = new Map(ownChanges.map(({ path, value }) => [String(path), value]));
  const ownValueAt = (path: DataPath = []): unknown => (isNamed ? ownValues.get(String(path)) : valueAt(own, path));

  const pairs = comparison.pairs.filter((it) => it.source.path && it.source.isProse);
  const moved = pairs.flatMap(({ source, translation }) =>
    translation && String(translation.path) !== String(source.path) ? translation : [],
  );
  const outdated = [
    ...moved,
    ...comparison.dropped,
    ...pairs.flatMap(({ state, source, translation }) =>
      state === 'missing' && translation && translation.hash !== source.hash ? translation : [],
    ),
  ];
  const vacated = outdated.flatMap(({ path }) => (path ? [path] : []));
  const changes = pairs.flatMap(({ source, translation, state }): Change[] => {
    const value = typed.get(source) ?? (translation && state !== 'missing' ? ownValueAt(translation.path) : undefined);
    return value === undefined ? [] : [{ path: source.path ?? [], value }];
  });
  const differs = ({ path, value }: Change): boolean =>
    value !== valueAt(original, path) || (!isNamed && hasValue(own, path));
  if (!isNamed) return layOver(own as Data, inherited, changes.filter(differs), vacated);

  const replaced = new Set([...vacated, ...changes.map(({ path }) => path)].map(String));
  return toSparse(original, [
    ...ownChanges.filter(({ path }) => !replaced.has(String(path))),
    ...changes.filter(differs),
  ]);
}

/** The text of a file's data, or of its front matter with the fences. Keys that are as they were keep their lines. */
export function writeData(data: unknown, file: string, source: TextFile, translation: TextFile | undefined): string {
  const before = translation?.source.text.slice(0, translation.bodyStart) ?? '';
  const own = translation && dataOf(translation);
  if (isDeepStrictEqual(data, own) && (before !== '' || source.bodyStart === 0)) return before;
  const keys = isPlainObject(data) && isPlainObject(own) ? Object.keys({ ...own, ...data }) : undefined;
  const changed = keys?.filter((key) => !isDeepStrictEqual((data as Data)[key], (own as Data)[key]));

  if (file.endsWith('.json')) {
    const formattingOptions = {
      insertSpaces: !/^\t/m.test(source.source.text),
      tabSize: /^ +/m.exec(source.source.text)?.[0].length ?? 2,
    };
    const set = (text: string, key: string): string =>
      applyEdits(text, modify(text, [key], (data as Data)[key], { formattingOptions }));
    return (
      changed?.reduce(set, before) ??
      `${JSON.stringify(data, null, formattingOptions.insertSpaces ? formattingOptions.tabSize : '\t')}\n`
    );
  }
  if (file.endsWith('.toml')) return stringifyToml(data);
  if (before.trimStart().startsWith('+++')) return `+++\n${stringifyToml(data).trim()}\n+++`;

  const isMarkdown = MARKDOWN.test(file);
  if (isMarkdown && before === '' && source.bodyStart === 0 && Object.keys(data as Data).length === 0) return '';
  const document = parseDocument(isMarkdown ? before.replace(/^\s*---\n?|---$/g, '') : before, {
    customTags: ['timestamp'],
    merge: true,
  });
  if (changed && isMap(document.contents))
    for (const key of changed)
      key in (data as Data) ? document.set(key, document.createNode((data as Data)[key])) : document.delete(key);
  else document.contents = document.createNode(data) as typeof document.contents;
  const yaml = document.toString(YAML_STYLE);
  return isMarkdown ? `---\n${yaml === '{}\n' ? '' : yaml}---` : yaml;
}

/** A file's text, from its data as `writeData` gives that and its Markdown. */
export function joinFile(head: string, body: string): string {
  if (head === '') return body.replace(/^\n+/, '');
  return body === '' || body.startsWith('\n') ? head + body : `${head}\n${body}`;
}

/** In front matter a list is taken whole, so one that has a translated item is written out. */
function layOver(own: Data, inherited: unknown, changes: Change[], vacated: DataPath[]): Data {
  const data = applyChanges(own, []) as Data;
  const upToList = (path: DataPath): DataPath =>
    path.slice(
      0,
      [...path, 0].findIndex((it) => typeof it === 'number'),
    );
  for (const path of vacated.map(upToList).filter((it) => hasValue(data, it)))
    delete (valueAt(data, path.slice(0, -1)) as Data)[path.at(-1) ?? ''];
  for (const { path, value } of changes) {
    const list = upToList(path);
    if (list.length < path.length && !hasValue(data, path))
      setValue(data, list, applyChanges(valueAt(inherited, list), []));
    setValue(data, path, value);
  }
  // A list that has been written out anew has lost the items that were set before.
  for (const { path, value } of changes) setValue(data, path, value);
  return data;
}

/** Only the changed values. An item of a list goes by its id, or else keeps its place among empty ones. */
function toSparse(original: unknown, changes: Change[], depth = 0): unknown {
  const whole = changes.find(({ path }) => path.length === depth);
  if (whole) return whole.value;
  const within = (key: string | number): Change[] => changes.filter(({ path }) => path[depth] === key);
  const keys = [...new Set(changes.map(({ path }) => path[depth] as string | number))];
  if (!Array.isArray(original)) {
    const used = Object.keys(original as Data).filter((key) => keys.includes(key));
    return Object.fromEntries(used.map((key) => [key, toSparse((original as Data)[key], within(key), depth + 1)]));
  }
  const hasIds = original.every((it) => isPlainObject(it) && it.id !== undefined);
  return original.slice(0, Math.max(-1, ...(keys as number[])) + 1).flatMap((item, index) => {
    if (!keys.includes(index)) return hasIds ? [] : [isPlainObject(item) ? {} : null];
    const sparse = toSparse(item, within(index), depth + 1);
    return [hasIds ? { id: item.id, ...(sparse as Data) } : sparse];
  });
}

/** Whether a path leads to a value. */
export function hasValue(data: unknown, path: DataPath): boolean {
  return (
    path.reduce(
      (value, key) =>
        typeof value === 'object' && value && Object.hasOwn(value, key) ? (value as Data)[key] : undefined,
      data,
    ) !== undefined
  );
}

function setValue(data: Data, path: DataPath, value: unknown): void {
  const parent = path.slice(0, -1).reduce((object: Data, key) => {
    if (typeof object[key] !== 'object' || object[key] === null) object[key] = {};
    return object[key] as Data;
  }, data);
  parent[path.at(-1) ?? ''] = value;
}
