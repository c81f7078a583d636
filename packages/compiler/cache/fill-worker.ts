import { workerData } from 'node:worker_threads';
import { createCompiler } from '../compiler.ts';
import { type CacheJob, compileCached } from './cached.ts';

const job: CacheJob = workerData;
compileCached(job, createCompiler(job.settings));
