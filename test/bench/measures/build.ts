import path from 'node:path';
import { writeFiles } from '../harness/files.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { runCold } from '../sites/astro.ts';
import { assertSamePages } from '../sites/built-pages.ts';
import { describeSite } from '../sites/site.ts';
import { twinSite } from '../sites/twin-site.ts';
import { vi18nSite } from '../sites/vi18n-site.ts';

/** `astro build`, against the same site written by hand. */
export const build: Measure = {
  async run(folder, quick) {
    // A dozen messages of its own for each page.
    const size = quick ? { pages: 20, locales: 5, messages: 240 } : { pages: 200, locales: 25, messages: 2400 };
    const rounds = quick ? 1 : 7;
    const ours = { label: 'astro-vi18n', root: path.join(folder, 'vi18n'), files: vi18nSite(size) };
    const twin = { label: 'Hand-written', root: path.join(folder, 'twin'), files: twinSite(size) };
    const sites = [ours, twin];
    for (const { root, files } of sites) {
      writeFiles(root, files);
      await runCold(root, 'build');
    }
    assertSamePages(ours.root, twin.root, size);
    const medianOf = await interleave(rounds, sites, async ({ root }) => {
      const { ms, peakMb } = await runCold(root, 'build');
      return { ms, peakMb };
    });

    return {
      title: '`astro build`',
      method: `${describeSite(size)}. Each page is a file with a dozen messages, one of them markdown, and a dozen
        internal links, in a layout with alternates and a picker. Our build checks every message and link. The
        hand-written site has \`[...locale]\` routes and JSON, checks nothing, and gives the same elements, text and
        links. Neither has a sitemap. Medians of ${rounds} cold builds each.`,
      figures: [
        ['Site', 'Time (s)', 'Peak (MB)'],
        ...sites.map((site) => [site.label, figure(medianOf(site).ms / 1000), figure(medianOf(site).peakMb)]),
      ],
      targets: [
        { name: 'Time, against hand-written', figure: medianOf(ours).ms / medianOf(twin).ms, atMost: 1.25, unit: '×' },
        { name: 'Memory, likewise', figure: medianOf(ours).peakMb / medianOf(twin).peakMb, atMost: 1.25, unit: '×' },
      ],
    };
  },
};
