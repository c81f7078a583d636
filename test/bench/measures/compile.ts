import { enterAll } from '../contenders/enter.ts';
import { CONTENDERS } from '../contenders/index.ts';
import { runJob } from '../harness/job.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { createWorkload, describeSize, standardSize } from '../workload/workload.ts';

const NAMES = ['vi18n', 'paraglide', 'paraglideByLocale', 'lingui', 'fluent', 'i18next', 'handWritten'] as const;

/** A cold compile, beside the peers. */
export const compile: Measure = {
  needsPeers: true,
  async run(folder, quick) {
    const size = standardSize(quick);
    const rounds = quick ? 1 : 5;
    const entrants = await enterAll(NAMES, createWorkload(size), folder);
    const medianOf = await interleave(rounds, NAMES, (name) => runJob('startCold', entrants[name]));

    return {
      title: 'Cold compile',
      method: `${describeSize(size)}: 70% plain, 20% with one variable, 10% plural. A compile goes from files to files;
        ours includes every check and the types. A library with no compiler loads its catalogs instead. Importing the
        library is timed apart. The peak is that of the whole process, of which Node and this suite take
        ${figure(medianOf('vi18n').bareMb)} MB. Medians of ${rounds} fresh processes each.`,
      figures: [
        ['Library', 'Work', 'Import (ms)', 'Work (ms)', 'Peak (MB)'],
        ...NAMES.map((name) => {
          const { label, importCompiler } = CONTENDERS[name];
          const { importMs, workMs, peakMb } = medianOf(name);
          return [label, importCompiler ? 'compile' : 'load', ...[Math.round(importMs), workMs, peakMb].map(figure)];
        }),
      ],
      targets: [{ name: 'Peak memory', figure: medianOf('vi18n').peakMb, atMost: 300, unit: ' MB' }],
    };
  },
};
