// The findings of an audit that are about whole files, and that no page of the probe shows.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Project } from '../../astro/project/project.ts';
import { matchGlobs } from '../../astro/project/routes/globs.ts';
import { pagesFolder } from '../../astro/project/routes/scan.ts';
import type { AuditedSite } from '../../audit/audit.ts';
import { describeOutput, languageOf, readOutput } from '../../audit/read-output.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { readName } from '../../content/files/pairing.ts';
import { isTextFile } from '../../content/text/text-file.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { isSilencedFile } from '../../extract/find/search.ts';
import type { Built, Output } from '../../proof/build.ts';
import { findLocalEndpoints } from '../init/find-endpoints.ts';

const KINDS = { feed: 'feed', 'per-entry': 'image for each entry', index: 'search index' };

/** The feeds, the images for each entry and the search indexes that the option `endpoints` does not name. */
export function findBuiltOnce({ config, plan }: Project, { outputs, files }: Built): Diagnostic[] {
  const kinds = new Map<string | undefined, string | undefined>();
  for (const [at, output] of outputs) if (!at.includes('manifest')) kinds.set(files.get(at), describeOutput(output));
  for (const { file, kind } of findLocalEndpoints(pagesFolder(config)))
    kinds.set(projectPath(config.root, file), KINDS[kind]);

  return plan.others.flatMap(({ file, route }) => {
    const kind = kinds.get(file);
    const isFinding = kind && !isSilencedFile(readFileSync(path.join(config.root, file), 'utf8'));
    return isFinding ? diagnose('built-once', { file }, route, kind) : [];
  });
}

/** The pages that another integration adds, as Starlight does, unless it has them translated into the probe's locale. */
export function findForeignPages(
  { config, settings }: Project,
  site: AuditedSite,
  { outputs, files }: Built,
): Diagnostic[] {
  const isMeant = matchGlobs(settings.exclude);
  const pages = [...outputs]
    .filter(([at, it]) => it.format === 'html' && it.redirect === undefined && site.isForeign(files.get(at) ?? ''))
    .map(([at, output]) => ({ at, output, ...site.readPath(at) }));
  const probes = new Map(pages.flatMap((it) => (it.tag === site.probeLocale ? [[it.written, it.output]] : [])));
  const left = pages.filter(
    ({ tag, written, output }) =>
      tag === site.defaultLocale &&
      !/\/(?:404|500)\b/.test(written) &&
      !isMeant(written.slice(site.home.length).replace(/(?<=.)\/$/, '')) &&
      !isTranslated(output, probes.get(written), languageOf(tag)),
  );
  const paths = left.map(({ at }) => at);
  return paths.length > 0 ? [diagnose('foreign-pages', undefined, paths, config.hasStarlight)] : [];
}

/** Where Starlight lacks a translation, it has the source's text under translated menus, and marks its language. */
function isTranslated(original: Output, other: Output | undefined, language: string): boolean {
  if (other?.format !== 'html' || new RegExp(`<main [^>]*\\blang="?${language}\\b`).test(other.body)) return false;
  const paragraphsOf = (output: Output): string[] =>
    readOutput(output, [language]).flatMap(({ kind, where, value }) =>
      kind === 'text' && where === '<p>' ? value : [],
    );
  const [ours, theirs] = [paragraphsOf(original), new Set(paragraphsOf(other))];
  return ours.filter((it) => theirs.has(it)).length * 2 <= ours.length;
}

/** The files that are named as translations, and that neither we nor the site's own code read. */
export function findUnusedTranslations(project: Project, { otherFiles, extraction }: AuditedSite): Diagnostic[] {
  const { config, content, prefixes, tags } = project;
  const collections = [...content.collections.values(), ...(content.pages ? [content.pages] : [])];
  // A draft is not used on purpose, and `check` has a word on the others.
  const known = new Set(
    collections.flatMap(({ base, unused }) => unused.map((it) => projectPath(config.root, path.join(base, it)))),
  );
  const all = new Set(otherFiles.map(({ file }) => file));
  const code = extraction.modules.map(({ text }) => text).join('\n');

  return otherFiles.flatMap(({ file }) => {
    const [folder, name] = [path.posix.dirname(file), path.posix.basename(file)];
    const { tag, plainEntry } = readName(name, prefixes);
    if (tag === undefined || tag === tags[0] || !isTextFile(file) || known.has(file)) return [];
    const stem = plainEntry.replace(/\w+$/, '');
    // The site may pick such files by itself: `ui.es.json`, `ui.${lang}.json` or `ui.*.json`.
    if ([name, `${stem}\${`, `${stem}*`].some((it) => code.includes(it))) return [];
    const source = `${folder}/${plainEntry}`;
    return diagnose('unused-translation', { file }, all.has(source) ? source : undefined);
  });
}
