import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { openTab } from '../support/browser.ts';
import { afterFile, repository, run, startServer } from '../support/site.ts';

const scratch = mkdtempSync(path.join(tmpdir(), 'vi18n package '));
afterFile(() => rmSync(scratch, { recursive: true, force: true }));
const source = path.join(scratch, 'source');
const tarball = path.join(scratch, 'astro-vi18n.tgz');
const { devDependencies, keywords, peerDependencies } = JSON.parse(
  readFileSync(path.join(repository, 'package.json'), 'utf8'),
);

/** The files of the README's quick start: each code block whose first line is a comment with a file's name. */
const readme = readFileSync(path.join(repository, 'README.md'), 'utf8');
const quickStart = Object.fromEntries(
  Array.from(readme.matchAll(/^```\w+\n((?:---\n)?(?:\/\/|#) (\S+\.\w+)\n.*?)^```/gms), ([, text, file]) => [
    file,
    text,
  ]),
);

async function succeed(cwd, command, ...args) {
  const { code, output, stdout } = await run(command, args, { cwd });
  expect(code, output).toBe(0);
  return stdout;
}

function createProject(name, files = {}) {
  const root = path.join(scratch, name);
  for (const [file, text] of Object.entries({
    'package.json': '{ "type": "module", "private": true }',
    ...quickStart,
    ...files,
  })) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

const astroIn = (root) => path.join(root, 'node_modules/astro/bin/astro.mjs');
const versioned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

async function expectQuickStartBuilds(root) {
  await succeed(root, process.execPath, astroIn(root), 'build');
  expect(readFileSync(path.join(root, 'dist/rules/index.html'), 'utf8')).toContain(
    '<h2 id="rule-1">Rule 1: be kind</h2>',
  );
  expect(readFileSync(path.join(root, 'dist/es/rules/index.html'), 'utf8')).toContain('href="/es/rules/#rule-1"');
  expect(await succeed(root, path.join(root, 'node_modules/.bin/astro-vi18n'), 'check')).toContain(
    '0 errors, 0 warnings',
  );
}

// The working tree is copied, so that packing it does not rebuild the lib/ that other tests are using.
beforeAll(async () => {
  const files = await succeed(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((it) => it && existsSync(path.join(repository, it))))
    cpSync(path.join(repository, file), path.join(source, file));
  await succeed(source, 'git', 'init', '--quiet');
  await succeed(source, 'git', 'add', '.');
  await succeed(
    source,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Copy',
  );
  await succeed(source, 'npm', 'ci');
  const name = (await succeed(source, 'npm', 'pack', '--ignore-scripts')).trim().split('\n').at(-1);
  cpSync(path.join(source, name), tarball);
}, 600_000);

test('the tarball holds only what users need', async () => {
  const files = (await succeed(scratch, 'tar', '-tzf', tarball)).trim().split('\n');
  const needed =
    /^package\/(?:package\.json|README\.md|LICENSE|lib\/.*(?<!\.test)\.(?:js|d\.ts|astro)|lib\/astro\/components\/index\.ts)$/;
  expect(files.filter((file) => !needed.test(file))).toEqual([]);
});

test('publint and are-the-types-wrong find nothing', async () => {
  const tool = (name) => path.join(repository, 'node_modules/.bin', name);
  expect(await succeed(scratch, tool('publint'), 'run', '--strict', tarball)).toContain('All good');
  // Only Astro's own tools can read the components, and test/types.test.ts has them do so.
  await succeed(scratch, tool('attw'), tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'components');
});

test('it follows the conventions of astro add, and its peers are the versions that are tested', async () => {
  expect(keywords).toContain('astro-integration');
  expect((await import(pathToFileURL(path.join(source, 'lib/astro/index.js')).href)).default().name).toBe(
    'astro-vi18n',
  );
  expect(devDependencies).toMatchObject(peerDependencies);
});

test.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(source).href}`],
])('installed from %s without React, it builds the quick start', { timeout: 600_000 }, async (name, specifier) => {
  const root = createProject(name);
  await succeed(root, 'npm', 'install', ...versioned('astro'), specifier());
  expect(existsSync(path.join(root, 'node_modules/react'))).toBe(false);
  await expectQuickStartBuilds(root);
});

test("under pnpm's strict layout it builds, type-checks, and runs an island in dev", { timeout: 600_000 }, async () => {
  const root = createProject('pnpm', {
    'astro.config.mjs':
      "import react from '@astrojs/react';\nimport vi18n from 'astro-vi18n';\nexport default { site: 'https://example.com', integrations: [react(), vi18n()] };",
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strictest", "include": [".astro/types.d.ts", "src"], "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "react" } }',
    'src/Island.tsx': `import { t } from 'astro-vi18n/messages';
import { Message } from 'astro-vi18n/react';
export default () => <main title={t('rule-title', { number: 1 })}><Message id="rule-title" args={{ number: 2 }} /></main>;`,
    'src/pages/island.astro': `---
import { negotiateLocale } from 'astro-vi18n';
import Island from '../Island.tsx';
---
<html lang={negotiateLocale('es', ['es'])}><head><meta charset="utf-8" /><link rel="icon" href="data:," /></head><body><Island client:only="react" /></body></html>`,
  });
  const packages = versioned(
    'astro',
    '@astrojs/react',
    '@astrojs/check',
    'typescript',
    'react',
    'react-dom',
    '@types/react',
  );
  await succeed(root, 'npm', 'exec', '--yes', '--', 'pnpm@10', 'add', '--config.hoist=false', ...packages, tarball);
  await expectQuickStartBuilds(root);
  await succeed(root, process.execPath, astroIn(root), 'check');

  const { origin } = await startServer([astroIn(root), 'dev', '--host', '127.0.0.1', '--port', '0', '--ignore-lock'], {
    cwd: root,
  });
  const tab = await openTab();
  await tab.goto(`${origin}/es/island/`);
  expect(await tab.textContent('main')).toBe('Regla 2: sé amable');
  expect(tab.errors).toEqual([]);
});
