import path from 'node:path';
import { writeFiles } from '../harness/files.ts';
import { runJob } from '../harness/job.ts';
import { expectedTexts } from '../workload/expected.ts';
import type { Workload } from '../workload/workload.ts';
import { CONTENDERS, type ContenderName, type Entrant } from './index.ts';

/**
 * Writes and compiles a contender's sources in a folder of its own, ready to be timed.
 * @throws Unless it gives the expected text for every message in every locale.
 */
export async function enter(name: ContenderName, workload: Workload, parent: string): Promise<Entrant> {
  const { label, sources, importCompiler } = CONTENDERS[name];
  const { tags, messages } = workload;
  const entrant = { name, tags, folder: path.join(parent, name) };
  writeFiles(entrant.folder, sources(workload));
  if (importCompiler) await runJob('startCold', entrant);

  const texts = await runJob('translateAll', entrant, messages);
  for (const tag of tags) {
    for (const [index, expected] of expectedTexts(workload, tag).entries()) {
      const actual = texts[tag]?.[index];
      if (actual !== expected) {
        throw new Error(`For ${messages[index]?.id} in ${tag}, ${label} gives "${actual}" and not "${expected}".`);
      }
    }
  }
  return entrant;
}

/** Enters several contenders, one after another. */
export async function enterAll<Name extends ContenderName>(
  names: readonly Name[],
  workload: Workload,
  parent: string,
): Promise<Record<Name, Entrant>> {
  const entrants = {} as Record<Name, Entrant>;
  for (const name of names) entrants[name] = await enter(name, workload, parent);
  return entrants;
}
