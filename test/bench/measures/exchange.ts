import { match } from 'node:assert/strict';
import path from 'node:path';
import { readText, remove, writeFiles } from '../harness/files.ts';
import type { Measure, Target } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { autoBlog } from '../sites/blog.ts';
import { runCommand } from './commands.ts';

const FILE = 'po/content/es.po';
const STEPS = { first: '`export`', merge: '`merge`', again: '`export` after that' };

/** `export` and `merge` of a blog's posts, against `check`. */
export const exchange: Measure = {
  async run(folder, quick) {
    const [posts, rounds] = quick ? [100, 1] : [1000, 3];
    const medianOf = await interleave(rounds, [posts, posts * 10], (it) => timeRound(path.join(folder, 'blog'), it));
    const [few, many] = [medianOf(posts), medianOf(posts * 10)];
    const steps = Object.entries({ ...STEPS, check: '`check`' }) as [keyof typeof few, string][];
    return {
      title: 'Markdown through PO files',
      method: `Each command is a whole process. A post has 13 entries. None is translated at the first export, and the
        merge translates them all. \`check\` is a cold one of the project that this leaves. Medians of ${rounds} runs each.`,
      figures: [
        ['Command', `${figure(posts)} posts (ms)`, `${figure(posts * 10)} posts (ms)`],
        ...steps.map(([step, label]) => [label, figure(few[step]), figure(many[step])]),
      ],
      targets: steps.slice(0, -1).flatMap(([step, label]): Target[] => [
        { name: `${label}, against \`check\``, figure: few[step] / few.check, atMost: 3, unit: '×' },
        { name: `${label}: ten times the posts`, figure: many[step] / few[step], atMost: 12, unit: '×' },
      ]),
    };
  },
};

async function timeRound(root: string, posts: number): Promise<Record<keyof typeof STEPS | 'check', number>> {
  remove(root, '.');
  writeFiles(root, { ...autoBlog({ posts, locales: 1 }), 'messages/es.ftl': '' });
  const [first] = await runCommand(root, 'export', '--out', 'po');
  const translated = readText(root, FILE).replace(
    /^msgid (".*"\n(?:".*"\n)*)msgstr ""\n(?!")/gm,
    (_, source: string) => `msgid ${source}msgstr ${source.replace(/"\n$/, ' olé"\n')}`,
  );
  writeFiles(root, { [FILE]: translated });
  const [merge, output] = await runCommand(root, 'merge', 'po');
  match(output, new RegExp(`merged ${posts * 13} translations`));
  const [again] = await runCommand(root, 'export', '--out', 'po');
  return { first, merge, again, check: (await runCommand(root, 'check'))[0] };
}
