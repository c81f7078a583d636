import { spawn } from 'node:child_process';

/** A running Node process. Disposing of it stops it. */
export interface Child extends AsyncDisposable {
  /** All that it has printed so far. */
  output(): string;
  /** Its exit code, which is null if a signal ended it. */
  exited: Promise<number | null>;
}

/** Starts a fresh Node process. It does not outlive this one. */
export function startNode(args: string[], cwd: string, env: Record<string, string> = {}): Child {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true', NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const stop = (): boolean => child.kill();
  process.prependListener('exit', stop);
  const exited = new Promise<number | null>((resolve, reject) =>
    child.on('close', resolve).on('error', reject),
  ).finally(() => process.off('exit', stop));
  return {
    output: () => output,
    exited,
    async [Symbol.asyncDispose]() {
      stop();
      await exited;
    },
  };
}

/** Waits for a process to end, and gives its output. @throws If it failed. */
export async function outputOf(child: Child): Promise<string> {
  const code = await child.exited;
  if (code !== 0) throw new Error(`A child process exited with ${code}:\n${child.output().slice(-4000)}`);
  return child.output();
}
