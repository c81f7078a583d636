import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Writes files by way of temporary ones beside them, and replaces none until all are written. A failed or interrupted
 * run leaves each existing file whole.
 */
export function writeFilesWhole(files: ReadonlyMap<string, string>): void {
  const temporary = (file: string): string =>
    path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
  const started: string[] = [];
  try {
    for (const [file, text] of files) {
      mkdirSync(path.dirname(file), { recursive: true });
      started.push(temporary(file));
      writeFileSync(temporary(file), text, { flush: true });
    }
    for (const file of files.keys()) renameSync(temporary(file), file);
  } finally {
    for (const file of started) rmSync(file, { force: true });
  }
}
