import path from 'node:path';
import type * as jobs from '../jobs/index.ts';
import { outputOf, startNode } from './child.ts';
import { readText, writeFiles } from './files.ts';

type Jobs = typeof jobs;

const ENTRY = path.join(import.meta.dirname, 'job-process.ts');

/** Calls a job in a fresh process, where no other has warmed a cache, grown the heap or trained the JIT. */
export async function runJob<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const [{ folder }] = args;
  writeFiles(folder, { 'job.json': JSON.stringify({ name, args }) });
  await outputOf(startNode([ENTRY], folder, { NODE_ENV: 'production' }));
  return JSON.parse(readText(folder, 'result.json'));
}
