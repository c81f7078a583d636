// What the command and the process of a trial build say to each other.
import type { Built, Outcome, Output } from '../../proof/build.ts';

/** The first message to the process. Its paths are absolute, and lie in the copy. */
export interface Job {
  configFile: string;
  /** The folder that the config file's path is given from. */
  folder: string;
  srcDir: string;
  publicDir: string;
  outDir: string;
  cacheDir: string;
  messages: string;
  /** The time that the site's code sees, and the seed of its random numbers. */
  now: number;
  seed: number;
  /** For `audit`: a locale that is built beside the default one, with probes for its messages. */
  probe?: string;
}

/** Any later message to it. */
export interface RenderAgain {
  path: string;
  replacements: Record<string, string>;
}

/** It answers the job with the first of these, and each later message with the second. */
export type Answer = Outcome<Built> | Output;
