import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { count } from '../../diagnostics/wording.ts';
import type { Entry } from '../../po/entry.ts';
import { type Exporting, exportLocale, exportTemplate, type Heading } from '../../po/export.ts';
import { type PoFile, readPoFile } from '../../po/file/read.ts';
import { hasText } from '../../po/three-way.ts';
import { toTag } from './po-files.ts';

/** Where one kind of PO file goes. `folder` is as the user gave it, and `template` is a name in it. */
interface Destination {
  root: string;
  folder: string;
  template: string;
  heading: Heading;
}

/** A folder that `export` fills with a template and a file for each locale. */
export class PoFolder {
  /** What there is to write, by absolute path. */
  readonly output = new Map<string, Uint8Array>();
  readonly #destination: Destination;
  readonly #diagnostics: Diagnostic[];
  readonly #kept: string[] = [];
  #locales = 0;

  constructor(destination: Destination, diagnostics: Diagnostic[]) {
    this.#destination = destination;
    this.#diagnostics = diagnostics;
  }

  /** Adds the template, unless somebody has translated in the one that is there. */
  addTemplate(entries: Entry[]): void {
    const { folder, template, heading } = this.#destination;
    const absolute = path.resolve(folder, template);
    const bytes = exportTemplate(heading, entries);
    const isSame = existsSync(absolute) && readFileSync(absolute).equals(bytes);
    const previous = isSame ? undefined : this.#read(template, []);
    const filled = previous?.entries.filter(hasText).length;
    if (filled) this.#diagnostics.push(diagnose('po-filled-template', { file: previous.file }, filled));
    else this.output.set(absolute, bytes);
  }

  /** Adds a locale's file, given the one that it replaces. That keeps its name, which an editor may spell `pt_BR.po`. */
  addLocale<Kind extends Entry>(tag: string, describe: (previous: PoFile) => Exporting<Kind>): void {
    const { folder, heading } = this.#destination;
    const [name = `${tag}.po`, ...others] = findFiles(path.resolve(folder), '*.po').filter(
      (it) => toTag(it.slice(0, -3)) === tag,
    );
    for (const other of others) this.#diagnostics.push(diagnose('po-second-file', { file: this.#nameOf(other) }, name));
    const { bytes, unmerged } = exportLocale(heading, describe(this.#read(name, this.#diagnostics)), this.#diagnostics);
    this.output.set(path.resolve(folder, name), bytes);
    this.#locales++;
    if (unmerged > 0)
      this.#kept.push(`${path.join(folder, name)} keeps ${count(unmerged, 'translation')} that merge has not taken.`);
  }

  /** The lines that say what was written. */
  summarize(): string[] {
    const { folder, template } = this.#destination;
    const files = [...(this.output.size > this.#locales ? [template] : []), count(this.#locales, 'PO file')];
    return this.output.size > 0 ? [`Wrote ${files.join(' and ')} to ${folder}.`, ...this.#kept] : [];
  }

  #read(name: string, diagnostics: Diagnostic[]): PoFile {
    const [absolute, file] = [path.resolve(this.#destination.folder, name), this.#nameOf(name)];
    const found = existsSync(absolute) ? readPoFile(file, readFileSync(absolute), diagnostics) : undefined;
    return found ?? { file, headers: {}, entries: [], obsolete: [] };
  }

  #nameOf(name: string): string {
    return projectPath(this.#destination.root, path.resolve(this.#destination.folder, name));
  }
}
