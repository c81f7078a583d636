// Runs the user's command. Text reaches it through its standard input alone.
import { isUtf8 } from 'node:buffer';
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { count } from '../../diagnostics/wording.ts';
import { readAnswer } from '../../fill/answer.ts';
import type { Engine } from '../../fill/round.ts';

/** What to run, and for which languages. */
export interface EngineSettings {
  command: string;
  from: string;
  to: string;
  seconds: number;
}

/** No translation is longer than this, plus ten times its source. */
const SPARE_BYTES = 1_000_000;
const SHOWN_CHARACTERS = 600;
/** If a command's first answers, this many of them, have none of our elements, it does not take HTML. */
const MOST_USELESS = 10;
const IS_WINDOWS = process.platform === 'win32';
/**
 * Runs $1 between two pipes, and exits as it does. Node would give it sockets, and a program that opens /dev/stdin or
 * /dev/stdout, as Apertium does, cannot use those.
 */
const WITH_PIPES = 'exec 4>&1; exit $({ { cat | /bin/sh -c "$1" 3>&- 4>&-; echo $? >&3; } | cat >&4; } 3>&1)';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** An engine that runs a command for each request. It rejects with a `DiagnosticsError` if that fails. */
export function createEngine(settings: EngineSettings): Engine {
  let [calls, takesHtml] = [0, false];
  return async (html) => {
    const answer = await run(html, settings);
    takesHtml ||= readAnswer(answer).size > 0;
    if (takesHtml || ++calls < MOST_USELESS) return answer;
    throw failure('does not answer with the HTML that it is given', answer, 'it has to keep each element and its id.');
  };
}

function run(html: string, { command, from, to, seconds }: EngineSettings): Promise<string> {
  const child = start(command, { ...process.env, VI18N_FROM: from, VI18N_TO: to });
  const onSignal = (signal: NodeJS.Signals): void => {
    end(child);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  let timer: NodeJS.Timeout | undefined;

  const answer = new Promise<string>((resolve, reject) => {
    const output: Buffer[] = [];
    let [size, said] = [0, ''];
    const giveUp = (what: string, fix: string): void => {
      reject(failure(what, said, fix));
      end(child);
    };
    const onTimeout = (): void =>
      giveUp(`gave no answer in ${count(seconds, 'second')}`, 'if it is only slow, give it more with --timeout.');
    timer = setTimeout(onTimeout, seconds * 1000);
    child.on('error', (error) => giveUp(`could not be started (${error.message})`, 'try it by itself.'));
    child.stderr.on('data', (chunk) => {
      said = (said + chunk).slice(-SHOWN_CHARACTERS);
    });
    child.stdout.on('data', (chunk: Buffer) => {
      output.push(chunk);
      size += chunk.length;
      if (size > SPARE_BYTES + html.length * 10)
        giveUp('wrote far too much for a translation', 'it has to write the translated HTML once, and then end.');
    });
    child.on('close', (code, signal) => {
      const bytes = Buffer.concat(output);
      const how = code === null ? `was ended by ${signal}` : `exited with ${code}`;
      if (code !== 0) reject(failure(how, said || String(bytes), `try it by itself: echo '<p>Hello</p>' | <command>.`));
      else if (!isUtf8(bytes)) reject(failure('does not write UTF-8', '', 'set its encoding to that.'));
      else resolve(String(bytes));
    });
    // A command that ends without reading is judged by its exit code.
    child.stdin.on('error', () => {}).end(html);
  });
  return answer.finally(() => {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  });
}

function start(command: string, env: NodeJS.ProcessEnv): ChildProcessWithoutNullStreams {
  if (IS_WINDOWS) return spawn(command, { shell: true, env });
  // In a group of its own, all of a pipeline can be ended at once.
  return spawn('/bin/sh', ['-c', WITH_PIPES, 'sh', command], { detached: true, env });
}

function end({ pid, stdout, stderr }: ChildProcessWithoutNullStreams): void {
  for (const stream of [stdout, stderr]) stream.destroy();
  try {
    if (pid) process.kill(IS_WINDOWS ? pid : -pid, 'SIGKILL');
  } catch (error) {
    const isGone = (error as NodeJS.ErrnoException).code === 'ESRCH';
    if (!isGone) throw error;
  }
}

function failure(what: string, said: string, fix: string): DiagnosticsError {
  const shown = stripVTControlCharacters(said.trim().slice(0, SHOWN_CHARACTERS));
  return new DiagnosticsError([diagnose('engine-failed', undefined, what, shown, fix)]);
}
