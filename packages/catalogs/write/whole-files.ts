import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { Misuse } from '../../diagnostics/error.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Writes files by way of temporary ones beside them, and replaces none until all are written. A failed or killed run
 * leaves each existing file whole, and no file is replaced before those that come earlier in the map. Ctrl-C takes
 * effect once all are in place.
 * @throws {Misuse} If one of them is read-only. Nothing is written then.
 */
export function writeFilesWhole(files: ReadonlyMap<string, string | Uint8Array>): void {
  const writes = Array.from(files, ([given, content]) => {
    const mode = statSync(given, { throwIfNoEntry: false })?.mode;
    // A symbolic link stays one.
    const file = mode === undefined ? given : realpathSync(given);
    if (mode !== undefined && !isWritable(file, mode))
      throw new Misuse(
        `${path.relative('.', given)} is read-only, so nothing was written. Make it writable, and run this again.`,
      );
    // The name is the same in every run, so the next one takes up what a killed one has left.
    return { file, content, mode, temporary: path.join(path.dirname(file), `.${path.basename(file)}.vi18n.tmp`) };
  });
  const started = new Set<string>();
  holdSignals();
  try {
    for (const folder of new Set(writes.map(({ file }) => path.dirname(file)))) mkdirSync(folder, { recursive: true });
    for (const { temporary, content } of writes) {
      started.add(temporary);
      writeFileSync(temporary, content);
    }
    // A disk takes many files in less time once all of them are written. A new file puts no earlier text at risk.
    for (const { temporary, mode } of writes) {
      if (mode === undefined) continue;
      flush(temporary);
      chmodSync(temporary, mode);
    }
    for (const { temporary, file } of writes) {
      renameSync(temporary, file);
      started.delete(temporary);
    }
  } finally {
    for (const temporary of started) rmSync(temporary, { force: true });
  }
}

/** A rename would replace a file whatever its permissions are, and the superuser may write to any. */
function isWritable(file: string, mode: number): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** Node calls a listener only between tasks, so a signal that has one waits for the code that is running. */
function holdSignals(): void {
  const release = (signal?: NodeJS.Signals): void => {
    for (const it of SIGNALS) process.off(it, release);
    if (signal && process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) if (process.listenerCount(signal) === 0) process.on(signal, release);
  // Two turns of the event loop are sure to have its look at the signals between them.
  setImmediate(() => setImmediate(release));
}

function flush(file: string): void {
  const descriptor = openSync(file, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
