import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';
import { afterAll } from 'vitest';

export const repository = path.resolve(import.meta.dirname, '../..');
const astro = path.join(repository, 'node_modules/astro/bin/astro.mjs');

const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Runs `cleanUp` when the test file ends. */
export function afterFile(cleanUp) {
  cleanUps.push(cleanUp);
}

/** Starts a program, until the test file ends, as a user would: without the variables by which Astro and Vite notice a test runner. */
function start(command, args, { cwd, env = {}, stdio = ['ignore', 'pipe', 'pipe'] }) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|BASE_URL$|MODE$|DEV$|PROD$|SSR$|TEST$)/.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    // Most of a small build is Node compiling Astro, which this does once for all.
    env: {
      ...Object.fromEntries(inherited),
      NODE_COMPILE_CACHE: path.join(repository, 'node_modules/.cache/tests'),
      ...env,
    },
    stdio,
  });
  const state = { child, output: '', stdout: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    state.stdout += text;
    state.output += stripVTControlCharacters(text);
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    state.output += stripVTControlCharacters(text);
  });
  const exited = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  afterFile(() => child.kill() && exited);
  return Object.assign(state, { exited });
}

/** Runs a program to its end. */
export async function run(command, args, options) {
  const started = start(command, args, options);
  const code = await started.exited;
  return { code, output: started.output, stdout: started.stdout };
}

/** Starts a server, and waits until it prints its loopback address. */
export async function startServer(args, options) {
  const server = start(process.execPath, args, options);
  const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output)?.[0];
  while (!address()) {
    if (server.child.exitCode !== null) throw new Error(server.output);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return Object.assign(server, { origin: address() });
}

let builder = null;
let building = Promise.resolve();

/** Builds a site in a process that the test file's sites share, and gives the output if that succeeds. */
function buildShared(root) {
  building = building.then(async () => {
    builder ??= start(process.execPath, [path.join(import.meta.dirname, 'builder.ts')], {
      cwd: repository,
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    builder.output = '';
    builder.child.send(root);
    while (builder.output.split('\0').length < 5) {
      if (builder.child.exitCode !== null) throw new Error(builder.output);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    return builder.output.includes('\0true\0') ? builder.output.replaceAll('\0true\0', '') : undefined;
  });
  return building;
}

/**
 * A small Astro site in a folder of its own. It lies inside this repository, so it imports `astro-vi18n` by name.
 * `options` go to the integration and `config` to Astro; `uses` names official integrations, or the Node adapter.
 * `code` is more of the config as source: `imports`, integrations to put `before` ours, and other `settings`.
 */
export function createSite(files, { options = {}, config = {}, uses = [], code = {}, name = 'site' } = {}) {
  mkdirSync(path.join(repository, 'test/.sites'), { recursive: true });
  const root = mkdtempSync(path.join(repository, 'test/.sites', `${name}-`));
  if (!process.env.KEEP_SITES) afterFile(() => rmSync(root, { recursive: true, force: true }));
  const at = (file) => path.join(root, file);
  let isUnbuilt = true;

  const site = {
    root,
    write(changes) {
      for (const [file, content] of Object.entries(changes)) {
        mkdirSync(path.dirname(at(file)), { recursive: true });
        if (content === undefined) rmSync(at(file));
        else writeFileSync(at(file), content);
      }
    },
    has: (file) => existsSync(at(file)),
    read: (file) => readFileSync(at(file), 'utf8'),
    list: (glob = '**', folder = 'dist') => globSync(glob, { cwd: at(folder), dot: true }).sort(),
    /** Every built file with its content. */
    snapshot: (folder = 'dist') =>
      Object.fromEntries(site.list('**', folder).map((file) => [file, site.read(`${folder}/${file}`)])),
    astro: (args, env) => run(process.execPath, [astro, ...args], { cwd: root, env }),
    cli: (args, env) => run(process.execPath, [path.join(repository, 'lib/cli/bin.js'), ...args], { cwd: root, env }),
    /** Builds, and fails the test with the build's output if the build fails. */
    async build(env, ...args) {
      // A process keeps the modules that it has loaded, so a second build needs one of its own.
      const shared = isUnbuilt && !env && args.length === 0 ? await buildShared(root) : undefined;
      isUnbuilt = false;
      if (shared !== undefined) return shared;
      const { code, output } = await site.astro(['build', ...args], env);
      if (code !== 0) throw new Error(output);
      return output;
    },
    /** Builds, and fails the test if the build succeeds. */
    async buildFails(env) {
      const { code, output } = await site.astro(['build'], env);
      if (code !== 1) throw new Error(`The build exited with ${code}.\n${output}`);
      return output;
    },
    /** Starts what the Node adapter built. */
    serve: () => startServer(['dist/server/entry.mjs'], { cwd: root, env: { HOST: '127.0.0.1', PORT: '0' } }),
    /** Builds the site as if it did not use the integration, and gives its files. */
    async buildWithoutUs() {
      const own = site.read('astro.config.mjs');
      site.write({ 'astro.config.mjs': own.replace(/vi18n\(.*\), /, '') });
      await site.build(undefined, '--outDir', 'plain');
      site.write({ 'astro.config.mjs': own });
      return site.snapshot('plain');
    },
    dev: () => startServer([astro, 'dev', '--host', '127.0.0.1', '--port', '0', '--ignore-lock'], { cwd: root }),
  };

  const integrations = uses.filter((it) => it !== 'node').map((it) => `${it}()`);
  const settings = {
    cacheDir: '.cache',
    vite: { cacheDir: at('.cache/node_modules/.vite') },
    devToolbar: { enabled: false },
    ...config,
  };
  site.write({
    'astro.config.mjs': `import vi18n from 'astro-vi18n';
${uses.map((it) => `import ${it} from '@astrojs/${it}';`).join('\n')}
${code.imports ?? ''}
export default {
  ...${JSON.stringify(settings)},
  ${code.settings ?? ''}
  integrations: [${code.before ?? ''}vi18n(${JSON.stringify(options)}), ${integrations}],
  ${uses.includes('node') ? "adapter: node({ mode: 'standalone' })," : ''}
};`,
    'tsconfig.json': JSON.stringify({
      extends: 'astro/tsconfigs/strict',
      include: ['.astro/types.d.ts', 'src'],
      compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'react' },
    }),
    ...files,
  });
  return site;
}

/** An Astro page with the usual imports, a whole document, and `body` inside it. */
export function page(body, frontmatter = '', head = '') {
  return `---
import { attributes, getLocale, getLocales, href, localize, t } from 'astro-vi18n/messages';
import { LocaleHead, LocalePicker, Message } from 'astro-vi18n/components';
${frontmatter}
---
<html lang={getLocale().tag} dir={getLocale().dir}><head><meta charset="utf-8"><link rel="icon" href="data:,"><LocaleHead />${head}</head><body>${body}</body></html>`;
}
