// Preloaded into Astro's process, whose memory cannot be read from outside once it has ended.
import { isMainThread } from 'node:worker_threads';
import { peakMegabytes } from '../harness/memory.ts';

if (isMainThread) process.on('exit', () => console.log(`peakMb=${peakMegabytes()}`));
