import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { afterFile } from './clean-up.ts';
import { repository, run, runShared, startServer } from './processes.ts';

const astro = path.join(repository, 'node_modules/astro/bin/astro.mjs');
const BINS = { astro, 'astro-vi18n': path.join(repository, 'lib/cli/bin.js') };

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
  /** A command with an environment of its own needs a process of its own. */
  const command = (program, args, env) =>
    env ? run(process.execPath, [BINS[program], ...args], { cwd: root, env }) : runShared(program, args, root);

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
    /** Runs `astro check`. */
    check: () => command('astro', ['check'], {}),
    cli: (args, env) => command('astro-vi18n', args, env),
    /** Builds, and fails the test with the build's output if the build fails. */
    async build(env, ...args) {
      const { code, output } = await command('astro', ['build', ...args], env);
      if (code !== 0) throw new Error(output);
      return output;
    },
    /** Builds, and fails the test if the build succeeds. */
    async buildFails(env) {
      const { code, output } = await command('astro', ['build'], env);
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

/** Comments, enough of them that a build compiles its catalogs in a worker. */
export const PADDING = `\n\n${`# ${'x'.repeat(1000)}\n\n`.repeat(1100)}`;
