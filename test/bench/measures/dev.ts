import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from '../harness/files.ts';
import type { Measure, Target } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave, timed } from '../harness/rounds.ts';
import { startDevServer } from '../sites/dev-server.ts';
import type { SiteSize } from '../sites/site.ts';
import { vi18nSite } from '../sites/vi18n-site.ts';
import { rewordFirst } from '../workload/ftl.ts';
import { SOURCE } from '../workload/languages.ts';
import { routeOf, urlOf } from '../workload/routes.ts';
import { describeSize, standardSize } from '../workload/workload.ts';

/** A change to a file, which shows on the first page in the locale `tag`. */
interface Save {
  label: string;
  file: string;
  tag: string;
  edit(source: string, text: string): string;
}

const ROUTE = routeOf(0);
const PAGE: Save = {
  label: 'An .astro page',
  file: `src/pages${ROUTE}.astro`,
  tag: 'es',
  edit: (source, text) => source.replace('<aside>', `<aside>${text}`),
};
const CATALOGS: Save[] = [
  { label: 'A translation', file: 'messages/es.ftl', tag: 'es', edit: rewordFirst },
  { label: 'The default locale', file: `messages/${SOURCE}.ftl`, tag: SOURCE, edit: rewordFirst },
];
const SAVES = [PAGE, ...CATALOGS];

/** A watcher merges changes that come close together, and no save should pay for the garbage of the one before. */
const PAUSE_MS = 400;

/** From saving a catalog to its new text in `astro dev`, against saving a page. */
export const dev: Measure = {
  async run(folder, quick) {
    const many = { ...standardSize(quick), pages: 20 };
    const sizes = [many, { ...many, messages: (many.messages * many.locales) / 2, locales: 2 }];
    const rounds = quick ? 1 : 7;
    const figures = [['Catalogs', ...SAVES.map(({ label }) => `${label} (ms)`)]];
    const targets: Target[] = [];
    for (const size of sizes) {
      const medianOf = await timeSaves(size, rounds, path.join(folder, `${size.locales}-locales`));
      figures.push([describeSize(size), ...SAVES.map((save) => figure(medianOf(save).ms))]);
      // One very large file is measured, and has no target: such a locale is better split.
      for (const save of size === many ? CATALOGS : []) {
        const name = `${save.label}, against a page: ${describeSize(size)}`;
        targets.push({ name, figure: medianOf(save).ms / medianOf(PAGE).ms, atMost: 2, unit: '×' });
      }
    }

    return {
      title: 'Saving a file in `astro dev`',
      method: `${figure(many.messages * many.locales)} messages in all, one file a locale, shared out in two ways. The
        time runs from writing the file until the server gives a page with the new text; no browser takes part. Medians
        of ${rounds} saves each, after one to warm up.`,
      figures,
      targets,
    };
  },
};

async function timeSaves(size: SiteSize, rounds: number, root: string): Promise<(save: Save) => { ms: number }> {
  const files = vi18nSite(size);
  writeFiles(root, files);
  await using server = startDevServer(root);
  let saves = 0;

  const timeSave = async ({ file, tag, edit }: Save): Promise<{ ms: number }> => {
    const url = urlOf(ROUTE, tag);
    const text = `Saved ${++saves} times`;
    const edited = edit(files[file] as string, text);
    // Someone is looking at the page already, so what the last save left to reload is not charged to this one.
    await server.waitFor(url, '</html>');
    await sleep(PAUSE_MS);
    const [ms] = await timed(() => {
      writeFiles(root, { [file]: edited });
      return server.waitFor(url, text);
    });
    return { ms };
  };
  await interleave(1, SAVES, timeSave);
  return await interleave(rounds, SAVES, timeSave);
}
