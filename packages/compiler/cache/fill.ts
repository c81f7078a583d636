// Fills the cache on another core. Nothing else comes back, so a worker that fails only costs time.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { CompilerInput } from '../compiler.ts';
import type { CompileSettings } from '../settings.ts';
import { hashInputs } from './cached.ts';

/** Smaller catalogs are compiled in about the time that a worker takes to start. */
const LEAST_BYTES = 1_000_000;

/** What the worker is given. `file` is the cache. */
export interface FillJob {
  input: CompilerInput;
  settings: CompileSettings;
  file: string;
}

/** A worker at its job. */
export interface Filling {
  /** A hash of all that goes into the compilation. */
  key: string;
  /** Settles when the worker has ended. */
  done: Promise<void>;
}

/** Starts to compile into the cache, if a worker would save time. */
export function fillCache(job: FillJob): Filling | undefined {
  const size = job.input.files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size < LEAST_BYTES || availableParallelism() < 2) return undefined;
  const worker = new Worker(new URL('./fill-worker.js', import.meta.url), {
    workerData: job,
    // More makes it no faster, and the process keeps the memory.
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
    execArgv: [],
  });
  const done = new Promise<void>((resolve) => worker.on('error', () => {}).on('exit', () => resolve()));
  return { key: hashInputs(job.input, job.settings), done };
}
