import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { BLOG, LONG_POST } from '../support/blog.ts';
import { openTab, serve } from '../support/browser.ts';
import { afterFile } from '../support/clean-up.ts';
import { elements, heading } from '../support/dom.ts';
import { repository, run, startServer } from '../support/processes.ts';
import { PADDING } from '../support/site.ts';

const scratch = mkdtempSync(path.join(tmpdir(), 'vi18n package '));
afterFile(() => rmSync(scratch, { recursive: true, force: true }));
const source = path.join(scratch, 'source');
const tarball = path.join(scratch, 'astro-vi18n.tgz');
const { devDependencies, keywords, peerDependencies } = JSON.parse(
  readFileSync(path.join(repository, 'package.json'), 'utf8'),
);

const readme = readFileSync(path.join(repository, 'README.md'), 'utf8');

/** The README's path for a site that someone already has: its commands, and the lines that add the picker. */
const steps = Array.from(readme.split('\n## ')[1].matchAll(/^```(\w+)\n(.*?)^```/gms), ([, language, text]) => ({
  language,
  text,
}));

/** The site that the README speaks of. */
const ONE_LANGUAGE = {
  'astro.config.mjs': 'export default {};\n',
  'src/pages/index.astro':
    '<html lang="en"><h1>Our teas</h1><p>Start with <a href="/brewing/">the guide</a>.</p></html>',
  'src/pages/brewing.md': '# Warm the pot',
};

async function succeed(cwd, command, ...args) {
  const { code, output, stdout } = await run(command, args, { cwd });
  expect(code, output).toBe(0);
  return stdout;
}

function createProject(name, files = {}) {
  const root = path.join(scratch, name);
  for (const [file, text] of Object.entries({
    'package.json': '{ "type": "module", "private": true }',
    ...ONE_LANGUAGE,
    ...files,
  })) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

const astroIn = (root) => path.join(root, 'node_modules/astro/bin/astro.mjs');
const startDev = (root) =>
  startServer([astroIn(root), 'dev', '--host', '127.0.0.1', '--port', '0', '--ignore-lock'], { cwd: root });
const versioned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

/** Follows the README word for word, but for the place that the package is installed from. Without one, it is there already. */
async function followReadme(root, specifier) {
  for (const { language, text } of steps) {
    if (language === 'astro') addToHomePage(root, text);
    const commands = language === 'sh' ? text.trim().split('\n') : [];
    for (const command of commands.filter((it) => specifier || !it.startsWith('npm install')))
      await runStep(root, command.replace('git+file:///path/to/astro-vi18n', `'${specifier}'`));
  }
  const built = (file) => readFileSync(path.join(root, 'dist', file), 'utf8');
  expect(['index.html', 'es/index.html', 'es/brewing/index.html'].map((it) => heading(built(it)))).toEqual([
    'Our teas',
    'Nuestros tés',
    expect.stringContaining('la olla'),
  ]);
  expect(built('es/index.html')).toContain('<a href="/es/brewing/">la guía</a>');
  expect(elements(built('index.html'), 'a')).toContainEqual(expect.objectContaining({ hreflang: 'es', href: '/es/' }));
  // The two warnings are that nobody has reviewed the drafted messages, and the drafted file.
  expect(await succeed(root, 'npx', 'astro-vi18n', 'check')).toContain('0 errors, 2 warnings');
}

/** Puts an example's front matter and its markup into the home page, which is this site's only layout. */
function addToHomePage(root, example) {
  const [, imports, markup] = example.split('---\n');
  const file = path.join(root, 'src/pages/index.astro');
  const page = readFileSync(file, 'utf8');
  writeFileSync(file, page.replace('---\n', `---\n${imports}`).replace('</html>', `${markup}</html>`));
}

/** Runs one line of the README. The dev server never ends by itself, so it is stopped once it has shown a draft. */
async function runStep(root, command) {
  if (command.startsWith('npx astro dev ')) {
    const server = await startDev(root);
    expect(heading(await (await fetch(`${server.origin}/es/`)).text())).toBe('Nuestros tés');
    await server.stop();
    return;
  }
  const said = await succeed(root, 'sh', '-c', command);
  if (command.includes('extract')) expect(said).toMatch(/Compared \d+ pages.* 0 texts had to be put back/);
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

test('it follows the conventions of astro add', async () => {
  expect(keywords).toContain('astro-integration');
  expect((await import(pathToFileURL(path.join(source, 'lib/astro/index.js')).href)).default().name).toBe(
    'astro-vi18n',
  );
});

test.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(source).href}`],
])("installed from %s without React, the README's steps work", { timeout: 600_000 }, async (name, specifier) => {
  const root = createProject(name);
  await succeed(root, 'npm', 'install', ...versioned('astro'));
  await followReadme(root, specifier());
  expect(existsSync(path.join(root, 'node_modules/react'))).toBe(false);
});

test("under pnpm's strict layout it builds, type-checks, and runs an island in dev", { timeout: 600_000 }, async () => {
  const root = createProject('pnpm', {
    'astro.config.mjs':
      "import react from '@astrojs/react';\nexport default { site: 'https://example.com', integrations: [react()] };",
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strictest", "include": [".astro/types.d.ts", "src"], "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "react" } }',
    'src/Island.tsx': `import { t } from 'astro-vi18n/messages';
import { Message } from 'astro-vi18n/react';
export default () => <main title={t('home-our-teas')}><Message id="home-our-teas" /></main>;`,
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
  await followReadme(root);
  await succeed(root, process.execPath, astroIn(root), 'check');

  const { origin } = await startDev(root);
  const tab = await openTab();
  await tab.goto(`${origin}/es/island/`);
  expect(await tab.textContent('main')).toBe('Nuestros tés');
  expect(tab.errors).toEqual([]);
});

test.each([
  ['^6.4.0', 'astro@6.4.0 @astrojs/mdx@6.0.3 @astrojs/react@5.0.7 react@18.3.0 react-dom@18.3.0'],
  ['^7.0.0', 'astro@7.0.0 @astrojs/mdx@7.0.0 @astrojs/react@6.0.0 react@19.0.0 react-dom@19.0.0'],
  ['^7.0.0', versioned('astro', '@astrojs/mdx', '@astrojs/react', 'react', 'react-dom').join(' ')],
])('in the peer range %s, content and an island work with %s', { timeout: 600_000 }, async (range, packages) => {
  expect(peerDependencies.astro.split(' || ')).toContain(range);
  const root = createProject(packages.split(' ')[0], {
    ...BLOG,
    ...LONG_POST,
    'astro.config.mjs': `import mdx from '@astrojs/mdx';
import react from '@astrojs/react';
import vi18n from 'astro-vi18n';
export default { site: 'https://example.com', integrations: [mdx(), react(), vi18n({ auto: true, endpoints: ['/rss.xml'] })] };`,
    'messages/en/more.ftl': `press = md "Press <button>here</button>"${PADDING}`,
    'messages/es/more.ftl': 'press = md "Pulsa <button>aquí</button>"',
    'src/Island.tsx': `import { Message, useMessages } from 'astro-vi18n/react';
import { useState } from 'react';
export default function Island() {
  const [[text, setText], { t }] = [useState(''), useMessages()];
  return <main><Message id="press" slots={{ button: <button onClick={() => setText(t('hello'))} /> }} /><output>{text}</output></main>;
}`,
    'src/Badge.astro': '<b>[<slot />]</b>',
    // Astro 6 has its routes in lower case.
    'src/pages/Islands/[someName].astro': `---
import { Message } from 'astro-vi18n/components';
import Badge from '../../Badge.astro';
import Island from '../../Island.tsx';
import Layout from '../../Layout.astro';
export const getStaticPaths = () => [{ params: { someName: 'One' } }];
---
<Layout title={Astro.url.pathname}><Message id="press"><Badge slot="button" /></Message><Island client:load /></Layout>`,
  });
  await succeed(root, 'npm', 'install', ...packages.split(' '), ...versioned('@astrojs/rss'), tarball);
  await succeed(root, process.execPath, astroIn(root), 'build');

  const origin = await serve(path.join(root, 'dist'));
  const tab = await openTab();
  for (const [url, title, id] of [
    ['blog/te', 'Té', 'warm-the-pot'],
    ['blog/cake', 'Pastel', 'bake'],
    ['quienes', 'Quiénes', 'us'],
    ['terms', 'Términos', 'rules'],
  ]) {
    await tab.goto(`${origin}/es/${url}/`);
    expect([await tab.textContent('h1'), await tab.locator(`h2 > #${id}`).count()]).toEqual([title, 1]);
  }
  await tab.goto(`${origin}/es/Islands/One/`, { waitUntil: 'networkidle' });
  await tab.getByRole('button', { name: 'aquí' }).click();
  expect(await tab.locator('h1, b, output').allTextContents()).toEqual(['/Islands/One/', '[aquí]', 'Hola']);
  expect(tab.errors).toEqual([]);
});

// Astro 6 logs a plugin's error, stores the post without its text, and exits with 0.
test('on the oldest Astro, extract proves its edits, and t in a Markdown plugin stops every build', {
  timeout: 600_000,
}, async () => {
  const config = (plugin) => `import vi18n from 'astro-vi18n';
import { t } from 'astro-vi18n/messages';
export default { markdown: { rehypePlugins: [() => () => { ${plugin} }] }, integrations: [vi18n()] };`;
  const root = createProject('oldest', {
    'astro.config.mjs': config(''),
    'messages/en.ftl': 'copy = "Copy"',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { posts: defineCollection({ loader: glob({ pattern: '*.md', base: 'src/posts' }) }) };`,
    'src/posts/tea.md': 'Warm the pot.',
  });
  await succeed(root, 'npm', 'install', 'astro@6.4.0', tarball);
  expect(await succeed(root, 'npx', 'astro-vi18n', 'extract', '--write')).toMatch(/Moved 2 texts.*Compared 2 pages/s);

  rmSync(path.join(root, 'src/pages/brewing.md'));
  writeFileSync(path.join(root, 'src/pages/brewing.astro'), '<h1>Brewing</h1>');
  writeFileSync(path.join(root, 'astro.config.mjs'), config("t('copy');"));
  for (const _ of ['first', 'second']) {
    const { code, output } = await run(process.execPath, [astroIn(root), 'build'], { cwd: root });
    expect([code, output]).toEqual([1, expect.stringContaining('such as a Markdown plugin')]);
  }
});
