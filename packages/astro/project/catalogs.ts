import { isDeepStrictEqual } from 'node:util';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { compileCached, createCacheJob } from '../../compiler/cache/cached.ts';
import { compileInWorker } from '../../compiler/cache/fill.ts';
import { type Compilation, type CompilerInput, createCompiler } from '../../compiler/compiler.ts';
import type { CatalogFile, Folders } from '../../compiler/read/catalog-files.ts';
import { readInput } from '../../compiler/read/input.ts';
import type { CompileSettings } from '../../compiler/settings.ts';
import type { CatalogData } from '../../runtime/catalog.ts';

/** The part of a compilation that depends on no message. */
export interface Outline extends Pick<Compilation, 'record'> {
  locales: (Pick<CompiledLocale, 'inherits' | 'isPseudo'> & { catalog: Omit<CatalogData, 'messages'> })[];
}

/** Where compiled catalogs are kept. The cache holds no syntax trees, so it suits a build or a check. */
export interface CacheUse {
  file: string;
  /** Lets a worker fill it, for a caller that has other work to do first. */
  mayUseWorker: boolean;
}

/** A worker that is compiling the catalogs. */
export interface CatalogWorker {
  /** A hash of all that goes into them. */
  key: string;
  done: Promise<void>;
}

/** A site's catalogs, which are compiled when they are first needed. */
export class Catalogs {
  /** Present if a worker is compiling. Until it is done, to ask for `compilation` is right but does the work twice. */
  readonly worker: CatalogWorker | undefined;
  readonly #folders: Folders;
  readonly #compile: (input: CompilerInput) => Compilation;
  readonly #compileFirst: () => Compilation;
  readonly #outline: Outline | undefined;
  #compilation: Compilation | undefined;

  constructor(folders: Folders, settings: CompileSettings, cache: CacheUse | undefined) {
    const input = readInput(folders);
    this.#folders = folders;
    this.#compile = createCompiler(settings);
    const job = cache && createCacheJob(input, settings, cache.file);
    this.#compileFirst = () => (job ? compileCached(job, this.#compile) : this.#compile(input));
    const done = job && cache.mayUseWorker ? compileInWorker(job) : undefined;
    if (job && done) {
      this.worker = { key: job.key, done };
      const files = input.files.map((file) => ({ ...file, bytes: new Uint8Array() }));
      this.#outline = createCompiler(settings)({ ...input, files });
    }
  }

  get compilation(): Compilation {
    this.#compilation ??= this.#compileFirst();
    return this.#compilation;
  }

  /** Known at once, even while a worker is compiling. */
  get outline(): Outline {
    return this.#outline ?? this.compilation;
  }

  /** Reads the files again, and compiles those that have changed. If none has, `compilation` stays the same object. */
  recompile(): void {
    const before = this.compilation;
    const now = this.#compile(readInput(this.#folders));
    const isSame =
      now.record === before.record &&
      now.locales.length === before.locales.length &&
      now.locales.every((locale, index) => locale === before.locales[index]) &&
      isDeepStrictEqual(now.diagnostics, before.diagnostics);
    if (!isSame) this.#compilation = now;
  }

  /** How the catalogs would compile if these files were written. */
  compileWith(changed: CatalogFile[]): Compilation {
    const input = readInput(this.#folders);
    const files = new Map([...input.files, ...changed].map((it) => [it.file, it]));
    return this.#compile({ ...input, files: [...files.values()] });
  }
}
