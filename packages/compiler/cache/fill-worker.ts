import { workerData } from 'node:worker_threads';
import { createCompiler } from '../compiler.ts';
import { compileCached } from './cached.ts';
import type { FillJob } from './fill.ts';

const { input, settings, file }: FillJob = workerData;
compileCached(input, settings, createCompiler(settings), file);
