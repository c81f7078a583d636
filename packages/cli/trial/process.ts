// The process of one trial build. It runs Astro in a copy of the project, and keeps each page in memory as it is rendered.
// After the last page it goes no further, so no image is made, and no integration or adapter gets to publish anything.
// It then renders pages again on request, until the command lets it go.
import module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroIntegration, AstroPrerenderer, HookParameters } from 'astro';
import type { Plugin } from 'vite';
import { linkedComponents } from '../../astro/integration/internals/linked-components.ts';
import { usualPrerenderEntry } from '../../astro/integration/internals/prerender-entry.ts';
import { REPLACEMENTS_HEADER, SITE_REPORT_ROUTE } from '../../astro/model/names.ts';
import type { Settings } from '../../astro/project/options.ts';
import { packageFile } from '../../astro/project/package-file.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import type { Assets, Output } from '../../proof/build.ts';
import { toCrash, toOutput } from './output.ts';
import type { Answer, Job, RenderAgain } from './protocol.ts';
import { steady } from './steady.ts';
import { steadyVueScopes } from './vue-scopes.ts';

type GivenPrerenderer = Parameters<HookParameters<'astro:build:start'>['setPrerenderer']>[0];

// As Astro's own command does. Node 20 lacks it.
module.enableCompileCache?.();

let teardown: AstroPrerenderer['teardown'];
process.once('disconnect', async () => {
  await teardown?.().catch(() => {});
  process.exit();
});
process.once('message', (job: Job) => build(job).catch((error) => answer({ failure: toCrash(error) })));

async function build(job: Job): Promise<void> {
  const { configFile, folder, srcDir, publicDir, outDir, cacheDir } = job;
  const restart = steady(job.now, job.seed);
  const astro: typeof import('astro') = await import(pathToFileURL(createRequire(configFile).resolve('astro')).href);
  await astro.build({
    ...{ root: folder, configFile: path.relative(folder, configFile), srcDir, publicDir, outDir, cacheDir },
    logLevel: 'error',
    build: { concurrency: 1 },
    vite: { cacheDir: path.join(cacheDir, 'vite') },
    integrations: [trial(job, restart)],
  });
  throw new Error('Astro finished without giving us the pages to compare.');
}

function trial({ messages, probe }: Job, restart: (name: string) => void): AstroIntegration {
  const assets: Assets = { styles: new Map(), scripts: new Map(), modules: new Set() };
  let theirs: GivenPrerenderer | undefined;
  return {
    name: 'astro-vi18n:trial',
    hooks: {
      // The texts that have just moved have no translations yet.
      'vi18n:trial:settings': (): Partial<Settings> => ({
        messages,
        probe,
        missing: 'warn',
        stale: 'warn',
        pseudoLocales: 'never',
      }),
      'astro:config:setup'({ addMiddleware, updateConfig }) {
        const middleware = packageFile(`./server/entries/${probe ? 'audit' : 'trial'}-middleware.js`);
        addMiddleware({ order: 'pre', entrypoint: middleware });
        updateConfig({
          vite: {
            plugins: [linkedComponents(), usualPrerenderEntry(() => !theirs), collectAssets(assets), steadyVueScopes()],
          },
        });
      },
      // Astro has room for one prerenderer, and an adapter may bring its own.
      'astro:config:done'({ config }) {
        for (const { name, hooks } of config.integrations) {
          const start = hooks['astro:build:start'];
          if (!start || name === 'astro-vi18n:trial') continue;
          const setPrerenderer = (given: GivenPrerenderer): void => {
            theirs = given;
          };
          hooks['astro:build:start'] = (options) => start({ ...options, setPrerenderer });
        }
      },
      'astro:build:start'({ setPrerenderer }) {
        setPrerenderer((usual, ...rest) =>
          record(typeof theirs === 'function' ? theirs(usual, ...rest) : (theirs ?? usual), assets, restart),
        );
      },
    },
  };
}

/** A prerenderer that keeps what another one renders, and gives Astro nothing to write. */
function record(inner: AstroPrerenderer, assets: Assets, restart: (name: string) => void): AstroPrerenderer {
  const outputs = new Map<string, Output>();
  const files = new Map<string, string>();
  const requests = new Map<string, Parameters<AstroPrerenderer['render']>>();
  const render = async (at: string, ...args: Parameters<AstroPrerenderer['render']>): Promise<Output> => {
    restart(at);
    try {
      const result = await inner.render(...args);
      return await toOutput('response' in result ? result.response : result, at);
    } catch (error) {
      return { format: 'crash', crash: toCrash(error) };
    }
  };

  return {
    name: inner.name,
    async setup() {
      restart('setup');
      teardown = inner.teardown?.bind(inner);
      await inner.setup?.();
    },
    // Every build has our own report among its routes. Put last, it tells us that the pages are done.
    async getStaticPaths() {
      const listed = await inner.getStaticPaths();
      const isReport = ({ route }: { route: { route: string } }): number => Number(route.route === SITE_REPORT_ROUTE);
      (Array.isArray(listed) ? listed : listed.paths).sort((a, b) => isReport(a) - isReport(b));
      return listed;
    },
    async render(request, options) {
      const { pathname } = new URL(request.url);
      if (options.routeData.route !== SITE_REPORT_ROUTE) {
        requests.set(pathname, [request, options]);
        files.set(pathname, options.routeData.component);
        outputs.set(pathname, await render(pathname, request, options));
        return new Response();
      }
      process.on('message', async ({ path: at, replacements }: RenderAgain) => {
        const [{ url }, sameOptions] = requests.get(at) as Parameters<AstroPrerenderer['render']>;
        const headers = { [REPLACEMENTS_HEADER]: JSON.stringify(replacements) };
        answer(await render(at, new Request(url, { headers }), sameOptions));
      });
      answer({ outputs, files, assets });
      return new Promise(() => {});
    },
  };
}

/** Astro takes a script out of the bundle if it puts that into the pages, so scripts are noted first. */
function collectAssets({ scripts, styles, modules }: Assets): Plugin {
  return {
    name: 'astro-vi18n:trial-assets',
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        for (const file of this.environment.config.consumer === 'client' ? Object.values(bundle) : []) {
          if (file.type !== 'chunk') continue;
          scripts.set(path.basename(file.fileName), file.imports.length > 0 ? '' : file.code.trim());
          for (const id of file.moduleIds) modules.add(projectPath(process.cwd(), id.replace(/\?.*/s, '')));
        }
      },
    },
    writeBundle(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'asset' && file.fileName.endsWith('.css'))
          styles.set(path.basename(file.fileName), Buffer.from(file.source).toString());
    },
  };
}

function answer(message: Answer): void {
  if (process.connected) process.send?.(message);
}
