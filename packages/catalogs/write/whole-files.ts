import {
  chmodSync,
  closeSync,
  existsSync,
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

/**
 * Writes files by way of temporary ones beside them, and replaces none until all are written. A failed or interrupted
 * run leaves each existing file whole, and no file is replaced before those that come earlier in the map.
 */
export function writeFilesWhole(files: ReadonlyMap<string, string | Uint8Array>): void {
  const targets = new Map<string, string>();
  try {
    for (const [given, content] of files) {
      // A symbolic link stays one.
      const file = existsSync(given) ? realpathSync(given) : given;
      // The name is the same in every run, so the next one takes up what a killed one has left.
      const temporary = path.join(path.dirname(file), `.${path.basename(file)}.vi18n.tmp`);
      mkdirSync(path.dirname(file), { recursive: true });
      targets.set(temporary, file);
      writeFileSync(temporary, content);
    }
    // A disk takes many files in less time once all of them are written.
    for (const [temporary, file] of targets) {
      flush(temporary);
      if (existsSync(file)) chmodSync(temporary, statSync(file).mode);
    }
    for (const [temporary, file] of targets) renameSync(temporary, file);
  } finally {
    for (const temporary of targets.keys()) rmSync(temporary, { force: true });
  }
}

function flush(file: string): void {
  const descriptor = openSync(file, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
