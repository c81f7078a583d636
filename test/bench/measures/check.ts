import path from 'node:path';
import { remove, writeFiles } from '../harness/files.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { runCold, startAstro } from '../sites/astro.ts';
import { vi18nSite } from '../sites/vi18n-site.ts';
import { standardSize } from '../workload/workload.ts';

const FEW = 50;

/** `astro check` with many typed ids, against the same site with few. */
export const check: Measure = {
  async run(folder, quick) {
    const { messages: many, locales } = standardSize(quick);
    const [pages, rounds] = quick ? [10, 1] : [50, 3];
    const rootOf = (messages: number): string => path.join(folder, `${messages}-ids`);
    for (const messages of [FEW, many]) {
      writeFiles(rootOf(messages), vi18nSite({ messages, locales, pages, used: FEW }));
    }
    await assertIdsAreTyped(rootOf(many));
    const medianOf = await interleave(rounds, [FEW, many], async (messages) => {
      const { ms, peakMb } = await runCold(rootOf(messages), 'check');
      return { ms, peakMb };
    });

    const name = `Time with ${figure(many)} ids, against ${FEW}`;
    return {
      title: '`astro check`',
      method: `The same ${pages} pages of a dozen messages each, in ${locales} locales; only the catalogs differ. The time
        is that of the whole command, which also compiles them. Medians of ${rounds} cold runs each.`,
      figures: [
        ['Typed ids', 'Time (s)', 'Peak (MB)'],
        ...[FEW, many].map((ids) => [ids, medianOf(ids).ms / 1000, medianOf(ids).peakMb].map(figure)),
      ],
      targets: [{ name, figure: medianOf(many).ms / medianOf(FEW).ms, atMost: 1.5, unit: '×' }],
    };
  },
};

/** Without the generated types any id passes, and the check would be quick for the wrong reason. */
async function assertIdsAreTyped(root: string): Promise<void> {
  const file = 'src/Mistake.astro';
  writeFiles(root, { [file]: "---\nimport { t } from 'astro-vi18n/messages';\n---\n{t('no_such_id')}\n" });
  const astro = startAstro(root, 'check');
  await astro.exited;
  if (!astro.output().includes('no_such_id')) throw new Error(`astro check let an unknown id pass:\n${astro.output()}`);
  remove(root, file);
}
