// Reads a build's pages on another core, while Astro is still writing the rest.
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { ReadPage } from './read-page.ts';

/** A build that is over sooner than this gains nothing from a worker. */
const DELAY_MS = 3000;

/**
 * Starts to read the pages that appear in a folder. The result stops that, and gives those that have been read, by their
 * absolute paths. Each has its file's size and time, so it does not matter which are missing or out of date.
 */
export function readAhead(folder: string, delay = DELAY_MS): () => Map<string, ReadPage> {
  const { port1: results, port2: port } = new MessageChannel();
  let worker: Worker | undefined;
  const start = (): void => {
    worker = new Worker(new URL('./read-ahead-worker.js', import.meta.url), {
      workerData: { folder: path.resolve(folder), port },
      transferList: [port],
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
      execArgv: [],
    });
    // Whatever it fails to read is read later, where the error is reported.
    worker.on('error', () => {}).unref();
  };
  const timer = availableParallelism() > 1 ? setTimeout(start, delay).unref() : undefined;

  return () => {
    clearTimeout(timer);
    const pages = new Map<string, ReadPage>();
    for (let batch = receiveMessageOnPort(results); batch; batch = receiveMessageOnPort(results))
      for (const [file, page] of batch.message as Map<string, ReadPage>) pages.set(file, page);
    results.close();
    void worker?.terminate();
    return pages;
  };
}
