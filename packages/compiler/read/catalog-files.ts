import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { compareText, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { LIMITS } from '../limits.ts';
import { canonicalTag } from '../locales/tag.ts';

/** Where a project keeps its catalogs. The paths are absolute. */
export interface Folders {
  /** Diagnostics name files from here. */
  root: string;
  messages: string;
  /** Searched for catalogs beside components, such as `Search.es.ftl`. */
  components?: string | undefined;
  /** Locales that the site has, whether or not they have a catalog. */
  declared?: string[];
}

/** A file's content, not yet decoded. */
export interface FileBytes {
  file: string;
  bytes: Uint8Array;
}

/** A catalog file and its locale. */
export interface CatalogFile extends FileBytes {
  tag: string;
}

/** Finds and reads every catalog file, in an order that is the same on every machine. */
export function readCatalogFiles(folders: Folders, diagnostics: Diagnostic[]): CatalogFile[] {
  const folder = projectPath(folders.root, folders.messages) || '.';
  const spellings = new Map<string, { name: string; file: string }>();
  const files: CatalogFile[] = [];
  const add = (absolute: string, tag: string): void => {
    const content = readBytes(folders.root, absolute, diagnostics);
    // An unreadable file still makes its locale exist, or its one error would bring others.
    files.push({ file: projectPath(folders.root, absolute), bytes: new Uint8Array(), ...content, tag });
  };

  const found = findFiles(folders.messages, '**/*.ftl');
  const declared = folders.declared ?? [];
  if (found.length + declared.length === 0)
    diagnostics.push(diagnose('no-messages', undefined, folder, existsSync(folders.messages)));
  for (const relative of found) {
    const absolute = path.join(folders.messages, relative);
    const file = projectPath(folders.root, absolute);
    const name = relative.replace(/\/.*|\.ftl$/is, '');
    const tag = canonicalTag(name);
    if (tag === undefined) {
      diagnostics.push(diagnose('bad-locale-name', { file }, name));
      continue;
    }
    const first = spellings.get(tag) ?? { name, file };
    if (!spellings.has(tag) && isRenamed(name, tag)) diagnostics.push(diagnose('locale-renamed', { file }, name, tag));
    spellings.set(tag, first);
    if (first.name === name) add(absolute, tag);
    else diagnostics.push(diagnose('locale-spelled-twice', { file }, tag, first.file));
  }

  for (const tag of declared.filter((it) => !spellings.has(it))) {
    const file = `${folder}/${tag}.ftl`;
    spellings.set(tag, { name: tag, file });
    files.push({ file, bytes: new Uint8Array(), tag });
  }

  for (const relative of findFiles(folders.messages, '**/*.ftl.txt')) {
    const file = projectPath(folders.root, path.join(folders.messages, relative));
    diagnostics.push(diagnose('misnamed-catalog', { file }, path.posix.basename(relative).slice(0, -'.txt'.length)));
  }
  for (const absolute of componentCatalogs(folders)) {
    const file = projectPath(folders.root, absolute);
    const name = path.basename(absolute).split('.').at(-2) ?? '';
    const tag = canonicalTag(name);
    if (tag !== undefined && spellings.has(tag)) add(absolute, tag);
    else if (spellings.size > 0) diagnostics.push(diagnose('stray-catalog', { file }, tag ?? name, folder));
  }
  return files;
}

/** Reads a file, unless it is too large or unreadable, which is reported. */
export function readBytes(root: string, absolute: string, diagnostics: Diagnostic[]): FileBytes | undefined {
  const file = projectPath(root, absolute);
  try {
    if (statSync(absolute).size <= LIMITS.fileBytes) return { file, bytes: readFileSync(absolute) };
    diagnostics.push(diagnose('file-too-large', { file }));
  } catch (error) {
    diagnostics.push(diagnose('unreadable-file', { file }, (error as NodeJS.ErrnoException).code ?? String(error)));
  }
  return undefined;
}

/** A path as diagnostics show it: from the root, with forward slashes. */
export function projectPath(root: string, absolute: string): string {
  return path.relative(root, absolute).split(path.sep).join('/');
}

/** The files under a folder that match a glob, sorted, with forward slashes. A missing folder has none. */
export function findFiles(cwd: string, glob: string, { dot = false } = {}): string[] {
  const ignore = ['**/node_modules/**'];
  return globSync(glob, { cwd, dot, ignore, caseSensitiveMatch: false, expandDirectories: false }).sort(compareText);
}

/** Whether a path is the folder or lies in it. */
export function isInside(folder: string, absolute: string): boolean {
  const relative = path.relative(folder, absolute);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Whether a tag has been replaced by another, as `iw` by `he`, and is not merely spelled another way. */
function isRenamed(name: string, tag: string): boolean {
  return name.replaceAll('_', '-').toLowerCase() !== tag.toLowerCase();
}

function componentCatalogs({ components, messages }: Folders): string[] {
  if (components === undefined) return [];
  return findFiles(components, '**/*.*.ftl')
    .map((relative) => path.join(components, relative))
    .filter((absolute) => !isInside(messages, absolute));
}
