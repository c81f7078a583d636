import { match } from 'node:assert/strict';
import path from 'node:path';
import { outputOf, startNode } from '../harness/child.ts';
import { type Files, readText, remove, repository, writeFiles } from '../harness/files.ts';
import { runJob } from '../harness/job.ts';
import type { Measure, Target } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave, timed } from '../harness/rounds.ts';
import { configFile } from '../sites/site.ts';
import { toFtlFiles } from '../workload/ftl.ts';
import { createLanguage, SOURCE } from '../workload/languages.ts';
import { createRandom } from '../workload/random.ts';
import { createWorkload, describeSize, standardSize } from '../workload/workload.ts';

const CONFIG = { 'astro.config.mjs': configFile("import vi18n from 'astro-vi18n';", 'vi18n()') };

/** `extract` and `merge` against `check`, and a warm compile against a cold one. */
export const commands: Measure = {
  async run(folder, quick) {
    const [scale, rounds] = quick ? [0.1, 1] : [1, 3];
    const cases = [
      { label: '`extract --write --no-verify`', unit: 'components', size: 500 * scale, time: timeExtract },
      { label: '`merge`', unit: 'entries', size: 5000 * scale, time: timeMerge },
    ];
    const figures = [['Work', 'Time (ms)', 'Against (ms)']];
    const targets: Target[] = [];
    for (const { label, unit, size, time } of cases) {
      const medianOf = await interleave(rounds, [size, size * 4], (it) => time(path.join(folder, unit), it));
      const { ms, checkMs } = medianOf(size);
      figures.push([`${label} of ${figure(size)} ${unit}, against \`check\``, figure(ms), figure(checkMs)]);
      targets.push(
        { name: `${label}, against \`check\``, figure: ms / checkMs, atMost: 3, unit: '×' },
        { name: `${label}: four times the ${unit}`, figure: medianOf(size * 4).ms / ms, atMost: 4.8, unit: '×' },
      );
    }

    const size = standardSize(quick);
    const root = path.join(folder, 'cached');
    writeFiles(root, toFtlFiles(createWorkload(size)));
    const { cold, warm } = (
      await interleave(rounds, [root], async () => {
        remove(root, 'cache');
        return {
          cold: (await runJob('compileWithCache', { folder: root })).ms,
          warm: (await runJob('compileWithCache', { folder: root })).ms,
        };
      })
    )(root);
    return {
      title: 'The commands, and the cache',
      method: `Each command is a whole process, against a cold \`check\` of the project that it leaves. Each component has
        ten texts, and every entry that is merged is new. The compile is that of ${describeSize(size)} in a fresh process,
        with the types. Medians of ${rounds} runs each.`,
      figures: [...figures, ['A warm compile, against a cold one', figure(warm), figure(cold)]],
      targets: [...targets, { name: 'A warm compile, against cold', figure: warm / cold, atMost: 0.25, unit: '×' }],
    };
  },
};

/** Times the command in a process of its own, without a cache. */
export function runCommand(root: string, ...args: string[]): Promise<[ms: number, output: string]> {
  remove(root, '.cache');
  return timed(() => outputOf(startNode([path.join(repository, 'lib/cli/bin.js'), ...args], root)));
}

async function timeExtract(root: string, components: number): Promise<{ ms: number; checkMs: number }> {
  const { words } = createLanguage(SOURCE);
  const files: Files = { ...CONFIG, [`messages/${SOURCE}.ftl`]: '' };
  for (let number = 0; number < components; number++) {
    const random = createRandom(`component ${number}`);
    const text = (): string => words(random, 3, 9);
    const items = random.several(7, 7, () => `<li>${text()}</li>`).join('\n');
    files[`src/Part${number}.astro`] =
      `---\nconst { name } = Astro.props;\n---\n<h2 title="${text()}">${text()}</h2>\n<p>${text()} {name} <b>${text()}</b></p>\n<ul>\n${items}\n</ul>`;
  }
  remove(root, '.');
  writeFiles(root, files);
  const [ms, output] = await runCommand(root, 'extract', '--write', '--no-verify');
  match(output, new RegExp(`Moved ${components * 10} texts`));
  return { ms, checkMs: (await runCommand(root, 'check'))[0] };
}

async function timeMerge(root: string, messages: number): Promise<{ ms: number; checkMs: number }> {
  remove(root, '.');
  writeFiles(root, { ...CONFIG, ...toFtlFiles(createWorkload({ messages, locales: 2 })) });
  await runCommand(root, 'export', '--out', 'po');
  writeFiles(root, { 'po/es.po': readText(root, 'po/es.po').replace(/^# vi18n:.*\n/gm, ''), 'messages/es.ftl': '' });
  const [ms, output] = await runCommand(root, 'merge', 'po');
  match(output, new RegExp(`merged ${messages} translations`));
  return { ms, checkMs: (await runCommand(root, 'check'))[0] };
}
