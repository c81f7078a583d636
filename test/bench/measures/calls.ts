import { enterAll } from '../contenders/enter.ts';
import { CONTENDERS } from '../contenders/index.ts';
import { runJob } from '../harness/job.ts';
import type { Measure, Target } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { createWorkload, describeSize, standardSize } from '../workload/workload.ts';

const OURS = [
  { name: 'vi18n', how: 'fixed catalog' },
  { name: 'vi18nServer', how: 'AsyncLocalStorage' },
] as const;
const NAMES = [
  'vi18n',
  'vi18nServer',
  'handWritten',
  'handWrittenParts',
  'paraglide',
  'fluent',
  'lingui',
  'i18next',
] as const;
const KINDS = ['plain', 'variable', 'plural'] as const;

/** The cost of `t()`, beside the peers. */
export const calls: Measure = {
  needsPeers: true,
  async run(folder, quick) {
    const size = standardSize(quick);
    const [rounds, spanMs] = quick ? [1, 50] : [5, 150];
    const workload = createWorkload(size);
    const entrants = await enterAll(NAMES, workload, folder);
    const medianOf = await interleave(rounds, NAMES, (name) =>
      runJob('timeCalls', entrants[name], workload.messages, spanMs),
    );

    return {
      title: 'Calling `t()`',
      method: `${describeSize(size)}. Every message of a kind is called by id in every locale, over and over, until
        the time stops falling. Plurals format their number. Hand-written code looks its messages up by id, joins them
        with template literals and keeps its \`Intl\` objects. No
        process runs more than one library. Medians of ${rounds} processes each.`,
      figures: [
        ['Library', 'Plain (ns)', 'Variable (ns)', 'Plural (ns)'],
        ...NAMES.map((name) => [CONTENDERS[name].label, ...KINDS.map((kind) => figure(medianOf(name)[kind]))]),
      ],
      targets: OURS.flatMap((ours) =>
        KINDS.map(
          (kind): Target => ({
            name: `A ${kind} message (${ours.how}), against @fluent/bundle`,
            figure: medianOf(ours.name)[kind] / medianOf('fluent')[kind],
            atMost: 1,
            unit: '×',
          }),
        ),
      ),
    };
  },
};
