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

/** What the user says of locales, which overrules what paths say. */
export interface GivenLocales {
  /** The locale of all the files. */
  tag?: string | undefined;
  /** By the name of a folder or a file, such as `templates`, its locale. */
  aliases: Map<string, string>;
}

/** Reads one file, or each file in a folder that has one of the extensions. */
export function readInputFiles(
  { root, input, out }: InputPaths,
  extensions: string[],
  { tag, aliases }: GivenLocales,
  diagnostics: Diagnostic[],
): InputFile[] {
  const isFolder = statSync(input).isDirectory();
  const folder = isFolder ? input : path.dirname(input);
  const isOutput = (relative: string): boolean => !isInside(out, input) && isInside(out, path.join(input, relative));
  const found = isFolder
    ? findFiles(input, `**/*@(${extensions.join('|')})`).filter((relative) => !isOutput(relative))
    : [path.basename(input)];

  const nameOf = (relative: string): string => relative.replace(/\.[^./]*$/, '');
  const withAliases = (name: string): string => name.replace(/[^/.]+/g, (segment) => aliases.get(segment) ?? segment);
  // The path that was given may itself hold the locale, as `locales/en` and `locales/en/common.json` do.
  const outer = withAliases(path.basename(folder));
  const namesLocales = found.some((relative) => isKnownLanguage(nameByPath(withAliases(nameOf(relative))).locale));
  // `in` is an old tag of Indonesian, but as a folder's name it means the input.
  const prefix = !namesLocales && isKnownLanguage(outer) && outer !== 'in' ? `${outer}/` : '';

  return found.flatMap((relative) => {
    const content = readBytes(root, path.join(folder, relative), diagnostics);
    if (!content) return [];
    const source = decode(content.file, content.bytes);
    if (!('text' in source)) {
      diagnostics.push(source);
      return [];
    }
    const name = nameOf(relative);
    return { source, name, ...(tag ? { locale: tag, tag, namespace: name } : nameByPath(prefix + withAliases(name))) };
  });
}
