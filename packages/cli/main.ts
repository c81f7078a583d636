import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { DiagnosticsError, Misuse } from '../diagnostics/error.ts';
import { nearest } from '../diagnostics/nearest.ts';
import type { Command } from './command.ts';

/** Each command is loaded only when it runs, so that none pays for another's libraries. */
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['init', () => import('./commands/init.ts')],
  ['extract', () => import('./commands/extract.ts')],
  ['audit', () => import('./commands/audit.ts')],
  ['check', () => import('./commands/check.ts')],
  ['status', () => import('./commands/status.ts')],
  ['accept', () => import('./commands/accept.ts')],
  ['fill', () => import('./commands/fill.ts')],
  ['export', () => import('./commands/export.ts')],
  ['merge', () => import('./commands/merge.ts')],
  ['import', () => import('./commands/import.ts')],
  ['links', () => import('./commands/links.ts')],
]);

const HELP = `Usage: astro-vi18n <command> [options]

Commands:
  init     Add the integration and the catalogs to a site
  extract  Move the text in a site's code into messages
  audit    List what would stay in the source language, whatever translators do
  check    Report every problem in the catalogs, without a build
  status   Show how much of each locale is translated
  accept   Record translations as up to date with their source
  fill     Draft what is missing, with a translation engine of your choice
  export   Write PO files for translators' own tools
  merge    Take translations back from PO files
  import   Convert the catalogs of another library
  links    Check the links of a built site

Options:
  -h, --help      Show help; after a command, for that command
  -v, --version   Show the version

The exit code is 0 when all is well, 1 for findings and 2 for misuse.`;

/** Runs a command line, and gives its exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    return await dispatch(argv);
  } catch (error) {
    if (error instanceof DiagnosticsError) {
      console.log(error.message);
      return 1;
    }
    const { code, message, syscall } = error as NodeJS.ErrnoException;
    const isMisuse = error instanceof Misuse || code?.startsWith('ERR_PARSE_ARGS');
    if (!isMisuse && !syscall) throw error;
    console.error(`astro-vi18n: ${message}`);
    return isMisuse ? 2 : 1;
  }
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new Misuse(`name a command.\n\n${HELP}`);
  if (name === '--help' || name === '-h') return print(HELP);
  if (name === '--version' || name === '-v') return print(createRequire(import.meta.url)('../../package.json').version);

  const load = COMMANDS.get(name);
  if (!load) {
    const [guess] = nearest(name, COMMANDS.keys());
    throw new Misuse(
      `there is no command "${name}".${guess ? ` Did you mean "${guess}"?` : ''} See astro-vi18n --help.`,
    );
  }
  const { command } = await load();
  const options = { ...command.options, help: { type: 'boolean', short: 'h' } } as const;
  const invocation = parseArgs({ args, options, allowPositionals: true });
  return invocation.values.help ? print(command.help) : command.run(invocation);
}

function print(text: string): 0 {
  console.log(text);
  return 0;
}
