import { enter } from '../contenders/enter.ts';
import { runJob } from '../harness/job.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { SOURCE } from '../workload/languages.ts';
import { createWorkload, describeSize, standardSize } from '../workload/workload.ts';

const TRANSLATION = { label: 'A translation', tag: 'es' };
const EDITS = [TRANSLATION, { label: 'The default locale', tag: SOURCE }];

/** A compile after one file has changed, against the cold one. */
export const recompile: Measure = {
  async run(folder, quick) {
    const size = standardSize(quick);
    const rounds = quick ? 1 : 5;
    const entrant = await enter('vi18n', createWorkload(size), folder);
    const medianOf = await interleave(rounds, EDITS, ({ tag }) => runJob('editAndRecompile', entrant, tag));

    const { coldMs, againMs } = medianOf(TRANSLATION);
    return {
      title: 'Compile after an edit',
      method: `${describeSize(size)}, one file a locale. A fresh process compiles cold, one message is changed, and it
        compiles again: it reads every file, and writes what has changed. Medians of ${rounds} processes each.`,
      figures: [
        ['File changed', 'Cold (ms)', 'Again (ms)'],
        ...EDITS.map((edit) => [edit.label, figure(medianOf(edit).coldMs), figure(medianOf(edit).againMs)]),
      ],
      targets: [{ name: 'A translation changed, against cold', figure: againMs / coldMs, atMost: 1 / 5, unit: '×' }],
    };
  },
};
