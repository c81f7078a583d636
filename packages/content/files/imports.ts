// Finds the Markdown and data files that a site's code imports. Every build and `check` does this, so it searches the
// code as text. To find too much costs little, since what an import leads to in a build is Vite's decision.
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import { groupBy } from '../../runtime/group.ts';
import { isTextFile } from '../text/text-file.ts';

/** What a site's code imports. Files are named from the project's root. */
export interface Imports {
  /** For each file, those that import it. */
  byFile: Map<string, string[]>;
  /** Whether the code takes a file: by an import, a `file` loader, `import.meta.glob`, or a path with a variable in it. */
  reaches(file: string): boolean;
}

/** The files that can import others. */
export const CODE_FILE = /\.(?:astro|m?[jt]sx?|vue|svelte|mdx)$/;

const EXTENSION = String.raw`\.(?:json|ya?ml|toml|mdx?|markdown|mdown|mkdn?|mdwn)`;
const IMPORT = new RegExp(String.raw`(?:\bfrom\s*|\bimport\s*\(\s*)(['"\`])([^'"\`\n]+${EXTENSION})\1`, 'g');
const FILE_LOADER = /\bfile\(\s*(['"`])(?:\.\/)?(.+?)\1/g;
const GLOB = /\bimport\.meta\.glob\s*(?:<[^(]*>)?\(\s*(\[[^\]]*\]|(['"`]).*?\2)/g;
const NOT_FOR_PAGES = /\.(?:d|test|spec|stories)\.\w+$/;
const CONTENT_CONFIG = /(?:^|\/)(?:content[./]|live\.)config\.\w+$/;

/** What one file's code says. */
interface Written {
  imports: string[];
  patterns: string[];
}

const cache = new Map<string, { version: string; written: Written }>();

/** Finds what the code under `srcDir` imports. */
export function findImports(root: string, srcDir: string): Imports {
  const files = findFiles(srcDir, '**').map((it) => path.join(srcDir, it));
  const byName = groupBy(files.filter(isTextFile), (it) => path.basename(it));
  const byFile = new Map<string, string[]>();
  const matchers: ((file: string) => boolean)[] = [];

  for (const importer of files.filter((it) => CODE_FILE.test(it) && !NOT_FOR_PAGES.test(projectPath(root, it)))) {
    const { imports, patterns } = readCode(root, importer);
    const from = (specifier: string): string | undefined =>
      /^\.\.?\//.test(specifier) ? path.dirname(importer) : specifier.startsWith('/') ? root : undefined;
    for (const specifier of imports) {
      const folder = from(specifier);
      const targets = folder ? [path.join(folder, specifier)] : followAlias(specifier, root, srcDir, byName);
      for (const file of targets.filter((it) => existsSync(it)).map((it) => projectPath(root, it)))
        byFile.set(file, [...(byFile.get(file) ?? []), projectPath(root, importer)]);
    }
    for (const pattern of patterns.map((it) => it.replace(/\$\{[^}]*\}/g, '*'))) {
      const folder = from(pattern);
      const fromRoot = folder ? projectPath(root, path.join(folder, pattern)) : withoutAlias(pattern);
      matchers.push(picomatch(fromRoot || '.', { dot: true }));
    }
  }
  return { byFile, reaches: (file) => byFile.has(file) || matchers.some((matches) => matches(file)) };
}

function readCode(root: string, absolute: string): Written {
  const stats = statSync(absolute, { throwIfNoEntry: false });
  const version = `${stats?.size} ${stats?.mtimeMs}`;
  const known = cache.get(absolute);
  if (known?.version === version) return known.written;

  const source = { file: projectPath(root, absolute), text: stats ? readFileSync(absolute, 'utf8') : '' };
  const written: Written = { imports: [], patterns: [] };
  for (const { 2: specifier = '', index } of source.text.matchAll(IMPORT)) {
    const before = source.text.slice(Math.max(0, index - 500), index);
    if (/(?:^|\n)\s*\/\/.*$/.test(before)) continue;
    if (specifier.includes('${')) written.patterns.push(specifier);
    else if (!CONTENT_CONFIG.test(source.file)) written.imports.push(specifier);
  }
  for (const [, list = ''] of source.text.matchAll(GLOB))
    for (const [, , pattern = ''] of list.matchAll(/(['"`])(.*?)\1/g))
      if (!pattern.startsWith('!')) written.patterns.push(pattern);
  for (const [, , file] of source.text.matchAll(FILE_LOADER)) written.patterns.push(`/${file}`);
  cache.set(absolute, { version, written });
  return written;
}

/** A pattern for the files that one with an alias may match. The alias's name has to do where no folder follows it. */
function withoutAlias(pattern: string): string {
  const [alias = '', ...rest] = pattern.split('/');
  const hasFolder = rest.length > 1 && !rest[0]?.includes('*');
  return path.posix.join('**', hasFolder ? '' : alias.replace(/^[@~#$]|\*/g, '') || 'src', ...rest);
}

/** An alias can be defined in many places, so `@data/menu.json` is taken for the files whose paths end most like it. */
function followAlias(specifier: string, root: string, srcDir: string, byName: Map<string, string[]>): string[] {
  const [alias = '', ...rest] = specifier.split('/');
  const packageName = alias.startsWith('@') ? `${alias}/${rest[0]}` : alias;
  if (existsSync(path.join(root, 'node_modules', packageName, 'package.json'))) return [];

  const folder = alias.replace(/^[@~#$]/, '');
  const exact = [srcDir, root].map((base) => path.join(base, folder, ...rest)).find((it) => existsSync(it));
  if (exact) return [exact];
  const endingIn = (...names: string[]): string[] =>
    (byName.get(path.basename(specifier)) ?? []).filter((it) => it.endsWith(path.join(path.sep, ...names)));
  return [endingIn(folder, ...rest), endingIn(...rest)].find((it) => it.length > 0) ?? [];
}
