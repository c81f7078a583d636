import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Source } from '../../diagnostics/source.ts';
import { type Compilation, type CompilerInput, createCompiler } from '../compiler.ts';
import { createMemo } from '../memo.ts';
import { normalizeLayout } from '../parse/layout.ts';
import { decode } from '../read/decode.ts';
import type { CompileSettings } from '../settings.ts';
import { fromSnapshot, toSnapshot } from './snapshot.ts';

const require = createRequire(import.meta.url);

/** A compilation, and the file that keeps it. */
export interface CacheJob {
  input: CompilerInput;
  settings: CompileSettings;
  file: string;
  /** A hash of all that goes into the compilation. */
  key: string;
}

/** Describes a compilation for the cache. */
export function createCacheJob(input: CompilerInput, settings: CompileSettings, file: string): CacheJob {
  return { input, settings, file, key: hashInputs(input, settings) };
}

/**
 * What `compile` gives for this input, taken from a file if that was written for the very same. The file's first line is
 * a hash of all that went in and of the rest of the file, so one that is outdated or damaged is simply not used.
 */
export function compileCached(job: CacheJob, compile: (input: CompilerInput) => Compilation): Compilation {
  const { input, settings, file, key } = job;
  const body = readSealed(job);
  if (body) {
    const memo = createMemo();
    return fromSnapshot(body.toString(), {
      whole: () => memo('whole', [], () => compile(input)),
      record: () => memo('record', [], () => createCompiler(settings)({ ...input, files: [] }).record),
      source: (name) => memo(`source ${name}`, [], () => readSource(input, name)),
    });
  }

  const compilation = compile(input);
  if (compilation.locales.length === 0) return compilation;
  const snapshot = Buffer.from(toSnapshot(compilation));
  tolerate(() => {
    const temporary = `${file}.${process.pid}`;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(temporary, Buffer.concat([Buffer.from(`${seal(key, snapshot)}\n`), snapshot]));
    renameSync(temporary, file);
  });
  return compilation;
}

/** What the cache holds, if it was written for this very job. */
export function readSealed({ file, key }: CacheJob): Buffer | undefined {
  const saved = tolerate(() => readFileSync(file));
  const body = saved?.subarray(saved.indexOf('\n') + 1);
  return saved && body && saved.toString('latin1', 0, saved.indexOf('\n')) === seal(key, body) ? body : undefined;
}

function seal(key: string, body: Uint8Array): string {
  return createHash('sha256').update(key).update(body).digest('hex');
}

function hashInputs({ files, record, diagnostics }: CompilerInput, settings: CompileSettings): string {
  const all = [...files, ...(record ? [record] : [])];
  const described = all.map(({ bytes, ...rest }) => [rest, bytes.length]);
  const libraries = [
    process.versions,
    require('cldr-core/package.json').version,
    require('../../../package.json').dependencies,
  ];
  const hash = createHash('sha256').update(JSON.stringify([described, diagnostics, settings, libraries]));
  for (const { bytes } of all) hash.update(bytes);
  // Our code counts, and not our version, which two installs from git may share.
  for (const layer of ['compiler', 'diagnostics', 'runtime']) {
    const folder = fileURLToPath(new URL(`../../${layer}`, import.meta.url));
    const code = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((it) => /(?<!\.d)\.[jt]s$/.test(it));
    for (const name of code.sort()) hash.update(readFileSync(path.join(folder, name)));
  }
  return hash.digest('hex');
}

function readSource({ files }: CompilerInput, file: string): Source {
  const source = decode(file, files.find((it) => it.file === file)?.bytes ?? new Uint8Array());
  return { file, text: 'text' in source ? normalizeLayout(source.text) : '' };
}

/** A cache that cannot be read or written only costs time. */
function tolerate<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    return undefined;
  }
}
