import { fileURLToPath } from 'node:url';

/** A path as Vite spells a module's id. */
export function toModuleId(file: string): string {
  return file.replaceAll('\\', '/');
}

/** The id of one of this package's compiled modules, given its path from the `astro` layer's folder. */
export function packageFile(relative: string): string {
  return toModuleId(fileURLToPath(new URL(`../${relative}`, import.meta.url)));
}
