import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { catalogFileOf } from '../../astro/project/catalog-file.ts';
import type { Project } from '../../astro/project/project.ts';
import { isKnownLanguage } from '../../catalogs/input/locale-name.ts';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { withProgress } from '../../diagnostics/progress.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { fileOf } from '../../po/entry.ts';
import { type PoFile, readPoFile } from '../../po/file/read.ts';
import { hasText } from '../../po/three-way.ts';
import { groupBy } from '../../runtime/group.ts';

/** A locale's PO files, by what their entries are for. */
export type LocaleFiles = Partial<Record<'messages' | 'content', PoFile>>;

/** Reads the PO files that some paths name or hold, by locale. `tags` are the site's, the default one first. */
export function readPoFiles(
  paths: string[],
  project: Project,
  tags: string[],
  diagnostics: Diagnostic[],
): Map<string, LocaleFiles> {
  const { root } = project.config;
  const byTag = new Map<string, LocaleFiles>();
  for (const absolute of withProgress('Reading PO files', [...new Set(paths.flatMap(listFiles))])) {
    const po = readPoFile(projectPath(root, absolute), readFileSync(absolute), diagnostics);
    if (!po || (absolute.endsWith('.pot') && !po.entries.some(hasText))) continue;
    const declared = toTag(po.headers.Language ?? '');
    const names = [
      path.basename(absolute).replace(/\.pot?$/i, ''),
      path.basename(path.dirname(absolute).replace(/[/\\]LC_MESSAGES$/, '')),
    ];
    const [named, ofFolder] = names
      .map(toTag)
      .map((it) => (it && (tags.includes(it) || isKnownLanguage(it)) ? it : undefined));
    const tag = named ?? declared ?? ofFolder;
    // A tool may keep the source's own file beside the others.
    const isSource = po.entries.every(({ msgid, msgstr }) => msgstr.every((it) => it === '' || msgid.includes(it)));
    if (tag === tags[0] && isSource) continue;

    const parts = groupBy(po.entries, ({ context }) => (fileOf(context) ? 'content' : 'messages'));
    const files = byTag.get(tag ?? '') ?? {};
    const rival = [...parts.keys()].map((kind) => files[kind]).find(Boolean);
    const problem = findProblem(tag, declared, tags, rival);
    const near = tag && !tags.includes(tag) && tags.find((it) => fullTagOf(it) === fullTagOf(tag));
    if (problem || !tag) {
      diagnostics.push(diagnose('po-locale', { file: po.file }, problem ?? ''));
    } else if (near) {
      const catalog = projectPath(root, catalogFileOf(project, tag, 'main.ftl'));
      diagnostics.push(diagnose('po-near-locale', { file: po.file }, tag, near, catalog));
    } else {
      for (const [kind, entries] of parts) files[kind] = { ...po, entries };
      byTag.set(tag, files);
    }
  }
  return byTag;
}

/** The tag that a file's name or header stands for. gettext writes a script after the region, as in `sr@latin`. */
export function toTag(name: string): string | undefined {
  return canonicalTag(
    name.replace(/^([a-z]+)(.*)@latin$/, '$1-Latn$2').replace(/^([a-z]+)(.*)@cyrillic$/, '$1-Cyrl$2'),
  );
}

/** Templates come last. Somebody may have translated in one. */
function listFiles(given: string): string[] {
  const stats = statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new Misuse(`there is no file or folder "${given}".`);
  if (!stats.isDirectory()) return [path.resolve(given)];
  const files = ['**/*.po', '**/*.pot'].flatMap((glob) => findFiles(given, glob));
  if (files.length === 0) throw new Misuse(`there is no .po file in ${given}.`);
  return files.map((it) => path.resolve(given, it));
}

/** `es` and `es-ES` are both `es-Latn-ES`, which `es-MX` is not. */
function fullTagOf(tag: string): string {
  return new Intl.Locale(tag).maximize().toString();
}

function findProblem(
  tag: string | undefined,
  declared: string | undefined,
  tags: string[],
  rival: PoFile | undefined,
): string | undefined {
  if (tag === undefined) return 'neither its name nor its header gives a language';
  const languageOf = (it: string): string | undefined => it.split('-')[0];
  // A copy of the template may still say the source's language.
  if (declared && declared !== tags[0] && languageOf(declared) !== languageOf(tag))
    return `its name says ${tag}, and its header says ${declared}`;
  if (tag === tags[0]) return `${tag} is the default locale`;
  return rival && `${rival.file} is for ${tag} too`;
}
