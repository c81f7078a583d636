import { enter } from '../contenders/enter.ts';
import { runJob } from '../harness/job.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { createWorkload, describeSize } from '../workload/workload.ts';

/** Compiling and rendering markdown, which the peers do not have. */
export const markdown: Measure = {
  async run(folder, quick) {
    const size = quick ? { messages: 100, locales: 3 } : { messages: 1000, locales: 10 };
    const [rounds, spanMs] = quick ? [1, 50] : [5, 250];
    const workload = createWorkload(size, ['markdown']);
    const entrant = await enter('vi18nHtml', workload, folder);
    const medianOf = await interleave(rounds, [entrant], async () => ({
      ...(await runJob('startCold', entrant)),
      ...(await runJob('timeCalls', entrant, workload.messages, spanMs)),
    }));

    const { workMs, peakMb, markdown: renderNs } = medianOf(entrant);
    return {
      title: 'Markdown',
      method: `${describeSize(size)}. Each has a header, two paragraphs and a list, with emphasis, a variable and two
        links. The peers have no such format, so there is no target. Medians of ${rounds} fresh processes.`,
      figures: [
        ['Measure', 'Figure'],
        ['Cold compile', `${figure(workMs)} ms`],
        ['Peak memory of the compile', `${figure(peakMb)} MB`],
        ['Rendering one message as HTML', `${figure(renderNs / 1000)} µs`],
      ],
      targets: [],
    };
  },
};
