import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Writes files by way of temporary ones beside them, and replaces none until all are written. A failed or interrupted
 * run leaves each existing file whole, and no file is replaced before those that come earlier in the map.
 */
export function writeFilesWhole(files: ReadonlyMap<string, string | Uint8Array>): void {
  const targets = new Map<string, string>();
  try {
    for (const [given, content] of files) {
      const exists = existsSync(given);
      // A symbolic link stays one.
      const file = exists ? realpathSync(given) : given;
      const temporary = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
      mkdirSync(path.dirname(file), { recursive: true });
      targets.set(temporary, file);
      writeFileSync(temporary, content, { flush: true });
      if (exists) chmodSync(temporary, statSync(file).mode);
    }
    for (const [temporary, file] of targets) renameSync(temporary, file);
  } finally {
    for (const temporary of targets.keys()) rmSync(temporary, { force: true });
  }
}
