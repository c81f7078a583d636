// The part of the linter that holds imports to one direction, types included. docs/architecture.md explains the order.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';

const BASE = ['diagnostics', 'runtime'];

/** Each layer, with the layers that it may import. */
const LAYERS: Record<string, string[]> = {
  cli: [
    'astro',
    'audit',
    'proof',
    'extract',
    'fill',
    'po',
    'links',
    'content',
    'source',
    'catalogs',
    'compiler',
    ...BASE,
  ],
  astro: ['po', 'links', 'content', 'html', 'source', 'catalogs', 'compiler', ...BASE],
  react: ['runtime'],
  audit: ['proof', 'extract', 'content', 'html', 'source', 'catalogs', 'compiler', ...BASE],
  proof: ['extract', 'html', 'source', 'catalogs', 'compiler', ...BASE],
  extract: ['html', 'source', 'catalogs', 'compiler', ...BASE],
  fill: ['po', 'content', 'compiler', ...BASE],
  po: ['content', 'source', 'catalogs', 'compiler', ...BASE],
  links: ['content', 'html', 'compiler', ...BASE],
  content: ['html', 'source', 'compiler', ...BASE],
  html: BASE,
  source: BASE,
  catalogs: ['source', 'compiler', ...BASE],
  compiler: BASE,
  diagnostics: ['runtime'],
  runtime: [],
};

/** The parts of some folders, each with the others that it may import. `.` is the files directly in that folder. */
const PARTS: Record<string, Record<string, string[]>> = {
  astro: {
    '.': ['integration', 'project', 'server', 'model'],
    integration: ['intake', 'project', 'model'],
    intake: ['project', 'model'],
    project: ['model'],
    components: ['server', 'browser'],
    server: ['model'],
    browser: ['model'],
    model: [],
  },
  'astro/integration': {
    '.': ['build', 'dev', 'internals', 'vite'],
    build: ['internals'],
    dev: ['vite'],
    internals: [],
    vite: [],
  },
  'astro/server': {
    entries: ['.', 'stages', 'paths', 'state'],
    'stand-ins': ['internals', 'state'],
    '.': ['stages', 'internals', 'state'],
    stages: ['markup', 'paths', 'internals', 'state'],
    markup: ['state'],
    paths: ['state'],
    internals: [],
    state: [],
  },
  content: { loader: ['files', 'text', 'entries'], files: ['prose', 'text'], prose: ['text'], text: [], entries: [] },
};

/** The folders that may import Astro itself. */
const KNOW_ASTRO = /^(?:cli|astro|content\/loader)\//;

const faults = globSync('**/*.{ts,tsx,astro}', { cwd: 'packages', ignore: ['**/*.test.*', '**/fixtures/**'] }).flatMap(
  (file) => {
    const imports = readFileSync(`packages/${file}`, 'utf8').matchAll(
      /(?:^\s*(?:import|export|\})[^'\n]*|\bimport\()'([^']+)'[;)]/gm,
    );
    return Array.from(imports, ([, specifier = '']) =>
      isAllowed(file, specifier) ? [] : `packages/${file} may not import ${specifier}`,
    ).flat();
  },
);
for (const fault of faults) console.error(`${fault}. Imports run one way: see docs/architecture.md.`);
process.exitCode = faults.length > 0 ? 1 : 0;

function isAllowed(file: string, specifier: string): boolean {
  // The runtime runs in browsers, and has no dependencies.
  if (!specifier.startsWith('.'))
    return !file.startsWith('runtime/') && (KNOW_ASTRO.test(file) || !/^astro(?:$|[/:])/.test(specifier));
  const target = path.posix.join(path.posix.dirname(file), specifier);
  return Object.entries({ '': LAYERS, ...PARTS }).every(([folder, allowed]) => {
    const [from, to] = [partOf(file, folder), partOf(target, folder)];
    return from === undefined || to === undefined || from === to || allowed[from]?.includes(to);
  });
}

/** The part of a folder that a file lies in, if it lies in that folder. */
function partOf(file: string, folder: string): string | undefined {
  const [first, ...rest] = path.posix.relative(folder, file).split('/');
  return first === '..' ? undefined : rest.length > 0 ? first : '.';
}
