import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type MessagePort, workerData } from 'node:worker_threads';
import { findFiles } from '../compiler/read/catalog-files.ts';
import type { KnownTags } from './html.ts';
import { type ReadPage, readPage } from './read-page.ts';

const PAUSE_MS = 300;

const { folder, port }: { folder: string; port: MessagePort } = workerData;
const done = new Set<string>();
const tags: KnownTags = new Map();

for (;;) {
  const batch = new Map<string, ReadPage>();
  for (const name of findFiles(folder, '**/*.html').filter((it) => !done.has(it))) {
    const file = path.join(folder, name);
    try {
      batch.set(file, readPage(file, tags));
      done.add(name);
    } catch {
      // Astro has removed it since, as it does with the last build's.
    }
  }
  if (batch.size > 0) port.postMessage(batch);
  await sleep(PAUSE_MS);
}
