import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterFile } from './clean-up.ts';

export const repository = path.resolve(import.meta.dirname, '../..');

/** Starts a program as a user would: without the variables by which Astro and Vite notice a test runner. */
function start(command, args, { cwd, env = {}, stdio = ['ignore', 'pipe', 'pipe'] }) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|BASE_URL$|MODE$|DEV$|PROD$|SSR$|TEST$)/.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    // Most of a small build is Node compiling Astro, which this does once for all.
    env: {
      ...Object.fromEntries(inherited),
      NODE_COMPILE_CACHE: path.join(repository, 'node_modules/.cache/tests'),
      ...env,
    },
    stdio,
  });
  const state = { child, output: '', stdout: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    state.stdout += text;
    state.output += stripVTControlCharacters(text);
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    state.output += stripVTControlCharacters(text);
  });
  const exited = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  return Object.assign(state, { exited, stop: () => child.kill() && exited });
}

/** Runs a program to its end. */
export async function run(command, args, options) {
  const started = start(command, args, options);
  afterFile(started.stop);
  const code = await started.exited;
  return { code, output: started.output, stdout: started.stdout };
}

/** Starts a server, and waits until it prints its loopback address. */
export async function startServer(args, options) {
  const server = start(process.execPath, args, options);
  afterFile(server.stop);
  const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output)?.[0];
  while (!address()) {
    if (server.child.exitCode !== null) throw new Error(server.output);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return Object.assign(server, { origin: address() });
}

let runner = null;
let queue = Promise.resolve();

/** Runs `astro` or `astro-vi18n` as `run` would, in a process that a worker's test files share. */
export function runShared(program, args, cwd) {
  const result = queue.then(() => askRunner({ program, args, cwd }));
  queue = result.catch(() => {});
  return result;
}

async function askRunner(job) {
  const stdio = ['ignore', 'pipe', 'pipe', 'ipc'];
  const asked = runner ?? start(process.execPath, [path.join(import.meta.dirname, 'runner.ts')], { stdio });
  runner = null;
  asked.child.send(job);
  const [answer] = await Promise.race([once(asked.child, 'message'), asked.exited.then(() => [])]);
  if (!answer)
    throw new Error(`The shared process ended during ${job.program} ${job.args.join(' ')}.\n${asked.output}`);
  if (answer.isSpent) await asked.stop();
  else runner = asked;
  return { code: answer.code, output: stripVTControlCharacters(answer.output), stdout: answer.stdout };
}
