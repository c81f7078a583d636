// Builds the published package into lib/. Astro components ship as source, since Astro compiles them with the site.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

if (process.argv.includes('--clean')) rmSync('lib', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '-p', 'packages'], { stdio: 'inherit' });
cpSync('packages/astro/components', 'lib/astro/components', { recursive: true });
chmodSync('lib/cli/bin.js', 0o755);
process.exitCode = status ?? 1;
