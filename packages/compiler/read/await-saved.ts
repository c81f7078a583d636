import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_EMPTY_MS = 100;
const WATCHER_BLIND_MS = 100;

/**
 * Waits until a file that is being saved can be read. An editor empties a file before it writes it, and a watcher drops
 * a change that closely follows another. So this waits while the file is empty, and calls `retry` if it changes again
 * within that blind spot.
 */
export async function awaitSaved(file: string, retry: () => void): Promise<void> {
  const look = (): { size?: number; mtimeMs?: number } => statSync(file, { throwIfNoEntry: false }) ?? {};
  for (let waited = 0; look().size === 0 && waited < LONGEST_EMPTY_MS; waited += 10) await sleep(10);
  const { size, mtimeMs } = look();
  setTimeout(() => (look().size !== size || look().mtimeMs !== mtimeMs) && retry(), WATCHER_BLIND_MS).unref();
}
