import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroIntegration, AstroUserConfig } from 'astro';
import { ASTRO_VERSION, checkAstroVersion } from '../astro/project/astro-version.ts';
import { importWithVite } from '../astro/project/import-with-vite.ts';
import { loadCollections } from '../astro/project/load-collections.ts';
import { OPTIONS, parseOptions } from '../astro/project/options.ts';
import { Project, type Purpose } from '../astro/project/project.ts';
import { hasIntegration } from '../astro/project/site-config.ts';
import { Misuse } from '../diagnostics/error.ts';
import { formatDiagnostic } from '../diagnostics/terminal.ts';

/** The flags that say which project a command works on. They mean what they mean to `astro`. */
export const PROJECT_OPTIONS = { root: { type: 'string' }, config: { type: 'string' } } as const;

/** The help for `PROJECT_OPTIONS`. */
export const PROJECT_HELP = `  --root <folder>       The project's folder (default: the current one)
  --config <file>       Its Astro config (default: astro.config.*)`;

const CONFIG_FILES = ['mjs', 'js', 'ts', 'mts'].map((extension) => `astro.config.${extension}`);

/** Their values. */
export type ProjectFlags = { root?: string | undefined; config?: string | undefined };

/** The absolute paths of the project's folder and of its Astro config. */
export function findConfig(flags: ProjectFlags): { folder: string; file: string } {
  const folder = path.resolve(flags.root ?? '.');
  const file = (flags.config ? [flags.config] : CONFIG_FILES)
    .map((name) => path.resolve(folder, name))
    .find(existsSync);
  if (!file)
    throw new Misuse(
      `there is no ${flags.config ?? 'Astro config'} in ${folder}. Run this in your project's folder, or give --root.`,
    );
  return { folder, file };
}

/** The folder of the Astro that a config file would import, or else of the one beside us. */
export function findAstro(configFile: string): string {
  const folders = createRequire(configFile).resolve.paths('astro') ?? [];
  const found = folders.map((it) => path.join(it, 'astro')).find((it) => existsSync(path.join(it, 'package.json')));
  return found ? realpathSync(found) : path.dirname(fileURLToPath(import.meta.resolve('astro/package.json')));
}

/** @throws {DiagnosticsError} If the site's Astro could not build it once a command has edited it. */
export function checkSiteVersion(configFile: string): void {
  checkAstroVersion(JSON.parse(readFileSync(path.join(findAstro(configFile), 'package.json'), 'utf8')).version);
}

/** Reads the project as a build would, with the options that its Astro config gives to the integration. */
export async function loadProject(flags: ProjectFlags, purpose: Purpose = 'edit'): Promise<Project> {
  const { folder, file } = findConfig(flags);
  const config = await importConfig(file, folder);
  const integrations = [config.integrations ?? []].flat(3).filter(Boolean) as (AstroIntegration & {
    [OPTIONS]?: unknown;
  })[];
  const ours = integrations.find((integration) => OPTIONS in integration);
  if (!ours)
    throw new Misuse(
      `${path.basename(file)} does not use astro-vi18n. Run astro-vi18n init, or add vi18n() to its \`integrations\`.`,
    );

  const resolve = (from: string, to: string | URL): string =>
    to instanceof URL ? fileURLToPath(to) : path.resolve(from, to);
  const root = resolve(folder, config.root ?? '.');
  const hasStarlight = hasIntegration({ integrations }, '@astrojs/starlight');
  // Astro's defaults. Its own validation would take longer to load than everything else here takes to run.
  const site = {
    root,
    srcDir: resolve(root, config.srcDir ?? 'src'),
    publicDir: resolve(root, config.publicDir ?? 'public'),
    outDir: resolve(root, config.outDir ?? 'dist'),
    cacheDir: resolve(root, config.cacheDir ?? 'node_modules/.astro'),
    base: config.base ?? '/',
    site: config.site,
    trailingSlash: config.trailingSlash ?? 'ignore',
    format: config.build?.format ?? 'directory',
    output: config.output ?? 'static',
    redirects: config.redirects ?? {},
    hasAdapter: Boolean(config.adapter),
    buildsRedirects: !config.adapter && config.build?.redirects !== false,
    hasRedirectTemplate: Boolean(config.experimental?.redirectPage),
    serverIslandPrefix: config.serverIslands?.routePrefix ?? '/_server-islands/',
    routeRules: config.routeRules ?? {},
    hasStarlight,
    i18n: hasStarlight ? undefined : config.i18n,
    compressHtml: config.compressHTML ?? (ASTRO_VERSION.startsWith('6.') || 'jsx'),
    hasReact: hasIntegration({ integrations }, '@astrojs/react'),
    hasMdx: hasIntegration({ integrations }, '@astrojs/mdx'),
  };
  const project = new Project(site, parseOptions(ours[OPTIONS]), purpose);
  for (const warning of await loadCollections(project, config)) console.error(formatDiagnostic(warning));
  return project;
}

/** Node reads most configs by itself. As in Astro, Vite is for the rest. */
async function importConfig(file: string, root: string): Promise<AstroUserConfig> {
  try {
    return (await import(pathToFileURL(file).href)).default ?? {};
  } catch {
    const module = await importWithVite<{ default?: AstroUserConfig }>(file, { root }).catch((error: Error) => {
      throw new Misuse(`${path.basename(file)} cannot be loaded: ${error.message}`);
    });
    return module.default ?? {};
  }
}
