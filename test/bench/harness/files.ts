import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The contents of files, by relative path. */
export type Files = Record<string, string>;

/** The root of the checkout. */
export const repository = path.resolve(import.meta.dirname, '../../..');

/** A folder that goes when it is disposed of, or at exit. Being in the checkout, it can import `astro-vi18n` by name. */
export function createScratchFolder(name: string): { path: string } & Disposable {
  const parent = path.join(repository, 'test', '.sites');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(path.join(parent, `${name}-`));
  const dispose = (): void => {
    process.off('exit', dispose);
    remove(folder, '.');
  };
  process.once('exit', dispose);
  return { path: folder, [Symbol.dispose]: dispose };
}

/** Writes files, and the folders that they need. */
export function writeFiles(folder: string, files: Files): void {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
}

/** The text of a file. */
export function readText(folder: string, file: string): string {
  return readFileSync(path.join(folder, file), 'utf8');
}

/** Removes files and folders, if they exist. */
export function remove(folder: string, ...names: string[]): void {
  for (const name of names) rmSync(path.join(folder, name), { recursive: true, force: true, maxRetries: 3 });
}
