import { statSync } from 'node:fs';
import path from 'node:path';
import { findFiles, isInside, readBytes } from '../../compiler/read/catalog-files.ts';
import { decode } from '../../compiler/read/decode.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import { isKnownLanguage, type Naming, nameByPath } from './locale-name.ts';

/** A file to import. */
export interface InputFile extends Naming {
  source: Source;
  /** Its path in the folder that is imported, without its extension. */
  name: string;
}

/** What to read. The paths are absolute. */
export interface InputPaths {
  /** Diagnostics name files from here. */
  root: string;
  /** A file, or a folder to search. */
  input: string;
  /** The folder that is written to, which is no input even when it lies in the folder that is searched. */
  out: string;
}

/** Reads one file, or each file in a folder that has one of the extensions. `tag` overrules what their paths say. */
export function readInputFiles(
  { root, input, out }: InputPaths,
  extensions: string[],
  tag: string | undefined,
  diagnostics: Diagnostic[],
): InputFile[] {
  const isFolder = statSync(input).isDirectory();
  const folder = isFolder ? input : path.dirname(input);
  const isOutput = (relative: string): boolean => !isInside(out, input) && isInside(out, path.join(input, relative));
  const found = isFolder
    ? findFiles(input, `**/*@(${extensions.join('|')})`).filter((relative) => !isOutput(relative))
    : [path.basename(input)];

  return found.flatMap((relative) => {
    const content = readBytes(root, path.join(folder, relative), diagnostics);
    if (!content) return [];
    const source = decode(content.file, content.bytes);
    if (!('text' in source)) {
      diagnostics.push(source);
      return [];
    }
    const name = relative.replace(/\.[^./]*$/, '');
    return { source, name, ...(tag ? { locale: tag, tag, namespace: name } : namingIn(folder, name)) };
  });
}

/** The path that was given may itself hold the locale, as `locales/en` and `locales/en/common.json` do. */
function namingIn(folder: string, name: string): Naming {
  const naming = nameByPath(name);
  const outer = path.basename(folder);
  return !isKnownLanguage(naming.locale) && isKnownLanguage(outer) ? nameByPath(`${outer}/${name}`) : naming;
}
