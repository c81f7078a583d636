// The other side of `runJob`.
import * as jobs from '../jobs/index.ts';
import { readText, writeFiles } from './files.ts';

// A peer that went to the network would be timed for it.
globalThis.fetch = (url) => Promise.reject(new Error(`A benchmark must fetch nothing, but asked for ${url}.`));

const { name, args } = JSON.parse(readText('.', 'job.json'));
const result = await Reflect.apply(Reflect.get(jobs, name), undefined, args);
writeFiles('.', { 'result.json': JSON.stringify(result) });
