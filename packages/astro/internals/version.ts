import { createRequire } from 'node:module';

/** The version of the Astro that is installed beside us. */
export const ASTRO_VERSION: string = createRequire(import.meta.url)('astro/package.json').version;
