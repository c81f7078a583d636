import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Project } from '../../astro/project/project.ts';
import type { Built, Crash, Outcome, Output, Probed } from '../../proof/build.ts';
import { localeOfUrl } from '../../runtime/url-paths.ts';
import { type Overlay, ProjectCopy } from './copy.ts';
import type { Answer, Job, RenderAgain } from './protocol.ts';

/** How long a process gets to end by itself. An adapter may have a server of its own to stop. */
const ENDS_WITHIN_MS = 3000;

export interface BuildOptions extends Pick<Job, 'now' | 'seed' | 'probe'> {
  /** Whether to take rendered Markdown from this copy's last build. Astro would not notice that a plugin has changed. */
  keepsCache?: boolean;
}

/** A copy of a site that can be built with some files changed, one build at a time. Only its default locale is built, and any probe. */
export class TrialSite {
  readonly #project: Project;
  readonly #configFile: string;
  readonly #copy: ProjectCopy;
  #process: ChildProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(project: Project, configFile: string) {
    const { root, srcDir, publicDir, outDir, cacheDir } = project.config;
    this.#project = project;
    this.#configFile = configFile;
    this.#copy = new ProjectCopy({
      own: [root, path.dirname(configFile), srcDir, publicDir, project.folders.messages],
      generated: [outDir, cacheDir],
    });
  }

  /** Builds with these files in the place of the project's. The result can render again until the next build. */
  build(files: Overlay, options: BuildOptions): Promise<Outcome<Probed>> {
    const outcome = this.#queue.then(() => this.#build(files, options));
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  /** Lets the last build's process end. */
  async release(): Promise<void> {
    const running = this.#process;
    if (!running || running.exitCode !== null || running.signalCode !== null) return;
    const timer = setTimeout(() => running.kill('SIGKILL'), ENDS_WITHIN_MS);
    if (running.connected) running.disconnect();
    await once(running, 'exit');
    clearTimeout(timer);
  }

  /** Ends any build at once, and removes the copy. */
  remove(): void {
    this.#process?.kill('SIGKILL');
    this.#copy.remove();
  }

  async #build(files: Overlay, options: BuildOptions): Promise<Outcome<Probed>> {
    const { keepsCache, ...chance } = options;
    const { config, folders, tags } = this.#project;
    const inCopy = (file: string): string => this.#copy.pathOf(file);
    const folder = inCopy(config.root);
    const [outDir, cacheDir] = [path.join(folder, '.astro/trial/dist'), path.join(folder, '.astro/trial/cache')];
    await this.release();
    this.#copy.overlay(files);
    if (!keepsCache) rmSync(path.join(folder, '.astro'), { recursive: true, force: true, maxRetries: 5 });

    const ask = this.#start(folder, `${tags[0]},${options.probe ?? ''}`);
    const paths = {
      srcDir: inCopy(config.srcDir),
      publicDir: inCopy(config.publicDir),
      messages: inCopy(folders.messages),
    };
    const outcome = await ask<Outcome>({
      ...paths,
      ...chance,
      configFile: inCopy(this.#configFile),
      folder,
      outDir,
      cacheDir,
    });
    if ('failure' in outcome) return { failure: this.#ownCrash(outcome.failure) };
    return {
      ...outcome,
      outputs: this.#ofLocales(outcome, [tags[0], options.probe]),
      render: async (at, replacements) => {
        const output = await ask<Output>({ path: at, replacements });
        return this.#own('failure' in output ? { format: 'crash', crash: output.failure } : output);
      },
    };
  }

  /** Starts a process, and gives the function that sends it a message and waits for the answer. */
  #start(
    cwd: string,
    locales: string,
  ): <Result extends Answer>(message: Job | RenderAgain) => Promise<Outcome<Result>> {
    const started = fork(fileURLToPath(new URL('./process.js', import.meta.url)), {
      cwd,
      // With the last of these, a plugin that asks git for a page's date leaves the repository as it is.
      env: {
        ...process.env,
        ASTRO_TELEMETRY_DISABLED: '1',
        NO_COLOR: '1',
        VI18N_LOCALES: locales,
        GIT_OPTIONAL_LOCKS: '0',
      },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#process = started;
    let errors = '';
    started.stderr?.setEncoding('utf8').on('data', (text: string) => {
      errors = (errors + text).slice(-2000);
    });
    const ended = new Promise<{ failure: Crash }>((resolve) => {
      started.on('exit', (code, signal) =>
        resolve({ failure: { message: errors.trim() || `Astro ended with ${code ?? signal}.`, trace: '' } }),
      );
      started.on('error', ({ message }) => resolve({ failure: { message, trace: '' } }));
    });
    return (message) => {
      started.send(message);
      return Promise.race([ended, new Promise<never>((resolve) => started.once('message', resolve))]);
    };
  }

  /** Pages that were written for another locale are built too. They may change, but not crash. */
  #ofLocales({ outputs }: Built, wanted: (string | undefined)[]): Built['outputs'] {
    const { plan, prefixes, tags } = this.#project;
    const isWanted = ([at, { format }]: [string, Output]): boolean =>
      format === 'crash' || wanted.includes(localeOfUrl(plan.routing, prefixes, at) ?? tags[0]);
    return new Map([...outputs].filter(isWanted).map(([at, output]) => [at, this.#own(output)]));
  }

  /** An output as it would be if the project itself had been built. */
  #own(output: Output): Output {
    if (output.format === 'crash') return { ...output, crash: this.#ownCrash(output.crash) };
    return { ...output, body: this.#copy.withOwnPaths(output.body) };
  }

  #ownCrash(crash: Crash): Crash {
    return { ...crash, message: this.#copy.withOwnPaths(crash.message) };
  }
}
