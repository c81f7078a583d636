import path from 'node:path';
import { type Child, outputOf, startNode } from '../harness/child.ts';
import { remove, repository } from '../harness/files.ts';
import { timed } from '../harness/rounds.ts';

const ASTRO = path.join(repository, 'node_modules/astro/bin/astro.mjs');

/** Starts Astro's command line in a site. */
export function startAstro(site: string, ...args: string[]): Child {
  return startNode(['--import', import.meta.resolve('./print-peak.ts'), ASTRO, ...args], site);
}

/** Runs a command with nothing left from an earlier one, and times it from the start of its process to the end. */
export async function runCold(site: string, command: string): Promise<{ ms: number; peakMb: number; output: string }> {
  remove(site, 'dist', '.astro', '.cache');
  const [ms, output] = await timed(() => outputOf(startAstro(site, command)));
  return { ms, peakMb: printedFigure(output, 'peakMb'), output };
}

/** The number that a process printed as `name=number`. */
export function printedFigure(output: string, name: string): number {
  const value = new RegExp(`^${name}=(.+)$`, 'm').exec(output)?.[1];
  if (value === undefined) throw new Error(`Astro's process did not print ${name}:\n${output.slice(-4000)}`);
  return Number(value);
}
