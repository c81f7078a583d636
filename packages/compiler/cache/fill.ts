// Fills the cache on another core. Nothing else comes back, so a worker that fails only costs time.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type CacheJob, readSealed } from './cached.ts';

/** Smaller catalogs are compiled in about the time that a worker takes to start. */
const LEAST_BYTES = 1_000_000;

/** Starts to compile into the cache, if a worker would save time. The result settles when the worker has ended. */
export function compileInWorker(job: CacheJob): Promise<void> | undefined {
  const size = job.input.files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size < LEAST_BYTES || availableParallelism() < 2 || readSealed(job)) return undefined;
  const worker = new Worker(new URL('./fill-worker.js', import.meta.url), {
    workerData: job,
    // More makes it no faster, and the process keeps the memory.
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
    execArgv: [],
  });
  return new Promise<void>((resolve) => worker.on('error', () => {}).on('exit', () => resolve()));
}
