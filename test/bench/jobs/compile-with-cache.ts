import path from 'node:path';
import { timed } from '../harness/rounds.ts';

/** Compiles as a build does, through a cache in the project's folder. */
export async function compileWithCache({ folder: root }: { folder: string }): Promise<{ ms: number }> {
  const { compileCached, createCacheJob } = await import('../../../lib/compiler/cache/cached.js');
  const { createCompiler } = await import('../../../lib/compiler/compiler.js');
  const { writeDeclarations } = await import('../../../lib/compiler/declarations.js');
  const { readInput } = await import('../../../lib/compiler/read/input.js');
  const { compileSettings } = await import('../../../lib/compiler/settings.js');
  const settings = { ...compileSettings.parse({}), functionNames: [] };
  const [ms] = await timed(() => {
    const input = readInput({ root, messages: path.join(root, 'messages') });
    const { types } = compileCached(
      createCacheJob(input, settings, path.join(root, 'cache')),
      createCompiler(settings),
    );
    return writeDeclarations(types, { locales: [], routes: [] });
  });
  return { ms };
}
