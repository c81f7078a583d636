import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { readText } from './files.ts';

const suite = path.resolve(import.meta.dirname, '..');

/** The exact version of each peer. */
export const VERSIONS = manifest.dependencies;

/** Installs the peers beside the suite, unless those very versions are there. */
export function installPeers(): void {
  if (Object.entries(VERSIONS).every(([name, version]) => installedVersion(name) === version)) return;
  execSync('npm ci --no-audit --no-fund', { cwd: suite, stdio: ['ignore', process.stderr, process.stderr] });
}

function installedVersion(name: string): string | undefined {
  const folder = path.join(suite, 'node_modules', name);
  return existsSync(folder) ? JSON.parse(readText(folder, 'package.json')).version : undefined;
}
