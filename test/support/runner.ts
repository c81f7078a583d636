// A process that runs one command after another, so that all but the first are spared the start of Node and Astro.
import { registerHooks } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const PROGRAMS = {
  async astro(args) {
    const { cli } = await import(new URL('../../node_modules/astro/dist/cli/index.js', import.meta.url).href);
    return (await cli(['node', 'astro', ...args])) ?? 0;
  },
  async 'astro-vi18n'(args) {
    const { main } = await import(new URL('../../lib/cli/main.js', import.meta.url).href);
    return main(args);
  },
};

/** Every build leaves its modules behind, so a process that has grown to this many bytes is used no more. */
const MOST_MEMORY = 1_200_000_000;

let job = { number: 0, folder: '\0', result: {}, exit: () => {} };

// Node keeps a module for good, so each command gets the site's modules under new names.
registerHooks({
  resolve(specifier, context, next) {
    const found = next(specifier, context);
    const isFresh = found.url.startsWith(job.folder) && !found.url.includes('?');
    return isFresh ? { ...found, url: `${found.url}?command=${job.number}` } : found;
  },
});

for (const name of ['stdout', 'stderr'])
  process[name].write = (text, ...rest) => {
    job.result.output += text;
    if (name === 'stdout') job.result.stdout += text;
    rest.find((it) => typeof it === 'function')?.();
    return true;
  };

const { exit } = process;
process.exit = (code) => job.exit(code);
process.on('disconnect', () => exit());

process.on('message', async ({ program, args, cwd }) => {
  const result = { output: '', stdout: '' };
  const exited = Promise.withResolvers();
  job = {
    number: job.number + 1,
    folder: `${pathToFileURL(cwd).href}/`,
    result,
    exit: (code) => exited.resolve({ ...result, code }),
  };
  process.chdir(cwd);
  const ended = PROGRAMS[program](args).then((code) => ({ ...result, code }));
  const outcome = await Promise.race([exited.promise, ended]);
  process.send({ ...outcome, isSpent: !(await comesToRest()) || process.memoryUsage.rss() > MOST_MEMORY });
});

/** A command that fails can leave timers and writes behind, which must not run into the next one. */
async function comesToRest() {
  for (let waited = 0; waited < 2000; waited += 20) {
    if (!process.getActiveResourcesInfo().some((kind) => /^(Timeout|FSReq)/.test(kind))) return true;
    await sleep(20);
  }
  return false;
}
