import type { ParseArgsOptionsConfig, parseArgs } from 'node:util';
import { Misuse } from '../diagnostics/error.ts';

/** 0: all is well. 1: there are findings. (2, for misuse, comes from throwing `Misuse`.) */
export type ExitCode = 0 | 1;

/** A parsed command line. */
export type Invocation<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** One subcommand. Its results go to stdout through `console.log`. */
export interface Command<Options extends ParseArgsOptionsConfig = ParseArgsOptionsConfig> {
  /** What `--help` prints. */
  help: string;
  options: Options;
  run(invocation: Invocation<Options>): Promise<ExitCode>;
}

/** Infers the types of a command's options. */
export function defineCommand<const Options extends ParseArgsOptionsConfig>(
  command: Command<Options>,
): Command<Options> {
  return command;
}

/** The value of a flag that has a fixed set of values. */
export function oneOf<const Value extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly Value[],
): Value {
  const found = allowed.find((it) => it === value);
  if (found !== undefined) return found;
  throw new Misuse(
    `${flag} ${value === undefined ? 'is required' : `cannot be "${value}"`}. Use one of ${allowed.join(', ')}.`,
  );
}
