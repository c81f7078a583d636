import { existsSync, readFileSync } from 'node:fs';
import { init, parse } from 'es-module-lexer';
import { BUILT_IN_FUNCTIONS } from '../../compiler/resolve/value.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';

await init();

/**
 * The functions that a module offers to messages: its exports in capitals. The module is read and not run, since it
 * may import what only Vite can resolve.
 * @throws {DiagnosticsError} If the module cannot be used.
 */
export function readFunctionNames(file: string, written: string): string[] {
  const refuse = (problem: string, hint: string): never => {
    throw new DiagnosticsError([
      diagnose('bad-option', undefined, 'functions', `names ${written}, which ${problem}`, hint),
    ]);
  };
  if (!existsSync(file))
    refuse('does not exist', "give the module's path from the project's root, with its extension.");

  let exports: ReturnType<typeof parse>[1];
  try {
    [, exports] = parse(readFileSync(file, 'utf8'));
  } catch {
    return refuse('is not valid JavaScript or TypeScript', 'correct its syntax.');
  }
  const names = exports
    .filter(({ typeOnly }) => !typeOnly)
    .map((it) =>
      it.type === 'reexport-all' ? refuse('uses `export *`', 'export each function by its name.') : it.name,
    )
    .filter((name) => /^[A-Z][A-Z\d_]*$/.test(name));
  const taken = names.find((name) => BUILT_IN_FUNCTIONS.includes(name));
  return taken ? refuse(`exports ${taken}, the name of a built-in function`, 'rename it.') : names;
}
