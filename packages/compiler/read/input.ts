import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { CompilerInput } from '../compiler.ts';
import { RECORD_FILE } from '../freshness/record.ts';
import { type Folders, findFiles, projectPath, readBytes, readCatalogFiles } from './catalog-files.ts';

/** The absolute path of the record of accepted translations, which need not exist. */
export function recordFile({ messages }: Folders): string {
  return path.join(messages, RECORD_FILE);
}

/** Reads all that the compiler needs from disk. */
export function readInput(folders: Folders): CompilerInput {
  const diagnostics: Diagnostic[] = [];
  const recordPath = recordFile(folders);
  for (const name of existsSync(recordPath) ? [] : findFiles(folders.messages, 'accepted{,.txt,.txt.txt}'))
    diagnostics.push(
      diagnose('misnamed-record', { file: projectPath(folders.root, path.join(folders.messages, name)) }, RECORD_FILE),
    );
  return {
    files: readCatalogFiles(folders, diagnostics),
    record: existsSync(recordPath) ? readBytes(folders.root, recordPath, diagnostics) : undefined,
    diagnostics,
  };
}
