import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Project } from '../../astro/project/project.ts';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { findFiles, isInside, projectPath } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { isConfig } from '../../extract/analyze/config-code.ts';
import { isSilencedFile } from '../../extract/find/search.ts';

const CODE = '*.{astro,svelte,vue,tsx,jsx,ts,js,mts,mjs}';
const NOT_FOR_PAGES = /\.(?:d|test|spec|stories)\.\w+$|\/__(?:tests|mocks)__\/|\/robots\.txt\.\w+$/;

/** Sorts a site's code into the files to take text from and the rest. `diagnostics` name those that are passed over. */
export function findSourceFiles(
  project: Project,
  configFile: string,
  paths: string[],
): { files: string[]; otherFiles: string[]; configs: string[]; diagnostics: Diagnostic[] } {
  const { root, srcDir } = project.config;
  const wanted = paths.map((it) => resolvePath(it, project));
  const isWanted = (file: string): boolean => wanted.length === 0 || wanted.some((it) => isInside(it, file));
  const under = (folder: string, glob: string): string[] => findFiles(folder, glob).map((it) => path.join(folder, it));
  const found = new Set([...under(srcDir, `**/${CODE}`), ...under(root, '*.config.{ts,js,mts,mjs}'), configFile]);
  // These patterns are tried only on paths from the root, which have forward slashes on every system.
  const all = [...found].filter((it) => !NOT_FOR_PAGES.test(projectPath(root, it)));
  const configs = all.filter((it) => it === configFile || isConfig(projectPath(root, it)));

  const diagnostics: Diagnostic[] = [];
  const isSilenced = (absolute: string): boolean => isSilencedFile(readFileSync(absolute, 'utf8'));
  const passOver = (absolute: string, reason: 'other-locale' | 'other-file'): void => {
    const file = projectPath(root, absolute);
    if (!isSilenced(absolute)) diagnostics.push(diagnose('text-left', { file, line: 1 }, reason, path.basename(file)));
  };
  const files = all.filter((file) => {
    if (!isWanted(file) || configs.includes(file) || file === project.functions?.file || isSilenced(file)) return false;
    const names = projectPath(srcDir, file).split(/[/.]/).slice(0, -1);
    const isForeign = names.some((name) => project.tags.slice(1).includes(canonicalTag(name) ?? ''));
    if (isForeign) passOver(file, 'other-locale');
    return !isForeign;
  });
  // Under `auto`, the translation of a YAML file lies beside it.
  for (const file of under(srcDir, project.settings.auto ? '**/*.html' : '**/*.{yaml,yml,html}'))
    if (isWanted(file) && !project.content.find(projectPath(root, file))) passOver(file, 'other-file');
  return { files, otherFiles: all, configs, diagnostics };
}

function resolvePath(given: string, { config: { root, srcDir } }: Project): string {
  const absolute = [path.resolve(given), path.resolve(root, given)].find(existsSync);
  if (!absolute) throw new Misuse(`there is no file or folder ${given}.`);
  if (!isInside(srcDir, absolute) && !isInside(absolute, srcDir))
    throw new Misuse(`${given} is not in ${projectPath(root, srcDir)}, which holds the site's code.`);
  return absolute;
}
