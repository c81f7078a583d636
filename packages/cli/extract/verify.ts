import type { Project } from '../../astro/project/project.ts';
import { showStep } from '../../diagnostics/progress.ts';
import { count } from '../../diagnostics/wording.ts';
import type { EditedFile, Extraction } from '../../extract/extract.ts';
import type { Outcome, Probed } from '../../proof/build.ts';
import { probeMessages } from '../../proof/probe.ts';
import { type Builder, prove } from '../../proof/prove.ts';
import type { BuildOptions, TrialSite } from '../trial/trial-site.ts';
import { withTrialSites } from '../trial/with-sites.ts';
import { editCatalogs, toWrites } from './edited-files.ts';

const SEEDS = { first: 20_011, second: 70_001 };

/** Proves an extraction in two copies of the site, which build side by side. The project itself is only read. */
export function verify(extraction: Extraction, project: Project, configFile: string): ReturnType<typeof prove> {
  return withTrialSites(project, configFile, (copy) =>
    prove(extraction.candidates, createBuilder(extraction, project, copy(), copy())),
  );
}

/** The two builds of the untouched site are in different copies, so that what depends on the folder counts as chance. */
function createBuilder(extraction: Extraction, project: Project, left: TrialSite, right: TrialSite): Builder {
  const now = Date.now();
  let last: Promise<unknown> = Promise.resolve();
  const build = (
    site: TrialSite,
    step: string,
    files: EditedFile[],
    options?: Partial<BuildOptions>,
  ): Promise<Outcome<Probed>> => {
    const writes = files.length > 0 ? toWrites(editCatalogs(project, files), files) : new Map();
    const start = (): Promise<Outcome<Probed>> => site.build(writes, { now, seed: SEEDS.first, ...options });
    // An adapter may start a server, and two that look for a free port at the same moment find the same one.
    const outcome = project.config.hasAdapter ? last.then(start, start) : start();
    last = outcome;
    return showStep(`Building a copy of the site ${step}`, outcome);
  };
  return {
    untouched: (seed) =>
      seed === 'first'
        ? build(left, 'as it is', [])
        : build(right, 'as it is again, to see what is chance', [], { seed: SEEDS.second }),
    edited: (moves) => build(right, `with ${count(moves.length, 'text')} moved`, extraction.edit(moves)),
    // If an edit bears on Markdown, the edited build shows that.
    probed: (moves) =>
      build(left, 'with those texts changed', extraction.editForTrial(moves, probeMessages), { keepsCache: true }),
    name: (moves) => extraction.edit(moves).flatMap(({ moved }) => moved),
  };
}
