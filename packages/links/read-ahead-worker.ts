import { readdirSync } from 'node:fs';
import { setPriority } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type MessagePort, workerData } from 'node:worker_threads';
import { type ReadPage, readPage } from './read-page.ts';
import type { KnownTags } from './scan-page.ts';

/** To list a folder holds up the writing of files in it, so looking more often makes a build slower. */
const PAUSE_MS = 800;

const { folder, port }: { folder: string; port: MessagePort } = workerData;
/** The pages that have been read, and the folders that held nothing but one of them. */
const done = new Set<string>();
const tags: KnownTags = new Map();

// Astro's own threads come first. Only on Linux does a thread have a priority of its own.
if (process.platform === 'linux') setPriority(19);

for (;;) {
  const batch = new Map<string, ReadPage>();
  readNewPages(folder, batch);
  if (batch.size > 0) port.postMessage(batch);
  await sleep(PAUSE_MS);
}

function readNewPages(directory: string, batch: Map<string, ReadPage>): void {
  try {
    const entries = readdirSync(directory, { withFileTypes: true });
    for (const entry of entries) {
      const file = directory + path.sep + entry.name;
      if (done.has(file) || entry.name.startsWith('.')) continue;
      if (entry.isDirectory()) readNewPages(file, batch);
      else if (entry.name.endsWith('.html')) {
        batch.set(file, readPage(file, tags));
        done.add(file);
        // Most folders never get more, and to look into each of them again would take longer than the reading. A
        // folder near the root, such as a locale's, is only at its start.
        const depth = directory.slice(folder.length).split(path.sep).length - 1;
        if (entries.length === 1 && depth > 1) done.add(directory);
      }
    }
  } catch {
    // Astro has removed it since, as it does with the last build's.
  }
}
