import { OUTPUT } from '../contenders/contender.ts';
import { CONTENDERS, type Entrant } from '../contenders/index.ts';
import { remove } from '../harness/files.ts';
import { peakMegabytes } from '../harness/memory.ts';
import { timed } from '../harness/rounds.ts';

/** The cost of a cold start. `bareMb` is the peak before the import, and `addedMb` what the work added after it. */
export type ColdStart = Record<'importMs' | 'workMs' | 'peakMb' | 'bareMb' | 'addedMb', number>;

/** Imports a contender's compiler and compiles. One that has no compiler loads its catalogs instead. */
export async function startCold(entrant: Entrant): Promise<ColdStart> {
  const { importCompiler, importRuntime } = CONTENDERS[entrant.name];
  remove(entrant.folder, OUTPUT);
  const bareMb = peakMegabytes();
  const [importMs, work] = await timed(importCompiler ?? importRuntime);
  const idleMb = peakMegabytes();
  const [workMs] = await timed(() => work(entrant));
  const peakMb = peakMegabytes();
  return { importMs, workMs, peakMb, bareMb, addedMb: peakMb - idleMb };
}
