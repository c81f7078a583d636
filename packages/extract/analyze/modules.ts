import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import { groupBy } from '../../runtime/group.ts';
import { type Parsed, type ParseFailure, parseSource } from '../../source/parse.ts';
import { is, stringOf } from '../../source/tree.ts';

/** One file of a site's code. */
export interface Module extends Parsed {
  absolute: string;
  isAstro: boolean;
  /** Its byte-order mark, if it has one. The text is without it. */
  bom: string;
}

const EXTENSIONS = [
  '',
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.mjs',
  '.mts',
  '/index.ts',
  '/index.tsx',
  '/index.js',
  '/index.jsx',
];
const CODE = /\.(?:astro|svelte|vue|[jt]sx|m?[jt]s)$/;

/** A site's code, and what its imports lead to. */
export class Modules {
  /** The files that cannot be read or parsed, by their absolute paths. */
  readonly failures = new Map<string, ParseFailure>();
  readonly #root: string;
  readonly #aliases: [prefix: string, target: string][];
  readonly #byFile = new Map<string, Module>();
  readonly #resolved = new Map<string, string | undefined>();
  readonly #imports = new Map<Module, string[]>();
  #mdx: string[] | undefined;
  #importers: Map<Module, { importer: Module }[]> | undefined;

  /** Reads some files, and all of the project's that they import. */
  constructor(root: string, srcDir: string, files: string[]) {
    this.#root = root;
    this.#aliases = [
      ...readAliases(root),
      ['~/', `${srcDir}/`],
      ['@/', `${srcDir}/`],
      ['/', `${root}/`],
      ['', `${root}/`],
    ];
    const waiting = new Set(files);
    for (const file of waiting) {
      const module = this.#read(file);
      for (const imported of module ? this.#importedFiles(module) : []) if (CODE.test(imported)) waiting.add(imported);
    }
  }

  get all(): Module[] {
    return [...this.#byFile.values()];
  }

  get(absolute: string): Module | undefined {
    return this.#byFile.get(absolute);
  }

  /** The module that an import names, if it is the project's own. */
  resolve(specifier: string, from: Module): Module | undefined {
    return this.#byFile.get(this.#findFile(specifier, from) ?? '');
  }

  /** The project's modules that a module imports. */
  importsOf(module: Module): Module[] {
    return this.#importedFiles(module).flatMap((file) => this.get(file) ?? []);
  }

  importersOf(module: Module): Module[] {
    this.#importers ??= groupBy(
      this.all.flatMap((importer) => this.importsOf(importer).map((imported) => ({ importer, imported }))),
      ({ imported }) => imported,
    );
    return this.#importers.get(module)?.map(({ importer }) => importer) ?? [];
  }

  /** Some modules, and all that they import, however indirectly. */
  reachedFrom(start: Module[]): Set<Module> {
    const reached = new Set(start);
    for (const module of reached) for (const imported of this.importsOf(module)) reached.add(imported);
    return reached;
  }

  /** Whether any MDX file has a name in it. Those files can import too, but are not among the modules. */
  isNamedInMdx(name: string): boolean {
    this.#mdx ??= findFiles(this.#root, '**/*.mdx').map((it) => readFileSync(path.join(this.#root, it), 'utf8'));
    return this.#mdx.some((it) => it.includes(name));
  }

  #importedFiles(module: Module): string[] {
    const files =
      this.#imports.get(module) ??
      module.nodes.flatMap((it) => {
        const isImport = is(
          it,
          'ImportDeclaration',
          'ImportExpression',
          'ExportNamedDeclaration',
          'ExportAllDeclaration',
        );
        const specifier = isImport ? stringOf(it.source) : undefined;
        return (specifier && this.#findFile(specifier, module)) || [];
      });
    this.#imports.set(module, files);
    return files;
  }

  #read(absolute: string): Module | undefined {
    const bytes = readFileSync(absolute);
    const whole = bytes.toString();
    const bom = whole.startsWith('\ufeff') ? '\ufeff' : '';
    const parsed = Buffer.from(whole).equals(bytes)
      ? parseSource({ file: absolute, text: whole.slice(bom.length) })
      : { reason: 'It is not saved as UTF-8', line: 1 };
    const file = projectPath(this.#root, absolute);
    if ('reason' in parsed) this.failures.set(absolute, parsed);
    else this.#byFile.set(absolute, { ...parsed, file, absolute, bom, isAstro: absolute.endsWith('.astro') });
    return this.#byFile.get(absolute);
  }

  #findFile(specifier: string, from: Module): string | undefined {
    const isRelative = specifier.startsWith('.');
    const key = isRelative ? path.resolve(path.dirname(from.absolute), specifier) : specifier;
    if (!this.#resolved.has(key)) {
      const bases = isRelative
        ? [key]
        : this.#aliases.flatMap(([prefix, target]) =>
            key.startsWith(prefix) ? path.resolve(target + key.slice(prefix.length)) : [],
          );
      const candidates = bases.flatMap((base) => [base, ...EXTENSIONS.map((it) => base.replace(/\.jsx?$/, '') + it)]);
      this.#resolved.set(
        key,
        candidates.find((it) => !it.includes('node_modules') && isFile(it)),
      );
    }
    return this.#resolved.get(key);
  }
}

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    // A part of the path is itself a file.
    return false;
  }
}

function readAliases(root: string): [string, string][] {
  const file = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(root, name)).find(isFile);
  const { baseUrl = '.', paths = {} }: { baseUrl?: string; paths?: Record<string, string[]> } =
    (file && parseJsonc(readFileSync(file, 'utf8'))?.compilerOptions) ?? {};
  const aliases = Object.entries(paths).flatMap(([alias, targets]) =>
    targets.map((target): [string, string] => [
      alias.replace('*', ''),
      path.resolve(root, baseUrl, target).replace('*', ''),
    ]),
  );
  return [...aliases, ['', `${path.resolve(root, baseUrl)}/`]];
}
