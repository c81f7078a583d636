import { deepStrictEqual } from 'node:assert/strict';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { readText, writeFiles } from '../harness/files.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { runCold } from '../sites/astro.ts';
import { autoBlog, handLocalizedBlog } from '../sites/blog.ts';

/** What most users have. */
const SMALL = { posts: 30, locales: 3 };

/** A large and a small blog under `auto`, each against the same blog localized by hand. */
export const content: Measure = {
  async run(folder, quick) {
    const size = quick ? { posts: 50, locales: 3 } : { posts: 300, locales: 10 };
    const rounds = quick ? 1 : 15;
    const site = (label: string, files: Record<string, string>): { label: string; root: string } => {
      const root = path.join(folder, label.replace(/\W+/g, '-'));
      writeFiles(root, files);
      return { label, root };
    };
    const ours = site('astro-vi18n', autoBlog(size));
    const twin = site('By hand', handLocalizedBlog(size));
    const tenth = site('astro-vi18n, a tenth of the posts', autoBlog({ ...size, posts: size.posts / 10 }));
    const small = site('astro-vi18n, small', autoBlog(SMALL));
    const smallTwin = site('By hand, small', handLocalizedBlog(SMALL));
    const sites = [ours, twin, tenth, small, smallTwin];
    const build = async ({ root }: typeof ours): Promise<{ ms: number; peakMb: number }> => {
      const { ms, peakMb } = await runCold(root, 'build');
      return { ms, peakMb };
    };
    // What ran just before bears on a build, so the two large sites take turns only with each other.
    const ofLarge = await interleave(rounds, [ours, twin], build);
    const ofSmall = await interleave(rounds, [tenth, small, smallTwin], build);
    const medianOf: typeof ofLarge = (it) => (it === ours || it === twin ? ofLarge(it) : ofSmall(it));
    deepStrictEqual(listLinks(ours.root), listLinks(twin.root));
    deepStrictEqual(listLinks(small.root), listLinks(smallTwin.root));

    const ratio = (other: typeof ours, of: 'ms' | 'peakMb', own = ours): number =>
      medianOf(own)[of] / medianOf(other)[of];
    return {
      title: 'Translated Markdown',
      method: `${size.posts} posts in ${size.locales} locales, each of about 400 words, three headings and three links.
        Ours is written for one language, with a translation beside each post. The other has a folder for each locale,
        prefixed links and no checks, and gives the same pages with the same links. The small blog has
        ${SMALL.posts} posts in ${SMALL.locales} locales. Medians of ${rounds} cold builds each.`,
      figures: [
        ['Site', 'Time (s)', 'Peak (MB)'],
        ...sites.map((it) => [it.label, figure(medianOf(it).ms / 1000), figure(medianOf(it).peakMb)]),
      ],
      targets: [
        { name: 'Time, against by hand', figure: ratio(twin, 'ms'), atMost: 1.25, unit: '×' },
        { name: 'Memory, likewise', figure: ratio(twin, 'peakMb'), atMost: 1.25, unit: '×' },
        { name: 'The small blog: time', figure: ratio(smallTwin, 'ms', small), atMost: 1.25, unit: '×' },
        { name: 'The small blog: memory', figure: ratio(smallTwin, 'peakMb', small), atMost: 1.25, unit: '×' },
        { name: 'Ten times the posts: time', figure: ratio(tenth, 'ms'), atMost: 12, unit: '×' },
        { name: 'Ten times the posts: memory', figure: ratio(tenth, 'peakMb'), atMost: 12, unit: '×' },
      ],
    };
  },
};

function listLinks(root: string): string[][] {
  const pages = globSync('dist/**/*.html', { cwd: root }).sort();
  return pages.map((file) => [file, ...(readText(root, file).match(/ href="[^"]*"/g) ?? [])]);
}
