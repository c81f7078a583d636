import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isKnownLanguage } from '../../catalogs/input/locale-name.ts';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type PoFile, readPoFile } from '../../po/file/read.ts';

/** Reads the PO files that some paths name or hold, by locale. `tags` are the site's, the default one first. */
export function readPoFiles(
  paths: string[],
  root: string,
  tags: string[],
  diagnostics: Diagnostic[],
): Map<string, PoFile> {
  const files = new Set(paths.flatMap(listFiles));
  const byTag = new Map<string, PoFile>();
  for (const absolute of withProgress('Reading PO files', [...files])) {
    const po = readPoFile(projectPath(root, absolute), readFileSync(absolute), diagnostics);
    if (!po) continue;
    const declared = toTag(po.headers.Language ?? '');
    const names = [
      path.basename(absolute).replace(/\.po$/i, ''),
      path.basename(path.dirname(absolute).replace(/[/\\]LC_MESSAGES$/, '')),
    ];
    const [named, ofFolder] = names
      .map(toTag)
      .map((it) => (it && (tags.includes(it) || isKnownLanguage(it)) ? it : undefined));
    const tag = named ?? declared ?? ofFolder;
    const problem = findProblem(tag, declared, tags, byTag);
    if (problem) diagnostics.push(diagnose('po-locale', { file: po.file }, problem));
    // A tool may keep the source's own file beside the others.
    else if (
      tag !== tags[0] ||
      po.entries.some(({ msgid, msgstr }) => msgstr.some((it) => it !== '' && !msgid.includes(it)))
    )
      byTag.set(tag as string, po);
  }
  const ofSource = byTag.get(tags[0] as string);
  if (ofSource) diagnostics.push(diagnose('po-locale', { file: ofSource.file }, `${tags[0]} is the default locale`));
  byTag.delete(tags[0] as string);
  return byTag;
}

function listFiles(given: string): string[] {
  const stats = statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new Misuse(`there is no file or folder "${given}".`);
  const files = stats.isDirectory()
    ? findFiles(given, '**/*.po').map((it) => path.resolve(given, it))
    : [path.resolve(given)];
  if (files.length === 0) throw new Misuse(`there is no .po file in ${given}.`);
  // A shell's `po/*` takes in the template too.
  return files.filter((it) => !it.endsWith('.pot'));
}

/** gettext writes a script after the region, as in `sr@latin`. */
function toTag(name: string): string | undefined {
  return canonicalTag(
    name.replace(/^([a-z]+)(.*)@latin$/, '$1-Latn$2').replace(/^([a-z]+)(.*)@cyrillic$/, '$1-Cyrl$2'),
  );
}

function findProblem(
  tag: string | undefined,
  declared: string | undefined,
  tags: string[],
  taken: Map<string, PoFile>,
): string | undefined {
  if (tag === undefined) return 'neither its name nor its header gives a language';
  const languageOf = (it: string): string | undefined => it.split('-')[0];
  // A copy of the template may still say the source's language.
  if (declared && declared !== tags[0] && languageOf(declared) !== languageOf(tag))
    return `its name says ${tag}, and its header says ${declared}`;
  const other = taken.get(tag);
  return other && `${other.file} is for ${tag} too`;
}
