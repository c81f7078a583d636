import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { CompilerInput } from '../compiler.ts';
import { RECORD_FILE } from '../freshness/record.ts';
import { type Folders, readBytes, readCatalogFiles } from './catalog-files.ts';

/** Reads all that the compiler needs from disk. */
export function readInput(folders: Folders): CompilerInput {
  const diagnostics: Diagnostic[] = [];
  const recordPath = path.join(folders.messages, RECORD_FILE);
  return {
    files: readCatalogFiles(folders, diagnostics),
    record: existsSync(recordPath) ? readBytes(folders.root, recordPath, diagnostics) : undefined,
    diagnostics,
  };
}
