import path from 'node:path';
import { enter } from '../contenders/enter.ts';
import { writeFiles } from '../harness/files.ts';
import { runJob } from '../harness/job.ts';
import type { Measure, Report, Target } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave } from '../harness/rounds.ts';
import { printedFigure, runCold } from '../sites/astro.ts';
import { listBuiltPages } from '../sites/built-pages.ts';
import { describeSite, type SiteSize } from '../sites/site.ts';
import { vi18nSite } from '../sites/vi18n-site.ts';
import { createWorkload, describeSize, type Size } from '../workload/workload.ts';

/** Takes one sample: figures by name, each name ending in its unit. */
type Sampler = () => Promise<Record<string, number>>;

/** Ten times the messages, pages or locales. */
export const scaling: Measure = {
  async run(folder, quick) {
    const catalogs = quick ? { messages: 300, locales: 2 } : { messages: 4000, locales: 5 };
    const site = quick ? { pages: 10, messages: 120, locales: 2 } : { pages: 60, messages: 720, locales: 5 };
    const rounds = quick ? 1 : 3;
    const parts = [
      await grow(catalogs, rounds, (size, name) => prepareCompile(size, path.join(folder, `compile-${name}`))),
      await grow(site, rounds, async (size, name) => prepareBuild(size, path.join(folder, `build-${name}`))),
    ];

    return {
      title: 'Ten times the size',
      method: `The compile starts from ${describeSize(catalogs)}; its time and memory leave out Node and the imports,
        whose fixed cost would hide growth. The build starts from ${describeSite(site)}. Most of a build is Astro's, so
        the time in our hooks, which plan the routes and check the links, is also given alone. They compile too, unless
        the catalogs are large enough for a worker. Every page links to itself in every locale, so ten times the
        locales is a hundred times those links. Medians of ${rounds} fresh processes each.`,
      figures: [['Measure', 'Ten times the', 'Before', 'After'], ...parts.flatMap(({ figures }) => figures)],
      targets: parts.flatMap(({ targets }) => targets),
    };
  },
};

/** Samples a size, and the same with each of its dimensions in turn ten times as large. */
async function grow<Base extends Record<string, number>>(
  base: Base,
  rounds: number,
  prepare: (size: Base, name: string) => Promise<Sampler>,
): Promise<Pick<Report, 'figures' | 'targets'>> {
  const sampleBase = await prepare(base, 'base');
  const grown = new Map<string, Sampler>();
  for (const [dimension, count] of Object.entries(base)) {
    grown.set(dimension, await prepare({ ...base, [dimension]: count * 10 }, dimension));
  }
  const medianOf = await interleave(rounds, [sampleBase, ...grown.values()], (sample) => sample());

  const figures: string[][] = [];
  const targets: Target[] = [];
  for (const [dimension, sample] of grown) {
    for (const [name, after] of Object.entries(medianOf(sample))) {
      const before = medianOf(sampleBase)[name] as number;
      figures.push([name, dimension, figure(before), figure(after)]);
      const what = name.replace(/ \(\w+\)$/, '');
      targets.push({ name: `${what}, ten times the ${dimension}`, figure: after / before, atMost: 12, unit: '×' });
    }
  }
  return { figures, targets };
}

async function prepareCompile(size: Size, folder: string): Promise<Sampler> {
  const entrant = await enter('vi18n', createWorkload(size), folder);
  return async () => {
    const { workMs, addedMb } = await runJob('startCold', entrant);
    return { 'Compile time (ms)': workMs, 'Compile memory (MB)': addedMb };
  };
}

function prepareBuild(size: SiteSize, root: string): Sampler {
  writeFiles(root, vi18nSite(size, { stopwatch: true }));
  return async () => {
    const { ms, peakMb, output } = await runCold(root, 'build');
    listBuiltPages(root, size);
    return {
      'Build time (ms)': ms,
      'Build time in our hooks (ms)': printedFigure(output, 'hooksMs'),
      'Build memory (MB)': peakMb,
    };
  };
}
